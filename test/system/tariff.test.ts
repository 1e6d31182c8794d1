import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { LICENCE, startEnergyCharts } from "../support/energy-charts.ts";
import { at } from "../support/homes.ts";
import { sectionOf } from "../support/manual.ts";
import { hasShared, sharedJson } from "../support/shared.ts";
import { lacks, STACK } from "./support/parts.ts";
import { startStack } from "./support/stack.ts";

const MACRO = "cheapest_energy_hours.jinja";
const macroFolder = process.env.TIBBER_PRICES_MACRO;
if (!macroFolder) {
  process.stderr.write("Skipping the macro: set TIBBER_PRICES_MACRO to a checkout of TheFes/cheapest-energy-hours\n");
}

/** Tomorrow has 25 hours, so the curves are as long as they get. */
const NOW = "2026-10-24T14:05";
const CURVE = "sensor.flat_price_curve";
const NIGHT_REBATE = { name: "Night", amount: -0.2, from: "23:00", to: "06:00" };

const EXPORT_METER = `
input_number:
  exported: { min: 0, max: 1000, initial: 100 }
template:
  - sensor:
      - name: Exported
        state: "{{ states('input_number.exported') }}"
        unit_of_measurement: kWh
        device_class: energy
        state_class: total_increasing
`;

describe.skipIf(lacks(...STACK))("a home without Tibber and with an own tariff", () => {
  const { spot_homes, fees } = sectionOf("tariffs.md", "Homes without Tibber").entered;
  let energyCharts;
  let stack;
  let homeAssistant;

  beforeAll(async () => {
    energyCharts = await startEnergyCharts({ now: () => stack?.clock.now() ?? at(NOW) });
    stack = await startStack({
      now: NOW,
      options: {
        access_token: undefined,
        spot_homes,
        fees: [...fees, NIGHT_REBATE],
        tariff: { feed_in_factor: 0, feed_in_offset: 0.08 },
        display: { extended_descriptions: true },
      },
      env: { ENERGY_CHARTS_API_URL: energyCharts.url },
      homeAssistant: {
        packages: {
          meter: EXPORT_METER,
          recorder: sectionOf("entities.md", "Keeping the database small").yaml,
          ...(macroFolder && { macro: sectionOf("other-tools.md", "Cheapest Energy Hours").yaml }),
        },
        files: macroFolder && { [`custom_templates/${MACRO}`]: readFileSync(join(macroFolder, MACRO)) },
      },
    });
    ({ homeAssistant } = stack);
  });

  afterAll(async () => {
    await stack?.close();
    await energyCharts?.close();
  });

  it("appears with its credit after one request, and none to Tibber", async () => {
    const entities = await homeAssistant.entities();
    const attribution = `Energy-Charts.info: ${LICENCE}`;
    const ticker = stack.published("flat", "ticker");
    expect(entities["sensor.flat_current_electricity_price"].attributes).toMatchObject({ fees: 20, attribution });
    expect(entities[CURVE]).toMatchObject({ state: String(ticker.price), attributes: { attribution } });
    expect(entities["sensor.flat_price_signal"].state).toBe(ticker.signal);
    expect(Number(entities["sensor.flat_feed_in_price"].state)).toBe(8);
    expect(ticker).toMatchObject({ data_day: "2026-10-24", success_rate: 100, credit: attribution });
    expect(stack.published("flat", "feed_in_forecast")).toHaveLength(196);
    expect(energyCharts.requests).toMatchObject([{ bzn: "DE-LU", end: "2026-10-25" }]);
    expect(stack.tibber.requests).toEqual([]);
  });

  it.skipIf(!macroFolder).each([1, 2, 3.25])(
    "gives the macro the same %d hours as find_cheapest_block",
    async (hours) => {
      const { result } = await stack.request("find_cheapest_block", { duration: hours * 3600, use_base_unit: true });
      const found = await homeAssistant.render(`
      {% from '${MACRO}' import cheapest_energy_hours %}
      {{ cheapest_energy_hours(sensor='${CURVE}', hours=${hours}, look_ahead=true, include_tomorrow=true,
                               mode='all', time_format='isoformat') | to_json }}`);
      const { start, end, average } = JSON.parse(found);
      expect({ start, end }).toEqual({ start: result.window.start, end: result.window.end });
      expect(average).toBeCloseTo(result.window.price_mean, 3);
    },
  );

  it("lets the Energy dashboard pay 0.08 € for an exported kWh", async () => {
    const price = "sensor.flat_feed_in_price_base";
    const grid = { type: "grid", stat_energy_to: "sensor.exported", entity_energy_price_export: price };
    await homeAssistant.ws({ type: "energy/save_prefs", energy_sources: [{ ...grid, cost_adjustment_day: 0 }] });
    await expect.poll(() => homeAssistant.state("sensor.exported_compensation")).toBe("0.0");
    await homeAssistant.call("input_number.set_value", { entity_id: "input_number.exported", value: 101 });
    await expect
      .poll(() => homeAssistant.entity("sensor.exported_compensation"))
      .toMatchObject({ state: "0.08", attributes: { unit_of_measurement: "EUR" } });
    expect(await homeAssistant.ws({ type: "recorder/list_statistic_ids", statistic_type: "mean" })).toContainEqual(
      expect.objectContaining({ statistic_id: price, statistics_unit_of_measurement: "€/kWh" }),
    );
  });

  it("has the recorder store the curve once for many states", async () => {
    await stack.jumpTo("2026-10-24T14:15");
    await stack.jumpTo("2026-10-24T14:30");
    const recorded = () =>
      homeAssistant.query(`
        SELECT count(*) AS states, count(DISTINCT attributes_id) AS curves
        FROM states JOIN states_meta USING (metadata_id) JOIN state_attributes USING (attributes_id)
        WHERE states_meta.entity_id = '${CURVE}' AND json_array_length(shared_attrs, '$.raw_tomorrow') = 100`);
    await expect.poll(recorded).toEqual([{ states: 3, curves: 1 }]);
  });

  it("shows the EPEX form without a complaint once the recorder leaves it out", async () => {
    await homeAssistant.enableEntities([`${CURVE}_epex`]);
    await expect.poll(async () => (await homeAssistant.entity(`${CURVE}_epex`))?.attributes.data?.length).toBe(196);
    expect(homeAssistant.complaints()).toEqual([]);
  });

  it.skipIf(!macroFolder).each(["2026-10-24T14:35", "2026-10-25T09:05"])(
    "feeds the manual's sensor for the macro at %s",
    async (time) => {
      await stack.jumpTo(time);
      await homeAssistant.call("template.reload");
      const { result } = await stack.request("find_cheapest_block", { duration: "02:00" });
      await expect
        .poll(async () => Date.parse(await homeAssistant.state("sensor.cheapest_two_hours")))
        .toBe(at(result.window.start));
    },
  );

  it.skipIf(!hasShared)("runs on a recorded answer with hourly prices", async () => {
    energyCharts.setup.intercept = () => ({ body: sharedJson("tibber/energy-charts-de-lu-2024-12-10.json") });
    await stack.addOn.stop();
    stack.clock.set("2024-12-10T17:20");
    stack.addOn.start();
    // 202.38 €/MWh × 1.03 × 1.19 + 0.20
    await expect.poll(() => homeAssistant.state(CURVE)).toBe("0.4481");
    expect(stack.published("flat", "ticker")).toMatchObject({
      hour_1_price: 0.4481,
      hour_1_mark: "highest",
      credit: expect.stringContaining("SMARD.de"),
    });
  });
});

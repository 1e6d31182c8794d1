import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { entitiesOf } from "../../src/api/entities/catalogue.ts";
import { entityId } from "../../src/api/entities/entity.ts";
import { priceImage } from "../../src/api/image/image.ts";
import { statesAt, viewAt } from "../support/homes.ts";
import { hasShared, sharedJson } from "../support/shared.ts";
import { lacks, STACK } from "./support/parts.ts";
import { FLAT, startStack } from "./support/stack.ts";

const scene = { now: "14:05", options: { display: { expose_home_details: true } } };
const declared = entitiesOf(viewAt(scene)).map((entity) => ({ ...entity, id: entityId(entity, "flat") }));
/** The state of an image is the time at which its picture arrived. */
const stateful = declared.filter(({ platform }) => platform !== "image");
const ENERGY_PRICE = "sensor.flat_current_electricity_price_energy_dashboard";

const CLASS_AND_UNIT = {
  price: [undefined, "ct/kWh"],
  price_major: [undefined, "€/kWh"],
  enum: ["enum", undefined],
  timestamp: ["timestamp", undefined],
  minutes: ["duration", "min"],
  percent: [undefined, "%"],
  area: [undefined, "m²"],
  current: ["current", "A"],
  energy: ["energy", "kWh"],
};

const METER = `
input_number:
  meter: { min: 0, max: 1000, initial: 100 }
template:
  - sensor:
      - name: Meter
        state: "{{ states('input_number.meter') }}"
        unit_of_measurement: kWh
        device_class: energy
        state_class: total_increasing
`;

/** The manual asks for this before that sensor is enabled: two days in its form exceed the recorder's limit. */
const EXCLUSION = { recorder: { exclude: { entities: ["sensor.flat_price_curve_epex"] } } };

/** The state that Home Assistant should make of a state message. */
function stateFor({ kind, platform }, { state, available }) {
  if (!available) return "unavailable";
  if (state === null) return "unknown";
  if (kind === "boolean") return state.toLowerCase();
  // It reads a slider's value as a whole number only if that is all digits.
  if (platform === "number" && state < 0) return state.toFixed(1);
  return kind === "timestamp" ? new Date(state).toISOString().replace(".000Z", "+00:00") : String(state);
}

describe.skipIf(lacks(...STACK))("entities in Home Assistant", () => {
  let stack;
  let homeAssistant;
  beforeAll(async () => {
    stack = await startStack({ ...scene, homeAssistant: { packages: { meter: METER, exclusion: EXCLUSION } } });
    homeAssistant = stack.homeAssistant;
  });
  afterAll(() => stack?.close());

  const byId = (entities, value) => Object.fromEntries(entities.map((entity) => [entity.id, value(entity)]));
  const registeredIds = async () => (await homeAssistant.registry()).map(({ entity_id }) => entity_id).sort();

  it("registers each entity under its id, on one device", async () => {
    const registry = await homeAssistant.registry();
    expect(Object.fromEntries(registry.map((entry) => [entry.entity_id, entry]))).toEqual(
      byId(declared, ({ key, disabled, category = null }) =>
        expect.objectContaining({
          unique_id: `tibber_prices_${FLAT.id}_${key}`,
          disabled_by: disabled ? "integration" : null,
          entity_category: category,
          device_id: registry[0].device_id,
        }),
      ),
    );
  });

  it.skipIf(!hasShared)("keeps the entity ids that automations for the Python integration use", async () => {
    const enabled = (await homeAssistant.registry()).map(({ entity_id, disabled_by }) => [entity_id, !disabled_by]);
    const listed = sharedJson("spec/entities.json").map((row) => [entityId(row, "flat"), row.enabled_by_default]);
    expect(Object.fromEntries(enabled)).toMatchObject(Object.fromEntries(listed));
  });

  it("serves the price image as SVG", async () => {
    const image = () => homeAssistant.entity("image.flat_price_image");
    await expect.poll(async () => (await image()).state).toMatch(/^2026-01-12T/);
    const served = async () => {
      const answer = await fetch(homeAssistant.url + (await image()).attributes.entity_picture);
      return [answer.headers.get("content-type"), await answer.text()];
    };
    await expect.poll(served).toEqual(["image/svg+xml", priceImage(viewAt(scene))]);
  });

  describe("once all are enabled", () => {
    beforeAll(async () => {
      await homeAssistant.enableEntities();
      await stack.ready();
    });

    it("shows each state as it was sent", async () => {
      await expect
        .poll(async () => {
          const shown = await homeAssistant.entities();
          return stateful
            .map((entity) => [
              entity.id,
              shown[entity.id]?.state,
              stateFor(entity, stack.published("flat", entity.key)),
            ])
            .filter(([, state, sent]) => state !== sent);
        })
        .toEqual([]);
    });

    it("shows what a replay of the same prices gives", async () => {
      const replayed = statesAt(scene);
      const derived = stateful.filter(({ category, cadence }) => category !== "diagnostic" && !cadence);
      const shown = await homeAssistant.entities();
      expect(derived.length).toBeGreaterThan(100);
      expect(byId(derived, ({ id }) => shown[id].state)).toEqual(
        byId(derived, (entity) => stateFor(entity, replayed[entity.key])),
      );
    });

    it("gives each sensor the class and unit of its kind", async () => {
      const shown = await homeAssistant.entities();
      const sensors = declared.filter(({ platform }) => platform.endsWith("sensor"));
      expect(
        byId(sensors, ({ id }) => [shown[id].attributes.device_class, shown[id].attributes.unit_of_measurement]),
      ).toEqual(byId(sensors, ({ kind, deviceClass }) => CLASS_AND_UNIT[kind] ?? [deviceClass, undefined]));
    });

    it("keeps all our attributes in their order, with timestamp first", async () => {
      const shown = await homeAssistant.entities();
      const available = declared.filter(({ id }) => shown[id].state !== "unavailable");
      const sent = ({ key }) => Object.keys(stack.published("flat", key).attributes);
      const ours = (entity) => Object.keys(shown[entity.id].attributes).filter((name) => sent(entity).includes(name));
      expect(available.length).toBeGreaterThan(130);
      expect(byId(available, ours)).toEqual(byId(available, sent));
      expect(new Set(available.map((entity) => ours(entity)[0]))).toEqual(new Set(["timestamp"]));
    });

    it("lets the Energy dashboard turn consumption into cost", async () => {
      // The dashboard wants statistics of the meter, which Home Assistant would compile only after five minutes.
      const metadata = { statistic_id: "sensor.meter", source: "recorder", name: null, has_sum: true, mean_type: 0 };
      await homeAssistant.ws({
        type: "recorder/import_statistics",
        metadata: { ...metadata, unit_class: "energy", unit_of_measurement: "kWh" },
        stats: [],
      });
      const grid = { type: "grid", stat_energy_from: "sensor.meter", entity_energy_price: ENERGY_PRICE };
      await homeAssistant.ws({ type: "energy/save_prefs", energy_sources: [{ ...grid, cost_adjustment_day: 0 }] });
      await expect.poll(() => homeAssistant.state("sensor.meter_cost")).toBe("0.0");
      await homeAssistant.call("input_number.set_value", { entity_id: "input_number.meter", value: 110 });

      const price = statesAt(scene).current_interval_price_base.state;
      await expect.poll(async () => Number(await homeAssistant.state("sensor.meter_cost"))).toBeCloseTo(10 * price, 4);
      const validation = () => homeAssistant.ws({ type: "energy/validate" });
      await expect.poll(validation).toMatchObject({ energy_sources: [[]] });
    });

    it("follows Home Assistant's language in names and labels, but not in ids or states", async () => {
      const level = "sensor.flat_current_price_level";
      const english = await homeAssistant.entity(level);
      await homeAssistant.ws({ type: "config/core/update", language: "de" });
      await homeAssistant.restart();

      const names = async () => {
        const shown = await homeAssistant.entities();
        return byId(declared, ({ id }) => shown[id]?.attributes.friendly_name);
      };
      await expect.poll(names).toEqual(byId(declared, ({ text }) => `Flat ${text("de").name}`));
      const { label } = statesAt({ ...scene, options: { language: "de" } }).current_interval_price_level.attributes;
      await expect
        .poll(() => homeAssistant.entity(level))
        .toMatchObject({ state: english.state, attributes: { label } });
      expect(await registeredIds()).toEqual(declared.map(({ id }) => id).sort());
    });

    it("removes the home details everywhere when that option is turned off", async () => {
      const remaining = entitiesOf(viewAt({ now: scene.now })).map((entity) => entityId(entity, "flat"));
      const details = declared.filter(({ id }) => !remaining.includes(id));
      expect(details).toHaveLength(16);
      await stack.addOn.restart({ display: {} });

      await expect.poll(registeredIds).toEqual(remaining.sort());
      await expect.poll(() => details.filter(({ key }) => stack.published("flat", key))).toEqual([]);
      await stack.ready();
      const shown = await homeAssistant.entities();
      expect(details.filter(({ id }) => id in shown)).toEqual([]);
    });

    it("has given Home Assistant nothing to warn about", async () => {
      expect(homeAssistant.complaints()).toEqual([]);
      expect(await homeAssistant.ws({ type: "recorder/validate_statistics" })).toEqual({});
    });
  });
});

import { describe, expect, test } from "vitest";
import { CHART_ENTITIES } from "../../../src/api/entities/charts.ts";
import { render } from "../../../src/api/entities/state.ts";
import { LANGUAGES } from "../../../src/base/language.ts";
import { at, homeAt, pricesAround, resultAt, statesAt } from "../../support/homes.ts";

const KEYS = CHART_ENTITIES.map(({ key }) => key);

test.each(KEYS)("%s is pending, but available, without prices", (key) => {
  expect(statesAt({ now: "14:00", prices: [] }, [key])[key]).toMatchObject({ state: "pending", available: true });
});

test.each(CHART_ENTITIES)("$key keeps its attributes until the snapshot changes", (entity) => {
  const home = homeAt({ now: "14:00" });
  const attributesAt = (time) => render(entity, home.view(at(time))).message.attributes;
  expect(attributesAt("14:00")).toEqual(attributesAt("23:50"));
  expect(attributesAt("2026-01-13T00:00").timestamp).toBe("2026-01-13T00:00:00+01:00");
});

test.each(LANGUAGES)(
  "price_chart fits the recorder in %s, with long prices and a period in every quarter-hour",
  (language) => {
    const now = "2025-10-26T14:00";
    const prices = pricesAround(now).map((price, index) => {
      const total = index % 2 === 0 ? -31.234567 : 31.234567;
      return { ...price, total, energy: -41.234567, tax: -11.234567 };
    });
    const options = {
      language,
      display: { extended_descriptions: true },
      best_price: { min_period_length: 15, min_periods: 10 },
      peak_price: { min_period_length: 15, min_periods: 10 },
    };
    const { attributes } = statesAt({ now, prices, options, currency: "SEK" }, ["price_chart"]).price_chart;
    expect(attributes.interval.total).toHaveLength(292);
    expect(attributes.best_price.length + attributes.peak_price.length).toBeGreaterThan(280);
    const addedByHomeAssistant = 300;
    expect(Buffer.byteLength(JSON.stringify(attributes)) + addedByHomeAssistant).toBeLessThan(16_384);
  },
);

test("chart_metadata has the suggested axis in the display unit", async () => {
  const scene = { now: "14:00" };
  const { min, max } = (await resultAt(scene, "get_chartdata", { minor_currency: true })).metadata.yaxis_suggested;
  expect(statesAt(scene, ["chart_metadata"]).chart_metadata).toMatchObject({
    state: "ready",
    attributes: { yaxis_min: min, yaxis_max: max, currency: "EUR", resolution: 15 },
  });
});

describe("chart_data_export", () => {
  const exported = (chart_data_config) =>
    statesAt({ now: "14:00", options: { display: { chart_data_config } } }, ["chart_data_export"]).chart_data_export;

  test("holds the series for its parameters, without metadata", async () => {
    const { data } = await resultAt({ now: "14:00" }, "get_chartdata", { day: "today", resolution: "hourly" });
    const { state, attributes } = exported("day: today\nresolution: hourly\ndata_key: hours\nmetadata: only");
    expect([state, attributes.hours]).toEqual(["ready", data]);
    expect(attributes).not.toHaveProperty("metadata");
    expect(exported(undefined).attributes.data).toHaveLength(192);
  });

  test.each([
    ["day: [today", /^chart_data_config: not valid JSON or YAML at line 1/],
    ["today", /allowed: named values/],
    ["resolution: daily", /^resolution: "daily"/],
    ["insert_nulls: all", /needs level_filter/],
    ["data_key: timestamp", /^data_key: "timestamp"/],
  ])("says what is wrong with %j", (config, error) => {
    expect(exported(config)).toMatchObject({ state: "error", attributes: { error: expect.stringMatching(error) } });
  });
});

import { describe, expect, test } from "vitest";
import { allDay } from "../../support/entities.ts";
import { at, iso, pricesAround, pricesFrom, resultAt, viewAt } from "../../support/homes.ts";

const priced = (total, level, more = {}) => ({ total, level, ...more });
const FOUR = [priced(0.2, "CHEAP"), priced(0.3, "NORMAL"), priced(0.32, "NORMAL"), priced(0.22, "CHEAP")];
const unsmoothed = { rating: { gap_tolerance: 0, level_gap_tolerance: 0 } };
const sceneOf = (items, from = "00:00") => ({ now: "00:05", prices: pricesFrom(from, items), options: unsmoothed });

const chart = (scene, parameters) => resultAt(scene, "get_chartdata", parameters);
const ARRAYS = { output_format: "array_of_arrays", minor_currency: true };
const AFTERNOON = { now: "14:00" };

async function line(scene, parameters) {
  const { data } = await chart(scene, { ...ARRAYS, ...parameters });
  return data.map(([time, price]) => `${time.slice(11, 16)} ${price}`).join(", ");
}

describe("days", () => {
  const dates = async (scene, day) => [
    ...new Set((await chart(scene, { day })).data.map(({ start_time }) => start_time.slice(5, 10))),
  ];

  test("roll on once tomorrow has prices", async () => {
    expect(await dates({ now: "12:59" })).toEqual(["01-11", "01-12"]);
    expect(await dates({ now: "13:00" })).toEqual(["01-12", "01-13"]);
  });

  test("come in time order, once each, and only with prices", async () => {
    expect(await dates(AFTERNOON, ["tomorrow", "Yesterday", "tomorrow"])).toEqual(["01-11", "01-13"]);
    expect(await chart({ now: "09:00" }, { day: "tomorrow", add_trailing_null: true })).toEqual({ data: [] });
  });

  test.each([
    ["2026-03-29", 92, ["01:00:00+01:00", "03:00:00+02:00", "04:00:00+02:00"]],
    ["2025-10-26", 100, ["01:00:00+02:00", "02:00:00+02:00", "02:00:00+01:00"]],
  ])("%s has %i intervals", async (date, count, hours) => {
    const scene = { now: `${date}T12:00` };
    expect((await chart(scene, { day: "today" })).data).toHaveLength(count);
    const { data } = await chart(scene, { day: "today", resolution: "hourly" });
    expect(data).toHaveLength(count / 4);
    expect(data.slice(1, 4).map(({ start_time }) => start_time.slice(11))).toEqual(hours);
  });
});

describe("an hour", () => {
  test("has the mean prices and the upper median level", async () => {
    const scene = sceneOf(FOUR.map((item, index) => ({ ...item, energy: index / 100, tax: 0.1 })));
    const all = { include_level: true, include_rating_level: true, include_energy: true, include_tax: true };
    expect((await chart(scene, { resolution: "hourly", ...all })).data).toEqual([
      {
        start_time: iso("00:00"),
        price_per_kwh: 0.26,
        level: "NORMAL",
        rating_level: null,
        energy_price: 0.015,
        tax: 0.1,
      },
    ]);
  });

  test("is rated by its mean difference, and filtered after that", async () => {
    const scene = sceneOf([...Array(96).fill(0.3), 0.3, 0.3, 0.3, 0.5], "2026-01-11T00:00");
    expect(await line(scene, { day: "today", rating_level_filter: "high" })).toBe("00:45 50");
    expect(await line(scene, { day: "today", rating_level_filter: "high", resolution: "hourly" })).toBe("00:00 35");
  });
});

describe("filters and nulls", () => {
  const segments = { insert_nulls: "segments" };
  const connected = { ...segments, connect_segments: true };

  test.each([
    ["CHEAP", {}, "00:00 20, 00:45 22"],
    ["CHEAP", { insert_nulls: "all" }, "00:00 20, 00:15 null, 00:30 null, 00:45 22"],
    ["CHEAP", segments, "00:00 20, 00:15 20, 00:15 null, 00:45 22, 01:00 22"],
    ["CHEAP", connected, "00:00 20, 00:15 20, 00:15 null, 00:45 22, 01:00 22"],
    ["NORMAL", segments, "00:15 30, 00:30 32, 00:45 32"],
    ["NORMAL", connected, "00:15 30, 00:15 20, 00:15 null, 00:15 30, 00:30 32, 00:45 22"],
    [
      ["cheap", "normal"],
      segments,
      "00:00 20, 00:15 20, 00:15 null, 00:15 30, 00:30 32, 00:45 32, 00:45 null, 00:45 22, 01:00 22",
    ],
    ["NORMAL", { ...segments, add_trailing_null: true }, "00:15 30, 00:30 32, 00:45 32, 00:45 null"],
    [[], {}, "00:00 20, 00:15 30, 00:30 32, 00:45 22"],
  ])("%s with %j", async (level_filter, mode, expected) => {
    expect(await line(sceneOf(FOUR), { level_filter, ...mode })).toBe(expected);
  });

  test("a hole ends a segment and is not bridged, but midnight does not end one", async () => {
    const scene = sceneOf([FOUR[1], FOUR[2], null, FOUR[0]], "2026-01-11T23:45");
    expect(await line(scene, { level_filter: "NORMAL", ...connected })).toBe("23:45 30, 00:00 32, 00:15 32");
  });

  test("level and rating must both match, and a missing rating does not", async () => {
    const all = (await chart(AFTERNOON, { include_level: true, include_rating_level: true })).data;
    const both = all.filter(({ level, rating_level }) => level === "NORMAL" && rating_level === "LOW");
    const { data } = await chart(AFTERNOON, { level_filter: "normal", rating_level_filter: "low" });
    expect(both.length).toBeGreaterThan(0);
    expect(data.map(({ start_time }) => start_time)).toEqual(both.map(({ start_time }) => start_time));
    expect(await line(sceneOf(FOUR), { rating_level_filter: ["LOW", "NORMAL", "HIGH"] })).toBe("");
  });

  test("added points carry only what is true of them", async () => {
    const scene = sceneOf(allDay(FOUR.map((item) => ({ ...item, tax: 0.1 }))));
    const asked = { level_filter: "CHEAP", include_level: true, include_average: true, include_tax: true };
    expect((await chart(scene, { ...asked, ...segments })).data.slice(0, 3)).toEqual([
      { start_time: iso("00:00"), price_per_kwh: 0.2, level: "CHEAP", average: 0.26, tax: 0.1 },
      { start_time: iso("00:15"), price_per_kwh: 0.2, level: "CHEAP", average: 0.26 },
      { start_time: iso("00:15"), price_per_kwh: null },
    ]);
    const { data } = await chart(scene, { ...asked, insert_nulls: "all", add_trailing_null: true });
    expect(data[1]).toEqual({ start_time: iso("00:15"), price_per_kwh: null, average: 0.26 });
    expect(data[96]).toEqual({ start_time: iso("23:45"), price_per_kwh: null, level: null, average: null, tax: null });
  });
});

describe("the format", () => {
  const scene = sceneOf([priced(-0.123456, "CHEAP", { energy: -0.2, tax: 0.076544 })]);

  test.each([
    [{}, -0.1235],
    [{ round_decimals: "6" }, -0.123456],
    [{ round_decimals: 0 }, 0],
    [{ subunit_currency: "true" }, -12.35],
    [{ minor_currency: true, subunit_currency: true, round_decimals: 3 }, -12.346],
    [{ price_source: "tax" }, 0.0765],
  ])("%j gives %d", async (parameters, price) => {
    expect((await chart(scene, parameters)).data[0].price_per_kwh).toBe(price);
  });

  test("array_fields picks columns by their new names", async () => {
    const parameters = { ...ARRAYS, level_field: "l", array_fields: "[{l}] and { energy_price }, {rating_level}" };
    expect((await chart(scene, parameters)).data).toEqual([["CHEAP", -20, null]]);
  });

  test("any name stays a plain key", async () => {
    const names = { data_key: "__proto__", price_field: "__proto__", start_time_field: "constructor" };
    expect(JSON.stringify(await chart(scene, { ...names, metadata: "none" }))).toBe(
      `{"__proto__":[{"constructor":"${iso("00:00")}","__proto__":-0.1235}]}`,
    );
  });
});

describe("periods", () => {
  const cheapNight = ({ start }) => start >= at("22:00") && start < at("2026-01-13T02:00");
  const prices = pricesAround("14:00").map((price) => ({
    ...price,
    total: cheapNight(price) ? (price.start < at("23:00") ? 0.1 : 0.11) : 0.4,
    level: cheapNight(price) ? "VERY_CHEAP" : "NORMAL",
  }));
  const scene = { now: "14:00", prices, options: { best_price: { enable_min_periods: false } } };
  const today = { day: "today", period_filter: "best_price" };

  test("are clipped to the days, but priced as a whole", async () => {
    expect(viewAt(scene).snapshot.periods.best_price).toMatchObject([
      { start: at("22:00"), end: at("2026-01-13T02:00") },
    ]);
    const end_time = iso("2026-01-13T00:00");
    expect(await chart(scene, { ...today, include_level: true, include_tax: true, add_trailing_null: true })).toEqual({
      data: [
        { start_time: iso("22:00"), end_time, price_per_kwh: 0.11, level: "VERY_CHEAP" },
        { start_time: end_time, end_time: null, price_per_kwh: null, level: null },
      ],
    });
  });

  test("are two points in an array, and a null with segments", async () => {
    expect(await line(scene, { ...today, array_fields: "{level}" })).toBe("22:00 11, 00:00 11");
    expect(await line(scene, { ...today, insert_nulls: "segments" })).toBe("22:00 11, 00:00 11, 00:00 null");
  });

  test("are filtered by their own level", async () => {
    expect(await chart(scene, { ...today, level_filter: "NORMAL" })).toEqual({ data: [] });
  });
});

describe("metadata", () => {
  test("describes the real points", async () => {
    const stats = { min: 30, max: 32, mean: 31, mean_position: 0.5, median: 31, median_position: 0.5 };
    const parameters = { level_filter: "NORMAL", insert_nulls: "segments", connect_segments: true };
    const day = sceneOf([...FOUR, ...Array(92).fill(priced(0.22, "CHEAP"))]);
    expect((await chart(day, { ...ARRAYS, ...parameters, add_trailing_null: true })).metadata).toEqual({
      currency: { code: "EUR", symbol: "ct", name: "Cents", unit: "ct/kWh" },
      resolution: 15,
      data_count: 6,
      price_stats: { combined: stats, day1: stats },
      yaxis_suggested: { min: 29.8, max: 32.3 },
      time_range: { start: iso("00:15"), end: iso("00:45"), days_included: ["day1"] },
    });
  });

  test.each([
    [[0.2, 0.3], true, { min: 19.2, max: 31.5 }],
    [[0.2, 0.3], false, { min: 0.19, max: 0.32 }],
    [[-0.2, -0.2], true, { min: -21.6, max: -17 }],
    [[0, 0], true, { min: -0.8, max: 1.5 }],
  ])("suggests an axis for %j", async (prices, minor_currency, axis) => {
    expect((await chart(sceneOf(prices), { minor_currency })).metadata.yaxis_suggested).toEqual(axis);
  });

  test("alone ignores filters and adds the axes of the other parts", async () => {
    const only = { metadata: "only", price_source: "energy", resolution: "hourly" };
    const result = await chart(AFTERNOON, { ...only, level_filter: "VERY_CHEAP", period_filter: "best_price" });
    expect(result).toEqual(await chart(AFTERNOON, only));
    expect(Object.keys(result)).toEqual(["metadata"]);
    expect(result.metadata).toMatchObject({ resolution: 60, data_count: 48, yaxis_suggested_tax: {} });
    expect(result.metadata).not.toHaveProperty("yaxis_suggested_energy");
    expect(await chart(sceneOf([]), only)).toEqual({ metadata: {} });
  });
});

test.each([
  [{ dya: "today" }, "invalid_parameter", /^dya: unknown key; allowed: entry_id, day,/],
  [{ day: "monday" }, "invalid_parameter", /^day\[0\]: "monday".*yesterday, today, tomorrow/],
  [{ round_decimals: 11 }, "invalid_parameter", /^round_decimals: 11 .*0 to 10/],
  [{ minor_currency: true, subunit_currency: false }, "invalid_parameter", /minor_currency and subunit_currency/],
  [{ data_key: "metadata" }, "invalid_parameter", /^data_key/],
  [{ price_field: "" }, "invalid_parameter", /^price_field/],
  [{ price_field: "tax" }, "invalid_parameter", /price_field and tax_field/],
  [{ insert_nulls: "all", level_filter: [] }, "insert_nulls_requires_filter", /level_filter/],
  [{ insert_nulls: "all", period_filter: "best_price" }, "insert_nulls_all_with_period_filter", /none, segments/],
  [{ connect_segments: true }, "connect_segments_requires_segments_mode", /insert_nulls: segments/],
  [
    { connect_segments: true, insert_nulls: "segments", period_filter: "peak_price" },
    "connect_segments_with_period_filter",
    /period_filter/,
  ],
  [{ array_fields: "{level}" }, "array_fields_requires_array_format", /array_of_arrays/],
  [{ ...ARRAYS, array_fields: "level" }, "invalid_array_fields", /\{start_time\}, \{price_per_kwh\}/],
  [{ ...ARRAYS, array_fields: "{end_time}" }, "invalid_array_fields", /"end_time" is no field/],
  [{ entry_id: "cabin" }, "invalid_entry_id", /"cabin"/],
])("%j is refused with %s", async (parameters, code, message) => {
  await expect(chart(sceneOf(FOUR), parameters)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

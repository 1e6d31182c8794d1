import { describe, expect, it } from "vitest";
import { at, iso, pricesFrom, resultAt } from "../../../support/homes.ts";
import { callDuringOutage, callWith, cheap, clockSpan, expensive, normal } from "./scenes.ts";

const cheapest = (prices, parameters) => callWith(prices, "find_cheapest_block", { duration: "00:30", ...parameters });
const dearest = (prices, parameters) =>
  callWith(prices, "find_most_expensive_block", { duration: "00:30", ...parameters });

describe("find_cheapest_block", () => {
  it("describes the window in the display unit", async () => {
    const scene = { now: "00:05", prices: pricesFrom("00:00", [normal(0.3), cheap(0.1), cheap(0.12), expensive(0.4)]) };
    const parameters = { duration: "00:20", power_profile: [2000, 1000], include_comparison_details: true };
    expect(await resultAt(scene, "find_cheapest_block", parameters)).toEqual({
      success: true,
      home_id: "replay",
      search_start: iso("00:00"),
      search_end: iso("2026-01-14"),
      must_finish_by: null,
      currency: "EUR",
      price_unit: "ct/kWh",
      relaxation_applied: false,
      duration_minutes_requested: 20,
      duration_minutes: 30,
      window_found: true,
      window: {
        start: iso("00:15"),
        end: iso("00:45"),
        duration_minutes: 30,
        interval_count: 2,
        price_mean: 11,
        price_median: 11,
        price_min: 10,
        price_max: 12,
        price_spread: 2,
        coefficient_of_variation: 12.8565,
        estimated_total_cost: 8,
        estimated_load_kwh: 0.75,
        seconds_until_start: 600,
        seconds_until_end: 2400,
        intervals: [
          { starts_at: iso("00:15"), ends_at: iso("00:30"), price: 10, level: "cheap", rating_level: null },
          { starts_at: iso("00:30"), ends_at: iso("00:45"), price: 12, level: "cheap", rating_level: null },
        ],
      },
      price_comparison: {
        comparison_price_mean: 26,
        price_difference: 15,
        comparison_price_min: 12,
        comparison_price_max: 40,
        comparison_window_start: iso("00:30"),
        comparison_window_end: iso("01:00"),
      },
    });
  });

  it("assumes 1000 W, and leaves out details unless asked", async () => {
    const result = await cheapest([3, -1, 1, 4]);
    expect(result).toMatchObject({ price_unit: "EUR/kWh", window: { coefficient_of_variation: null } });
    expect(result.window).not.toHaveProperty("estimated_load_kwh");
    expect((await cheapest([3, 1, 1, 4])).window.estimated_total_cost).toBe(0.5);
    expect(Object.keys(result.price_comparison)).toEqual([
      "comparison_price_mean",
      "price_difference",
      "comparison_window_start",
    ]);
  });

  it("splits hourly prices into quarter-hours", async () => {
    const hour = (start, end, total) => ({ ...pricesFrom(start, [total])[0], end: at(end) });
    const prices = [hour("00:00", "01:00", 2), hour("01:00", "02:00", 1)];
    const { window } = await resultAt({ now: "00:00", prices }, "find_cheapest_block", { duration: "01:15" });
    expect(clockSpan(window)).toBe("00:45-02:00");
  });

  it("plans on the price after the user's fees", async () => {
    const options = { fees: [{ name: "Grid", amount: 5, from: "00:00", to: "00:15" }] };
    const scene = { now: "00:00", prices: pricesFrom("00:00", [1, 2]), options };
    expect((await resultAt(scene, "find_cheapest_block", { duration: 900 })).window.start).toBe(iso("00:15"));
  });

  it("keeps out of a dear level, but compares with all prices", async () => {
    const prices = [expensive(1), expensive(1), cheap(2), cheap(2), expensive(8)];
    const { window, price_comparison } = await cheapest(prices, { max_price_level: "cheap" });
    expect([clockSpan(window), price_comparison.comparison_price_mean]).toEqual(["00:30-01:00", 5]);
  });

  it.each([
    [1, "01:15"],
    [0, "00:30"],
  ])("goes by the levels that charts show, with a gap tolerance of %i", async (level_gap_tolerance, start) => {
    const prices = pricesFrom("00:00", [normal(5), normal(5), cheap(1), normal(5), normal(5), cheap(3), cheap(3)]);
    const scene = { now: "00:00", prices, options: { rating: { level_gap_tolerance } } };
    const { window } = await resultAt(scene, "find_cheapest_block", { duration: 900, max_price_level: "cheap" });
    expect(window.intervals).toMatchObject([{ starts_at: iso(start), level: "cheap" }]);

    const { intervals } = (await resultAt(scene, "find_cheapest_block", { duration: "01:45" })).window;
    const { data } = await resultAt(scene, "get_chartdata", { include_level: true });
    expect(intervals.map(({ level }) => level.toUpperCase())).toEqual(data.map(({ level }) => level));
  });

  it.each([
    ["no_data_in_range", [], { max_price_level: "cheap" }],
    ["no_intervals_matching_level_filter", [normal(1)], { max_price_level: "cheap", allow_relaxation: false }],
    ["insufficient_intervals_after_filter", [1], {}],
    ["insufficient_contiguous_window", [1, null, 1], {}],
    ["window_above_distance_threshold", [9, 9, 11, 11], { min_distance_from_avg: 10.1, allow_relaxation: false }],
    ["relaxation_exhausted", [1, null, 1], { max_price_level: "cheap" }],
  ])("finds nothing and says %s", async (reason, prices, parameters) => {
    const result = await cheapest(prices, parameters);
    expect(result).toMatchObject({ success: true, window_found: false, window: null, reason, duration_minutes: 30 });
    expect(result.relaxation_applied).toBe(false);
    expect(result).not.toHaveProperty("price_comparison");
  });

  it.each([
    ["exactly that far away", [9, 9, 11, 11]],
    ["below a negative average", [-11, -11, -9, -9]],
    ["around an average of 0", [1, -1, 1, -1]],
  ])("accepts a mean %s", async (_case, prices) => {
    expect(await cheapest(prices, { min_distance_from_avg: 10 })).toMatchObject({
      window_found: true,
      relaxation_applied: false,
    });
  });
});

describe("relaxation", () => {
  it.each([
    ["halves the distance", [9, 9, 11, 11], { min_distance_from_avg: 20 }, 1, 30],
    ["drops the distance", [9, 9, 11, 11], { min_distance_from_avg: 50 }, 2, 30],
    [
      "raises the level no further than it must",
      [normal(2), normal(2), expensive(1)],
      { max_price_level: "very_cheap" },
      2,
      30,
    ],
    ["shortens the run", [1, 1, 1], { duration: "01:00" }, 1, 45],
    ["shortens it as far as allowed", [1, 1], { duration: "02:00", duration_flexibility_minutes: 90 }, 6, 30],
  ])("%s", async (_case, prices, parameters, steps, minutes) => {
    expect(await cheapest(prices, parameters)).toMatchObject({
      relaxation_applied: true,
      relaxation_steps: steps,
      duration_minutes: minutes,
      window: { start: iso("00:00"), duration_minutes: minutes },
    });
  });

  it.each([
    { power_profile: [1, 1, 1, 1], duration_flexibility_minutes: 60 },
    { duration_flexibility_minutes: 0 },
    { allow_relaxation: false },
  ])("does not shorten a run with %o", async (parameters) => {
    const { reason } = await cheapest([1, 1, 1], { duration: "01:00", ...parameters });
    expect(reason).toBe("insufficient_intervals_after_filter");
  });
});

describe("smooth_outliers", () => {
  const SPIKED = [10, 10, 30, 10, 10, 40, 12, 12, 12, 12, 12, 40];

  it("is off unless asked for", async () => {
    expect(clockSpan((await cheapest(SPIKED, { duration: "01:15" })).window)).toBe("01:30-02:45");
  });

  it("overlooks a lone spike, but reports its price", async () => {
    const { window } = await cheapest(SPIKED, { duration: "01:15", smooth_outliers: true });
    expect(window).toMatchObject({ start: iso("00:00"), price_max: 30, price_mean: 14 });
  });

  it("overlooks a lone dip in a dear block", async () => {
    const prices = [40, 40, 20, 40, 40, 10, 38, 38, 38, 38, 38, 10];
    const { window } = await dearest(prices, { duration: "01:15", smooth_outliers: true });
    expect(window).toMatchObject({ start: iso("00:00"), price_min: 20 });
  });

  it("does not take a price beside a hole for a lone spike", async () => {
    const prices = [10, 10, null, 30, 10, 10, 40, 12, 12, 12, 40];
    const { window } = await cheapest(prices, { duration: "00:45", smooth_outliers: true });
    expect(window.price_mean).toBe(12);
  });
});

describe("find_most_expensive_block", () => {
  it("takes the earliest dearest run, and compares it with the cheapest", async () => {
    const { window, price_comparison } = await dearest([1, 5, 4, 0, 4, 5]);
    expect([clockSpan(window), window.price_mean]).toEqual(["00:15-00:45", 4.5]);
    expect(price_comparison).toMatchObject({ comparison_price_mean: 2, price_difference: 2.5 });
  });

  it("wants its mean above the average", async () => {
    const { reason } = await dearest([9, 9, 11, 11], { min_distance_from_avg: 11, allow_relaxation: false });
    expect(reason).toBe("window_below_distance_threshold");
  });

  it("relaxes the lowest level", async () => {
    expect((await dearest([normal(1), normal(1)], { min_price_level: "very_expensive" })).relaxation_steps).toBe(2);
  });
});

describe("while the price source is down", () => {
  const block = (parameters) =>
    callDuringOutage({ now: "10:00" }, "find_cheapest_block", { duration: 900, ...parameters });

  it("known prices still give a plan", async () => {
    expect(await block({})).toMatchObject({ success: true, window_found: true });
  });

  it.each([{ search_scope: "tomorrow" }, { search_start: "2026-01-06" }])("%o is unavailable", async (parameters) => {
    expect(await block(parameters)).toMatchObject({
      success: false,
      reason: "price_data_unavailable",
      message: "Tibber did not answer",
      window: null,
    });
  });
});

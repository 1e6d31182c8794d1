import { describe, expect, it } from "vitest";
import { iso } from "../../../support/homes.ts";
import { callDuringOutage, callWith, clockSpan } from "./scenes.ts";

const cheapest = (prices, parameters) => callWith(prices, "find_cheapest_hours", { duration: "01:00", ...parameters });
const dearest = (prices, parameters) =>
  callWith(prices, "find_most_expensive_hours", { duration: "00:30", ...parameters });

describe("find_cheapest_hours", () => {
  it("describes the segments, and compares with the dearest choice under the same rule", async () => {
    const result = await cheapest([0, 9, 2, 3, 8, 1, 2], { duration: "00:50", min_segment_duration: "00:20" });
    expect(result).toMatchObject({
      total_minutes_requested: 50,
      total_minutes: 60,
      min_segment_minutes_requested: 20,
      min_segment_minutes: 30,
      intervals_found: true,
      schedule: {
        total_minutes: 60,
        interval_count: 4,
        price_mean: 2,
        estimated_total_cost: 2,
        seconds_until_start: 1800,
        seconds_until_end: 6300,
        segment_count: 2,
        segments: [
          { start: iso("00:30"), end: iso("01:00"), duration_minutes: 30, interval_count: 2, price_mean: 2.5 },
          { start: iso("01:15"), end: iso("01:45"), intervals: [{ price: 1 }, { price: 2 }] },
        ],
        intervals: [{ price: 2 }, { price: 3 }, { price: 1 }, { price: 2 }],
      },
    });
    expect(result.price_comparison).toEqual({ comparison_price_mean: 5.5, price_difference: 3.5 });
  });

  it("lets a profile steer the choice", async () => {
    const { schedule } = await cheapest([2, 1, 5], { duration: "00:30", power_profile: [4000, 400] });
    expect(schedule).toMatchObject({ estimated_total_cost: 1.5, estimated_load_kwh: 1.1 });
  });

  it("takes a duration under a quarter-hour", async () => {
    expect((await cheapest([2, 1], { duration: "00:05" })).schedule.segments.map(clockSpan)).toEqual(["00:15-00:30"]);
  });

  it("shortens the total, but never to less than one segment", async () => {
    const parameters = { duration: "01:30", min_segment_duration: "01:00", duration_flexibility_minutes: 120 };
    expect(await cheapest([1, 1, 1, 1], parameters)).toMatchObject({ total_minutes: 60, relaxation_steps: 2 });
    expect((await cheapest([1, 1, 1], parameters)).reason).toBe("relaxation_exhausted");
  });

  it.each([
    ["insufficient_intervals_after_filter", [1, 1, 1], {}],
    ["insufficient_intervals_for_constraints", [1, 1, 1, null, 1], { min_segment_duration: "00:30" }],
    ["selection_above_distance_threshold", [1, 1, 1, 1], { min_distance_from_avg: 1 }],
  ])("finds nothing and says %s", async (reason, prices, parameters) => {
    const result = await cheapest(prices, { allow_relaxation: false, ...parameters });
    expect(result).toMatchObject({ success: true, intervals_found: false, schedule: null, reason });
  });

  it("says when prices are unavailable", async () => {
    const result = await callDuringOutage({ now: "10:00", prices: [] }, "find_cheapest_hours", { duration: "01:00" });
    expect(result).toMatchObject({ success: false, intervals_found: false, reason: "price_data_unavailable" });
  });

  it("refuses a segment longer than the whole", async () => {
    await expect(cheapest([1], { min_segment_duration: "01:15" })).rejects.toMatchObject({
      code: "min_segment_exceeds_duration",
    });
  });
});

describe("find_most_expensive_hours", () => {
  it("takes the dearest quarter-hours", async () => {
    expect((await dearest([5, -1, 7, 5])).schedule.segments.map(clockSpan)).toEqual(["00:00-00:15", "00:30-00:45"]);
  });

  it("wants their mean above the average", async () => {
    const { reason } = await dearest([1, 1, 1], { min_distance_from_avg: 1, allow_relaxation: false });
    expect(reason).toBe("selection_below_distance_threshold");
  });
});

import { describe, expect, it } from "vitest";
import { entityAt, repeated } from "../../support/entities.ts";
import { iso, pricesFrom } from "../../support/homes.ts";

const read = (key, now, items, trend = {}) =>
  entityAt({ now, prices: pricesFrom("00:00", items), options: { trend } }, key);

describe("the trend of the next hours", () => {
  it.each([
    [[0.2, 0.204, 0.206, 0.208, 0.21], "rising", 3.5, 0.6],
    [[0.2, 0.204, 0.204, 0.204, 0.204], "stable", 2, 0.6],
    [[-0.02, 0, 0.01, 0.01, 0.02], "strongly_rising", 150, 1.4],
    [[0, 0.01, 0.01, 0.01, 0.01], "rising", null, 1.4],
    [[0, 0, 0, 0, 0], "stable", null, 0.6],
    [[0.2, 0.195, 0.195, 0.195, 0.195], "falling", -2.5, 0.6],
    [[0.2, 0.195, null, 0.195, 0.195], "stable", -2.5, 1],
    [[0.2, 0.18, 0.18, 0.18, 0.18], "strongly_falling", -10, 0.6],
    [[0.2], null, null, 1],
  ])("of %j is %s", (items, state, percent, volatility_factor) => {
    expect(read("price_trend_1h", "00:00", items)).toMatchObject({
      state,
      attributes: { "trend_1h_%": percent, volatility_factor },
    });
  });

  it("shows its figures and the scaled thresholds", () => {
    expect(read("price_trend_1h", "00:00", [0.2, 0.204, 0.206, 0.208, 0.21])).toMatchObject({
      icon: "trending-up",
      attributes: {
        timestamp: iso("00:15"),
        trend_value: 1,
        next_1h_avg: 20.7,
        second_half_1h_avg: 20.9,
        "second_half_1h_diff_from_current_%": 4.5,
        interval_count: 4,
        "threshold_rising_%": 1.8,
        "threshold_falling_strongly_%": -5.4,
        icon_color: "var(--error-color)",
      },
    });
  });
});

describe("the trajectory", () => {
  it("compares the halves, whatever the price is now", () => {
    expect(read("price_trajectory_2h", "00:00", repeated([1, 0.4], [4, 0.1], [4, 0.2]))).toMatchObject({
      state: "strongly_rising",
      attributes: {
        "trajectory_2h_%": 100,
        first_half_2h_avg: 10,
        second_half_2h_avg: 20,
        "first_half_2h_diff_from_current_%": -75,
        "second_half_2h_diff_from_current_%": -50,
      },
    });
  });

  it("is unknown while a half has no price", () => {
    expect(read("price_trajectory_2h", "00:00", repeated([5, 0.2]))).toMatchObject({
      state: null,
      attributes: { first_half_interval_count: 4, second_half_interval_count: 0 },
    });
  });
});

describe("the confirmed trend", () => {
  // The step at 10:00 comes into the three-hour outlook at 07:00.
  const step = repeated([40, 0.2], [56, 0.3]);
  // Seen from 10:00 and 10:15 alone, prices fall.
  const blip = repeated([40, 0.2], [2, 0.22], [54, 0.2]);

  it("follows the outlook within a run", () => {
    const states = ["06:45", "07:00", "09:45", "10:00"].map((now) => read("current_price_trend", now, step).state);
    expect(states).toEqual(["stable", "rising", "strongly_rising", "stable"]);
  });

  it("holds through a run that is too short", () => {
    expect(read("price_trend_3h", "10:00", blip).state).toBe("strongly_falling");
    expect(read("current_price_trend", "10:00", blip).state).toBe("stable");
    expect(read("current_price_trend", "10:00", blip, { change_confirmation: 2 }).state).toBe("strongly_falling");
  });

  it("is the three-hour trend where prices run out", () => {
    expect(read("current_price_trend", "09:45", step.slice(0, 42)).state).toBe("strongly_rising");
    expect(read("current_price_trend", "23:45", step).state).toBeNull();
  });

  it("tells since when no step went against it", () => {
    expect(read("current_price_trend", "11:20", step).attributes).toMatchObject({
      previous_direction: "rising",
      price_direction_since: iso("10:00"),
      price_direction_duration_minutes: 75,
    });
    expect(read("current_price_trend", "09:00", step).attributes).toMatchObject({
      previous_direction: null,
      price_direction_since: null,
      price_direction_duration_minutes: null,
    });
  });

  it("names its next change, and counts down to it by the minute", () => {
    expect(read("next_price_trend_change", "06:07:30", step)).toMatchObject({
      state: iso("07:00"),
      icon: "trending-up",
      attributes: {
        timestamp: iso("06:00"),
        direction: "rising",
        from_direction: "stable",
        minutes_until_change: 60,
        price_now: 20,
        price_at_change: 20,
        price_avg_after_change: 20.83,
        "trend_diff_%": 4.2,
        volatility_factor: 0.6,
      },
    });
    expect(read("trend_change_in_minutes", "06:07:30", step)).toMatchObject({
      state: 53,
      attributes: { timestamp: iso("06:07"), minutes_until_change: 53 },
    });
  });

  it("has no change to offer without a confirmed one", () => {
    expect(read("next_price_trend_change", "06:00", blip)).toMatchObject({
      available: false,
      icon: "help-circle-outline",
    });
    expect(read("trend_change_in_minutes", "06:00", blip).available).toBe(false);
  });
});

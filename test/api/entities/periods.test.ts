import { describe, expect, it } from "vitest";
import { entityAt, repeated } from "../../support/entities.ts";
import { iso, pricesFrom, statesAt } from "../../support/homes.ts";
import { hasShared, zonePrices } from "../../support/shared.ts";

// Best: 02:00 to 04:00, 10:00 to 11:00 and 15:00 to 16:00. Peak: 18:00 to 19:00.
const DAY = repeated(
  [8, 0.3],
  [4, 0.1],
  [4, 0.11],
  [24, 0.3],
  [4, 0.1],
  [16, 0.3],
  [4, 0.1],
  [8, 0.3],
  [4, 0.6],
  [20, 0.3],
);
const strict = { enable_min_periods: false };
const scene = (now, items = DAY, from = "00:00") => ({
  now,
  prices: pricesFrom(from, items),
  options: { best_price: strict, peak_price: strict },
});

describe("the period sensors", () => {
  it.each([
    ["best_price", "01:59:59", "OFF", "timer-sand", "state-icon"],
    ["best_price", "02:00", "ON", "piggy-bank", "success"],
    ["best_price", "03:59:59", "ON", "piggy-bank", "success"],
    ["best_price", "04:00", "OFF", "timer-sand", "state-icon"],
    ["best_price", "16:00", "OFF", "sleep", "state-icon"],
    ["peak_price", "16:00", "OFF", "shield-check", "state-icon"],
    ["peak_price", "18:00", "ON", "alert-circle", "error"],
  ])("%s at %s is %s with %s", (kind, now, state, icon, color) => {
    expect(entityAt(scene(now), `${kind}_period`)).toMatchObject({
      state,
      icon,
      attributes: { icon_color: `var(--${color}-color)` },
    });
  });

  it("describe the running period, in order", () => {
    const { periods, ...attributes } = entityAt(scene("03:00"), "best_price_period").attributes;
    const period = {
      start: iso("02:00"),
      end: iso("04:00"),
      duration_minutes: 120,
      level: "VERY_CHEAP",
      rating_level: null,
      "rating_difference_%": null,
      price_avg: 10.5,
      price_mean: 10.5,
      price_median: 10.5,
      price_min: 10,
      price_max: 11,
      price_spread: 1,
      "price_coefficient_variation_%": 5.09,
      volatility: "low",
      period_price_diff_from_daily_min: 0.5,
      "period_price_diff_from_daily_min_%": 5,
      "day_volatility_%": 35.66,
      day_price_min: 10,
      day_price_max: 60,
      day_price_span: 50,
      interval_count: 8,
      period_position: 1,
      periods_total: 3,
      periods_remaining: 2,
      relaxation_active: false,
      reason: "Every price is at most 12.02 ct/kWh.",
    };
    expect(Object.entries(attributes).slice(1, -2)).toEqual(Object.entries(period));
    expect(periods).toMatchObject([period, { start: iso("10:00") }, { start: iso("15:00") }]);
  });

  it("describe the next period in between, and none after the last", () => {
    expect(entityAt(scene("05:00"), "best_price_period").attributes).toMatchObject({
      start: iso("10:00"),
      period_position: 2,
    });
    expect(entityAt(scene("05:00"), "peak_price_period").attributes.period_price_diff_from_daily_max).toBe(0);
    expect(Object.keys(entityAt(scene("20:00"), "best_price_period").attributes)).toEqual([
      "timestamp",
      "icon_color",
      "periods",
      "description",
    ]);
  });

  it("keep their attributes from one switch to the next", () => {
    const { attributes } = entityAt(scene("04:00"), "best_price_period");
    expect(attributes.timestamp).toBe(iso("04:00"));
    expect(entityAt(scene("09:45"), "best_price_period").attributes).toEqual(attributes);
  });

  it("stay on through midnight when one day's period meets the next day's", () => {
    const items = repeated([92, 0.3], [8, 0.1], [92, 0.3]);
    const period = { start: iso("23:00"), end: iso("2026-01-13T01:00"), periods_total: 1 };
    for (const [now, minutes, progress] of [
      ["23:59", 61, 49.2],
      ["2026-01-13T00:00", 60, 50],
    ]) {
      expect(statesAt(scene(now, items))).toMatchObject({
        best_price_period: { state: "ON", attributes: period },
        best_price_remaining_minutes: { state: minutes },
        best_price_progress: { state: progress },
      });
    }
  });

  it("leave yesterday's periods out of the list", () => {
    expect(
      entityAt(scene("00:00", [...DAY, ...DAY], "2026-01-11T00:00"), "best_price_period").attributes.periods,
    ).toHaveLength(3);
  });
});

describe("the timing sensors", () => {
  const timing = (now) => {
    const states = statesAt(scene(now));
    return ["end_time", "period_duration", "remaining_minutes", "progress", "next_start_time", "next_in_minutes"].map(
      (name) => states[`best_price_${name}`].state,
    );
  };

  it.each([
    ["before a period", "01:30:59", [iso("04:00"), 120, 0, 0, iso("02:00"), 30]],
    ["in one, skipping the next", "02:30:59", [iso("04:00"), 120, 90, 25, iso("15:00"), 750]],
    ["in one with only one to follow", "10:15", [iso("11:00"), 60, 45, 25, iso("15:00"), 285]],
    ["in the minute of grace", "11:00:59", [iso("16:00"), 60, 0, 100, iso("15:00"), 240]],
    ["after it", "11:01", [iso("16:00"), 60, 0, 0, iso("15:00"), 239]],
    ["in the last", "15:59", [iso("16:00"), 60, 1, 98.3, null, null]],
    ["after the last", "17:00", [null, null, 0, 0, null, null]],
  ])("%s", (_, now, states) => {
    expect(timing(now)).toEqual(states);
  });

  it("give grace to a period that ended at midnight", () => {
    expect(
      entityAt(scene("2026-01-13T00:00:30", repeated([92, 0.3], [4, 0.1], [96, 0.3])), "best_price_progress").state,
    ).toBe(100);
  });

  it("count elapsed minutes through a repeated hour", () => {
    const night = scene("2026-10-25T01:00", repeated([4, 0.3], [16, 0.1], [80, 0.3]), "2026-10-25T00:00");
    expect(statesAt(night)).toMatchObject({
      best_price_end_time: { state: "2026-10-25T04:00:00+01:00" },
      best_price_remaining_minutes: { state: 240 },
    });
  });

  it.each([
    ["best_price_remaining_minutes", "01:00", "timer-off-outline", "disabled"],
    ["best_price_remaining_minutes", "02:59", "timer-sand", "success"],
    ["best_price_remaining_minutes", "03:00", "timer", "success"],
    ["best_price_remaining_minutes", "03:45", "timer-alert", "success"],
    ["peak_price_next_in_minutes", "14:59", "timer-outline", "warning"],
    ["peak_price_end_time", "20:00", "help-circle-outline", "disabled"],
    ["best_price_progress", "01:00", "timer-pause-outline", "disabled"],
    ["best_price_progress", "02:00", "circle-outline", "disabled"],
    ["best_price_progress", "02:01", "circle-slice-1", "info"],
    ["best_price_progress", "03:30", "circle-slice-6", "success"],
    ["peak_price_progress", "18:30", "circle-slice-4", "warning"],
    ["peak_price_progress", "19:00", "circle-slice-8", "error"],
  ])("%s at %s shows %s", (key, now, icon, color) => {
    expect(entityAt(scene(now), key)).toMatchObject({ icon, attributes: { icon_color: `var(--${color}-color)` } });
  });
});

describe("following_start", () => {
  it.each([
    ["best_price", "01:00", "02:00", "02:00"],
    ["best_price", "02:00", "15:00", "10:00"],
    ["best_price", "15:30", null, null],
    ["peak_price", "15:30", "18:00", "18:00"],
  ])("of %s at %s is the first start after now", (kind, now, state, following) => {
    expect(entityAt(scene(now), `${kind}_next_start_time`)).toMatchObject({
      state: state && iso(state),
      attributes: { following_start: following && iso(following) },
    });
  });

  it.skipIf(!hasShared).each([
    [100, "2026-05-06T01:45"],
    [60, "2026-05-06T10:30"],
  ])(
    "names the start that the state passes over on 2026-05-05, at a relaxation limit of %i",
    (relaxation_limit, state) => {
      const real = { ...zonePrices("DE-LU"), now: "2026-05-05T14:05", options: { best_price: { relaxation_limit } } };
      expect(entityAt(real, "best_price_next_start_time")).toMatchObject({
        state: iso(state),
        attributes: { following_start: iso("2026-05-05T15:15") },
      });
    },
  );
});

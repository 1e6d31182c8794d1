import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LEVELS } from "../../../src/core/prices/levels.ts";
import { buildSnapshot } from "../../../src/core/snapshot.ts";
import { formatClock } from "../../../src/core/time/calendar.ts";
import { minutesOf, overlaps } from "../../../src/core/time/time.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { at, BERLIN, pricesFrom } from "../../support/homes.ts";

const STRICT = { enable_min_periods: false };

/** A day at `base`, with `stretches` of other prices by their first index. */
function day(base, stretches = {}) {
  const items = Array(96).fill(base);
  for (const [from, prices] of Object.entries(stretches)) items.splice(from, prices.length, ...prices);
  return items;
}
const times = (count, item) => Array(count).fill(item);
const periodsOf = (items, options = {}) =>
  buildSnapshot(pricesFrom("00:00", items), parseOptions(options).settings, BERLIN, at("14:00")).periods;
const described = (periods) =>
  periods.map(({ start, end, label }) =>
    `${formatClock(start, BERLIN)}-${formatClock(end, BERLIN)} ${label ?? ""}`.trim(),
  );
const best = (items, best_price) =>
  described(periodsOf(items, { best_price, peak_price: { ...STRICT, min_distance_from_avg: 20 } }).best_price);

describe("the strict step", () => {
  it("admits 15 % above the lowest price and 15 % below the highest", () => {
    const items = day(30, { 0: [20, 23, 23, 23, 23.1], 72: [40, 34, 33.9] });
    const periods = periodsOf(items, { best_price: STRICT, peak_price: STRICT });
    expect(periods.best_price).toMatchObject([{ start: at("00:00"), end: at("01:00"), choices: [{ limit: 23 }] }]);
    expect(periods.peak_price).toMatchObject([{ start: at("18:00"), end: at("18:30"), choices: [{ limit: 34 }] }]);
  });

  it("drops 45 minutes and keeps 90", () => {
    expect(best(day(30, { 8: times(3, 20), 40: times(6, 20) }), STRICT)).toEqual(["10:00-11:30"]);
  });

  it("lets a lone spike through", () => {
    const periods = periodsOf(day(30, { 0: [18, 19, 35, 20, 19] }), { best_price: STRICT, peak_price: STRICT });
    expect(periods.best_price).toMatchObject([{ start: at("00:00"), end: at("01:15"), smoothedCount: 1 }]);
  });

  it("counts every free or negative price as in range, and none as a peak", () => {
    expect(best(day(30, { 40: [0, -1, -50, -1, 0, 1] }), STRICT)).toEqual(["10:00-11:15"]);
    expect(periodsOf(day(-10, { 72: times(8, -1) })).peak_price).toEqual([]);
  });

  it("caps the share of the day unless told not to", () => {
    const slope = day(60, { 0: Array.from({ length: 40 }, (_, index) => 20 + index / 100) });
    expect(best(slope, STRICT)).toEqual(["00:00-06:15"]);
    expect(best(slope, { ...STRICT, limit_period_share: false })).toEqual(["00:00-10:00"]);
  });

  it("tolerates as many intervals one level off as allowed", () => {
    const levels = ["CHEAP", "CHEAP", "NORMAL", "CHEAP", "NORMAL", "CHEAP", "EXPENSIVE", "CHEAP"];
    const items = day(30, { 8: levels.map((level) => ({ total: 20, level })) });
    const withGaps = (max_level_gap_count) => best(items, { ...STRICT, max_level: "cheap", max_level_gap_count });
    expect([0, 1, 5].map(withGaps)).toEqual([[], ["02:00-03:00"], ["02:00-03:30"]]);
  });
});

describe("relaxation", () => {
  it("widens the band in steps of 3 % until there are two periods, and leaves the first as it is", () => {
    expect(best(day(30, { 8: [20, 20, 20, 20, 24], 40: times(4, 24) }))).toEqual([
      "02:00-03:00",
      "10:00-11:00 price_diff_21.0%",
    ]);
  });

  it("drops the level filter before it widens further", () => {
    const items = day(30, {
      8: times(4, { total: 20, level: "CHEAP" }),
      40: times(4, { total: 23.5, level: "NORMAL" }),
    });
    expect(best(items, { max_level: "cheap" })).toEqual(["02:00-03:00", "10:00-11:00 price_diff_18.0%+level_any"]);
  });

  it("lastly takes the lowest window nearer to the average", () => {
    const items = day(30, { 8: [29.2, 29, 29, 29, 29, 29.2] });
    expect(best(items)).toEqual(["02:15-03:15 price_diff_48.0%+distance_reduced"]);
  });

  it("always includes the day's cheapest window", () => {
    const items = day(30, { 8: times(4, 22), 20: times(4, 22), 40: [20, 20, 20, 24] });
    expect(best(items)).toEqual(["02:00-03:00", "05:00-06:00", "10:00-11:00 extreme_window"]);
  });

  it("finds nothing on a flat day or one with too few prices", () => {
    const none = { best_price: [], peak_price: [] };
    expect([periodsOf(day(30)), periodsOf(day(30, { 8: times(8, 10), 50: times(25, null) }))]).toEqual([none, none]);
  });
});

it("joins two short runs that meet at midnight", () => {
  const today = day(30, { 94: [20, 20] });
  expect(best(today, STRICT)).toEqual([]);
  expect(best([...today, ...day(30, { 0: [10, 10] })], STRICT)).toEqual(["23:30-00:30"]);
});

it("holds its invariants for any prices and options", () => {
  const kindOptions = (filter, levels) =>
    fc.record({
      flex: fc.integer({ min: -100, max: 100 }),
      min_distance_from_avg: fc.integer({ min: -20, max: 20 }),
      min_period_length: fc.integer({ min: 15, max: 240 }),
      [filter]: fc.constantFrom("any", ...levels),
      max_level_gap_count: fc.nat(10),
      enable_min_periods: fc.boolean(),
      min_periods: fc.integer({ min: 1, max: 10 }),
      relaxation_attempts: fc.integer({ min: 1, max: 12 }),
      relaxation_limit: fc.integer({ min: 10, max: 100 }),
      limit_period_share: fc.boolean(),
    });
  const options = fc.record({
    best_price: kindOptions("max_level", ["cheap", "very_cheap"]),
    peak_price: kindOptions("min_level", ["expensive", "very_expensive"]),
  });
  const stretch = fc.tuple(
    fc.integer({ min: 1, max: 10 }),
    fc.option(fc.integer({ min: -10, max: 40 }), { freq: 30 }),
    fc.constantFrom(...LEVELS),
  );
  const dates = fc.constantFrom("2026-01-12", "2026-03-29", "2026-10-25");
  let found = 0;
  fc.assert(
    fc.property(options, fc.array(stretch, { minLength: 90, maxLength: 90 }), dates, (typed, stretches, date) => {
      const { settings } = parseOptions(typed);
      const items = stretches.flatMap(([count, cents, level]) =>
        times(count, cents === null ? null : { total: cents / 100, level }),
      );
      const prices = pricesFrom(at(date) - 86_400_000, items);
      const afternoon = buildSnapshot(prices, settings, BERLIN, at(date));
      const morning = buildSnapshot(
        prices.filter(({ start }) => start < afternoon.today.end),
        settings,
        BERLIN,
        at(date),
      );
      const { best_price, peak_price } = afternoon.periods;
      expect(best_price.filter((one) => peak_price.some((other) => overlaps(one, other)))).toEqual([]);
      for (const [kind, periods] of Object.entries(afternoon.periods)) {
        const kept = (old) => periods.some(({ start, end }) => start <= old.start && old.end <= end);
        expect(periods.filter((period) => minutesOf(period) < typed[kind].min_period_length)).toEqual([]);
        expect(periods.filter(({ start }, index) => start <= periods[index - 1]?.end)).toEqual([]);
        expect(morning.periods[kind].filter((old) => !kept(old))).toEqual([]);
        found += periods.length;
      }
    }),
    { seed: 3, numRuns: 400 },
  );
  expect(found).toBeGreaterThan(1000);
});

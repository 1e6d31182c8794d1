import { describe, expect, it } from "vitest";
import { round } from "../../../src/core/prices/rounding.ts";
import { slotsIn } from "../../../src/core/prices/slot.ts";
import { quartersOf } from "../../../src/core/schedules/outlook.ts";
import { dayAt, wallClock } from "../../../src/core/time/calendar.ts";
import { DAY_MS, HOUR_MS, QUARTER_MS } from "../../../src/core/time/time.ts";
import { outlookUntil } from "../../../src/home/schedules/prices.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { at, BERLIN, pricesFrom } from "../../support/homes.ts";

const hourOf = (time) => wallClock(time, BERLIN).getUTCHours();
const byHour = (time) => hourOf(time) / 100;
const bare = (spot) => ({ total: spot });
const supplied = (spot) => ({ total: round((spot + 0.1234) * 1.25, 4), energy: spot });

/** Quarter-hours from `from` until `until`, priced by `bill` from `spotAt`. */
const series = (from, until, spotAt, bill = bare) =>
  pricesFrom(
    from,
    quartersOf({ start: at(from), end: at(until) }).map((start) => bill(spotAt(start), start)),
  );

const outlookOf = (prices, options = {}) =>
  outlookUntil(Infinity, { prices, settings: parseOptions(options).settings, timeZone: BERLIN });
const estimates = (prices, times, options) =>
  times.map((time) => round(outlookOf(prices, options).priceAt(at(time)), 4));

describe("the profile", () => {
  it("is unknown without any price", () => {
    expect(outlookOf([]).priceAt(at("12:00"))).toBeNull();
  });

  it("repeats a single day, however long ago", () => {
    const monday = series("2026-01-12", "2026-01-13", byHour);
    expect(estimates(monday, ["2026-01-13T07:15", "2026-01-18T20:00", "2027-07-01T03:00"])).toEqual([0.07, 0.2, 0.03]);
  });

  it("halves a day's weight in a week, and lets the latest day's deviation fade", () => {
    const prices = [...series("2026-01-05", "2026-01-06", () => 0.1), ...series("2026-01-12", "2026-01-13", () => 0.4)];
    // The profile is 0.3, and the latest day 0.1 above it.
    expect(estimates(prices, ["2026-01-13", "2026-01-14", "2026-03-02"])).toEqual([0.36, 0.336, 0.3]);
  });

  it("looks back fourteen days", () => {
    const latest = series("2026-01-15", "2026-01-16", () => 0.1);
    const beside = (day, next) => estimates([...series(day, next, () => 0.9), ...latest], ["2026-01-16"])[0];
    expect(beside("2026-01-01", "2026-01-02")).toBe(0.1);
    expect(beside("2026-01-02", "2026-01-03")).toBeGreaterThan(0.1);
  });

  it("tells workdays from weekends and holidays", () => {
    const prices = series("2026-03-16", "2026-03-28", (time) => (wallClock(time, BERLIN).getUTCDay() % 6 ? 0.3 : 0.1));
    const [thursday, goodFriday, saturday] = estimates(prices, ["2026-04-02", "2026-04-03", "2026-04-04"]);
    expect([thursday, goodFriday, saturday].map((price) => round(price, 2))).toEqual([0.3, 0.17, 0.17]);
  });

  it("does not repeat a spike", () => {
    const prices = series("2026-01-05", "2026-01-13", (time) => (time === at("18:00") ? 9 : 0.2));
    expect(estimates(prices, ["2026-01-13T18:00"])).toEqual([0.2]);
  });

  it("fills a hole from the other days, or else with the mean", () => {
    const prices = series("2026-01-12", "2026-01-14", byHour).filter(
      ({ start }) => hourOf(start) !== 23 && start !== at("2026-01-13T05:00"),
    );
    expect(estimates(prices, ["2026-01-13T05:00", "2026-01-14T23:00"])).toEqual([0.05, expect.closeTo(0.11, 2)]);
  });

  it("takes hourly prices", () => {
    const hours = series("2026-01-12", "2026-01-13", byHour).filter(({ start }) => start % HOUR_MS === 0);
    const prices = hours.map((price) => ({ ...price, end: price.start + HOUR_MS }));
    expect(estimates(prices, ["2026-01-13T07:45"])).toEqual([0.07]);
  });

  it("does not take the first hour of a day for the whole of it", () => {
    const prices = series("2026-01-12", "2026-01-13T01:00", (time) => (time < at("2026-01-13") ? 0.2 : 0.6));
    expect(estimates(prices, ["2026-01-13T12:00"])[0]).toBeCloseTo(0.2, 1);
  });

  it.each([
    ["2026-03-27", "2026-03-29"],
    ["2026-03-29", "2026-03-30"],
    ["2025-10-24", "2025-10-26"],
    ["2025-10-26", "2025-10-27"],
  ])("goes by the wall clock from %s to %s", (from, date) => {
    const outlook = outlookOf(series(at(from) - DAY_MS, date, byHour));
    const starts = quartersOf(dayAt(at(date), BERLIN));
    expect(starts.map((start) => round(outlook.priceAt(start), 4))).toEqual(starts.map(byHour));
  });
});

describe("the tariff", () => {
  const NEXT_WEEK = { start: at("2026-01-13"), end: at("2026-01-20") };
  const fees = [{ name: "Grid", amount: 0.07, from: "06:00", to: "22:00", days: "workdays" }];
  const erratic = (time) => round(0.1 + 0.15 * Math.sin(time / QUARTER_MS / 7), 4);

  /** The largest difference between the next week's estimates and what is paid once its prices have come. */
  function largestError(spotAt, bill, options) {
    const prices = series("2026-01-05", NEXT_WEEK.end, spotAt, bill);
    const [before, after] = [slotsIn(prices, { start: 0, end: NEXT_WEEK.start }), prices].map((known) =>
      outlookOf(known, options),
    );
    return Math.max(...quartersOf(NEXT_WEEK).map((start) => Math.abs(before.priceAt(start) - after.priceAt(start))));
  }

  it.each([
    ["fees, which a holiday lifts", { fees, tariff: { holidays: "01-15" } }],
    ["a fee that begins later", { fees: [{ name: "Grid", amount: 0.2, valid_from: "2026-01-16" }] }],
    ["a subsidy", { tariff: { subsidy_threshold: 0.1, subsidy_share: 0.9, vat_percent: 25 } }],
    [
      "a subsidy that begins",
      { tariff_changes: [{ valid_from: "2026-01-15", subsidy_threshold: 0.1, subsidy_share: 0.9 }] },
    ],
    [
      "a fixed price that ends",
      {
        tariff: { vat_percent: 25 },
        tariff_changes: [{ valid_from: "2026-01-01", valid_to: "2026-01-14", fixed_price: 0.4 }],
      },
    ],
  ])("is that of the estimated day: %s", (_, options) => {
    expect(largestError(byHour, supplied, options)).toBeLessThan(2e-4);
  });

  it.each([
    ["from the start", supplied, { fees, tariff: { fixed_price: 0.4, vat_percent: 25 } }],
    [
      "from a later day",
      supplied,
      { tariff_changes: [{ valid_from: "2026-01-13", fixed_price: 0.4, vat_percent: 25 }] },
    ],
    ["without a spot price", bare, { fees, tariff: { fixed_price: 0.4, vat_percent: 25 } }],
  ])("gives a fixed price exactly, %s", (_, bill, options) => {
    expect(largestError(erratic, bill, options)).toBe(0);
  });

  it("adds fees, but no subsidy, where the spot price is unknown", () => {
    expect(largestError(byHour, bare, { fees, tariff: { subsidy_threshold: 0.1, subsidy_share: 0.9 } })).toBe(0);
  });

  it.each([
    ["the latest markup", (spot, time) => (spot + (time < at("2026-01-11") ? 0.1 : 0.2)) * 1.19],
    ["a night rate in the supplier's price", (spot, time) => (spot + (hourOf(time) < 6 ? 0.02 : 0.1)) * 1.19],
    ["a fee on the price's size", (spot) => (spot + 0.03 * Math.abs(spot)) * 1.2],
  ])("keeps %s", (_, totalOf) => {
    const bill = (energy, time) => ({ energy, total: totalOf(energy, time) });
    expect(largestError((time) => byHour(time) - 0.1, bill, {})).toBeLessThan(1e-9);
  });

  it("follows a change of VAT", () => {
    const bill = (energy, time) => ({ energy, total: (energy + 0.1) * (time < at("2026-01-15") ? 1.25 : 1.1) });
    const options = { tariff: { vat_percent: 25 }, tariff_changes: [{ valid_from: "2026-01-15", vat_percent: 10 }] };
    expect(largestError(byHour, bill, options)).toBeLessThan(1e-9);
  });
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { periodReason } from "../../../src/api/entities/period-reason.ts";
import { slotAt, totalsOf } from "../../../src/core/prices/slot.ts";
import { EPSILON, mean } from "../../../src/core/prices/statistics.ts";
import { buildSnapshot } from "../../../src/core/snapshot.ts";
import { contains, HOUR_MS, minutesOf, overlaps } from "../../../src/core/time/time.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { repeated } from "../../support/entities.ts";
import { at, BERLIN, pricesFrom, statesAt, viewAt } from "../../support/homes.ts";
import { hasShared, zonePrices } from "../../support/shared.ts";

const LISBON = "Europe/Lisbon";

describe("equal prices on both sides of midnight", () => {
  const nightOf = (day, options, kind = "best_price") => {
    const prices = pricesFrom("2026-01-08", Array(7).fill(day).flat());
    const { periods } = viewAt({ now: "23:35", prices, options }).snapshot;
    return periods[kind].find((period) => contains(period, at("2026-01-13T01:00")));
  };

  it("belong to a relaxed period", () => {
    const night = { start: at("23:30"), end: at("2026-01-13T05:30") };
    expect(nightOf(repeated([22, 0.285], [72, 0.3], [2, 0.285]))).toMatchObject(night);
    expect(nightOf(repeated([22, 0.315], [72, 0.3], [2, 0.315]), {}, "peak_price")).toMatchObject(night);
  });

  it("belong to one that dropped the level filter", () => {
    const options = { best_price: { min_period_length: 120, max_level: "cheap" } };
    expect(nightOf(repeated([28, 0.66], [64, 0.76], [4, 0.66]), options)).toMatchObject({
      start: at("23:00"),
      end: at("2026-01-13T07:00"),
    });
  });

  it("stay out where they miss the level filter, or are not cheap for their day", () => {
    const cheap = { total: 0.2, level: "CHEAP" };
    const endWith = (tomorrow) => {
      const prices = pricesFrom("00:00", [...repeated([88, 0.3], [8, cheap]), ...tomorrow]);
      const options = { best_price: { max_level: "cheap", enable_min_periods: false } };
      return viewAt({ now: "14:00", prices, options }).snapshot.periods.best_price[0].end;
    };
    const normal = { total: 0.2, level: "NORMAL" };
    expect(endWith(repeated([2, cheap], [2, normal], [8, 0.1], [84, 0.3]))).toBe(at("2026-01-13T00:30"));
    expect(endWith(repeated([96, cheap]))).toBe(at("2026-01-13"));
  });

  it.each([BERLIN, LISBON])("are not parted, and cost no invariant, in %s", (timeZone) => {
    const stretch = fc.tuple(fc.integer({ min: 1, max: 24 }), fc.constantFrom(0.27, 0.285, 0.3, 0.315));
    const stretches = fc.array(stretch, { minLength: 60, maxLength: 60 });
    let crossing = 0;
    const property = fc.property(stretches, fc.integer({ min: 15, max: 240 }), (pairs, min_period_length) => {
      const { settings } = parseOptions({ best_price: { min_period_length }, peak_price: { min_period_length } });
      const prices = pricesFrom("2026-01-11", repeated(...pairs));
      const { periods, slots, yesterday, today } = buildSnapshot(prices, settings, timeZone, at("14:00"));
      const auctioned = prices.filter(({ start }) => start < today.auctionEnd);
      const morning = buildSnapshot(auctioned, settings, timeZone, at("09:00")).periods;
      expect(periods.best_price.filter((one) => periods.peak_price.some((other) => overlaps(one, other)))).toEqual([]);
      for (const [kind, all] of Object.entries(periods)) {
        const kept = (old) => all.some(({ start, end }) => start <= old.start && old.end <= end);
        expect(morning[kind].filter((old) => !kept(old))).toEqual([]);
        expect(all.filter((period) => minutesOf(period) < min_period_length)).toEqual([]);
        const sides = [slotAt(slots, today.start, -1), slotAt(slots, today.start)];
        const beats = ({ total }, day) => (kind === "best_price" ? 1 : -1) * (mean(totalsOf(day)) - total) > EPSILON;
        const judged = [yesterday.slots, today.slots.filter(({ start }) => start < today.auctionEnd)];
        if (!today.known || sides[0].total !== sides[1].total) continue;
        if (!sides.every((slot, index) => beats(slot, judged[index]))) continue;
        const [before, after] = sides.map((slot) => all.some((period) => overlaps(period, slot)));
        expect(before).toBe(after);
        if (before) crossing++;
      }
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
    expect(crossing).toBeGreaterThan(50);
  });
});

describe("Portugal's last hour", () => {
  const midnight = at("2026-01-13T00:00Z");
  function lastOf(items, kind = "best_price") {
    const options = { [kind]: { min_periods: 1 } };
    const view = viewAt({ timeZone: LISBON, now: "15:00", prices: pricesFrom("01:00", items), options });
    const period = view.snapshot.periods[kind].at(-1);
    return { ...period, reason: periodReason(period, kind, view) };
  }

  it("carries a period on while its prices meet that period's limit", () => {
    expect(lastOf(repeated([84, 0.3], [8, 0.2], [1, 0.1], [2, 0.22], [1, 0.24]))).toMatchObject({
      start: midnight - 3 * HOUR_MS,
      end: midnight - HOUR_MS / 4,
      reason: expect.stringContaining("Every price is at most 23.00 ct/kWh."),
    });
    expect(lastOf(repeated([84, 0.3], [8, 0.4], [2, 0.35], [1, 0.6], [1, 0.35]), "peak_price").end).toBe(midnight);
  });

  it("carries the day's cheapest window on with prices up to its highest", () => {
    expect(lastOf(repeated([88, 0.4], [1, 0.1], [3, 0.3], [1, 0.29], [1, 0.3], [2, 0.35]))).toMatchObject({
      end: midnight - HOUR_MS / 2,
      reason: expect.stringContaining("23:00–23:30: Every price is at most 30.00 ct/kWh."),
    });
  });

  // On 2025-12-06 the price of 23:00 is 29.94 ct, and the limit 29.91 ct.
  it.skipIf(!hasShared).each([
    ["2026-01-26", "ON"],
    ["2025-12-06", "OFF"],
  ])("on %s leaves the sensor %s at 23:05", (date, state) => {
    const stateAt = (time) =>
      statesAt({ ...zonePrices("DE-LU"), timeZone: LISBON, now: `${date}T${time}Z` }).best_price_period.state;
    expect(["22:55", "23:05"].map(stateAt)).toEqual(["ON", state]);
  });
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { slotAt } from "../../../src/core/prices/slot.ts";
import { repeated } from "../../support/entities.ts";
import { at, homeAt, iso, pricesFrom, statesAt, viewAt } from "../../support/homes.ts";
import { hasShared, zonePrices } from "../../support/shared.ts";

const periodsOf = (items, options) =>
  viewAt({ now: "00:00", prices: pricesFrom("00:00", items), options }).snapshot.periods;
const span = (start, end) => ({ start: at(start), end: at(end) });

describe("the relaxation limit", () => {
  // The average is 0.2929, so 0.27 lies 75 % of the way to it from 0.20.
  const day = repeated([5, 0.2], [35, 0.3], [6, 0.27], [50, 0.3]);
  const starts = (best_price) => periodsOf(day, { best_price }).best_price.map(({ start }) => start);

  it("keeps out a second period that is too near the average", () => {
    expect(starts({})).toEqual([at("00:00")]);
    expect(starts({ relaxation_limit: 75 })).toEqual([at("00:00")]);
    expect(starts({ relaxation_limit: 76 })).toEqual([at("00:00"), at("10:00")]);
  });

  it("holds for peaks too", () => {
    const mirrored = day.map((price) => 0.6 - price);
    const count = (peak_price) => periodsOf(mirrored, { peak_price }).peak_price.length;
    expect([count({}), count({ relaxation_limit: 100 })]).toEqual([1, 2]);
  });

  it("never costs a day its first period, nor one that the settings find", () => {
    const lone = repeated([1, 0.22], [39, 0.3], [6, 0.27], [50, 0.3]);
    expect(periodsOf(lone, { best_price: { relaxation_limit: 10 } }).best_price).toMatchObject([
      span("10:00", "11:30"),
    ]);
    expect(starts({ flex: 36, relaxation_limit: 10 })).toEqual([at("00:00"), at("10:00")]);
  });

  it("follows its slider", () => {
    const home = homeAt({ now: "00:00", prices: pricesFrom("00:00", day) });
    home.overrides.apply(new Map([["best_price_relaxation_limit_override", "100"]]), at("00:00"));
    expect(home.view(at("00:00")).snapshot.periods.best_price).toHaveLength(2);
  });

  it.skipIf(!hasShared)("waits for the night rate", () => {
    const fees = [
      { name: "Night", amount: -0.07, from: "00:00", to: "05:00" },
      { name: "Evening", amount: 0.04, from: "17:00", to: "20:30" },
    ];
    const { best_price_period } = statesAt({ ...zonePrices("DE-LU"), now: "2026-01-13T23:00", options: { fees } });
    expect(best_price_period).toMatchObject({ state: "OFF", attributes: { start: iso("2026-01-14T00:00") } });
  });
});

describe("equal prices", () => {
  it("make the whole day rate a peak", () => {
    expect(periodsOf(repeated([24, 0.66], [64, 0.76], [8, 0.66])).peak_price).toMatchObject([span("06:00", "22:00")]);
  });

  it("extend the day's cheapest window", () => {
    const day = repeated([8, 0.4], [1, 0.1], [12, 0.3], [75, 0.4]);
    expect(periodsOf(day, { best_price: { relaxation_attempts: 1 } }).best_price).toMatchObject([
      span("02:00", "05:15"),
    ]);
  });

  it("are never parted by the edge of a period within a day", () => {
    const stretches = fc.array(fc.tuple(fc.integer({ min: 4, max: 24 }), fc.integer({ min: 60, max: 76 })), {
      minLength: 24,
      maxLength: 24,
    });
    let edges = 0;
    const property = fc.property(stretches, fc.integer({ min: 15, max: 240 }), (pairs, min_period_length) => {
      const prices = pricesFrom("00:00", repeated(...pairs.map(([count, cents]) => [count, cents / 100])).slice(0, 96));
      const options = { best_price: { min_period_length }, peak_price: { min_period_length } };
      const { periods, slots } = viewAt({ now: "00:00", prices, options }).snapshot;
      for (const edge of Object.values(periods).flatMap((list) => list.flatMap(({ start, end }) => [start, end]))) {
        expect(slotAt(slots, edge, -1)?.total).not.toBe(slotAt(slots, edge)?.total);
        edges++;
      }
    });
    fc.assert(property, { seed: 12, numRuns: 200 });
    expect(edges).toBeGreaterThan(600);
  });
});

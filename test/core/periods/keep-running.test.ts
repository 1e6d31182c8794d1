import fc from "fast-check";
import { expect, it } from "vitest";
import { periodReason } from "../../../src/api/entities/period-reason.ts";
import { buildSnapshot } from "../../../src/core/snapshot.ts";
import { contains, minutesOf, overlaps, QUARTER_MS } from "../../../src/core/time/time.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { repeated } from "../../support/entities.ts";
import { at, BERLIN, homeAt, pricesFrom } from "../../support/homes.ts";
import { hasShared, zonePrices } from "../../support/shared.ts";

/** Gives the best period that is running once the home has taken in `prices`. */
function runningAfter(home, time, prices = home.feed.prices) {
  home.feed.prices = prices;
  home.advance(at(time));
  const view = home.view(at(time));
  const period = view.snapshot.periods.best_price.find((each) => contains(each, at(time)));
  return period && { ...period, reason: periodReason(period, "best_price", view) };
}

const day = (noon, night = 0.2) => pricesFrom("00:00", repeated([8, night], [40, 0.3], [8, noon], [40, 0.3]));
const holed = () => homeAt({ now: "00:30", prices: day(null), options: { best_price: { min_periods: 1 } } });

it("a running period keeps its end when a hole is filled, and says so", () => {
  const home = holed();
  const kept = {
    end: at("02:00"),
    reason: "00:00–02:00 was running when further prices arrived, and keeps its end.",
  };
  expect(runningAfter(home, "00:50", day(0.05))).toMatchObject(kept);
  expect(runningAfter(home, "01:10", day(0.04))).toMatchObject(kept);
  expect(runningAfter(home, "02:00")).toBeUndefined();
  expect(runningAfter(home, "12:00")).toMatchObject({ end: at("14:00") });
});

it("it keeps its end over midnight", () => {
  const days = (noon) => pricesFrom("00:00", repeated([92, 0.3], [4, 0.2], [4, 0.21], [44, 0.3], [8, noon], [40, 0.3]));
  const home = homeAt({ now: "23:10", prices: days(null), options: { best_price: { min_periods: 1 } } });
  expect(runningAfter(home, "23:20", days(0.05)).end).toBe(at("2026-01-13T01:00"));
  expect(runningAfter(home, "2026-01-13T00:00").end).toBe(at("2026-01-13T01:00"));
});

it("a moved slider applies at once, and so does a correction that makes the period dearer", () => {
  const home = holed();
  runningAfter(home, "00:50", day(0.05));
  home.overrides.apply(new Map([["best_price_flex_override", "14"]]), at("00:55"));
  expect(runningAfter(home, "00:55")).toBeUndefined();
  expect(runningAfter(holed(), "00:50", day(0.05, 0.4))).toBeUndefined();
});

it.skipIf(!hasShared)("the price of 23:45 on 2025-11-10 leaves 00:30–02:00 running", () => {
  const { prices } = zonePrices("DE-LU");
  const known = prices.filter(({ start }) => start < at("2025-11-11"));
  const home = homeAt({ now: "2025-11-10T00:35", prices: known.slice(0, -1) });
  expect(runningAfter(home, "2025-11-10T00:50", known)).toMatchObject({ end: at("2025-11-10T02:00") });
});

it("no filled hole cuts a running period, or costs an invariant", () => {
  const { settings } = parseOptions({});
  const stretch = fc.tuple(fc.integer({ min: 3, max: 10 }), fc.integer({ min: -10, max: 40 }));
  const stretches = fc.array(stretch, { minLength: 32, maxLength: 32 });
  let kept = 0;
  const property = fc.property(stretches, fc.nat(95), fc.nat(24), (pairs, from, count) => {
    const prices = pricesFrom("00:00", repeated(...pairs.map(([length, cents]) => [length, cents / 100])).slice(0, 96));
    const before = buildSnapshot(prices.toSpliced(from, count), settings, BERLIN, at("00:00"));
    for (const [kind, periods] of Object.entries(before.periods)) {
      for (const { start, end } of periods) {
        const after = buildSnapshot(prices, settings, BERLIN, start + QUARTER_MS, before).periods;
        const running = after[kind].find((period) => contains(period, start + QUARTER_MS));
        expect(running.end).toBeGreaterThanOrEqual(end);
        expect(minutesOf(running)).toBeGreaterThanOrEqual(settings[kind].min_period_length);
        expect(after[kind].filter((period, index) => period.start <= after[kind][index - 1]?.end)).toEqual([]);
        expect(after.best_price.filter((one) => after.peak_price.some((other) => overlaps(one, other)))).toEqual([]);
        if (running.choices.some(({ rule }) => rule === "kept")) kept++;
      }
    }
  });
  fc.assert(property, { seed: 4, numRuns: 250 });
  expect(kept).toBeGreaterThan(20);
});

// How far `shareLimit` is from the joint optimum.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { gridOf } from "../../src/core/planning/grid.ts";
import { shareLimit } from "../../src/core/planning/shared-limit.ts";
import { slotsIn } from "../../src/core/prices/slot.ts";
import { mean } from "../../src/core/prices/statistics.ts";
import { costOf, FREE, flat, rank, total } from "../core/planning/brute-force.ts";
import { compare, judged, keepsLimit, smallCases } from "../core/planning/joint-optimum.ts";
import { windowsOf } from "../support/schedule-simulation.ts";
import { hasShared, ZONES, zonePrices } from "../support/shared.ts";

const LIMIT = 11;

it("finds the joint optimum of up to four jobs on ten slots", () => {
  const missed = fc.sample(smallCases(10, 4), { seed: 11, numRuns: 1000 }).filter(({ jobs, room }) => {
    const plan = shareLimit(jobs, room);
    const { own, best } = judged(jobs, room, plan);
    return !keepsLimit(jobs, room, plan) || compare(own, best) !== 0;
  });
  expect(missed).toEqual([]);
});

/** Jobs that were laid side by side under the limit, as long as they fitted, and then given the whole window. */
function planted({ grid, wishes }) {
  const free = grid.map(() => LIMIT);
  return wishes.flatMap(({ kw, at, length, rules }) => {
    const slots = [...free.keys()].slice(at % (free.length - length + 1)).slice(0, length);
    if (slots.some((slot) => free[slot] < kw - 1e-9)) return [];
    for (const slot of slots) free[slot] -= kw;
    return { kw, first: 0, problem: { ...FREE, ...rules, grid, load: flat(length) } };
  });
}

it.each([36, 96])("finds a joint plan in 200 crowded windows of %i slots that have one", (length) => {
  const wish = fc.record({
    kw: fc.constantFrom(2, 3, 3.7, 7.3, 11),
    at: fc.nat(),
    length: fc.integer({ min: 4, max: length / 3 }),
    rules: fc.constantFrom({}, { single: true }, { minRun: 4 }),
  });
  const cases = fc.record({
    grid: fc.array(fc.nat(1000), { minLength: length, maxLength: length }),
    wishes: fc.array(wish, { minLength: 30, maxLength: 30 }),
  });
  const short = fc.sample(fc.noBias(cases), { seed: 12, numRuns: 200 }).filter((each) => {
    const jobs = planted(each);
    const plan = shareLimit(jobs, Array(length).fill(LIMIT));
    return plan.some((slots, index) => slots.length < jobs[index].problem.load.length);
  });
  expect(short).toEqual([]);
});

/** A job's states are its slots done and the length of its run. For each: the next when off and when on, or -1. */
function statesOf({ load, single, minRun }) {
  const shortest = single ? load.length : minRun;
  const index = (done, run) => done * (shortest + 1) + run;
  const next = Array.from({ length: index(load.length + 1, 0) }, (_, state) => {
    const [done, run] = [Math.floor(state / (shortest + 1)), state % (shortest + 1)];
    return [
      run % shortest > 0 ? -1 : index(done, 0),
      done < load.length ? index(done + 1, Math.min(shortest, run + 1)) : -1,
    ];
  });
  return { next, last: index(load.length, 0) };
}

/** The least cost of three jobs, from a table of all that they can have done after each slot. */
function exactCost(jobs) {
  const [a, b, c] = jobs.map(({ problem }) => statesOf(problem));
  const [height, depth] = [b.next.length, c.next.length];
  const switchings = [0, 1, 2, 3, 4, 5, 6, 7]
    .map((bits) => ({ bits, kw: total(jobs.map(({ kw }, index) => kw * ((bits >> index) & 1))) }))
    .filter(({ kw }) => kw <= LIMIT + 1e-9);
  let costs = new Float64Array(a.next.length * height * depth).fill(Infinity, 1);
  // In a last slot that nobody can pay, all runs end.
  for (const price of [...jobs[0].problem.grid, 1e18]) {
    const next = new Float64Array(costs.length).fill(Infinity);
    for (let state = 0; state < costs.length; state++) {
      if (costs[state] === Infinity) continue;
      for (const { bits, kw } of switchings) {
        const x = a.next[Math.floor(state / depth / height)][bits & 1];
        const y = b.next[Math.floor(state / depth) % height][(bits >> 1) & 1];
        const z = c.next[state % depth][bits >> 2];
        const to = (x * height + y) * depth + z;
        if (x >= 0 && y >= 0 && z >= 0) next[to] = Math.min(next[to], costs[state] + kw * price);
      }
    }
    costs = next;
  }
  return costs[(a.last * height + b.last) * depth + c.last];
}

describe.skipIf(!hasShared)("on every fifth real night from 22:00 to 07:00 under 11 kW", () => {
  describe.each([
    ["11 kW, beside which nothing fits", 11, 14],
    ["7.4 kW, beside which one fits", 7.4, 20],
  ])("with a car of %s", (_, carKw, carSlots) => {
    it.each(Object.keys(ZONES))("all get their time in %s, close to the least cost", (zone) => {
      const { prices, timeZone } = zonePrices(zone);
      const year = { start: prices[0].start, end: prices.at(-1).end };
      const nights = windowsOf({ from: "22:00", to: "07:00" }, year, timeZone).filter((_, index) => index % 5 === 0);
      const costs = nights.map((night) => {
        const grid = [...gridOf(slotsIn(prices, night), night, "cheapest")];
        const jobs = [
          [3, 12, { minRun: 2 }],
          [carKw, carSlots, {}],
          [2, 8, { single: true }],
        ].map(([kw, slots, rules]) => ({ kw, first: 0, problem: { ...FREE, ...rules, grid, load: flat(slots) } }));
        const room = grid.map(() => LIMIT);
        const plan = shareLimit(jobs, room);
        expect(keepsLimit(jobs, room, plan)).toBe(true);
        expect(plan.map((slots, index) => -rank(slots, jobs[index].problem)[0])).toEqual([12, carSlots, 8]);
        const own = total(plan.map((slots, index) => jobs[index].kw * costOf(grid, slots, flat(slots.length))));
        return { own, least: exactCost(jobs) };
      });
      const usual = mean(costs.map(({ least }) => least));
      const percents = costs.map(({ own, least }) => ((own - least) / usual) * 100);
      const exact = percents.filter((percent) => percent < 1e-9).length;
      const [average, worst] = [mean(percents), Math.max(...percents)];
      process.stdout.write(
        `${zone}, ${carKw} kW: ${exact} of ${nights.length} exact, ${average.toFixed(4)} % over, worst ${worst.toFixed(3)} %\n`,
      );
      expect(Math.min(...percents)).toBeGreaterThan(-1e-9);
      expect(average).toBeLessThan(0.04);
      expect(worst).toBeLessThan(0.5);
    });
  });
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BARRED } from "../../../src/core/planning/grid.ts";
import { conflictIn, inSlots } from "../../../src/core/schedules/rules.ts";
import { chooseSlots } from "../../../src/core/schedules/solver.ts";

const FREE = { minRun: 1, maxGap: Infinity, single: false, running: false, paused: 0 };
const choose = (costs, wanted, more) => chooseSlots({ ...FREE, costs, wanted, ...more });

/** What makes a choice good, most important first and lower being better; null if it breaks a hard rule. */
function rank(slots, { costs, wanted, minRun, maxGap, single, running, paused }) {
  if (slots.length > wanted || slots.some((slot) => costs[slot] === BARRED)) return null;
  const before = running ? "#".repeat(minRun) : ".".repeat(paused);
  const picture = before + costs.map((_, slot) => (slots.includes(slot) ? "#" : ".")).join("");
  const runs = picture.match(/#+/g) ?? [];
  if (runs.some((run) => run.length < minRun) || (single && runs.length > 1)) return null;
  const overrun = picture.split("#").reduce((total, pause) => total + Math.max(0, pause.length - maxGap), 0);
  return [-slots.length, overrun, slots.reduce((total, slot) => total + costs[slot], 0), ...slots];
}

function bruteForce(problem) {
  let best;
  for (let bits = 0; bits < 2 ** problem.costs.length; bits++) {
    const own = rank(
      [...problem.costs.keys()].filter((slot) => bits & (1 << slot)),
      problem,
    );
    if (own && (!best || own.map((value, index) => value - best[index]).find(Boolean) < 0)) best = own;
  }
  return { slots: best.slice(3), overrun: best[1] };
}

describe("choosing a schedule's slots", () => {
  it("takes the cheapest block, or the cheapest slots", () => {
    expect(choose([1, 9, 2, 3, 9, 1], 2, { single: true })).toEqual([2, 3]);
    expect(choose([1, 9, 2, 3, 9, 1], 2)).toEqual([0, 5]);
  });

  it("pays more to keep every pause short, also at the edges", () => {
    expect(choose([1, 1, 5, 6, 7, 8, 9, 9], 2, { maxGap: 2 })).toEqual([2, 5]);
  });

  it("runs short rather than at a forbidden price or for less than the shortest run", () => {
    expect(choose([1, BARRED, 2, 2, BARRED, 1], 4, { minRun: 2 })).toEqual([2, 3]);
  });

  it("lengthens a run that is on by less than the shortest run", () => {
    expect(choose([5, 1, 1, 1], 1, { minRun: 3, running: true })).toEqual([0]);
  });

  it("equals brute force, with negative prices, ties, holes, all constraints and work already done", () => {
    const problems = fc.record({
      costs: fc.array(fc.option(fc.integer({ min: -4, max: 6 }), { freq: 7, nil: BARRED }), {
        maxLength: 10,
        size: "max",
      }),
      wanted: fc.nat(7),
      minRun: fc.integer({ min: 1, max: 3 }),
      maxGap: fc.constantFrom(0, 1, 2, 3, 4, 6, 9, Infinity),
      single: fc.boolean(),
      running: fc.boolean(),
      paused: fc.nat(5),
    });
    fc.assert(
      fc.property(problems, (problem) => {
        expect(chooseSlots(problem)).toEqual(bruteForce(problem).slots);
      }),
      { seed: 6, numRuns: 4000 },
    );
  });
});

describe("rules that conflict", () => {
  it("are exactly those that no choice of slots can keep", () => {
    const rules = fc.record({
      minutes: fc.integer({ min: 1, max: 150 }),
      mode: fc.constantFrom("block", "split"),
      min_run_minutes: fc.integer({ min: 1, max: 60 }),
      max_gap_minutes: fc.nat(70),
    });
    fc.assert(
      fc.property(rules, fc.integer({ min: 1, max: 9 }), (own, count) => {
        fc.pre(own.min_run_minutes <= own.minutes);
        const problem = { ...FREE, ...inSlots(own), single: own.mode === "block", costs: Array(count).fill(1) };
        const { slots, overrun } = bruteForce(problem);
        expect(conflictIn(own, count * 15) === null).toBe(slots.length === problem.wanted && overrun === 0);
      }),
      { seed: 6, numRuns: 1000 },
    );
  });
});

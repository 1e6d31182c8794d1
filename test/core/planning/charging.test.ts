import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { planCharging } from "../../../src/core/planning/charging.ts";
import { toWattSlots } from "../../../src/core/planning/charging-problem.ts";
import { assignments, check, firstLowest, grids, HOLE, positionsIn, runLengths, total } from "./brute-force.ts";

const ANY = Number.POSITIVE_INFINITY;
const stepped = (...steps) => ({ min: steps[0], top: steps.at(-1), steps });
const continuous = (min, top) => ({ min, top, steps: null });
const problemOf = (given) => ({ dueEnergy: 0, deadline: 0, minRun: 1, maxRuns: ANY, ...given });

const wattsOf = ({ min, top, steps }) => steps ?? Array.from({ length: top - min + 1 }, (_, above) => min + above);
const costOf = (grid, watts) => total(positionsIn(watts).map((position) => grid[position] * watts[position]));
const mostAllowed = ({ energy, power }) => energy + (power.steps ? power.top - 1 : 0);

function isLegal({ energy, dueEnergy, deadline, minRun, maxRuns }, watts) {
  if (total(watts) < energy || total(watts.slice(0, deadline)) < dueEnergy) return false;
  const runs = runLengths(watts);
  return runs.length <= maxRuns && runs.every((length) => length >= minRun);
}

function bruteForce(problem) {
  const legal = assignments(problem.grid, wattsOf(problem.power)).filter((watts) => isLegal(problem, watts));
  const ceiling = Math.max(mostAllowed(problem), total(firstLowest(legal, total) ?? []));
  const lean = legal.filter((watts) => total(watts) <= ceiling);
  return firstLowest(lean, (watts) => costOf(problem.grid, watts));
}

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const fixedPowers = between(1, 4).map((top) => stepped(top));
const steppedPowers = (max) =>
  fc
    .uniqueArray(between(1, max), { minLength: 2, maxLength: 3 })
    .map((steps) => stepped(...steps.sort((a, b) => a - b)));
const continuousPowers = (max, width) =>
  fc.tuple(between(1, max), between(0, width)).map(([min, more]) => continuous(min, min + more));

const problems = (maxLength, powers) =>
  fc
    .record({
      grid: grids(maxLength),
      power: powers,
      share: between(1, 80),
      dueShare: fc.oneof(fc.constant(0), between(1, 100)),
      deadline: between(1, maxLength),
      minRun: between(1, 3),
      maxRuns: fc.constantFrom(1, 2, 3, ANY),
    })
    .map(({ share, dueShare, ...given }) => {
      const energy = Math.ceil((given.grid.length * given.power.top * share) / 100);
      return { ...given, energy, dueEnergy: Math.floor((energy * dueShare) / 100) };
    });

describe("planCharging", () => {
  it("buys the remainder in the dearest slot that it needs", () => {
    expect(planCharging(problemOf({ grid: [3, 1, 9, 2], power: continuous(1, 10), energy: 24 }))).toEqual({
      watts: [4, 10, 0, 10],
      optimal: true,
    });
  });

  it("bridges a dear slot at the least power", () => {
    const problem = problemOf({ grid: [1, 9, 1, 8], power: continuous(2, 10), energy: 22, maxRuns: 1 });
    expect(planCharging(problem).watts).toEqual([10, 2, 10, 0]);
  });

  it("does not buy more because the price is negative", () => {
    expect(planCharging(problemOf({ grid: [-5, -5, -5], power: stepped(4), energy: 5 })).watts).toEqual([4, 4, 0]);
  });

  it("buys the least surplus that a deadline and the shortest run force on it", () => {
    const given = { grid: [5, 1, 1, 1], power: continuous(3, 10), energy: 10, dueEnergy: 9, deadline: 1, minRun: 2 };
    expect(planCharging(problemOf(given)).watts).toEqual([9, 3, 0, 0]);
  });

  it.each([
    ["energy_unreachable_by_deadline", { energy: 2, dueEnergy: 2, deadline: 2 }],
    ["energy_unreachable", { energy: 4 }],
    ["insufficient_intervals_for_constraints", { energy: 3, minRun: 2 }],
    ["insufficient_intervals_for_constraints", { energy: 2, dueEnergy: 1, deadline: 1, maxRuns: 1 }],
  ])("names %s for %o", (obstacle, given) => {
    expect(planCharging(problemOf({ grid: [1, HOLE, 1, 1], power: stepped(1), ...given }))).toBe(obstacle);
  });

  it.each([
    ["fixed", problems(10, fixedPowers)],
    ["stepped", problems(6, steppedPowers(9))],
    ["continuous", problems(6, continuousPowers(5, 2))],
    ["widely continuous", problems(4, continuousPowers(6, 8))],
  ])("equals brute force with %s power", (_mode, cases) => {
    check(1000, cases, (problem) => {
      const watts = bruteForce(problem);
      expect(planCharging(problem)).toEqual(watts ? { watts, optimal: true } : expect.any(String));
    });
  });

  it("calls a plan optimal only if it is, whatever the budget", () => {
    check(
      2000,
      problems(12, fc.oneof(steppedPowers(9), continuousPowers(5, 4))),
      between(1, 3000),
      (problem, moves) => {
        const plan = planCharging(problem, moves);
        if (plan.optimal) expect(plan).toEqual(planCharging(problem));
      },
    );
  });

  it("stays exact under a limit on runs that is costly to count but does not bind", () => {
    const grid = Array.from({ length: 200 }, (_, position) => Math.abs(position - 100));
    const problem = problemOf({ grid, power: continuous(1380, 11_041), energy: 400_000, minRun: 2, maxRuns: 20 });
    expect(planCharging(problem)).toEqual({ ...planCharging({ ...problem, maxRuns: ANY }), optimal: true });
  });

  it("keeps every constraint when the exact search is out of reach", () => {
    check(3000, problems(16, fc.oneof(steppedPowers(60), continuousPowers(30, 40))), (problem) => {
      const exact = planCharging(problem);
      const plan = planCharging(problem, 0);
      if (typeof exact === "string") return void expect(plan).toBe(exact);
      expect(plan.optimal).toBe(false);
      expect(isLegal(problem, plan.watts)).toBe(true);
      expect(costOf(problem.grid, plan.watts)).toBeLessThan(HOLE);
      expect([0, ...wattsOf(problem.power)]).toEqual(expect.arrayContaining(plan.watts));
      if (total(exact.watts) <= mostAllowed(problem))
        expect(total(plan.watts)).toBeLessThanOrEqual(mostAllowed(problem));
    });
  });
});

describe("toWattSlots", () => {
  it("rounds up, but not for float noise", () => {
    expect([0.1 + 0.2, 0.30001, 0].map(toWattSlots)).toEqual([1200, 1201, 0]);
  });
});

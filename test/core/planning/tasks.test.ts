import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { placeTasks } from "../../../src/core/planning/tasks.ts";
import { check, costOf, firstLowest, flat, grids, HOLE, loads, total } from "./brute-force.ts";

/** Every legal plan, with its placements by start. */
function plans(grid, tasks, { gap, sequential }, from = 0, done = []) {
  const found = [[]];
  for (let start = from; start < grid.length; start++) {
    tasks.forEach((load, task) => {
      const positions = load.map((_, offset) => start + offset);
      if (sequential ? task !== done.length : done.includes(task)) return;
      if (positions.some((position) => (grid[position] ?? HOLE) === HOLE)) return;
      const rests = plans(grid, tasks, { gap, sequential }, start + load.length + gap, [...done, task]);
      found.push(...rests.map((rest) => [{ task, positions }, ...rest]));
    });
  }
  return found;
}

function bruteForce(grid, tasks, rules) {
  const earliness = (plan) => total(plan.flatMap(({ positions }) => positions.map((at) => 2 ** -(at + 1))));
  const cost = (plan) => total(plan.map(({ task, positions }) => costOf(grid, positions, tasks[task])));
  return firstLowest(plans(grid, tasks, rules), (plan) => -1000 * plan.length + cost(plan) - earliness(plan));
}

const FREELY = { gap: 0, sequential: false };

describe("placeTasks", () => {
  it("places as many as fit, however dear", () => {
    expect(placeTasks([9, 1, 1, 9], [flat(2), flat(2)], FREELY)).toEqual([
      { task: 0, positions: [0, 1] },
      { task: 1, positions: [2, 3] },
    ]);
  });

  it("stops a sequence at the first task that does not fit", () => {
    expect(placeTasks([1, HOLE, 1], [flat(1), flat(2), flat(1)], { gap: 0, sequential: true })).toEqual([
      { task: 0, positions: [0] },
    ]);
  });

  it("breaks a tie by the earliest slots before the order of the list", () => {
    expect(placeTasks([1, 1, HOLE, 1, 1], [flat(1), flat(2)], FREELY).map(({ task }) => task)).toEqual([1, 0]);
  });

  it("equals brute force", () => {
    const rules = fc.record({ gap: fc.integer({ min: 0, max: 2 }), sequential: fc.boolean() });
    check(1500, grids(10), fc.array(loads(3), { minLength: 1, maxLength: 4 }), rules, (grid, tasks, given) => {
      expect(placeTasks(grid, tasks, given)).toEqual(bruteForce(grid, tasks, given));
    });
  });
});

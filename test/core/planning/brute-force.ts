// Plain enumeration, against which the solvers are checked.
import fc from "fast-check";

export const HOLE = Number.POSITIVE_INFINITY;

export const check = (numRuns, ...parts) => fc.assert(fc.property(...parts), { seed: 20260112, numRuns });

/** Few different prices, so that ties are common; some negative, some missing. */
export const grids = (maxLength) =>
  fc.array(
    fc.oneof({ weight: 6, arbitrary: fc.integer({ min: -3, max: 5 }) }, { weight: 1, arbitrary: fc.constant(HOLE) }),
    { minLength: 1, maxLength, size: "max" },
  );

export const loads = (maxLength) =>
  fc.oneof(
    fc.integer({ min: 1, max: maxLength }).map((length) => flat(length)),
    fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength }),
  );

export const flat = (length) => Array(length).fill(1);

export const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** Every way to give each usable slot one of `values` or 0; those that use early slots, and most, come first. */
export function assignments(grid, values) {
  const choices = [...values.toSorted((a, b) => b - a), 0];
  return grid.reduce(
    (heads, price) => heads.flatMap((head) => (price === HOLE ? [0] : choices).map((value) => [...head, value])),
    [[]],
  );
}

export const positionsIn = (assignment) => [...assignment.keys()].filter((position) => assignment[position] > 0);

export const runLengths = (assignment) =>
  (
    assignment
      .map((value) => (value > 0 ? "x" : " "))
      .join("")
      .match(/x+/g) ?? []
  ).map((run) => run.length);

export const costOf = (grid, positions, load) =>
  total(positions.map((position, index) => grid[position] * load[index]));

/** The first item with the lowest score, or null. */
export const firstLowest = (items, score) =>
  items.reduce((best, item) => (best === null || score(item) < score(best) ? item : best), null);

export function bruteForceHours(grid, load, minRun) {
  const selections = assignments(grid, [1])
    .filter((each) => total(each) === load.length && runLengths(each).every((length) => length >= minRun))
    .map(positionsIn);
  return firstLowest(selections, (positions) => costOf(grid, positions, load));
}

export const FREE = { minRun: 1, maxGap: Infinity, single: false, running: false, paused: 0 };

/** What makes a choice good, most important first and lower being better; null if it breaks a hard rule. */
export function rank(slots, { grid, load, minRun, maxGap, single, running, paused }) {
  if (slots.length > load.length || slots.some((slot) => grid[slot] === HOLE)) return null;
  const before = running ? "#".repeat(minRun) : ".".repeat(paused);
  const picture = before + grid.map((_, slot) => (slots.includes(slot) ? "#" : ".")).join("");
  const runs = picture.match(/#+/g) ?? [];
  if (runs.some((run) => run.length < minRun) || (single && runs.length > 1)) return null;
  const overrun = picture.split("#").reduce((sum, pause) => sum + Math.max(0, pause.length - maxGap), 0);
  return [-slots.length, overrun, costOf(grid, slots, load.slice(load.length - slots.length)), ...slots];
}

export function bruteForceSlots(problem) {
  let best;
  for (let bits = 0; bits < 2 ** problem.grid.length; bits++) {
    const own = rank(
      [...problem.grid.keys()].filter((slot) => bits & (1 << slot)),
      problem,
    );
    if (own && (!best || own.map((value, index) => value - best[index]).find(Boolean) < 0)) best = own;
  }
  return { slots: best.slice(3), overrun: best[1] };
}

import { BARRED } from "../planning/grid.ts";

/** The open part of a window, in slots. */
export interface Problem {
  /** Whole numbers; `BARRED` where running is not allowed. */
  readonly costs: readonly number[];
  readonly wanted: number;
  readonly minRun: number;
  /** Bounds each pause, those at both ends included. May be infinite. */
  readonly maxGap: number;
  /** Whether there may be only one run. */
  readonly single: boolean;
  /** A run reaches up to the first slot, and may go on for any length. */
  readonly running: boolean;
  /** Else, how long the pause has lasted by then. */
  readonly paused: number;
}

const at = (row: Float64Array, index: number) => row[index] ?? BARRED;

/** For each slot, the least of: a run's cost from a later start, plus `fine` for each slot of waiting over `maxGap`. */
function afterPause(starts: Float64Array, maxGap: number, fine: number, best: Float64Array): void {
  // The starts within reach that may yet be the cheapest: the latest and cheapest first.
  const queue: number[] = [];
  let first = 0;
  let beyond = BARRED;
  for (let slot = starts.length - 1; slot >= 0; slot--) {
    const cost = at(starts, slot);
    while (queue.length > first && at(starts, queue[queue.length - 1] ?? 0) >= cost) queue.pop();
    queue.push(slot);
    const tooLate = slot + maxGap + 1;
    if (queue[first] === tooLate) first++;
    if (tooLate < starts.length) beyond = Math.min(beyond, at(starts, tooLate)) + fine;
    best[slot] = Math.min(beyond, at(starts, queue[first] ?? slot));
  }
}

/** The cost of `length` slots from each start that leaves room for them. */
function stretchCosts(costs: Float64Array, length: number): Float64Array {
  const totals = new Float64Array(Math.max(0, costs.length - length + 1));
  for (let start = 0; start < totals.length; start++) {
    let total = 0;
    for (let slot = start; slot < start + length; slot++) total += at(costs, slot);
    totals[start] = total;
  }
  return totals;
}

/** A row for each number of slots left to place, with a column for each slot and one for the end. */
function table(wanted: number, count: number): (left: number) => Float64Array {
  const width = count + 1;
  const cells = new Float64Array((wanted + 1) * width).fill(BARRED);
  return (left) => cells.subarray(left * width, (left + 1) * width);
}

/** The best that can follow if a run begins at a slot, and if one has gone on until it. */
function costsToGo({ costs: given, wanted, minRun, maxGap, single }: Problem, fine: number) {
  const count = given.length;
  const costs = Float64Array.from(given);
  const shortestRuns = stretchCosts(costs, minRun);
  const beginning = table(wanted, count);
  const goingOn = table(wanted, count);
  const pausing = new Float64Array(count + 1).fill(BARRED);
  goingOn(0).set(pausing.map((_, slot) => fine * Math.max(0, count - slot - maxGap)));
  for (let left = 1; left <= wanted; left++) {
    if (left >= minRun) {
      const starts = beginning(left);
      const after = goingOn(left - minRun);
      for (let slot = 0; slot < shortestRuns.length; slot++) {
        starts[slot] = at(shortestRuns, slot) + at(after, slot + minRun);
      }
      if (!single) afterPause(starts, Math.min(maxGap, count), fine, pausing);
    }
    const row = goingOn(left);
    const after = goingOn(left - 1);
    for (let slot = 0; slot < count; slot++) {
      row[slot] = Math.min(at(costs, slot) + at(after, slot + 1), at(pausing, slot));
    }
  }
  return { beginning, goingOn };
}

/**
 * The exact best choice of slots, ascending. Best means, in this order: as many as are wanted or possible, the fewest
 * slots of pause over `maxGap`, the least cost, the earliest. The work grows with slots × wanted.
 */
export function chooseSlots(problem: Problem): number[] {
  const { costs, minRun, maxGap, running, paused } = problem;
  // One slot too much of a pause outweighs any difference in cost.
  const fine = costs.reduce((total, cost) => (cost === BARRED ? total : total + Math.abs(cost)), 1);
  const { beginning, goingOn } = costsToGo(problem, fine);

  const nextStart = (from: number, left: number, waited: number) => {
    const starts = beginning(left);
    let best = { slot: from, cost: BARRED };
    for (let slot = from; slot < costs.length; slot++) {
      const cost = at(starts, slot) + fine * Math.max(0, waited + slot - from - maxGap);
      if (cost < best.cost) best = { slot, cost };
    }
    return best;
  };

  let left = problem.wanted;
  while (left > 0 && (running ? at(goingOn(left), 0) : nextStart(0, left, paused).cost) === BARRED) left--;
  const chosen: number[] = [];
  for (let slot = 0; left > 0; ) {
    const inRun = running || chosen.length > 0;
    const goesOn = inRun && (costs[slot] ?? BARRED) + at(goingOn(left - 1), slot + 1) === at(goingOn(left), slot);
    if (!goesOn) slot = nextStart(slot, left, inRun ? 0 : paused).slot;
    for (const end = slot + (goesOn ? 1 : minRun); slot < end; slot++, left--) chosen.push(slot);
  }
  return chosen;
}

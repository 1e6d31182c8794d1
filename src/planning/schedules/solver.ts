/** The open part of a window, in slots. */
export interface Problem {
  /** Whole numbers; null where running is not allowed. */
  readonly costs: readonly (number | null)[];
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

const NEVER = Number.POSITIVE_INFINITY;

const at = (row: Float64Array | undefined, index: number) => row?.[index] ?? NEVER;

/** For each slot, the least of: a run's cost from a later start, plus `fine` for each slot of waiting over `maxGap`. */
function afterPause(starts: Float64Array, maxGap: number, fine: number): Float64Array {
  const best = starts.slice();
  const last = best.length - 1;
  const bounded = maxGap < last;
  for (let slot = last - 1; slot >= 0; slot--) {
    best[slot] = Math.min(at(best, slot), at(best, slot + 1) + (bounded ? fine : 0));
  }
  // A sliding minimum over the pauses that are free, its reach doubling with each pass.
  for (let reach = 0; bounded && reach < maxGap; ) {
    const step = Math.min(reach + 1, maxGap - reach);
    for (let slot = 0; slot + step <= last; slot++) best[slot] = Math.min(at(best, slot), at(best, slot + step));
    reach += step;
  }
  return best;
}

/** The cost of `length` slots from each start. */
function stretchCosts(costs: Float64Array, length: number): Float64Array {
  return costs.map((_, start) => {
    let total = 0;
    for (let slot = start; slot < start + length && total < NEVER; slot++) total += at(costs, slot);
    return total;
  });
}

/**
 * The exact best choice of slots, ascending. Best means, in this order: as many as are wanted or possible, the fewest
 * slots of pause over `maxGap`, the least cost, the earliest. The work grows with slots × wanted × log(maxGap).
 */
export function chooseSlots(problem: Problem): number[] {
  const { minRun, maxGap, single, running, paused } = problem;
  const count = problem.costs.length;
  const wanted = Math.min(problem.wanted, count);
  const costs = Float64Array.from([...problem.costs, null], (cost) => cost ?? NEVER);
  const shortestRuns = stretchCosts(costs, minRun);
  // One slot too much of a pause outweighs any difference in cost.
  const fine = problem.costs.reduce((total: number, cost) => total + Math.abs(cost ?? 0), 1);
  const fineFor = (pause: number) => fine * Math.max(0, pause - maxGap);

  // By slots left to place, then by slot: the best that can follow if a run begins there, or has gone on until there.
  const beginning = [costs.map(() => NEVER)];
  const goingOn = [costs.map((_, slot) => fineFor(count - slot))];
  for (let left = 1; left <= wanted; left++) {
    const afterShortest = goingOn[left - minRun];
    const starts = shortestRuns.map((cost, slot) => (cost < NEVER ? cost + at(afterShortest, slot + minRun) : NEVER));
    const pausing = single ? undefined : afterPause(starts, maxGap, fine);
    const afterOne = goingOn[left - 1];
    beginning.push(starts);
    goingOn.push(costs.map((cost, slot) => Math.min(cost + at(afterOne, slot + 1), at(pausing, slot))));
  }

  const nextStart = (from: number, left: number, waited: number) => {
    let best = { slot: from, cost: NEVER };
    for (let slot = from; slot < count; slot++) {
      const cost = at(beginning[left], slot) + fineFor(waited + slot - from);
      if (cost < best.cost) best = { slot, cost };
    }
    return best;
  };

  let left = wanted;
  while (left > 0 && (running ? at(goingOn[left], 0) : nextStart(0, left, paused).cost) === NEVER) left--;
  const chosen: number[] = [];
  for (let slot = 0; left > 0; ) {
    const inRun = running || chosen.length > 0;
    const goesOn = inRun && at(costs, slot) + at(goingOn[left - 1], slot + 1) === at(goingOn[left], slot);
    if (!goesOn) slot = nextStart(slot, left, inRun ? 0 : paused).slot;
    for (const end = slot + (goesOn ? 1 : minRun); slot < end; slot++, left--) chosen.push(slot);
  }
  return chosen;
}

import { blockCosts, type Load } from "./block.ts";
import { BARRED, type Grid } from "./grid.ts";

/** A load that may pause, and the rules for its runs. Lengths count slots. */
export interface SlotProblem {
  readonly grid: Grid;
  readonly load: Load;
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

/** For each position and the grid's end: the least cost of what is left of the load, and the slot to take for that. */
interface Choices {
  readonly costs: Float64Array;
  readonly next: Uint32Array;
}

const at = (costs: ArrayLike<number>, position: number) => costs[position] ?? BARRED;

/** What one slot too much of a pause costs: more than any two choices can differ by. */
function fineFor({ grid, load }: SlotProblem): number {
  let prices = 0;
  for (let slot = 0; slot < grid.length; slot++) if (at(grid, slot) !== BARRED) prices += Math.abs(at(grid, slot));
  return prices * Math.max(1, ...load) + 1;
}

/** The best of `starts`, the costs from each start of a run, for a pause that began `paused` slots before the grid. */
function firstStart(starts: Float64Array, { paused, maxGap }: SlotProblem, fine: number) {
  let slot = 0;
  let least = BARRED;
  for (let start = 0; start < starts.length; start++) {
    const cost = at(starts, start) + (paused + start > maxGap ? fine * (paused + start - maxGap) : 0);
    if (cost >= least) continue;
    slot = start;
    least = cost;
  }
  return { slot, cost: least };
}

/** Fills `row` with the best of `starts` for a pause that begins at each position. `queue` is scratch space. */
function pauseUntilBest(row: Choices, starts: Float64Array, maxGap: number, fine: number, queue: Uint32Array): void {
  const { costs, next } = row;
  // From `head` to `tail`, the starts within reach that may yet be the best: the latest and cheapest first.
  let head = 0;
  let tail = 0;
  let lateStart = 0;
  let lateCost = BARRED;
  for (let slot = starts.length - 1; slot >= 0; slot--) {
    while (tail > head && at(starts, queue[tail - 1] ?? 0) >= at(starts, slot)) tail--;
    queue[tail++] = slot;
    const tooLate = slot + maxGap + 1;
    if (tooLate < starts.length) {
      if (queue[head] === tooLate) head++;
      if (at(starts, tooLate) <= lateCost) lateStart = tooLate;
      lateCost = Math.min(lateCost, at(starts, tooLate)) + fine;
    }
    const start = queue[head] ?? slot;
    costs[slot] = Math.min(at(starts, start), lateCost);
    next[slot] = at(starts, start) <= lateCost ? start : lateStart;
  }
}

/** Lets a run go on at `watts` wherever that is no dearer than what `row` holds. `after` has the costs from then on. */
function goOnIfBest({ costs, next }: Choices, grid: Grid, watts: number, after: Float64Array): void {
  for (let slot = 0; slot < grid.length; slot++) {
    const cost = at(grid, slot) * watts + at(after, slot + 1);
    if (cost > at(costs, slot)) continue;
    costs[slot] = cost;
    next[slot] = slot;
  }
}

/** Fills `starts` with the cost of each shortest run and of what follows it, which `after` has from that run's end on. */
function beginRuns(starts: Float64Array, shortestRuns: Float64Array, after: Float64Array): void {
  for (let slot = 0; slot < after.length; slot++) starts[slot] = at(shortestRuns, slot) + at(after, slot);
}

/**
 * Works back from the load's end, a row for each number of slots left. A row is for a run that is long enough to end,
 * so its next slot is either the position itself or the start of a new run.
 */
function bestMoves(problem: SlotProblem) {
  const { grid, load, minRun, maxGap, single, running } = problem;
  const fine = fineFor(problem);
  const width = grid.length + 1;
  const moves = new Uint32Array((load.length + 1) * width);
  // A row's costs are needed for `minRun` more rows, and then give up their place.
  const kept = Math.min(minRun, load.length) + 1;
  const recent = new Float64Array(kept * width);
  const costsWith = (left: number) => recent.subarray((left % kept) * width, ((left % kept) + 1) * width);
  const starts = new Float64Array(grid.length).fill(BARRED);
  const queue = new Uint32Array(grid.length);
  const flatRuns = load.every((watts) => watts === load[0]) ? blockCosts(grid, load.slice(0, minRun)) : undefined;

  for (let slot = 0; slot < width; slot++) recent[slot] = fine * Math.max(0, grid.length - slot - maxGap);
  let most = { count: 0, first: 0 };
  for (let left = 1; left <= load.length; left++) {
    const taken = load.length - left;
    const row = { costs: costsWith(left).fill(BARRED), next: moves.subarray(left * width) };
    if (left >= minRun) {
      const shortestRuns = flatRuns ?? blockCosts(grid, load.slice(taken, taken + minRun));
      beginRuns(starts, shortestRuns, costsWith(left - minRun).subarray(minRun));
      if (!single) pauseUntilBest(row, starts, Math.min(maxGap, grid.length), fine, queue);
    }
    goOnIfBest(row, grid, load[taken] ?? 1, costsWith(left - 1));
    const { slot, cost } = running
      ? { slot: row.next[0] ?? 0, cost: at(row.costs, 0) }
      : firstStart(starts, problem, fine);
    if (cost !== BARRED) most = { count: left, first: slot };
  }
  return { ...most, next: (left: number, position: number) => moves[left * width + position] ?? position };
}

/**
 * The exact best positions, ascending. Best means, in this order: as many as the load has or as are possible, the
 * fewest slots of pause over `maxGap`, the least cost, the earliest. A load that does not fit loses its first slots.
 * The work grows with grid × load, and for a load that varies also with `minRun`.
 */
export function chooseSlots(problem: SlotProblem): number[] {
  const { count, first, next } = bestMoves(problem);
  const chosen: number[] = [];
  for (let position = 0, slot = first; chosen.length < count; slot = next(count - chosen.length, position)) {
    const goesOn = slot === position && (problem.running || chosen.length > 0);
    position = slot + (goesOn ? 1 : problem.minRun);
    while (slot < position) chosen.push(slot++);
  }
  return chosen;
}

/** The cheapest positions for all of a load, with pauses of any length; null if it does not fit. */
export function cheapestHours(grid: Grid, load: Load, minRun: number): number[] | null {
  const rules = { minRun, maxGap: Number.POSITIVE_INFINITY, single: false, running: false, paused: 0 };
  const chosen = chooseSlots({ grid, load, ...rules });
  return chosen.length === load.length ? chosen : null;
}

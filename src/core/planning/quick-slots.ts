// `chooseSlots` for a load of ones, with short cuts for the rules that need no table of grid × load.
import { BARRED, type Grid, positionsFrom } from "./grid.ts";
import { chooseSlots, type SlotProblem } from "./slots.ts";

/** Whether no pause can be too long. */
export const pausesFreely = ({ grid, maxGap, paused }: SlotProblem): boolean => maxGap >= paused + grid.length;

function cheapestOf(grid: Grid, wanted: number): number[] {
  const sorted = new Float64Array(grid).sort();
  const count = Math.min(wanted, sorted.includes(BARRED) ? sorted.indexOf(BARRED) : sorted.length);
  const dearest = sorted[count - 1] ?? Number.NEGATIVE_INFINITY;
  let ties = count - sorted.indexOf(dearest);
  const chosen: number[] = [];
  for (let slot = 0; slot < grid.length; slot++) {
    const price = grid[slot] ?? BARRED;
    if (price < dearest || (price === dearest && ties-- > 0)) chosen.push(slot);
  }
  return chosen;
}

function longestBlock({ grid, load, minRun, running }: SlotProblem): number[] {
  let best = { first: 0, count: 0, cost: 0 };
  let count = 0;
  let cost = 0;
  for (let slot = 0; slot < grid.length; slot++) {
    const price = grid[slot] ?? BARRED;
    if (running && (price === BARRED || count === load.length)) break;
    count = price === BARRED ? 0 : count + 1;
    cost = price === BARRED ? 0 : cost + price;
    if (count > load.length) cost -= grid[slot - --count] ?? 0;
    if (count > best.count || (count === best.count && cost < best.cost))
      best = { first: slot + 1 - count, count, cost };
  }
  return running || best.count >= minRun ? positionsFrom(best.first, best.count) : [];
}

/** The same slots as `chooseSlots` gives, and the work that took, in cells of its table. */
export function quickSlots(problem: SlotProblem): { slots: number[]; work: number } {
  const { grid, load, minRun, single } = problem;
  if (pausesFreely(problem)) {
    if (single) return { slots: longestBlock(problem), work: grid.length };
    if (minRun <= 1) return { slots: cheapestOf(grid, load.length), work: 4 * grid.length };
  }
  return { slots: chooseSlots(problem), work: (grid.length + 16) * (load.length + 8) };
}

import type { Load } from "./block.ts";
import { BARRED, type Grid, positionsFrom } from "./grid.ts";

const BEGIN = 1;
const EXTEND = 2;

/**
 * The cheapest positions for a load that may pause, with every run at least `minRun` slots long; null if there are
 * none. A tie goes to the earliest slots.
 *
 * A state is the number of slots skipped and the number taken, so the position is their sum. With no further skip,
 * the rest of the load lies on known slots: one running sum then prices every run that could begin.
 */
export function cheapestHours(grid: Grid, load: Load, minRun: number): number[] | null {
  const count = load.length;
  const spare = grid.length - count;
  if (spare < 0) return null;
  // The least cost of the rest, by slots taken: after a pause, and within a run that is long enough to end.
  const paused = new Float64Array(count + 1).fill(BARRED, 0, count);
  const running = new Float64Array(count + 1);
  const unbroken = new Float64Array(count + 1);
  const moves = new Uint8Array((spare + 1) * count);

  for (let skipped = spare; skipped >= 0; skipped--) {
    for (let taken = count - 1, free = 0; taken >= 0; taken--) {
      const cost = (grid[skipped + taken] ?? BARRED) * (load[taken] ?? 1);
      free = cost === BARRED ? 0 : free + 1;
      const fromHere = cost === BARRED ? 0 : cost + (unbroken[taken + 1] ?? 0);
      unbroken[taken] = fromHere;

      const skip = paused[taken] ?? BARRED;
      const extend = cost + (running[taken + 1] ?? BARRED);
      const begin =
        free < minRun ? BARRED : fromHere - (unbroken[taken + minRun] ?? 0) + (running[taken + minRun] ?? BARRED);
      paused[taken] = Math.min(begin, skip);
      running[taken] = Math.min(extend, skip);
      moves[skipped * count + taken] = (begin <= skip ? BEGIN : 0) | (extend <= skip ? EXTEND : 0);
    }
  }
  if (paused[0] === BARRED) return null;

  const chosen: number[] = [];
  for (let skipped = 0; chosen.length < count; skipped++) {
    const allows = (move: number) =>
      chosen.length < count && ((moves[skipped * count + chosen.length] ?? 0) & move) > 0;
    if (!allows(BEGIN)) continue;
    chosen.push(...positionsFrom(skipped + chosen.length, minRun));
    while (allows(EXTEND)) chosen.push(skipped + chosen.length);
  }
  return chosen;
}

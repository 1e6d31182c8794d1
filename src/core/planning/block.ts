import { BARRED, type Grid, positionsFrom } from "./grid.ts";

/** The watts that a device draws in each of its slots, all above 0. */
export type Load = readonly number[];

/** What a load costs from each start; `BARRED` where it does not fit. */
export function blockCosts(grid: Grid, load: Load): Float64Array {
  const costs = new Float64Array(grid.length).fill(BARRED);
  for (let start = 0; start + load.length <= grid.length; start++) {
    let cost = 0;
    for (let step = 0; step < load.length; step++) cost += (grid[start + step] ?? BARRED) * (load[step] ?? 1);
    costs[start] = cost;
  }
  return costs;
}

/** The positions of the cheapest unbroken run, or null. A tie goes to the earliest. */
export function cheapestBlock(grid: Grid, load: Load): number[] | null {
  const costs = blockCosts(grid, load);
  const least = Math.min(...costs);
  return least === BARRED ? null : positionsFrom(costs.indexOf(least), load.length);
}

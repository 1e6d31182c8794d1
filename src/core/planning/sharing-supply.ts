import { BARRED } from "./grid.ts";
import { fits, type Sharing } from "./sharing.ts";

/**
 * The share of their time that all jobs can have at best, by energy and by how many fit side by side. Below 1, no plan
 * gives every job its time. It looks at the heaviest job, then the two heaviest, and so on.
 */
export function supplyOf({ jobs, room }: Sharing): number {
  const offered = Array.from(room, (free) => ({ free, kw: 0, count: 0 }));
  const demand = { kw: 0, count: 0 };
  let share = 1;
  for (const { kw, first, problem } of jobs.toSorted((a, b) => b.kw - a.kw)) {
    demand.kw += kw * problem.load.length;
    demand.count += problem.load.length;
    const supply = { kw: 0, count: 0 };
    offered.forEach((slot, position) => {
      const own = position - first;
      if (own >= 0 && own < problem.grid.length && problem.grid[own] !== BARRED) {
        slot.kw += kw;
        slot.count++;
      }
      const abreast = Math.round(slot.free / kw);
      supply.kw += Math.min(slot.kw, slot.free);
      supply.count += Math.min(slot.count, fits(abreast * kw, slot.free) ? abreast : abreast - 1);
    });
    if (!fits(demand.kw, supply.kw)) share = Math.min(share, supply.kw / demand.kw);
    if (demand.count > supply.count) share = Math.min(share, supply.count / demand.count);
  }
  return share;
}

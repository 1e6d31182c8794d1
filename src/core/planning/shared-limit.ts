// Plans several jobs under one limit on their power. The problem is NP-hard, so each method gets a fixed amount of work.
import { type JointPlan, type SharedJob, Sharing } from "./sharing.ts";
import { searchBest, searchTime } from "./sharing-search.ts";
import { supplyOf } from "./sharing-supply.ts";
import { negotiateCheaply, negotiateTime } from "./sharing-tolls.ts";
import { inTurn, polish, ration, reorder, settled, slideBlocks, usualOrder } from "./sharing-turns.ts";

export type { SharedJob };

/** In cells of the table of `chooseSlots`, each some ten nanoseconds. Most calls need a tenth of it. */
const BUDGET = 4_000_000;
/** How much of the room jobs fill that take turns. To promise each more would leave nothing for the last. */
const USUAL_PACKING = 0.85;

/**
 * `room` is the free kW in each quarter-hour. Gives each job's slots, as positions in its own grid. Loads are all ones.
 * The limit and each job's hard rules always hold. Within the budget it seeks, in this order: for each job as many slots
 * as it would get alone, or else an even share of them; the fewest slots of pause over `maxGap`; the least cost × kW.
 */
export function shareLimit(jobs: readonly SharedJob[], room: ArrayLike<number>): number[][] {
  const sharing = new Sharing(jobs, room);
  if (sharing.keepsLimit(sharing.alone)) return [...sharing.alone];
  const order = usualOrder(sharing);
  const supply = supplyOf(sharing);
  const lacksTime = () => sharing.score.lack > 0;
  const breaksRules = () => lacksTime() || sharing.score.overrun > sharing.ideal.overrun;
  const polished = (plan: JointPlan | null) => plan && polish(sharing, plan);
  const spend = (part: number, method: () => unknown) => {
    sharing.allow(Math.min(part * BUDGET, BUDGET - sharing.work));
    if (sharing.goesOn) method();
  };

  // There must be a plan, whatever work that takes.
  const first = inTurn(sharing, order, supply < 1 ? supply * USUAL_PACKING : 1);
  sharing.allow(Math.min(0.2 * BUDGET, BUDGET - sharing.work));
  sharing.offer(supply < 1 ? settled(sharing, first) : first);

  if (supply < 1) spend(0.3, () => ration(sharing, order, supply));
  else spend(0.05, () => polished(negotiateCheaply(sharing, order)));
  spend(0.02, () => reorder(sharing, order));
  spend(0.02, () => slideBlocks(sharing, order));
  if (supply === 1) {
    if (lacksTime()) spend(0.3, () => polished(negotiateTime(sharing, order)));
    if (lacksTime()) spend(0.2, () => searchTime(sharing));
    if (lacksTime()) spend(0.2, () => ration(sharing, order, USUAL_PACKING));
  }
  spend(breaksRules() ? 0.2 : 0.03, () => polished(sharing.best));
  spend(breaksRules() ? 0.2 : 0.05, () => searchBest(sharing));
  return [...sharing.best];
}

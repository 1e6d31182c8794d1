import { ascending, sum } from "../prices/statistics.ts";
import {
  type BatteryMode,
  type BatteryStep,
  costOf,
  flowKwh,
  type HomeBattery,
  storedAfter,
  wantedKwh,
} from "./model.ts";
import { Prospects } from "./prospects.ts";

/** In euros. */
const RELUCTANCE = { change: 0.0005, step: 0.00005 };
/** How many plans are followed at once. */
const WAYS = 12;

export interface BatteryProblem {
  readonly battery: HomeBattery;
  /** Without gaps, from now on. The plan ends with the last that is not estimated; those after it tell what is left is worth. */
  readonly steps: readonly BatteryStep[];
  readonly storedKwh: number;
  /** The mode that the battery is in. */
  readonly mode?: BatteryMode | undefined;
  /** What a stored kWh is worth after the last step. */
  readonly endValue?: number | undefined;
  /** Roughly how many of the currency make a euro. */
  readonly perEuro: number;
}

export interface PlannedStep extends Omit<BatteryStep, "barred"> {
  readonly mode: BatteryMode;
  /** Into the battery; negative is out of it. */
  readonly flowKwh: number;
  /** At its end. */
  readonly storedKwh: number;
  readonly cost: number;
}

export interface BatteryPlan {
  readonly steps: readonly PlannedStep[];
  /** How it would go on by the estimates. */
  readonly beyond: readonly PlannedStep[];
  readonly cost: number;
  readonly costWithoutPlan: number;
  /** Over self-consumption, counting what either leaves in the battery. Never negative. */
  readonly gain: number;
}

/** Steps for which `modes` has none are self-consumption. */
function played(
  battery: HomeBattery,
  steps: readonly BatteryStep[],
  fromKwh: number,
  modes: readonly BatteryMode[],
): PlannedStep[] {
  let storedKwh = fromKwh;
  return steps.map((step, index) => {
    const { start, end, price, feedIn, netKw, estimated } = step;
    const mode = modes[index] ?? "self_consumption";
    const flow = flowKwh(wantedKwh(mode, step, battery), storedKwh, battery);
    storedKwh = storedAfter(flow, storedKwh, battery);
    return {
      start,
      end,
      price,
      feedIn,
      netKw,
      estimated,
      mode,
      flowKwh: flow,
      storedKwh,
      cost: costOf(flow, step, battery),
    };
  });
}

/** Low enough that nothing is bought just to be left over, and high enough that a large battery is not emptied for nothing. */
function worthAtTheEnd({ battery: { oneWay, wearCost }, steps }: BatteryProblem): number {
  const prices = ascending(steps.map(({ price }) => price));
  const low = prices[Math.floor(prices.length * 0.25)] ?? 0;
  return Math.max(0, (low - wearCost) * oneWay);
}

/** The modes with the lowest cost. Ties, and gains too small to matter, go to self-consumption. */
export function planBattery(problem: BatteryProblem): BatteryPlan {
  const { battery, steps, storedKwh, mode = "self_consumption", perEuro, endValue = worthAtTheEnd(problem) } = problem;
  const reluctance = { change: RELUCTANCE.change * perEuro, step: RELUCTANCE.step * perEuro };
  const prospects = new Prospects({ battery, steps, storedKwh, endValue, reluctance });
  const known = steps.findLastIndex(({ estimated }) => !estimated) + 1;

  const outcomeOf = (modes: readonly BatteryMode[]) => {
    const planned = played(battery, steps.slice(0, known), storedKwh, modes);
    const cost = sum(planned.map((step) => step.cost));
    const { mode: last = mode, storedKwh: left = storedKwh } = planned.at(-1) ?? {};
    return { planned, cost, last, left, total: cost + prospects.from(known, "self_consumption", left) };
  };
  const [best, plain] = [outcomeOf(prospects.modes(0, known, mode, storedKwh, WAYS)), outcomeOf([])];
  // Interpolation may promise a trifle that is not there.
  const { planned, cost, last, left, total } = best.total < plain.total ? best : plain;
  const beyond = played(battery, steps.slice(known), left, prospects.modes(known, steps.length, last, left, 1));
  return { steps: planned, beyond, cost, costWithoutPlan: plain.cost, gain: plain.total - total };
}

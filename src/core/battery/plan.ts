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

type Chooser = (index: number, last: BatteryMode, storedKwh: number) => BatteryMode;

function played({ battery, steps, ...first }: BatteryProblem, choose: Chooser): PlannedStep[] {
  let { storedKwh, mode = "self_consumption" } = first;
  return steps.map((step, index) => {
    mode = choose(index, mode, storedKwh);
    const flow = flowKwh(wantedKwh(mode, step, battery), storedKwh, battery);
    storedKwh = storedAfter(flow, storedKwh, battery);
    const { start, end, price, feedIn, netKw, estimated } = step;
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
  const { battery, steps, storedKwh, perEuro, endValue = worthAtTheEnd(problem) } = problem;
  const reluctance = { change: RELUCTANCE.change * perEuro, step: RELUCTANCE.step * perEuro };
  const prospects = new Prospects({ battery, steps, storedKwh, endValue, reluctance });
  const known = steps.findLastIndex(({ estimated }) => !estimated) + 1;

  const outcomeOf = (choose: Chooser) => {
    const planned = played({ ...problem, steps: steps.slice(0, known) }, choose);
    const cost = sum(planned.map((step) => step.cost));
    const rest = prospects.from(known, "self_consumption", planned.at(-1)?.storedKwh ?? storedKwh);
    return { steps: planned, cost, total: cost + rest };
  };
  const planned = outcomeOf((index, last, stored) => prospects.choice(index, last, stored));
  const plain = outcomeOf(() => "self_consumption");
  // Interpolation may promise a trifle that is not there.
  const { total, ...chosen } = planned.total < plain.total ? planned : plain;
  const { mode = problem.mode, storedKwh: left = storedKwh } = chosen.steps.at(-1) ?? {};
  const beyond = played({ ...problem, steps: steps.slice(known), mode, storedKwh: left }, (index, last, stored) =>
    prospects.choice(known + index, last, stored),
  );
  return { ...chosen, beyond, costWithoutPlan: plain.cost, gain: plain.total - total };
}

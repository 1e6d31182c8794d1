// A plan as people read it: stretches of one mode, each with what it is for.
import { EPSILON, lowestBy, sum } from "../prices/statistics.ts";
import type { Span } from "../time/time.ts";
import { type BatteryMode, hoursOf } from "./model.ts";
import type { BatteryPlan, PlannedStep } from "./plan.ts";

/** A later step that a stretch is for. */
export interface Aim {
  readonly at: number;
  /** Whether `price` is what the grid pays then, not what it charges. */
  readonly sells: boolean;
  readonly price: number;
  readonly estimated: boolean;
}

export interface Stretch extends Span {
  readonly mode: BatteryMode;
  /** At its end. */
  readonly storedKwh: number;
  /** The mean over the energy that it moves: of the feed-in price where its mode sells, else of the price. */
  readonly price: number;
  readonly varies: boolean;
  /**
   * For `charge` and `hold`, the dearest step that the charge goes to; for `delay_charge`, and an `export` that
   * earns nothing, the next that stores.
   */
  readonly aim: Aim | undefined;
}

const TRIFLE_KWH = 1e-3;

const takesIn = ({ flowKwh }: PlannedStep) => flowKwh > TRIFLE_KWH;
const givesOut = ({ flowKwh }: PlannedStep) => flowKwh < -TRIFLE_KWH;

/** What one more kWh in or out of the battery would be bought or sold at. */
function aimAt(step: PlannedStep, sells: boolean): Aim {
  return { at: step.start, sells, price: sells ? step.feedIn : step.price, estimated: step.estimated };
}

/** Of the steps that discharge next, until the grid charges the battery again, the one that is worth most. */
function nextUse(later: readonly PlannedStep[]): Aim | undefined {
  const first = later.findIndex(givesOut);
  if (first < 0) return undefined;
  const refill = later.findIndex((step, index) => index > first && step.mode === "charge" && takesIn(step));
  const uses = later.slice(first, refill < 0 ? undefined : refill).filter(givesOut);
  const aims = uses.map((step) => aimAt(step, step.mode === "export" && step.netKw * hoursOf(step) + step.flowKwh < 0));
  const known = aims.filter(({ estimated }) => !estimated);
  return lowestBy(known.length > 0 ? known : aims, ({ price }) => -price);
}

function aimOf(mode: BatteryMode, price: number, later: readonly PlannedStep[]): Aim | undefined {
  if (mode === "charge" || mode === "hold") return nextUse(later);
  const makesRoom = mode === "delay_charge" || (mode === "export" && price <= 0);
  const refill = makesRoom && later.find(takesIn);
  return refill ? aimAt(refill, refill.mode !== "charge") : undefined;
}

export function stretchesOf({ steps, beyond }: BatteryPlan): Stretch[] {
  const all = [...steps, ...beyond];
  const stretches: Stretch[] = [];
  let first = 0;
  steps.forEach(({ mode, end, storedKwh }, index) => {
    if (steps[index + 1]?.mode === mode) return;
    const own = steps.slice(first, index + 1);
    const sells = mode === "export" || mode === "delay_charge";
    const prices = own.map((step) => aimAt(step, sells).price);
    const kwh = own.map(
      (step) => Math.abs(mode === "charge" || mode === "export" ? step.flowKwh : step.netKw * hoursOf(step)) + EPSILON,
    );
    const price = sum(prices.map((each, place) => each * (kwh[place] as number))) / sum(kwh);
    const varies = prices.some((each) => each !== prices[0]);
    const start = own[0]?.start ?? end;
    stretches.push({ start, end, mode, storedKwh, price, varies, aim: aimOf(mode, price, all.slice(index + 1)) });
    first = index + 1;
  });
  return stretches;
}

import { type BatteryMode, hoursOf, isSpent } from "../../core/battery/model.ts";
import { HOUR_MS, MINUTE_MS } from "../../core/time/time.ts";
import type { BatteryStatus } from "./status.ts";

const LONGEST_STEP_MS = 2 * MINUTE_MS;
/** The sensor may be right, and the battery idle for want of an automation. It then deserves another try. */
const REMEMBERED_MS = 12 * HOUR_MS;

/** The time from one look to the next. What the clock jumps over does not count. */
export const countedMs = (since: number, now: number): number => Math.min(Math.max(0, now - since), LONGEST_STEP_MS);

/** A mode that may have reached the user's limit unseen. */
export interface Overrun {
  readonly mode: BatteryMode;
  readonly until: number;
}

/** How fast the stored energy should change. The sun is not counted on, as a level may rightly stay under snow. */
function storedKw({ mode, plan, battery: { chargeKw, dischargeKw, oneWay } }: BatteryStatus): number {
  if (mode === "charge") return chargeKw * oneWay;
  if (mode === "export") return -dischargeKw / oneWay;
  const step = plan?.steps[0];
  return step ? Math.min(0, step.flowKwh) / hoursOf(step) / oneWay : 0;
}

/**
 * Where the plan should have taken a battery since its sensor last moved. The inverter does not know the user's
 * limits, so a slow or frozen sensor would let it run past them.
 */
export class Reckoning {
  #readKwh: number | undefined;
  #reckonedKwh = 0;
  #lookedAt = 0;
  /** The last charge or export that the sensor has not shown. */
  #unseen: Overrun | undefined;

  /** `status` is the one since the last look. */
  look(readKwh: number, status: BatteryStatus, now: number): Overrun | undefined {
    const { mode, battery } = status;
    const hours = countedMs(this.#lookedAt, now) / HOUR_MS;
    this.#lookedAt = now;
    if (readKwh !== this.#readKwh || (this.#unseen && now >= this.#unseen.until)) {
      [this.#readKwh, this.#reckonedKwh, this.#unseen] = [readKwh, readKwh, undefined];
      return undefined;
    }
    this.#reckonedKwh = Math.max(Math.min(readKwh, battery.minKwh), this.#reckonedKwh + storedKw(status) * hours);
    const limited = mode === "export" || (mode === "charge" && battery.maxKwh < battery.capacityKwh);
    if (limited && hours > 0) this.#unseen = { mode, until: now + REMEMBERED_MS };
    return this.#unseen && isSpent(this.#unseen.mode, this.#reckonedKwh, battery) ? this.#unseen : undefined;
  }
}

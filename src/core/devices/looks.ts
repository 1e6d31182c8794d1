// Tells from the times of the looks at a device when the clock has been set.
import { MINUTE_MS, type Span } from "../time/time.ts";

/** Longer than a host stalls, or than the steps of a replay. */
const LONGEST_PAUSE_MS = 20 * MINUTE_MS;

/** The clock has been set since the last look, or the host has slept. */
export interface ClockJump {
  /** The time of that look. */
  readonly from: number;
  /** It takes back a jump ahead, so whatever is dated later than now never was. */
  readonly undoes: boolean;
}

export class Looks {
  #last: number | undefined;
  /** The time that was last passed over. */
  #leap: Span | undefined;
  readonly #storedAt: number | undefined;

  /** `storedAt` is the last known look of an earlier process. A host may have booted with a date that is ahead of it. */
  constructor(storedAt: number | undefined) {
    this.#storedAt = storedAt;
  }

  take(now: number): ClockJump | undefined {
    const [from, leap] = [this.#last, this.#leap];
    const start = from ?? this.#storedAt ?? now;
    this.#last = now;
    if (now - start > LONGEST_PAUSE_MS) this.#leap = { start, end: now };
    if (from === undefined || (now >= from - MINUTE_MS && now - from <= LONGEST_PAUSE_MS)) return undefined;
    const undoes = leap !== undefined && now < from && now >= leap.start && from - now <= leap.end - leap.start;
    if (undoes) this.#leap = undefined;
    return { from, undoes };
  }
}

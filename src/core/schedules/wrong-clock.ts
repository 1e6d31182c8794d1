// A host's clock may be set back or forward, or show any date after a boot. This is how far schedules believe it.
import { contains, DAY_MS, HOUR_MS, MINUTE_MS, QUARTER_MS, type Span } from "../time/time.ts";
import type { BegunRun } from "./record.ts";

/** Prices come less than this ahead, so a priced run that began further ahead proves that the clock is behind. */
const PRICE_LEAD_MS = 2 * DAY_MS;
/** Covers every window that a clock can show without being found out. */
const HISTORY_MS = PRICE_LEAD_MS + 2 * DAY_MS;
/** A clock this far from a run may show a wrong date, so it says nothing about whether the run is over. */
const WRONG_DATE_MS = 12 * HOUR_MS;

/** How a reading of the clock follows from the one before. */
export interface ClockStep {
  /** False if nothing tells how much time lies between the two. */
  readonly comparable: boolean;
  /** What was to happen after some time comes this much earlier by the clock. */
  readonly setBackMs: number;
}

/** Notices when the clock has been set. */
export class ClockWatch {
  #last: number | undefined;
  #caughtUpMs = 0;

  /** `now` is a full minute; `caughtUpMs` is that of `Audience`. */
  read(now: number, caughtUpMs: number): ClockStep {
    const backMs = (this.#last ?? now) - now;
    const skipped = caughtUpMs - this.#caughtUpMs > MINUTE_MS;
    const comparable = this.#last !== undefined && !skipped && backMs < WRONG_DATE_MS;
    this.#last = now;
    this.#caughtUpMs = caughtUpMs;
    // Set back by a moment across a full minute, the clock seems to lose that whole minute.
    return { comparable, setBackMs: backMs > MINUTE_MS ? backMs : 0 };
  }
}

/** Whether what has run, or the run that is `on`, belies the clock. Nothing may be planned or begun by it then. */
export const clockIsBehind = (begun: readonly BegunRun[], on: Span | undefined, now: number): boolean =>
  (on !== undefined && !contains(on, now)) || begun.some(({ priced, start }) => priced && start > now + PRICE_LEAD_MS);

/** Whether a run has had its time for sure. `until` is its end by a clock that was set back while it was on. */
export function isSurelyOver(run: Span, now: number, until = run.end): boolean {
  const clockCameBack = contains(run, now) && now > until + QUARTER_MS;
  return now >= until && now < until + WRONG_DATE_MS && !clockCameBack;
}

/** Whether a clock that is set back from `now` could show the run's window again without being found out. */
export const couldRepeat = (run: Span, now: number): boolean => run.end > now - HISTORY_MS;

/** Whether `old` need not be kept once `latest` has begun. Only a priced run vouches for the clock. */
export const mayForget = (old: Span, latest: BegunRun): boolean => latest.priced && !couldRepeat(old, latest.start);

// What is stored of a schedule. Only the begun runs are precious: a plan can always be made again from them, so a
// wrong clock that replaces it does no harm.
import { byStart } from "../prices/price.ts";
import { DAY_MS, HOUR_MS, MINUTE_MS, overlaps, type Span } from "../time/time.ts";

/** Prices come less than this ahead, so a priced run that began further ahead proves that the clock is behind. */
const PRICE_LEAD_MS = 2 * DAY_MS;
/** Covers every window that a clock can show without being found out. */
const HISTORY_MS = PRICE_LEAD_MS + 2 * DAY_MS;
const MAX_BEGUN = 400;
/** A clock this far from a run may show a wrong date, so it says nothing about whether the run is over. */
export const WRONG_DATE_MS = 12 * HOUR_MS;
/** A device is taken to stay on this long after it last heard of its run, as the blueprint's does by default. */
export const PATIENCE_MS = 2 * MINUTE_MS;

/** A run that has been published as on. It never moves, but it can be cut short. */
export interface BegunRun extends Span {
  /** All its prices were known when it began. */
  readonly priced: boolean;
  /** Its end has been seen, so a clock that is set back does not switch it on again. */
  readonly over: boolean;
  /** The last of its minutes in which it was published. Without one, it counts in full. */
  readonly heardAt?: number | undefined;
  /** The `max_price` under which it began. */
  readonly limit?: number | undefined;
  /** It was cut short, so what it lost may be made up for in a piece of its own. */
  readonly cut?: boolean | undefined;
  /** Where it was to end before an outage cut it. Until then it is taken up again at once. */
  readonly resumeUntil?: number | undefined;
}

export interface Plan {
  readonly window: Span;
  /** The window's start, or the first quarter-hour that the schedule had if it came or grew later. */
  readonly since: number;
  /** The running time that it was made for. */
  readonly minutes?: number | undefined;
  /** Those that have not begun. */
  readonly runs: readonly Span[];
}

/** A window that has ended without its minutes. */
export interface Missed {
  readonly window: Span;
  readonly got: number;
  readonly wanted: number;
  readonly seenAt: number;
}

export interface ScheduleRecord {
  /** Of this window and the last few, in the order in which they began. */
  readonly begun: readonly BegunRun[];
  readonly plan: Plan | null;
  /** The window before the plan's, if it was one. */
  readonly missed?: Missed | undefined;
}

export const EMPTY_RECORD: ScheduleRecord = { begun: [], plan: null };

export const begunIn = (begun: readonly BegunRun[], window: Span): BegunRun[] =>
  begun.filter((run) => overlaps(run, window)).sort(byStart);

export const clockIsBehind = (begun: readonly BegunRun[], now: number): boolean =>
  begun.some(({ priced, start }) => priced && start > now + PRICE_LEAD_MS);

export const isRecent = (run: Span, now: number): boolean => run.end > now - HISTORY_MS;

/** Adds a run. Only a priced one vouches for the clock, and so lets old runs be forgotten. */
export function withBegun(begun: readonly BegunRun[], run: BegunRun, window: Span): BegunRun[] {
  const kept = run.priced ? begun.filter((each) => isRecent(each, run.start) || overlaps(each, window)) : begun;
  return [...kept, run].slice(-MAX_BEGUN);
}

export const hasJustEnded = ({ end }: Span, now: number): boolean => now >= end && now < end + WRONG_DATE_MS;

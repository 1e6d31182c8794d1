// What is stored of a schedule. Only the begun runs are precious: a plan can always be made again from them, so a
// wrong clock that replaces it does no harm.
import { byStart } from "../prices/price.ts";
import { clipped } from "../time/spans.ts";
import { overlaps, type Span } from "../time/time.ts";

/** A run that has been published as on. It never moves, but it can be cut short. */
export interface BegunRun extends Span {
  /** All its prices were known when it began. */
  readonly priced: boolean;
  /** Its end has been seen, so a clock that is set back does not switch it on again. */
  readonly over: boolean;
  /** The last of its minutes in which it was published. Without one, it counts in full. */
  readonly heardAt?: number | undefined;
  /** The `max_price` and `min_price` under which it began. */
  readonly limit?: number | undefined;
  readonly floor?: number | undefined;
  /** It runs at any price, also outside a window. */
  readonly boost?: boolean | undefined;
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

/** Of a boost, only the part inside the window counts. */
export const begunIn = (begun: readonly BegunRun[], window: Span): BegunRun[] =>
  begun
    .filter((run) => overlaps(run, window))
    .flatMap((run) => (run.boost ? clipped([run], window) : run))
    .sort(byStart);

// What a window still needs, in view of what the device has really done.
import { type BegunRun, begunIn } from "../schedules/record.ts";
import { totalMinutes } from "../schedules/rules.ts";
import type { Need } from "../schedules/steering.ts";
import { clipped, minutesWithin, united } from "../time/spans.ts";
import { MINUTE_MS, type Span } from "../time/time.ts";

/** Devices take a moment to follow and to report. That is not worth a run. */
const TOLERANCE_MINUTES = 2;

/** A schedule's past at the full minute `now`. */
export interface Past {
  readonly now: number;
  readonly begun: readonly BegunRun[];
  /** When the device was on. */
  readonly ran: readonly Span[];
}

const toMinute = (time: number) => Math.round(time / MINUTE_MS) * MINUTE_MS;

/** The minutes that were published in `span` so far, and how many more (or fewer) the device was on. */
export function tallyIn({ start, end }: Span, { now, begun, ran }: Past) {
  const soFar = { start, end: Math.min(end, now) };
  const published = minutesWithin(united(begun), soFar);
  const excess = Math.round(minutesWithin(ran, soFar) - published);
  if (Math.abs(excess) <= TOLERANCE_MINUTES) return { published, credit: 0, ran: undefined };
  const rounded = clipped(ran, soFar).map((span) => ({ start: toMinute(span.start), end: toMinute(span.end) }));
  return { published, credit: excess, ran: united(rounded) };
}

/** For a running time. Undefined while the device does just what is published. */
export function needOfMinutes(asked: number, window: Span, past: Past): Need | undefined {
  const { credit, ran } = tallyIn(window, past);
  if (credit === 0) return undefined;
  const begun = begunIn(past.begun, window);
  const [published, soFar] = [Math.max(0, asked - credit), totalMinutes(begun)];
  const canGoOn = begun.some(({ end }) => past.now < end && end < window.end);
  return { asked, ran, published: !canGoOn && Math.abs(published - soFar) <= TOLERANCE_MINUTES ? soFar : published };
}

/** For a level that lacks `minutes` of charging, of which a run outside the window may bring some. */
export function needOfLevel(minutes: number, window: Span, past: Past): Need {
  const { published, credit, ran } = tallyIn(window, past);
  // A run that a clock began while it was ahead brings nothing.
  const ahead = clipped(
    past.begun.filter(({ over, start }) => !over && start <= past.now),
    { start: past.now, end: Number.POSITIVE_INFINITY },
  );
  const owed = Math.max(0, minutes - totalMinutes(ahead) + minutesWithin(ahead, window));
  const before = minutesWithin(begunIn(past.begun, window), { start: 0, end: past.now });
  return { asked: published + credit + owed, ran, published: before + owed };
}

import { dayAt, timeReachedOn } from "../../prices/calendar.ts";
import type { Span } from "../../prices/time.ts";

const DAY_MINUTES = 1440;

/** When a schedule recurs. Times are minutes past midnight on the wall clock. */
export interface Recurrence {
  readonly from: number;
  readonly to: number;
  /** The weekdays on which a window opens, Monday being 1. Default: all. */
  readonly days?: readonly number[] | undefined;
}

/** A window's length on a day without a clock change. An end at or before the start lies on the next day. */
export const usualMinutes = ({ from, to }: Recurrence): number =>
  (to - from + DAY_MINUTES) % DAY_MINUTES || DAY_MINUTES;

/** The window that is open at `time`, or else the next. It is the part that exists of one that a clock change skips. */
export function windowAt(recurrence: Recurrence, time: number, timeZone: string): Span {
  const { from, days } = recurrence;
  for (let shift = -1; ; shift++) {
    const day = dayAt(time, timeZone, shift);
    if (days && !days.includes(new Date(day.date).getUTCDay() || 7)) continue;
    const start = timeReachedOn(day, from, timeZone);
    const end = timeReachedOn(day, from + usualMinutes(recurrence), timeZone);
    if (end > Math.max(start, time)) return { start, end };
  }
}

import { dayAt, timeReachedOn } from "../time/calendar.ts";
import { type Days, type Holidays, isOneOf } from "../time/holidays.ts";
import { DAY_MS, type Span } from "../time/time.ts";

const DAY_MINUTES = 1440;
/** A yearly holiday that follows Easter comes again within this time. */
const SEARCHED_DAYS = 400;

/** When a schedule recurs. Times are minutes past midnight on the wall clock. */
export interface Recurrence extends Holidays {
  readonly from: number;
  readonly to: number;
  /** The days on which a window opens. Default: all. */
  readonly days?: Days | undefined;
}

/** A window's length on a day without a clock change. An end at or before the start lies on the next day. */
export const usualMinutes = ({ from, to }: Recurrence): number =>
  (to - from + DAY_MINUTES) % DAY_MINUTES || DAY_MINUTES;

/** Whether a window may begin where the last one ends. */
export const windowsMeet = (recurrence: Recurrence): boolean =>
  usualMinutes(recurrence) === DAY_MINUTES &&
  (recurrence.days?.some((day, _, days) => typeof day !== "number" || days.includes((day % 7) + 1)) ?? true);

/**
 * The window that is open at `time`, or else the next. It is the part that exists of one that a clock change skips.
 * A schedule for holidays with none to come gets an empty window, far ahead.
 */
export function windowAt(recurrence: Recurrence, time: number, timeZone: string): Span {
  const { from, days, holidays, holidayChanges } = recurrence;
  const today = Date.parse(dayAt(time, timeZone).date);
  for (let shift = -1; shift < SEARCHED_DAYS; shift++) {
    const date = new Date(today + shift * DAY_MS).toISOString().slice(0, 10);
    if (days && !isOneOf(days, date, { timeZone, holidays, holidayChanges })) continue;
    const day = dayAt(time, timeZone, shift);
    const start = timeReachedOn(day, from, timeZone);
    const end = timeReachedOn(day, from + usualMinutes(recurrence), timeZone);
    if (end > Math.max(start, time)) return { start, end };
  }
  const { start } = dayAt(time, timeZone, SEARCHED_DAYS);
  return { start, end: start };
}

// The one window of a job on demand.
import { SLOT_MINUTES } from "../planning/grid.ts";
import { ceilTo, DAY_MS, MINUTE_MS, minutesOf, QUARTER_MS, type Span } from "../time/time.ts";
import { type Recurrence, windowAt } from "./windows.ts";

/** The open window, the next, and one more for a clock change that has shortened that. */
const TRIED_WINDOWS = 3;

/** What is left from `from` on of the first window that has room for `minutes`: half a job is worse than a late one. */
export function demandWindow(recurrence: Recurrence, minutes: number, from: number, timeZone: string): Span {
  const earliest = ceilTo(from, QUARTER_MS);
  let window = { start: earliest, end: earliest };
  for (let tried = 0; tried < TRIED_WINDOWS; tried++) {
    const { start, end } = windowAt(recurrence, window.end, timeZone);
    window = { start: Math.max(start, earliest), end };
    if (minutesOf(window) >= Math.max(minutes, SLOT_MINUTES)) break;
  }
  return window;
}

/** Whether a job's window lies days after the one that it would get `now`, as a clock that was ahead leaves it. */
export const isTooFar = ({ start }: Span, now: number, dueNow: () => Span): boolean =>
  start > now + 2 * DAY_MS && start > dueNow().end;

/** The end that a job needs which could not begin in time. It is then done late, and not a day later. */
export const lateEnd = ({ end }: Span, minutes: number, now: number): number =>
  now < end ? Math.max(end, ceilTo(now + minutes * MINUTE_MS, QUARTER_MS)) : end;

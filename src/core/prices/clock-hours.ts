import { wallClock } from "../time/calendar.ts";
import { floorTo, HOUR_MS, QUARTER_MS, type Span } from "../time/time.ts";
import { slotAt } from "./slot.ts";

/** The hour on the zone's clock that holds `time`. The hour that autumn repeats is two different ones. */
export function clockHourAt(time: number, timeZone: string): Span {
  const wallTime = wallClock(time, timeZone).getTime();
  const start = time - (wallTime - floorTo(wallTime, HOUR_MS));
  return { start, end: start + HOUR_MS };
}

/** Groups quarter-hours that are in time order. An hour without any is left out. */
export function byClockHour<T extends Span>(quarters: readonly T[], timeZone: string): (Span & { quarters: T[] })[] {
  const hours: (Span & { quarters: T[] })[] = [];
  for (const quarter of quarters) {
    const last = hours.at(-1);
    if (last && quarter.start < last.end) last.quarters.push(quarter);
    else hours.push({ ...clockHourAt(quarter.start, timeZone), quarters: [quarter] });
  }
  return hours;
}

/** One total for each quarter-hour of `span`; null where there is no price. */
export const totalsByQuarter = (slots: readonly (Span & { readonly total: number })[], span: Span): (number | null)[] =>
  Array.from(
    { length: (span.end - span.start) / QUARTER_MS },
    (_, index) => slotAt(slots, span.start, index)?.total ?? null,
  );

import { DateTime, IANAZone } from "luxon";
import { DAY_MS, floorTo, MINUTE_MS, minutesOf, type Span } from "./time.ts";

/** A calendar day in some time zone: 23, 24 or 25 hours. */
export interface Day extends Span {
  /** `YYYY-MM-DD` */
  readonly date: string;
}

/** A UTC day's offsets, in minutes east of UTC, before and from the instant at which the clocks change. */
interface Offsets {
  readonly before: number;
  readonly after: number;
  readonly changeAt: number;
}

/** Remembers up to `size` results for each time zone. */
function remembered<T>(size: number, compute: (time: number, timeZone: string) => T): typeof compute {
  const zones = new Map<string, Map<number, T>>();
  return (time, timeZone) => {
    let results = zones.get(timeZone);
    if (!results || results.size > size) {
      results = new Map();
      zones.set(timeZone, results);
    }
    let result = results.get(time);
    if (result === undefined) {
      result = compute(time, timeZone);
      results.set(time, result);
    }
    return result;
  };
}

export const isTimeZone = (name: string): boolean => IANAZone.create(name).isValid;

/** Asking Intl takes tens of microseconds, so it is done once for each day. */
const offsetsOn = remembered(128, (utcDay, timeZone): Offsets => {
  const zone = IANAZone.create(timeZone);
  let [unchanged, changeAt] = [utcDay, utcDay + DAY_MS];
  const [before, after] = [zone.offset(unchanged), zone.offset(changeAt)];
  while (before !== after && changeAt - unchanged > MINUTE_MS) {
    const middle = floorTo((unchanged + changeAt) / 2, MINUTE_MS);
    if (zone.offset(middle) === before) unchanged = middle;
    else changeAt = middle;
  }
  return { before, after, changeAt };
});

function offsetAt(time: number, timeZone: string): number {
  const { before, after, changeAt } = offsetsOn(floorTo(time, DAY_MS), timeZone);
  return time < changeAt ? before : after;
}

/** A Date whose UTC fields show what the zone's wall clock shows at `time`. */
export const wallClock = (time: number, timeZone: string): Date =>
  new Date(time + offsetAt(time, timeZone) * MINUTE_MS);

/**
 * The instant at which the zone's clock shows `wallTime` (given as if it were UTC).
 * A repeated time means the earlier instant; a skipped one moves forward by the gap.
 */
function instantOf(wallTime: number, timeZone: string): number {
  const before = offsetAt(wallTime - DAY_MS, timeZone);
  const after = offsetAt(wallTime + DAY_MS, timeZone);
  const fits = (offset: number) => offsetAt(wallTime - offset * MINUTE_MS, timeZone) === offset;
  return wallTime - (fits(before) || !fits(after) ? before : after) * MINUTE_MS;
}

/** The day that holds `time`, or the one `shift` days from it. */
export function dayAt(time: number, timeZone: string, shift = 0): Day {
  const midnight = floorTo(wallClock(time, timeZone).getTime(), DAY_MS) + shift * DAY_MS;
  return {
    date: new Date(midnight).toISOString().slice(0, 10),
    start: instantOf(midnight, timeZone),
    end: instantOf(midnight + DAY_MS, timeZone),
  };
}

/** `YYYY-MM-DD` on the zone's wall clock. */
export const dateAt = (time: number, timeZone: string): string => wallClock(time, timeZone).toISOString().slice(0, 10);

/** When the wall clock shows `minutes` past the day's midnight. From 1440 on that lies on the next day. */
export const timeOn = (day: Day, minutes: number, timeZone: string): number =>
  instantOf(Date.parse(day.date) + minutes * MINUTE_MS, timeZone);

/** As `timeOn`, but a time that a clock change skips is reached at the moment of the change. */
export function timeReachedOn(day: Day, minutes: number, timeZone: string): number {
  const time = timeOn(day, minutes, timeZone);
  const gap = wallClock(time, timeZone).getTime() - (Date.parse(day.date) + minutes * MINUTE_MS);
  return gap > 0 ? offsetsOn(floorTo(time - gap, DAY_MS), timeZone).changeAt : time;
}

const twoDigits = (value: number) => String(Math.floor(value)).padStart(2, "0");

/** ISO 8601 in whole seconds, with the zone's offset at that instant. All entities and homes share the same few hundred. */
export const formatTime = remembered(1024, (time, timeZone): string => {
  const offset = offsetAt(time, timeZone);
  const local = new Date(time + offset * MINUTE_MS).toISOString().slice(0, 19);
  return `${local}${offset < 0 ? "-" : "+"}${twoDigits(Math.abs(offset) / 60)}:${twoDigits(Math.abs(offset) % 60)}`;
});

/** `HH:MM` on the zone's wall clock. */
export const formatClock = (time: number, timeZone: string): string => formatTime(time, timeZone).slice(11, 16);

/** Such as `23:15–02:15`. Where the clocks go back it has its length, as it may seem to end before it starts. */
export function formatSpan(span: Span, timeZone: string, from = formatClock(span.start, timeZone)): string {
  const goesBack = offsetAt(span.end, timeZone) < offsetAt(span.start, timeZone);
  return `${from}–${formatClock(span.end, timeZone)}${goesBack ? ` (${Math.round(minutesOf(span))} min)` : ""}`;
}

const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ] ?(\d\d?)(:\d\d(?::\d\d(?:[.,]\d{1,9})?)?)? ?(Z|[+-][01]\d(?::?[0-5]\d)?)?)?$/;

/** Reads an ISO 8601 date or time, with `T` or a space. Without an offset it is local to the zone. Null if unreadable. */
export function parseTime(text: string, timeZone: string): number | null {
  const match = ISO_TIME.exec(text.trim().toUpperCase());
  if (!match) return null;
  const [, date, hour = "0", rest = "", offset] = match;
  // A fixed locale keeps luxon from loading the system's.
  const parsed = DateTime.fromISO(`${date}T${hour.padStart(2, "0")}${rest}${offset ?? ""}`, {
    zone: "utc",
    locale: "en",
  });
  if (!parsed.isValid) return null;
  return offset ? parsed.toMillis() : instantOf(parsed.toMillis(), timeZone);
}

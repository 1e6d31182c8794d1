// How full a battery is, from a sensor that may lag or be away.
import { minutesWithin } from "../time/spans.ts";
import { HOUR_MS, type Span } from "../time/time.ts";

/** A sensor that is there, and has not moved this long after a charge, is believed over the arithmetic. */
const LONGEST_LAG_MS = 12 * HOUR_MS;
/** The seconds that a switch takes are not worth another minute. */
const NEGLIGIBLE_MINUTES = 0.1;
/** Cars that sleep or cannot be reached are often said to be at 0. A fall to that from higher up has to last. */
const NEARLY_EMPTY = 5;
const FALSE_ZERO_MS = HOUR_MS;
const SENSOR_STEP = 1;
const DEFAULT_EFFICIENCY = 90;

export interface Charger {
  readonly capacity_kwh: number;
  readonly power_kw: number;
  /** Percent. */
  readonly efficiency?: number | undefined;
}

/** A level in percent, and when it was so. */
export interface LevelReading {
  readonly level: number;
  readonly at: number;
  /** Minutes of charging that the level does not show yet, although they lie before that time. */
  readonly carried?: number | undefined;
}

const percentPerMinute = ({ capacity_kwh, power_kw, efficiency = DEFAULT_EFFICIENCY }: Charger) =>
  (power_kw * efficiency) / 60 / capacity_kwh;

/** The reading to go by. The same value again is no news: sensors repeat it when they come back. */
export function latestLevel(
  last: LevelReading | undefined,
  seen: LevelReading | undefined,
  charged: readonly Span[],
  now: number,
): LevelReading | undefined {
  if (!seen) return last;
  if (!last) return { level: seen.level, at: Math.min(seen.at, now) };
  if (seen.level === 0 && last.level > NEARLY_EMPTY && now - seen.at < FALSE_ZERO_MS) return last;
  // It may have been dated by a wrong clock.
  if (seen.level !== last.level) return { level: seen.level, at: Math.min(Math.max(seen.at, last.at), now) };
  const end = Math.max(charged.at(-1)?.end ?? 0, last.at);
  return minutesSince(last, charged) > 0 && now - end >= LONGEST_LAG_MS ? { level: seen.level, at: end } : last;
}

const minutesSince = ({ at, carried = 0 }: LevelReading, charged: readonly Span[]) =>
  carried + minutesWithin(charged, { start: at, end: Number.POSITIVE_INFINITY });

/** The same knowledge by a clock that has been set to `now`. `charged` is by the clock as it was. */
export const redated = (reading: LevelReading, charged: readonly Span[], now: number): LevelReading => ({
  level: reading.level,
  at: now,
  carried: minutesSince(reading, charged),
});

/** The reading plus what has been charged since. */
export const levelAfter = (reading: LevelReading, charged: readonly Span[], charging: Charger): number =>
  reading.level + minutesSince(reading, charged) * percentPerMinute(charging);

/** A battery that fills more slowly than reckoned would stop one step of its sensor short. */
export const aimFor = (target: number, reading: LevelReading | undefined): number =>
  reading && reading.level < target && reading.level >= target - SENSOR_STEP ? target + SENSOR_STEP / 2 : target;

export const minutesToReach = (target: number, level: number, charging: Charger): number =>
  Math.max(0, Math.ceil((target - level) / percentPerMinute(charging) - NEGLIGIBLE_MINUTES));

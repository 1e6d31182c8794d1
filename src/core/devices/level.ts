// How full a battery is, from a sensor that may lag or be away.
import { minutesWithin } from "../time/spans.ts";
import { HOUR_MS, type Span } from "../time/time.ts";

/** A sensor that is there, and has not moved this long after a charge, is believed over the arithmetic. */
const LONGEST_LAG_MS = 12 * HOUR_MS;
/** The seconds that a switch takes are not worth another minute. */
const NEGLIGIBLE_MINUTES = 0.1;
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
  if (!seen || !last || seen.level !== last.level) return seen ?? last;
  const end = charged.at(-1)?.end ?? 0;
  return end > last.at && now - end >= LONGEST_LAG_MS ? { level: seen.level, at: end } : last;
}

/** The reading plus what has been charged since. */
export const levelAfter = ({ level, at }: LevelReading, charged: readonly Span[], charging: Charger): number =>
  level + minutesWithin(charged, { start: at, end: Number.POSITIVE_INFINITY }) * percentPerMinute(charging);

/** A battery that fills more slowly than reckoned would stop one step of its sensor short. */
export const aimFor = (target: number, reading: LevelReading | undefined): number =>
  reading && reading.level < target && reading.level >= target - SENSOR_STEP ? target + SENSOR_STEP / 2 : target;

export const minutesToReach = (target: number, level: number, charging: Charger): number =>
  Math.max(0, Math.ceil((target - level) / percentPerMinute(charging) - NEGLIGIBLE_MINUTES));

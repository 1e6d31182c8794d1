// What a price is likely to be on a day that is not known, from the same time of the days before.
import { type Day, dayAt, wallClock } from "../time/calendar.ts";
import { type Calendar, isOneOf } from "../time/holidays.ts";
import { DAY_MS, QUARTER_MS } from "../time/time.ts";
import { mean } from "./statistics.ts";

/** How many days a profile looks back on, the latest included. */
export const PROFILE_DAYS = 14;
/** This share of the prices is cut off at either end, so that one spike does not come back for two weeks. */
const CLIPPED_SHARE = 0.01;
const HALF_LIFE_DAYS = 7;
/** How much a day off says about a workday, and the other way round. */
const OTHER_TYPE_WEIGHT = 0.1;
/** How much of a day's deviation from the profile is left on the next. */
const PERSISTENCE = 0.6;

export const CLOCK_QUARTERS = DAY_MS / QUARTER_MS;

/** 0 to 95 by the wall clock, so the hour that autumn repeats has the same ones twice. */
export function clockQuarterAt(time: number, timeZone: string): number {
  const wall = wallClock(time, timeZone);
  return wall.getUTCHours() * 4 + Math.floor(wall.getUTCMinutes() / 15);
}

export interface Sample {
  readonly start: number;
  readonly value: number;
}

export interface PriceProfile {
  readonly calendar: Calendar;
  /** The usual value in each quarter-hour of the clock. */
  readonly workday: Float64Array;
  readonly dayOff: Float64Array;
  readonly latest: Day;
  /** How far that day lay above the usual values of its type. */
  readonly deviation: number;
}

function clipped(samples: readonly Sample[]): Sample[] {
  const sorted = new Float64Array(samples.map(({ value }) => value)).sort();
  const percentile = (share: number) => {
    const index = share * (sorted.length - 1);
    const [below = 0, above = below] = sorted.subarray(Math.floor(index));
    return below + (index % 1) * (above - below);
  };
  const [least, most] = [percentile(CLIPPED_SHARE), percentile(1 - CLIPPED_SHARE)];
  return samples.map(({ start, value }) => ({ start, value: Math.min(most, Math.max(least, value)) }));
}

interface PastDay extends Day {
  readonly values: { readonly quarter: number; readonly value: number }[];
}

function byDay(samples: readonly Sample[], timeZone: string): PastDay[] {
  const days: PastDay[] = [];
  for (const { start, value } of samples) {
    if (start >= (days.at(-1)?.end ?? start)) days.push({ ...dayAt(start, timeZone), values: [] });
    days.at(-1)?.values.push({ quarter: clockQuarterAt(start, timeZone), value });
  }
  return days;
}

/** A quarter-hour that no day has gets the mean of all. */
function weightedMeans(days: readonly PastDay[], weightOf: (day: Day) => number): Float64Array {
  const sums = new Float64Array(CLOCK_QUARTERS);
  const weights = new Float64Array(CLOCK_QUARTERS);
  for (const day of days) {
    const weight = weightOf(day);
    for (const { quarter, value } of day.values) {
      sums[quarter] = (sums[quarter] ?? 0) + weight * value;
      weights[quarter] = (weights[quarter] ?? 0) + weight;
    }
  }
  const overall = sums.reduce((a, b) => a + b) / weights.reduce((a, b) => a + b);
  return sums.map((total, quarter) => (weights[quarter] ? total / weights[quarter] : overall));
}

const daysBetween = (from: Day, to: Day) => (Date.parse(to.date) - Date.parse(from.date)) / DAY_MS;

const isWorkday = ({ date }: Day, calendar: Calendar) => isOneOf(["workdays"], date, calendar);

/** `samples` are quarter-hours in time order, some of them on `latest`. */
export function profileOf(samples: readonly Sample[], latest: Day, calendar: Calendar): PriceProfile {
  const days = byDay(clipped(samples), calendar.timeZone);
  const usualOn = (workday: boolean) =>
    weightedMeans(days, (day) => {
      const likeness = isWorkday(day, calendar) === workday ? 1 : OTHER_TYPE_WEIGHT;
      return likeness * 0.5 ** (daysBetween(day, latest) / HALF_LIFE_DAYS);
    });
  const [workday, dayOff] = [usualOn(true), usualOn(false)];
  const usual = isWorkday(latest, calendar) ? workday : dayOff;
  const { values = [] } = days.find(({ date }) => date === latest.date) ?? {};
  const deviation = mean(values.map(({ quarter, value }) => value - (usual[quarter] ?? 0)));
  return { calendar, workday, dayOff, latest, deviation };
}

/** The likely value in each quarter-hour of a day's clock. */
export function likelyOn(day: Day, { calendar, workday, dayOff, latest, deviation }: PriceProfile): Float64Array {
  const shift = deviation * PERSISTENCE ** Math.abs(daysBetween(latest, day));
  return (isWorkday(day, calendar) ? workday : dayOff).map((value) => value + shift);
}

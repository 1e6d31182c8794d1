import { ascending, EPSILON, mean } from "../prices/statistics.ts";
import type { PeriodSettings } from "./period.ts";

/** A day, seen so that lower is always better: for peak, prices and levels are negated. A hole's value is NaN. */
export interface DayProfile {
  readonly values: readonly number[];
  readonly levels: readonly number[];
  readonly sorted: readonly number[];
  readonly average: number;
  /** A usable value lies below this. */
  readonly ceiling: number;
  readonly barred: readonly boolean[];
  readonly usable: readonly boolean[];
  readonly isBest: boolean;
}

export interface Step {
  readonly flex: number;
  /** The worst level that meets the filter; Infinity for `any`. */
  readonly levelBound: number;
  readonly distance: number;
}

/** Indexes into a day; `to` is exclusive. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Run extends Range {
  readonly limit: number;
  readonly levelBound: number;
  readonly smoothed: readonly number[];
  readonly levelGaps: readonly number[];
}

export function profileOf(values: number[], levels: number[], barred: boolean[], isBest: boolean): DayProfile {
  const known = values.filter((value) => !Number.isNaN(value));
  const average = mean(known);
  // A negated price below 0 is a real price above 0: being paid is never a peak.
  const ceiling = (isBest ? average : Math.min(average, 0)) - EPSILON;
  const usable = values.map((value, index) => value < ceiling && !barred[index]);
  return { values, levels, sorted: ascending(known), average, ceiling, barred, usable, isBest };
}

export const belowAverage = (day: DayProfile, percent: number): number =>
  day.average - (percent / 100) * Math.abs(day.average);

function limitOf(day: DayProfile, step: Step, capShare: boolean): number {
  const { sorted, average } = day;
  const lowest = sorted[0] ?? 0;
  // The second term keeps the band open when the lowest price is near zero.
  let limit = lowest + (step.flex / 100) * Math.max(Math.abs(lowest), 0.75 * (average - lowest));
  if (capShare) {
    const index = Math.min(sorted.length - 1, Math.floor((sorted.length * (step.flex + 10)) / 100));
    limit = Math.min(limit, sorted[index] ?? limit);
  }
  if (day.isBest) limit = Math.max(limit, 0);
  return Math.min(limit, belowAverage(day, step.distance));
}

/** Whether a value stands out from its two neighbours on each side by more than twice their range. A hole never does. */
function isSpike(value: number, neighbours: readonly number[]): boolean {
  return value - mean(neighbours) > 2 * (Math.max(...neighbours) - Math.min(...neighbours)) + EPSILON;
}

/** All runs of a step, of any length, from left to right. */
export function findRuns(day: DayProfile, step: Step, settings: PeriodSettings): Run[] {
  const limit = limitOf(day, step, settings.limit_period_share);
  const passes = day.values.map((value, index) => day.usable[index] === true && value <= limit + EPSILON);
  const smoothed = day.values.map((value, at) => {
    if (passes[at] || day.barred[at]) return false;
    if (!(passes[at - 2] && passes[at - 1] && passes[at + 1] && passes[at + 2])) return false;
    return isSpike(value, [...day.values.slice(at - 2, at), ...day.values.slice(at + 1, at + 3)]);
  });
  const levelsOff = (at: number) =>
    passes[at] || smoothed[at] ? (day.levels[at] ?? 0) - step.levelBound : Number.POSITIVE_INFINITY;

  const runs: Run[] = [];
  for (let from = 0; from < passes.length; from++) {
    if (levelsOff(from) > 0) continue;
    let to = from + 1;
    for (let at = to, gaps = 0; levelsOff(at) <= 1; at++) {
      if (levelsOff(at) <= 0) to = at + 1;
      else if (++gaps > settings.max_level_gap_count) break;
    }
    const indexes = Array.from({ length: to - from }, (_, offset) => from + offset);
    runs.push({
      from,
      to,
      limit,
      levelBound: step.levelBound,
      smoothed: indexes.filter((at) => smoothed[at]),
      levelGaps: indexes.filter((at) => levelsOff(at) > 0),
    });
    from = to - 1;
  }
  return runs;
}

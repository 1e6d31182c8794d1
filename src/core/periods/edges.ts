// How a part goes on beyond the prices among which it was chosen.
import { EPSILON } from "../prices/statistics.ts";
import type { Part } from "./relaxation.ts";
import type { DayProfile } from "./runs.ts";

/** How many intervals in a row are accepted, from `from` on in the direction of `step`. */
function countWhile(from: number, step: 1 | -1, accepts: (at: number) => boolean): number {
  let count = 0;
  while (accepts(from + step * count)) count++;
  return count;
}

const meetsLevel = (day: DayProfile, at: number, levelBound: number) => (day.levels[at] ?? 0) <= levelBound;

/** How many usable intervals of `value` a day begins with (`step` 1) or ends with (-1). */
export function tiesAtMidnight(
  day: DayProfile,
  step: 1 | -1,
  value: number | undefined,
  levelBound = Number.POSITIVE_INFINITY,
): number {
  const ties = (at: number) => Math.abs((day.values[at] ?? Number.NaN) - (value ?? Number.NaN)) <= EPSILON;
  const accepts = (at: number) => day.usable[at] === true && ties(at) && meetsLevel(day, at, levelBound);
  return countWhile(step > 0 ? 0 : day.values.length - 1, step, accepts);
}

/**
 * What carries on a part that ends with the `auctioned` prices, while those of the `whole` day meet its limit. The
 * prices of the day's lowest window met none, so the highest of them stands in.
 */
export function continued(part: Part, auctioned: DayProfile, whole: DayProfile): Part | undefined {
  const { lowest, ...run } = part;
  if (part.to !== auctioned.values.length) return undefined;
  const limit = part.origin === "extreme_window" ? Math.max(...whole.values.slice(part.from, part.to)) : part.limit;
  const meets = (value = Number.NaN) => value <= limit + EPSILON && value < auctioned.ceiling;
  const count = countWhile(part.to, 1, (at) => meets(whole.values[at]) && meetsLevel(whole, at, part.levelBound));
  if (count === 0) return undefined;
  const to = part.to + count;
  return lowest ? { ...run, from: part.to, to, limit, smoothed: [], levelGaps: [] } : { ...part, to };
}

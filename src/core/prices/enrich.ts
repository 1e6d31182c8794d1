import { DAY_MS, QUARTER_MS } from "../time/time.ts";
import { type Level, levelAgainst } from "./levels.ts";
import type { Price } from "./price.ts";
import { type Rating, type RatingSettings, rate } from "./ratings.ts";
import { indexFrom, type Slot } from "./slot.ts";
import { smoothGaps } from "./smoothing.ts";
import { percentDifference } from "./statistics.ts";

/** How far back a derived level looks. */
export const LEVEL_HISTORY_MS = 3 * DAY_MS;

/** A quarter-hour's price, with the user's fees if there are any. */
export type Quarter = Price & { readonly fees?: number };

/** Answers "how many prices start in this span, and what is their mean" from running sums. */
function windowsOver(quarters: readonly Price[]) {
  const sums = [0];
  for (const { total } of quarters) sums.push((sums.at(-1) ?? 0) + total);
  return (start: number, end: number) => {
    const from = indexFrom(quarters, start);
    const to = indexFrom(quarters, end);
    return { count: to - from, mean: ((sums[to] ?? 0) - (sums[from] ?? 0)) / (to - from) };
  };
}

/** Gives a level to each quarter that lacks one, from as much of the three days before it as is known. */
export function withLevels<T extends Price>(quarters: readonly T[]): (T & { readonly level: Level })[] {
  const window = windowsOver(quarters);
  const derive = ({ start, total }: Price) => {
    const history = window(start - LEVEL_HISTORY_MS, start);
    return levelAgainst(total, history.count > 0 ? history.mean : total);
  };
  return quarters.map((quarter) => ({ ...quarter, level: quarter.level ?? derive(quarter) }));
}

/** Adds the trailing average, ratings and smoothing to quarter-hours in time order. */
export function enrich(quarters: readonly (Quarter & { readonly level: Level })[], settings: RatingSettings): Slot[] {
  const window = windowsOver(quarters);
  let rating: Rating | null = null;
  const slots = quarters.map(({ start, end, total, energy, tax, fees, level }) => {
    const trailing = window(start - DAY_MS, start);
    const trailingAverage = trailing.count === DAY_MS / QUARTER_MS ? trailing.mean : null;
    const difference = trailingAverage === null ? null : percentDifference(total, trailingAverage);
    rating = rate(difference, settings, rating);
    return {
      start,
      end,
      total,
      energy,
      tax,
      fees: fees ?? null,
      level,
      rawLevel: level,
      trailingAverage,
      difference,
      rating,
    };
  });
  const ratings = smoothGaps(
    slots.map((slot) => slot.rating),
    settings.gap_tolerance,
  );
  const levels = smoothGaps(
    slots.map((slot) => slot.level),
    settings.level_gap_tolerance,
  );
  slots.forEach((slot, index) => {
    slot.rating = ratings[index] ?? null;
    slot.level = levels[index] ?? slot.level;
  });
  return slots;
}

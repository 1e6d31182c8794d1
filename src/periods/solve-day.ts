import { levelValue } from "../prices/levels.ts";
import type { PriceDay } from "../prices/price-day.ts";
import { QUARTER_MS } from "../prices/time.ts";
import type { PeriodKind, PeriodOptions } from "./period.ts";
import { type DaySolution, solveDay } from "./relaxation.ts";
import { profileOf } from "./runs.ts";

const LEVEL_BOUNDS = { any: Number.POSITIVE_INFINITY, cheap: -1, very_cheap: -2, expensive: -1, very_expensive: -2 };

export const SIGNS = { best_price: 1, peak_price: -1 } as const;

export const levelFilterOf = (kind: PeriodKind, options: PeriodOptions) =>
  kind === "best_price" ? options.best_price.max_level : options.peak_price.min_level;

/** Goes by the day's prices before `end`, and stays out of what is `taken`. */
function solve(day: PriceDay, end: number, kind: PeriodKind, options: PeriodOptions, taken?: DaySolution): DaySolution {
  const count = (end - day.start) / QUARTER_MS;
  const values = Array<number>(count).fill(Number.NaN);
  const levels = Array<number>(count).fill(0);
  for (const { start, total, rawLevel } of day.slots) {
    if (start >= end) break;
    const index = (start - day.start) / QUARTER_MS;
    values[index] = SIGNS[kind] * total;
    levels[index] = SIGNS[kind] * levelValue(rawLevel);
  }
  const barred = Array<boolean>(count).fill(false);
  for (const part of taken ? [...taken.parts, taken.opening, taken.closing] : []) {
    if (part) barred.fill(true, part.from, part.to);
  }
  const profile = profileOf(values, levels, barred, kind === "best_price");
  return solveDay(profile, options[kind], LEVEL_BOUNDS[levelFilterOf(kind, options)]);
}

/**
 * Peak goes first and bars its intervals for best. An hour that comes with the next auction only adds what reaches into
 * it, so that it cannot cut a period that is running by then.
 */
export function solveBothKinds(day: PriceDay, options: PeriodOptions): Record<PeriodKind, DaySolution> {
  const peak = solve(day, day.auctionEnd, "peak_price", options);
  const best = solve(day, day.auctionEnd, "best_price", options, peak);
  if (day.auctionEnd === day.end) return { best_price: best, peak_price: peak };

  const withLastHour = (kind: PeriodKind, { parts, opening }: DaySolution, taken: DaySolution): DaySolution => {
    const whole = solve(day, day.end, kind, options, taken);
    const late = whole.parts.filter(({ to }) => day.start + to * QUARTER_MS > day.auctionEnd);
    return { parts: [...parts, ...late], opening, closing: whole.closing };
  };
  const peak_price = withLastHour("peak_price", peak, best);
  return { best_price: withLastHour("best_price", best, peak_price), peak_price };
}

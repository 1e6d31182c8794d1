import { type Level, levelValue } from "../prices/levels.ts";
import type { PriceDay } from "../prices/price-day.ts";
import { totalsOf } from "../prices/slot.ts";
import { QUARTER_MS } from "../time/time.ts";
import { continued, tiesAtMidnight } from "./edges.ts";
import type { PeriodKind, PeriodOptions } from "./period.ts";
import { type DaySolution, type Part, solveDay } from "./relaxation.ts";
import { type DayProfile, profileOf } from "./runs.ts";

const LEVEL_BOUNDS = { any: Number.POSITIVE_INFINITY, cheap: -1, very_cheap: -2, expensive: -1, very_expensive: -2 };

export const SIGNS = { best_price: 1, peak_price: -1 } as const;

export const levelFilterOf = (kind: PeriodKind, options: PeriodOptions) =>
  kind === "best_price" ? options.best_price.max_level : options.peak_price.min_level;

export const meetsLevelFilter = (level: Level, kind: PeriodKind, options: PeriodOptions): boolean =>
  SIGNS[kind] * levelValue(level) <= LEVEL_BOUNDS[levelFilterOf(kind, options)];

export interface Solved extends DaySolution {
  /** What the day's beginning and its end were judged by. They differ if its last hour comes with the next auction. */
  readonly first: DayProfile;
  readonly last: DayProfile;
}

/** The day's prices before `end`, with all barred that the other kind has `taken` or may take at midnight. */
function profileUntil(day: PriceDay, end: number, kind: PeriodKind, taken?: Solved): DayProfile {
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
  if (taken) {
    const { parts, opening, closing, first } = taken;
    for (const part of [...parts, opening, closing]) if (part) barred.fill(true, part.from, part.to);
    barred.fill(true, 0, tiesAtMidnight(first, 1, first.values[0]));
  }
  return profileOf(values, levels, barred, kind === "best_price");
}

/** With one price throughout, no quarter-hour stands out, and yet each is as cheap as the tariff gets. */
function atLowRate(own: Solved): Solved {
  const { values, average: limit } = own.last;
  const parts: Part[] = [];
  for (let from = 0, to = 0; to <= values.length; to++) {
    if (Number.isFinite(values[to])) continue;
    const run = { from, to, limit, levelBound: LEVEL_BOUNDS.any, smoothed: [], levelGaps: [] };
    if (to > from) parts.push({ ...run, origin: "low_rate" });
    from = to + 1;
  }
  const [opening, closing] = [parts.find(({ from }) => from === 0), parts.find(({ to }) => to === values.length)];
  return { ...own, parts, opening, closing };
}

/**
 * Peak goes first and bars its intervals for best. An hour that comes with the next auction carries on a part that ends
 * before it, and adds what reaches into it, but cannot cut a period that is running by then.
 */
export function solveBothKinds(day: PriceDay, options: PeriodOptions): Record<PeriodKind, Solved> {
  const solve = (end: number, kind: PeriodKind, taken?: Solved): Solved => {
    const profile = profileUntil(day, end, kind, taken);
    const solution = solveDay(profile, options[kind], LEVEL_BOUNDS[levelFilterOf(kind, options)]);
    return { ...solution, first: profile, last: profile };
  };
  if (day.lowRate && new Set(totalsOf(day.slots)).size === 1) {
    return { best_price: atLowRate(solve(day.end, "best_price")), peak_price: solve(day.end, "peak_price") };
  }
  const peak = solve(day.auctionEnd, "peak_price");
  const best = solve(day.auctionEnd, "best_price", peak);
  if (day.auctionEnd === day.end) return { best_price: best, peak_price: peak };

  const carriedOn = (kind: PeriodKind, own: Solved): Solved => {
    const whole = profileUntil(day, day.end, kind);
    return { ...own, parts: [...own.parts, ...own.parts.flatMap((part) => continued(part, own.first, whole) ?? [])] };
  };
  const withLastHour = (kind: PeriodKind, own: Solved, taken: Solved): Solved => {
    const { parts, closing, last } = solve(day.end, kind, taken);
    const late = parts.filter(({ to }) => to > own.first.values.length);
    const carried = own.parts.find(({ to, origin }) => to === last.values.length && origin === "strict");
    return { ...own, parts: [...own.parts, ...late], closing: carried ?? closing, last };
  };
  const longerBest = carriedOn("best_price", best);
  const peak_price = withLastHour("peak_price", carriedOn("peak_price", peak), longerBest);
  return { best_price: withLastHour("best_price", longerBest, peak_price), peak_price };
}

import { levelValue } from "../prices/levels.ts";
import { byStart } from "../prices/price.ts";
import { type Slot, totalsOf } from "../prices/slot.ts";
import { mean } from "../prices/statistics.ts";
import { QUARTER_MS, type Span } from "../prices/time.ts";
import type { Period, PeriodOptions, PeriodSettings, Periods } from "./period.ts";
import { type DaySolution, minimumSlots, type Part, solveDay } from "./relaxation.ts";
import { profileOf } from "./runs.ts";

/** A day with every slot known. */
export interface CompleteDay extends Span {
  readonly slots: readonly Slot[];
}

interface SolvedDay extends DaySolution {
  readonly day: CompleteDay;
}

interface PlacedPart extends Span {
  readonly part: Part;
  readonly day: CompleteDay;
}

const LEVEL_BOUNDS = { any: Number.POSITIVE_INFINITY, cheap: -1, very_cheap: -2, expensive: -1, very_expensive: -2 };

function solve(
  day: CompleteDay,
  sign: 1 | -1,
  settings: PeriodSettings,
  bound: number,
  taken?: DaySolution,
): SolvedDay {
  const barred = day.slots.map(() => false);
  for (const part of taken ? [...taken.parts, taken.opening, taken.closing] : []) {
    if (part) barred.fill(true, part.from, part.to);
  }
  const values = day.slots.map(({ total }) => sign * total);
  const levels = day.slots.map(({ rawLevel }) => sign * levelValue(rawLevel));
  return { day, ...solveDay(profileOf(values, levels, barred, sign === 1), settings, bound) };
}

/** Every day's parts, plus the pairs of edge runs that are long enough together, in time order. */
function placeParts(solved: readonly SolvedDay[], settings: PeriodSettings): PlacedPart[] {
  const place = (day: CompleteDay, part: Part) => ({
    start: day.start + part.from * QUARTER_MS,
    end: day.start + part.to * QUARTER_MS,
    part,
    day,
  });
  return solved
    .flatMap(({ day, parts, closing }, index) => {
      const placed = parts.map((part) => place(day, part));
      const next = solved[index + 1];
      if (!closing || !next?.opening || next.day.start !== day.end) return placed;
      const length = closing.to - closing.from + next.opening.to;
      return length < minimumSlots(settings) ? placed : [...placed, place(day, closing), place(next.day, next.opening)];
    })
    .sort(byStart);
}

function labelOf({ origin }: Part): string | null {
  if (typeof origin === "string") return origin === "strict" ? null : origin;
  const suffix = `${origin.anyLevel ? "+level_any" : ""}${origin.reducedDistance ? "+distance_reduced" : ""}`;
  return `price_diff_${origin.flex.toFixed(1)}%${suffix}`;
}

function joined(span: Span, placed: readonly PlacedPart[], sign: 1 | -1): Period {
  const parts = placed.map(({ part }) => part);
  const limits = parts.filter(({ origin }) => origin !== "extreme_window").map(({ limit }) => limit);
  const extreme = placed.find(({ part }) => part.origin === "extreme_window");
  const count = (key: "smoothed" | "levelGaps") =>
    new Set(placed.flatMap(({ part, day }) => part[key].map((index) => day.start + index * QUARTER_MS))).size;
  return {
    ...span,
    label: parts.map(labelOf).find((label) => label !== null) ?? null,
    relaxation: parts.map(({ origin }) => origin).find((origin) => typeof origin === "object") ?? null,
    limit: limits.length > 0 ? sign * Math.max(...limits) : null,
    extreme: extreme
      ? {
          start: extreme.start,
          end: extreme.end,
          mean: mean(totalsOf(extreme.day.slots.slice(extreme.part.from, extreme.part.to))),
          limit: sign * extreme.part.limit,
        }
      : null,
    smoothedCount: count("smoothed"),
    levelGapCount: count("levelGaps"),
  };
}

function merge(placed: readonly PlacedPart[], sign: 1 | -1): Period[] {
  const groups: { start: number; end: number; members: PlacedPart[] }[] = [];
  for (const part of placed) {
    const last = groups.at(-1);
    if (last && part.start <= last.end) {
      last.end = Math.max(last.end, part.end);
      last.members.push(part);
    } else groups.push({ start: part.start, end: part.end, members: [part] });
  }
  return groups.map(({ members, ...span }) => joined(span, members, sign));
}

/**
 * Each day is solved alone, so a new day can extend a period over midnight but never shortens or removes one.
 * Peak goes first and bars its intervals for best. `days` are in time order.
 */
export function findPeriods(days: readonly CompleteDay[], { best_price, peak_price }: PeriodOptions): Periods {
  const peak = days.map((day) => solve(day, -1, peak_price, LEVEL_BOUNDS[peak_price.min_level]));
  const best = days.map((day, index) => solve(day, 1, best_price, LEVEL_BOUNDS[best_price.max_level], peak[index]));
  return { best_price: merge(placeParts(best, best_price), 1), peak_price: merge(placeParts(peak, peak_price), -1) };
}

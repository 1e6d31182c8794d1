import { byStart } from "../prices/price.ts";
import type { PriceDay } from "../prices/price-day.ts";
import { QUARTER_MS, type Span } from "../time/time.ts";
import { tiesAtMidnight } from "./edges.ts";
import type { Choice, Period, PeriodKind, PeriodOptions, PeriodSettings, Periods } from "./period.ts";
import { minimumSlots, type Part } from "./relaxation.ts";
import type { Range } from "./runs.ts";
import { SIGNS, type Solved, solveBothKinds } from "./solve-day.ts";

interface SolvedDay extends Solved {
  readonly day: Span;
}

interface PlacedPart extends Span {
  readonly part: Part;
  readonly day: Span;
}

const spanOf = (day: Span, { from, to }: Range): Span => ({
  start: day.start + from * QUARTER_MS,
  end: day.start + to * QUARTER_MS,
});

/** Every day's parts, plus the pairs of edge runs that are long enough together. */
function placeParts(solved: readonly SolvedDay[], settings: PeriodSettings): PlacedPart[] {
  const place = (day: Span, part: Part) => ({ ...spanOf(day, part), part, day });
  return solved.flatMap(({ day, parts, closing }, index) => {
    const placed = parts.map((part) => place(day, part));
    const next = solved[index + 1];
    if (!closing || !next?.opening || next.day.start !== day.end) return placed;
    const length = closing.to - closing.from + next.opening.to;
    return length < minimumSlots(settings) ? placed : [...placed, place(day, closing), place(next.day, next.opening)];
  });
}

/** Where a period would begin or end at midnight, it takes in the same price on the other side. */
function withTiesOverMidnight(placed: readonly PlacedPart[], solved: readonly SolvedDay[]): PlacedPart[] {
  return placed.map((one) => {
    const { start, end, part, day } = one;
    const values = solved.find((each) => each.day === day)?.last.values ?? [];
    const begins = start === day.start && !placed.some((other) => other.end === start);
    const ends = end === day.end && !placed.some((other) => other.start === end);
    const before = begins && solved.find((each) => each.day.end === start);
    const after = ends && solved.find((each) => each.day.start === end);
    return {
      ...one,
      start: before ? start - QUARTER_MS * tiesAtMidnight(before.last, -1, values[0], part.levelBound) : start,
      end: after ? end + QUARTER_MS * tiesAtMidnight(after.first, 1, values.at(-1), part.levelBound) : end,
    };
  });
}

function labelOf({ origin }: Part): string | null {
  if (typeof origin === "string") return origin === "extreme_window" ? origin : null;
  const suffix = `${origin.anyLevel ? "+level_any" : ""}${origin.reducedDistance ? "+distance_reduced" : ""}`;
  return `price_diff_${origin.flex.toFixed(1)}%${suffix}`;
}

function choiceOf({ start, end, part, day }: PlacedPart, kind: PeriodKind, options: PeriodOptions): Choice {
  const { origin, lowest, limit } = part;
  if (origin === "low_rate") return { start, end, rule: origin };
  if (lowest) {
    const rule = origin === "extreme_window" ? "day" : "run";
    return { start, end, rule, window: spanOf(day, lowest.window), among: spanOf(day, lowest.among) };
  }
  const step = typeof origin === "object" ? origin : undefined;
  const loosened = step !== undefined && (step.reducedDistance || step.flex > Math.abs(options[kind].flex));
  const filter = Number.isFinite(part.levelBound) ? "applied" : "none";
  const levelFilter = step?.anyLevel ? "dropped" : filter;
  return {
    start,
    end,
    rule: "limit",
    limit: SIGNS[kind] * limit,
    day: { start: day.start, end: day.end },
    loosened,
    levelFilter,
  };
}

/** Without those that lie inside another; of equal ones the first stays. */
const outermost = (placed: readonly PlacedPart[]) =>
  placed.filter((one, index) =>
    placed.every(({ start, end }, other) => {
      const same = start === one.start && end === one.end;
      return same ? other >= index : one.start < start || one.end > end;
    }),
  );

function joined(span: Span, placed: readonly PlacedPart[], kind: PeriodKind, options: PeriodOptions): Period {
  const count = (key: "smoothed" | "levelGaps") =>
    new Set(placed.flatMap(({ part, day }) => part[key].map((index) => day.start + index * QUARTER_MS))).size;
  return {
    ...span,
    label: placed.map(({ part }) => labelOf(part)).find((label) => label !== null) ?? null,
    choices: outermost(placed).map((part) => choiceOf(part, kind, options)),
    smoothedCount: count("smoothed"),
    levelGapCount: count("levelGaps"),
  };
}

function merge(placed: readonly PlacedPart[], kind: PeriodKind, options: PeriodOptions): Period[] {
  const groups: { start: number; end: number; members: PlacedPart[] }[] = [];
  for (const part of placed) {
    const last = groups.at(-1);
    if (last && part.start <= last.end) {
      last.end = Math.max(last.end, part.end);
      last.members.push(part);
    } else groups.push({ start: part.start, end: part.end, members: [part] });
  }
  return groups.map(({ members, ...span }) => joined(span, members, kind, options));
}

/**
 * Each day that is known enough is solved alone, so a new day can extend a period over midnight but never shortens or
 * removes one. No period spans a hole. `days` are in time order.
 */
export function findPeriods(days: readonly PriceDay[], options: PeriodOptions): Periods {
  const solved = days.filter(({ known }) => known).map((day) => ({ day, kinds: solveBothKinds(day, options) }));
  const periodsOf = (kind: PeriodKind) => {
    const own = solved.map(({ day, kinds }) => ({ day, ...kinds[kind] }));
    return merge(withTiesOverMidnight(placeParts(own, options[kind]), own).sort(byStart), kind, options);
  };
  return { best_price: periodsOf("best_price"), peak_price: periodsOf("peak_price") };
}

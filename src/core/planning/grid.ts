import { MINUTE_MS, QUARTER_MS, type Span } from "../time/time.ts";

export const SLOT_MINUTES = QUARTER_MS / MINUTE_MS;

/** How many slots it takes to hold `minutes`. */
export const slotsFor = (minutes: number): number => Math.ceil(minutes / SLOT_MINUTES);

/** As a price: the slot cannot be chosen. As a cost: there is no plan. */
export const BARRED = Number.POSITIVE_INFINITY;

/** One price for each quarter-hour of a range. They are whole numbers, so that equal costs compare as equal. */
export type Grid = ArrayLike<number>;

export type Goal = "cheapest" | "most_expensive";

/** Solvers always minimise, so prices are multiplied by this. */
export const signOf = (goal: Goal): 1 | -1 => (goal === "cheapest" ? 1 : -1);

export const oppositeOf = (goal: Goal): Goal => (goal === "cheapest" ? "most_expensive" : "cheapest");

export const positionOf = (time: number, range: Span): number => (time - range.start) / QUARTER_MS;

/** `slots` lie within `range`. Every other quarter-hour of it is barred. */
export function gridOf(slots: readonly { start: number; total: number }[], range: Span, goal: Goal): Grid {
  const grid = new Float64Array(positionOf(range.end, range)).fill(BARRED);
  for (const { start, total } of slots) grid[positionOf(start, range)] = signOf(goal) * Math.round(total * 10_000);
  return grid;
}

/** `count` consecutive positions. */
export const positionsFrom = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, offset) => first + offset);

/** Splits items in time order wherever one does not begin at the end of the one before. */
export function runsOf<T extends Span>(items: readonly T[]): (Span & { readonly items: readonly T[] })[] {
  const runs: { start: number; end: number; items: T[] }[] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last?.end === item.start) {
      last.end = item.end;
      last.items.push(item);
    } else {
      runs.push({ start: item.start, end: item.end, items: [item] });
    }
  }
  return runs;
}

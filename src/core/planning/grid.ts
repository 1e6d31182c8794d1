import { MINUTE_MS, QUARTER_MS, type Span } from "../time/time.ts";

export const SLOT_MINUTES = QUARTER_MS / MINUTE_MS;

/** How many slots it takes to hold `minutes`. */
export const slotsFor = (minutes: number): number => Math.ceil(minutes / SLOT_MINUTES);

/** As a price: the slot cannot be chosen. As a cost: there is no plan. */
export const BARRED = Number.POSITIVE_INFINITY;

/** One price for each quarter-hour of a range, each a `gridPrice` or `BARRED`. */
export type Grid = ArrayLike<number>;

export type Goal = "cheapest" | "most_expensive";

/** Solvers always minimise, so prices are multiplied by this. */
export const signOf = (goal: Goal): 1 | -1 => (goal === "cheapest" ? 1 : -1);

/** Fees, mark-ups and means bring more than the four decimals of a published price. */
const PRICE_SCALE = 1e6;

/**
 * A price as solvers take it: a whole number, so that equal costs compare as equal. The largest load's sum stays exact
 * up to some hundreds per kWh.
 */
export const gridPrice = (price: number, goal: Goal): number => signOf(goal) * Math.round(price * PRICE_SCALE);

export const oppositeOf = (goal: Goal): Goal => (goal === "cheapest" ? "most_expensive" : "cheapest");

export const positionOf = (time: number, range: Span): number => (time - range.start) / QUARTER_MS;

/** `slots` lie within `range`. Every other quarter-hour of it is barred. */
export function gridOf(slots: readonly { start: number; total: number }[], range: Span, goal: Goal): Grid {
  const grid = new Float64Array(positionOf(range.end, range)).fill(BARRED);
  for (const { start, total } of slots) grid[positionOf(start, range)] = gridPrice(total, goal);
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

/** Prices closer than this are equal. */
export const EPSILON = 1e-9;

export function sum(values: readonly number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** NaN for an empty list, like the other statistics here. */
export const mean = (values: readonly number[]): number => sum(values) / values.length;

export const ascending = (values: readonly number[]): number[] => values.toSorted((a, b) => a - b);

export interface Summary {
  readonly min: number;
  readonly max: number;
  readonly spread: number;
  readonly mean: number;
  /** For an even count, the mean of the middle two. */
  readonly median: number;
}

/** Null for an empty list. */
export function summarise(prices: readonly number[]): Summary | null {
  if (prices.length === 0) return null;
  // A typed array sorts several times faster, as it needs no comparing function.
  const sorted = new Float64Array(prices).sort();
  const at = (index: number) => sorted.at(index) ?? 0;
  const median = (at((prices.length - 1) >> 1) + at(prices.length >> 1)) / 2;
  return { min: at(0), max: at(-1), spread: at(-1) - at(0), mean: mean(prices), median };
}

export const median = (values: readonly number[]): number => summarise(values)?.median ?? Number.NaN;

/** The mean of the values that exist; null if there are none. */
export function meanOfKnown(values: readonly (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? mean(known) : null;
}

/** How far `value` lies above `base`, in percent of the base's size; null if the base is 0. */
export const percentDifference = (value: number, base: number): number | null =>
  Math.abs(base) < EPSILON ? null : ((value - base) / Math.abs(base)) * 100;

/** Sample standard deviation in percent of the mean's size. Null for fewer than two values or varying ones around 0. */
export function coefficientOfVariation(values: readonly number[]): number | null {
  if (values.length < 2) return null;
  const average = mean(values);
  const squares = values.reduce((total, value) => total + (value - average) ** 2, 0);
  const deviation = Math.sqrt(squares / (values.length - 1));
  if (deviation < EPSILON) return 0;
  return Math.abs(average) < EPSILON ? null : (deviation / Math.abs(average)) * 100;
}

/** The item with the lowest score; ties go to the first. */
export function lowestBy<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  let lowest: T | undefined;
  let lowestScore = Number.POSITIVE_INFINITY;
  for (const item of items) {
    const value = score(item);
    if (value < lowestScore - EPSILON) {
      lowest = item;
      lowestScore = value;
    }
  }
  return lowest;
}

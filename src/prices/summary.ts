import { mean } from "./statistics.ts";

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

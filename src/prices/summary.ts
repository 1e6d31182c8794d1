import { mean, median } from "./statistics.ts";

export interface Summary {
  readonly min: number;
  readonly max: number;
  readonly spread: number;
  readonly mean: number;
  readonly median: number;
}

/** Null for an empty list. */
export function summarise(prices: readonly number[]): Summary | null {
  if (prices.length === 0) return null;
  const min = Math.min(...prices);
  const max = Math.max(...prices);
  return { min, max, spread: max - min, mean: mean(prices), median: median(prices) };
}

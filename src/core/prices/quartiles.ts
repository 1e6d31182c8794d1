import { ascending, EPSILON } from "./statistics.ts";

const SPIKE_SPREADS = 1.5;

export interface Quartiles {
  readonly lower: number;
  readonly upper: number;
  readonly spread: number;
  /** Prices more than one and a half spreads outside the quartiles. */
  readonly spikeCount: number;
}

/** Interpolated at a quarter and three quarters of n + 1. Null for fewer than four prices. */
export function quartilesOf(prices: readonly number[]): Quartiles | null {
  if (prices.length < 4) return null;
  const sorted = ascending(prices);
  const quantile = (share: number) => {
    const index = share * (sorted.length + 1) - 1;
    const [below = 0, above = 0] = sorted.slice(Math.floor(index));
    return below + (index % 1) * (above - below);
  };
  const lower = quantile(0.25);
  const upper = quantile(0.75);
  const reach = SPIKE_SPREADS * (upper - lower) + EPSILON;
  const spikes = prices.filter((price) => price < lower - reach || price > upper + reach);
  return { lower, upper, spread: upper - lower, spikeCount: spikes.length };
}

import { coefficientOfVariation, EPSILON } from "./statistics.ts";

export type Volatility = "low" | "moderate" | "high" | "very_high";

export interface VolatilitySettings {
  readonly threshold_moderate: number;
  readonly threshold_high: number;
  readonly threshold_very_high: number;
}

/** Classes prices by their coefficient of variation. Null for fewer than two. */
export function volatilityOf(prices: readonly number[], settings: VolatilitySettings): Volatility | null {
  if (prices.length < 2) return null;
  // Prices that vary around a mean of 0 have no coefficient: they vary without bound.
  const variation = (coefficientOfVariation(prices) ?? Number.POSITIVE_INFINITY) + EPSILON;
  if (variation >= settings.threshold_very_high) return "very_high";
  if (variation >= settings.threshold_high) return "high";
  return variation >= settings.threshold_moderate ? "moderate" : "low";
}

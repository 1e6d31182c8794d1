import { EPSILON, percentDifference } from "./statistics.ts";
import { type VolatilitySettings, volatilityOf } from "./volatility.ts";

const TRENDS = ["strongly_falling", "falling", "stable", "rising", "strongly_rising"] as const;
export type Trend = (typeof TRENDS)[number];

/** Thresholds are percentages; the price changes are in major units. */
export interface TrendSettings {
  readonly threshold_rising: number;
  readonly threshold_strongly_rising: number;
  readonly threshold_falling: number;
  readonly threshold_strongly_falling: number;
  readonly min_price_change: number;
  readonly min_price_change_strongly: number;
  readonly change_confirmation: number;
}

const FACTORS = { low: 0.6, moderate: 1, high: 1.4, very_high: 1.4 };

/** -2 (strongly falling) to 2. */
export const trendValue = (trend: Trend): number => TRENDS.indexOf(trend) - 2;

/** -1, 0 or 1. */
export const directionOf = (trend: Trend): number => Math.sign(trendValue(trend));

/** Scales the thresholds by how much `prices` vary; 1 unless all `expected` ones are known. */
export function volatilityFactor(prices: readonly number[], expected: number, settings: VolatilitySettings): number {
  const volatility = prices.length === expected ? volatilityOf(prices, settings) : null;
  return volatility ? FACTORS[volatility] : 1;
}

/** A move must be large enough both in percent and in money. From a base of 0 only the money counts. */
export function classifyTrend(base: number, target: number, factor: number, settings: TrendSettings): Trend {
  const change = Math.abs(target - base);
  if (change < EPSILON) return "stable";
  const percent = Math.abs(percentDifference(target, base) ?? Number.POSITIVE_INFINITY);
  const reaches = (threshold: number, least: number) =>
    percent >= Math.abs(threshold) * factor - EPSILON && change >= least - EPSILON;
  if (target > base) {
    if (reaches(settings.threshold_strongly_rising, settings.min_price_change_strongly)) return "strongly_rising";
    return reaches(settings.threshold_rising, settings.min_price_change) ? "rising" : "stable";
  }
  if (reaches(settings.threshold_strongly_falling, settings.min_price_change_strongly)) return "strongly_falling";
  return reaches(settings.threshold_falling, settings.min_price_change) ? "falling" : "stable";
}

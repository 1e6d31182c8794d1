import { EPSILON, meanOfKnown } from "./statistics.ts";

export const RATINGS = ["LOW", "NORMAL", "HIGH"] as const;
export type Rating = (typeof RATINGS)[number];

export interface RatingSettings {
  readonly threshold_low: number;
  readonly threshold_high: number;
  readonly hysteresis: number;
  readonly gap_tolerance: number;
  readonly level_gap_tolerance: number;
}

/** -1 (low) to 1. */
export const ratingValue = (rating: Rating): number => RATINGS.indexOf(rating) - 1;

/** Rates a difference from the 24 h average. A `previous` low or high holds on by the hysteresis. */
export function rate(
  difference: number | null,
  settings: RatingSettings,
  previous: Rating | null = null,
): Rating | null {
  if (difference === null) return null;
  const low = settings.threshold_low + (previous === "LOW" ? settings.hysteresis : 0);
  const high = settings.threshold_high - (previous === "HIGH" ? settings.hysteresis : 0);
  if (difference <= low + EPSILON) return "LOW";
  return difference >= high - EPSILON ? "HIGH" : "NORMAL";
}

/** The rating of several intervals together: that of their mean difference. */
export function meanRating(
  items: readonly { readonly difference: number | null }[],
  settings: RatingSettings,
): { rating: Rating | null; difference: number | null } {
  const difference = meanOfKnown(items.map((item) => item.difference));
  return { rating: rate(difference, settings), difference };
}

import { EPSILON } from "./statistics.ts";

/** From cheapest to dearest. */
export const LEVELS = ["VERY_CHEAP", "CHEAP", "NORMAL", "EXPENSIVE", "VERY_EXPENSIVE"] as const;
export type Level = (typeof LEVELS)[number];

/** -2 (very cheap) to 2. */
export const levelValue = (level: Level): number => LEVELS.indexOf(level) - 2;

/** The level of several intervals together: their upper median. */
export function medianLevel(items: readonly { readonly level: Level }[]): Level | null {
  let counted = 0;
  for (const level of LEVELS) {
    for (const item of items) if (item.level === level) counted++;
    if (counted > items.length / 2) return level;
  }
  return null;
}

/** The bands that Tibber's schema gives for a price against its three-day average. */
export function levelAgainst(price: number, average: number): Level {
  const ratio = 1 + (price - average) / Math.max(Math.abs(average), EPSILON);
  if (ratio <= 0.6 + EPSILON) return "VERY_CHEAP";
  if (ratio <= 0.9 + EPSILON) return "CHEAP";
  if (ratio < 1.15 - EPSILON) return "NORMAL";
  return ratio < 1.4 - EPSILON ? "EXPENSIVE" : "VERY_EXPENSIVE";
}

// How a source's price follows from the spot price. Tibber does not say, so it is read from the prices themselves.
import type { Price } from "./price.ts";
import { CLOCK_QUARTERS, clockQuarterAt } from "./profile.ts";
import { median } from "./statistics.ts";
import { spotIn } from "./supplier-part.ts";

/** Prices have four decimals, so a smaller step between two says little about the factor. */
const LEAST_STEP = 0.002;
/** The factor is the median over so many of the largest steps. A change of the markup spoils only a few. */
const STEPS_USED = 49;

export interface SeenMarkup {
  /** The factors on a spot price above and below zero: VAT, and a fee that goes by the price's size. */
  readonly above: number;
  readonly below: number;
  /** What is added in each quarter-hour of the clock. It varies where the supplier bills a grid with a night rate. */
  readonly amounts: Float64Array;
}

const scaled = (spot: number, { above, below }: Omit<SeenMarkup, "amounts">) => spot * (spot < 0 ? below : above);

/** How `total` follows the spot price between neighbours on one side of zero. Null if they move too little. */
function factorIn(prices: readonly Price[], sign: 1 | -1): number | null {
  const steps: { size: number; factor: number }[] = [];
  prices.forEach((price, index) => {
    const before = prices[index - 1] ?? price;
    const [from, to] = [spotIn(before) ?? Number.NaN, spotIn(price) ?? Number.NaN];
    const size = Math.abs(to - from);
    if (size >= LEAST_STEP && sign * from >= 0 && sign * to >= 0)
      steps.push({ size, factor: (price.total - before.total) / (to - from) });
  });
  const largest = steps.sort((a, b) => b.size - a.size).slice(0, STEPS_USED);
  return largest.length > 0 ? median(largest.map(({ factor }) => factor)) : null;
}

/** For each quarter-hour of the clock the part of its latest price, or else the latest part of all. */
export function latestParts(prices: readonly Price[], parts: readonly number[], timeZone: string): Float64Array {
  const latest = new Float64Array(CLOCK_QUARTERS).fill(parts.at(-1) ?? 0);
  prices.forEach(({ start }, index) => {
    latest[clockQuarterAt(start, timeZone)] = parts[index] ?? 0;
  });
  return latest;
}

/** `prices` are quarter-hours in time order that have a spot price. `usualFactor` serves where they are flat. */
export function markupIn(prices: readonly Price[], usualFactor: number, timeZone: string): SeenMarkup {
  const below = factorIn(prices, -1);
  const above = factorIn(prices, 1) ?? below ?? usualFactor;
  const factors = { above, below: below ?? above };
  const parts = prices.map((price) => price.total - scaled(spotIn(price) ?? 0, factors));
  return { ...factors, amounts: latestParts(prices, parts, timeZone) };
}

/** The source's price for a spot price in a quarter-hour of the clock. */
export const markedUp = (spot: number, quarter: number, markup: SeenMarkup): number =>
  scaled(spot, markup) + (markup.amounts[quarter] ?? 0);

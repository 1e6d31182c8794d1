// What a source's price holds besides the spot price and the VAT on that. A fixed price leaves it to be paid.
import type { Price } from "./price.ts";
import { round } from "./rounding.ts";
import { ascending, median } from "./statistics.ts";
import { withVat } from "./terms.ts";

/** Tibber rounds `total` and `energy` to four decimals each, so the same part comes out up to this far apart. */
const JITTER = 0.0003;
/** A step of the spot price that the rounding cannot blur. */
const CLEAR_STEP = 0.01;
const LEAST_STEPS = 12;

export const spotIn = ({ total, energy, tax }: Price): number | null => energy ?? (tax === null ? null : total - tax);

/** Null where the spot price is unknown. */
export function supplierPart(price: Price, vatPercent: number | undefined): number | null {
  const spot = spotIn(price);
  return spot === null ? null : price.total - withVat(spot, vatPercent);
}

/** Splits values in rising order wherever two are further apart than rounding explains. */
function groupsIn(sorted: readonly number[]): number[][] {
  const groups: number[][] = [];
  for (const value of sorted) {
    const last = groups.at(-1);
    if (last && value - (last.at(-1) ?? value) <= JITTER) last.push(value);
    else groups.push([value]);
  }
  return groups;
}

/**
 * Makes parts that differ only by rounding equal, on all days alike, and leaves real differences. An unknown part is
 * the last known one, else the first; with none known it is 0.
 */
export function steadied(parts: readonly (number | null)[]): number[] {
  const known = parts.filter((part) => part !== null);
  const steady = new Map<number, number>();
  for (const group of groupsIn(ascending([...new Set(known)]))) {
    const [lowest = 0, highest = 0] = [group[0], group.at(-1)];
    // Two parts that nearly meet make one group. A wider one is a price that really moves.
    if (highest - lowest > 3 * JITTER) continue;
    // In two steps, or a part such as 0.20825 would tip either way with the prices at hand.
    const middle = round(round((lowest + highest) / 2, 5), 4);
    for (const value of group) steady.set(value, middle);
  }
  let last = known[0] ?? 0;
  return parts.map((part) => {
    last = part ?? last;
    return steady.get(last) ?? last;
  });
}

/** The VAT in whole percent, from how `total` follows `energy` between neighbours. Null if they move too little. */
export function vatIn(prices: readonly Price[]): number | null {
  const slopes = prices.flatMap((price, index) => {
    const before = prices[index - 1] ?? price;
    const step = (spotIn(price) ?? Number.NaN) - (spotIn(before) ?? Number.NaN);
    return Math.abs(step) >= CLEAR_STEP ? (price.total - before.total) / step : [];
  });
  return slopes.length < LEAST_STEPS ? null : round((median(slopes) - 1) * 100, 0);
}

/** Whether the part is the same all through these prices. Null unless all of them have a spot price. */
export function hasOnePart(prices: readonly Price[], vatPercent: number): boolean | null {
  const parts = prices.flatMap((price) => supplierPart(price, vatPercent) ?? []);
  if (parts.length === 0 || parts.length < prices.length) return null;
  return Math.max(...parts) - Math.min(...parts) <= JITTER;
}

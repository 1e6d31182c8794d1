import { EPSILON } from "./statistics.ts";

/**
 * How many of the `reference` prices, which must not be empty, are cheaper than `price`, and their percentage to one
 * decimal. Of 96 prices, one rank in twelve falls on a half, such as 31.25; those go to the even digit.
 */
export function rankOf(price: number, reference: readonly number[]): { below: number; percent: number } {
  const below = reference.filter((other) => other < price - EPSILON).length;
  const tenths = (1000 * below) / reference.length;
  return { below, percent: (tenths % 1 === 0.5 ? 2 * Math.round(tenths / 2) : Math.round(tenths)) / 10 };
}

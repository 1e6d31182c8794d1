import { round } from "../core/prices/rounding.ts";

/** Enough for any price, and few enough to drop the noise of floating point. */
const DECIMALS = 8;

/** The smallest of 1, 2 or 5 times a power of ten that divides `range` into at most `parts`. */
export function roundStep(range: number, parts: number): number {
  const least = range / parts;
  const power = 10 ** Math.floor(Math.log10(least));
  return round(power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10), DECIMALS);
}

/** The multiples of `step` from `min` to `max`. */
export function multiplesOf(step: number, min: number, max: number): number[] {
  const first = Math.ceil(round(min / step, DECIMALS));
  const length = Math.floor(round(max / step, DECIMALS)) - first + 1;
  return Array.from({ length }, (_, index) => round((first + index) * step, DECIMALS));
}

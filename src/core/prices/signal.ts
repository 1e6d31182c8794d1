import { perEuro } from "./currency.ts";
import type { Level } from "./levels.ts";
import { round } from "./rounding.ts";

/** From cheapest to dearest. */
export const SIGNALS = ["negative", "very_low", "low", "medium", "high", "very_high", "extreme"] as const;
export type Signal = (typeof SIGNALS)[number];

/** What a signal goes by. */
export const SIGNAL_BANDS = ["fixed", "levels"] as const;

/** The highest price of each band, in euros per kWh. */
const BANDS: readonly (readonly [Signal, number])[] = [
  ["very_low", 0.05],
  ["low", 0.15],
  ["medium", 0.25],
  ["high", 0.35],
  ["very_high", 0.5],
];

/** The fixed band of a price in major units. It goes by the four decimals that people see. */
export function signalOf(price: number, currency: string): Signal {
  const shown = round(price, 4);
  if (shown < 0) return "negative";
  const scale = perEuro(currency);
  return BANDS.find(([, limit]) => shown <= round(limit * scale, 4))?.[0] ?? "extreme";
}

const BY_LEVEL: Readonly<Record<Level, Signal>> = {
  VERY_CHEAP: "very_low",
  CHEAP: "low",
  NORMAL: "medium",
  EXPENSIVE: "high",
  VERY_EXPENSIVE: "very_high",
};

/** The band that follows a price's level. A negative price keeps its own, and none is extreme. */
export const signalByLevel = (price: number, level: Level): Signal =>
  round(price, 4) < 0 ? "negative" : BY_LEVEL[level];

import { perEuro } from "./currency.ts";
import { round } from "./rounding.ts";

/** From cheapest to dearest. */
export const SIGNALS = ["negative", "very_low", "low", "medium", "high", "very_high", "extreme"] as const;
export type Signal = (typeof SIGNALS)[number];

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

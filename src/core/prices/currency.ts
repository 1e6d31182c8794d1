import { round } from "./rounding.ts";

export const DISPLAY_MODES = ["auto", "base", "subunit"] as const;
export type DisplayMode = (typeof DISPLAY_MODES)[number];

type Naming = readonly [symbol: string, name: string];

const CURRENCIES = new Map<string, { base: Naming; subunit: Naming; auto: DisplayMode }>([
  ["EUR", { base: ["€", "Euro"], subunit: ["ct", "Cents"], auto: "subunit" }],
  ["NOK", { base: ["kr", "Norske kroner"], subunit: ["øre", "Øre"], auto: "subunit" }],
  ["SEK", { base: ["kr", "Svenska kronor"], subunit: ["öre", "Öre"], auto: "subunit" }],
  ["DKK", { base: ["kr", "Danske kroner"], subunit: ["øre", "Øre"], auto: "base" }],
  ["USD", { base: ["$", "US Dollar"], subunit: ["¢", "Cents"], auto: "base" }],
  ["GBP", { base: ["£", "British Pound"], subunit: ["p", "Pence"], auto: "base" }],
]);

/** Orders of size, not rates: they scale the signal's bands and what counts as a typing error. */
const PER_EURO: Readonly<Record<string, number>> = {
  CHF: 1,
  CZK: 25,
  DKK: 10,
  EUR: 1,
  GBP: 1,
  HUF: 400,
  NOK: 10,
  PLN: 4,
  RON: 5,
  RSD: 120,
  SEK: 10,
  USD: 1,
};

/** Those of all bidding zones, and those whose subunit we can name. */
export const CURRENCY_CODES = Object.keys(PER_EURO) as [string, ...string[]];

/** Roughly how many of a currency's main unit make a euro. */
export const perEuro = (code: string): number => PER_EURO[code] ?? 1;

/** How prices are written out. */
export interface PriceUnit {
  /** ISO 4217 */
  readonly code: string;
  readonly symbol: string;
  readonly name: string;
  /** Such as `ct/kWh`. */
  readonly label: string;
  readonly factor: 1 | 100;
  readonly decimals: 4 | 2;
}

/** A currency whose subunit we cannot name is always shown in its base unit. */
export function priceUnit(code: string, mode: DisplayMode): PriceUnit {
  const known = CURRENCIES.get(code);
  const inSubunit = known !== undefined && (mode === "auto" ? known.auto : mode) === "subunit";
  const [symbol, name] = known ? known[inSubunit ? "subunit" : "base"] : [code, code];
  return { code, symbol, name, label: `${symbol}/kWh`, factor: inSubunit ? 100 : 1, decimals: inSubunit ? 2 : 4 };
}

/** Converts a price in major units and rounds it for output. Null stays null. */
export function inUnit(price: number, unit: PriceUnit): number;
export function inUnit(price: number | null | undefined, unit: PriceUnit): number | null;
export function inUnit(price: number | null | undefined, unit: PriceUnit): number | null {
  return price === null || price === undefined ? null : round(price * unit.factor, unit.decimals);
}

/** The currency of Tibber's market in a time zone, for as long as no price has named one. */
export function usualCurrency(timeZone: string): string {
  if (timeZone === "Europe/Oslo") return "NOK";
  return timeZone === "Europe/Stockholm" ? "SEK" : "EUR";
}

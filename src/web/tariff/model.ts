// What the Tariff view is told. Dates are `YYYY-MM-DD` on the home's clock, and prices are in its display unit.
import type { TermKey } from "../../core/prices/terms.ts";
import type { Span } from "../../core/time/time.ts";

export interface NamedAmount {
  readonly name: string;
  readonly amount: number;
}

/** The price of a quarter-hour as lines that add up to it. A line that is null does not apply, or is not known. */
export interface PageSplit extends Span {
  readonly total: number;
  readonly spot: number | null;
  readonly supplier: number;
  readonly fixed: number | null;
  readonly fees: readonly NamedAmount[];
  readonly subsidy: number | null;
  /** Spot price and supplier's part are the hour's means. */
  readonly hourly: boolean;
  readonly feedIn: number | null;
}

export interface RateDay extends Span {
  readonly date: string;
  readonly holiday: boolean;
  /** `rate` is an index into the week's rates. */
  readonly stretches: readonly (Span & { readonly rate: number })[];
}

export interface RateWeek {
  /** From the lowest. */
  readonly rates: readonly { readonly amount: number; readonly fees: readonly NamedAmount[] }[];
  readonly days: readonly RateDay[];
}

/** Null if it is not set. The share is in percent. */
export type TermValue = number | boolean | string | null;

export interface PageChange {
  readonly date: string;
  readonly terms: readonly { readonly key: TermKey; readonly from: TermValue; readonly to: TermValue }[];
  /** Null before a fee begins, and after it ends. */
  readonly fees: readonly { readonly name: string; readonly from: number | null; readonly to: number | null }[];
}

/** What may be wrong, but may also be meant, and so raises no notification. */
export type Doubt =
  | { readonly name: "no_grid_fee" }
  | { readonly name: "fee_gap"; readonly date: string }
  | { readonly name: "fee_twice"; readonly fee: string; readonly date: string }
  | { readonly name: "fee_ended"; readonly fee: string; readonly date: string }
  | { readonly name: "times_twice" }
  | { readonly name: "fixed_at_zero" }
  | { readonly name: "subsidy_unused" }
  | { readonly name: "subsidy_vat"; readonly value: number; readonly found: number };

export interface PageTariff {
  readonly source: string;
  readonly now: PageSplit | null;
  /** Those that count today. */
  readonly terms: readonly { readonly key: TermKey; readonly value: TermValue }[];
  /** For a German Tibber home: whether Tibber's own part changes over the day. Null if that cannot be told. */
  readonly partFollowsClock: boolean | null;
  readonly week: RateWeek;
  readonly changes: readonly PageChange[];
  readonly notices: readonly { readonly title: string; readonly message: string }[];
  readonly doubts: readonly Doubt[];
}

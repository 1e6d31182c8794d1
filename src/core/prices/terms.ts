import { type Dated, holdsOn, turningDates } from "../time/dated.ts";
import type { Calendar, Holidays } from "../time/holidays.ts";

/** What a contract says. Prices are per kWh and without VAT, like `energy`. */
export interface Terms {
  /** Null ends one that an earlier row or the general options have set. */
  readonly fixed_price?: number | null;
  readonly vat_percent?: number;
  readonly subsidy_threshold?: number;
  /** 0 to 1. */
  readonly subsidy_share?: number;
  /** Percent. */
  readonly subsidy_vat?: number;
  readonly holidays?: readonly string[];
  readonly hourly_prices?: boolean;
  readonly feed_in_factor?: number;
  readonly feed_in_offset?: number;
}

export const TERM_KEYS = [
  "fixed_price",
  "vat_percent",
  "subsidy_threshold",
  "subsidy_share",
  "subsidy_vat",
  "hourly_prices",
  "feed_in_factor",
  "feed_in_offset",
  "holidays",
] as const satisfies readonly (keyof Terms)[];

export type TermKey = (typeof TERM_KEYS)[number];

export interface Contract {
  readonly tariff: Terms;
  /** Those of this home. On its days, a row replaces the keys that it has; a later row wins. */
  readonly tariff_changes: readonly (Terms & Dated)[];
}

export const keysIn = (row: Terms): TermKey[] => TERM_KEYS.filter((key) => row[key] !== undefined);

/** `date` is `YYYY-MM-DD` on the home's clock. */
export function termsOn({ tariff, tariff_changes }: Contract, date: string): Terms {
  const rows = tariff_changes.filter((row) => holdsOn(row, date));
  if (rows.length === 0) return tariff;
  return { ...tariff, ...Object.fromEntries(rows.flatMap((row) => keysIn(row).map((key) => [key, row[key]]))) };
}

/** `date`, and each later one on which the terms may change. */
export const termDatesFrom = ({ tariff_changes }: Contract, date: string): string[] => [
  date,
  ...turningDates(tariff_changes).filter((each) => each > date),
];

export const holidaysOf = ({ tariff, tariff_changes }: Contract): Holidays => ({
  holidays: tariff.holidays,
  holidayChanges: tariff_changes.filter(({ holidays }) => holidays),
});

export const calendarOf = (contract: Contract, timeZone: string): Calendar => ({ timeZone, ...holidaysOf(contract) });

export const isFixed = (terms: Terms): terms is Terms & { readonly fixed_price: number } =>
  typeof terms.fixed_price === "number";

export const withVat = (amount: number, percent = 0): number => amount * (1 + percent / 100);

/** A fixed price excludes it. */
export const paysSubsidy = (terms: Terms): boolean =>
  !isFixed(terms) && terms.subsidy_threshold !== undefined && (terms.subsidy_share ?? 0) > 0;

/** An hour whose mean `energy` is unknown gets none: a price that is too high switches nothing on. */
export function subsidyOn(energy: number | null, terms: Terms): number {
  if (energy === null || !paysSubsidy(terms)) return 0;
  const { subsidy_threshold = 0, subsidy_share = 0, subsidy_vat = terms.vat_percent } = terms;
  return withVat(subsidy_share * Math.max(0, energy - subsidy_threshold), subsidy_vat);
}

export const paysFeedIn = ({ feed_in_factor, feed_in_offset }: Terms): boolean =>
  feed_in_factor !== undefined || feed_in_offset !== undefined;

/** On any day. */
export const hasFeedIn = ({ tariff, tariff_changes }: Contract): boolean =>
  [tariff, ...tariff_changes].some(paysFeedIn);

/** What an exported kWh earns at a spot price; null where that is unknown, or the terms do not say. */
export function feedInPrice(energy: number | null, terms: Terms): number | null {
  const { feed_in_factor = 1, feed_in_offset = 0 } = terms;
  return energy === null || !paysFeedIn(terms) ? null : energy * feed_in_factor + feed_in_offset;
}

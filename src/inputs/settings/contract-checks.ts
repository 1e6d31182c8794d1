// Terms that do not fit each other, or the prices at hand.
import type { Price } from "../../core/prices/price.ts";
import { spotIn, vatIn } from "../../core/prices/supplier-part.ts";
import { type Contract, isFixed, keysIn, type Terms, termDatesFrom, termsOn } from "../../core/prices/terms.ts";
import { dateAt } from "../../core/time/calendar.ts";
import { type Dated, dateAfter, holdsOn } from "../../core/time/dated.ts";
import type { Feed } from "../feeds/feed.ts";
import { type Row, type RowNotice, TARIFF_ROW } from "./row-notices.ts";

/** What `vatIn` may be off by, in percent. */
const VAT_TOLERANCE = 1;

/** The days before today from which a snapshot can take the supplier's part. */
const DAYS_BACK = 5;

/** The contract of one home, each change with its place in the options. */
export interface PlacedContract extends Contract {
  readonly tariff_changes: readonly (Terms & Dated & { readonly valid_from: string; readonly row: Row })[];
  readonly timeZone: string;
  /** Today's. */
  readonly date: string;
  /** As the source gave them. */
  readonly prices: readonly Price[];
  readonly markup?: Feed["markup"];
}

/** The VAT that the prices hold, by those of the days on which the terms name the same VAT as today. */
export function vatOf(contract: PlacedContract): number | null {
  const { prices, timeZone, date, markup } = contract;
  const named = (day: string) => termsOn(contract, day).vat_percent ?? 0;
  return markup?.vatPercent ?? vatIn(prices.filter(({ start }) => named(dateAt(start, timeZone)) === named(date)));
}

export const differsFrom = (vat: number, named = 0): boolean => Math.abs(vat - named) > VAT_TOLERANCE;

const rowOfFixedPrice = ({ tariff_changes }: PlacedContract, date: string) =>
  tariff_changes.findLast((row) => holdsOn(row, date) && isFixed(row))?.row ?? TARIFF_ROW;

const firstFixedDay = (contract: PlacedContract, fits: (terms: Terms) => boolean = () => true) =>
  termDatesFrom(contract, contract.date).find((day) => isFixed(termsOn(contract, day)) && fits(termsOn(contract, day)));

function wrongVat(contract: PlacedContract): RowNotice | undefined {
  const value = termsOn(contract, contract.date).vat_percent ?? 0;
  const date = firstFixedDay(contract, ({ vat_percent = 0 }) => vat_percent === value);
  const found = date ? vatOf(contract) : null;
  if (!date || found === null || !differsFrom(found, value)) return undefined;
  return { name: "vat_differs", row: rowOfFixedPrice(contract, date), value, found };
}

/** With the wrong VAT, a part of the spot price stays in the fixed one. A new VAT is judged once it has prices. */
export const fixedPriceVat = (contract: PlacedContract): RowNotice[] =>
  [wrongVat(contract) ?? wrongVat({ ...contract, date: dateAfter(contract.date) }) ?? []].flat();

export function fixedPriceWithMarkup(contract: PlacedContract): RowNotice[] {
  const date = contract.markup?.followsSpot && firstFixedDay(contract);
  return date ? [{ name: "markup_follows_spot", row: rowOfFixedPrice(contract, date) }] : [];
}

export function fixedPriceWithoutSpot(contract: PlacedContract): RowNotice[] {
  const { prices, date: today, timeZone } = contract;
  const date = firstFixedDay(contract);
  if (!date || date > dateAfter(today)) return [];
  const earliest = dateAfter(today, -DAYS_BACK);
  const recent = prices.filter(({ start }) => dateAt(start, timeZone) >= earliest);
  const known = recent.length === 0 || recent.some((price) => spotIn(price) !== null);
  return known ? [] : [{ name: "spot_unknown", row: rowOfFixedPrice(contract, date) }];
}

/** Rows in the order of their dates do what is meant. In another, an open-ended one hides those for later years. */
export function hiddenChanges(contract: PlacedContract): RowNotice[] {
  const { tariff_changes: rows, date } = contract;
  return rows.flatMap((own, index): RowNotice[] => {
    const days = termDatesFrom(contract, date).filter((day) => holdsOn(own, day));
    // A row for one home is meant to hide a general one.
    const later = rows.slice(index + 1).filter((other) => !("home" in other) || "home" in own);
    const option = keysIn(own).find((key) => {
      const winners = days.map((day) => later.findLast((other) => holdsOn(other, day) && other[key] !== undefined));
      return winners.every(Boolean) && winners.some((other) => other && other.valid_from <= own.valid_from);
    });
    return option ? [{ name: "change_hidden", row: own.row, option }] : [];
  });
}

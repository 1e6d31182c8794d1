// Terms that do not fit each other, or the prices at hand.
import type { Price } from "../../core/prices/price.ts";
import { spotIn, vatIn } from "../../core/prices/supplier-part.ts";
import { type Contract, isFixed, keysIn, type Terms, termDatesFrom, termsOn } from "../../core/prices/terms.ts";
import { dateAt } from "../../core/time/calendar.ts";
import { type Dated, holdsOn } from "../../core/time/dated.ts";
import { type Row, type RowNotice, TARIFF_ROW } from "./row-notices.ts";

/** What `vatIn` may be off by, in percent. */
const VAT_TOLERANCE = 1;

/** The contract of one home, each change with its place in the options. */
export interface PlacedContract extends Contract {
  readonly tariff_changes: readonly (Terms & Dated & { readonly valid_from: string; readonly row: Row })[];
  readonly timeZone: string;
  /** Today's. */
  readonly date: string;
  /** As the source gave them. */
  readonly prices: readonly Price[];
  /** The VAT in those, if the source knows it. */
  readonly sourceVat?: number | undefined;
}

/** The VAT that the prices hold, by those of the days on which the terms name the same VAT as today. */
export function vatOf(contract: PlacedContract): number | null {
  const { prices, timeZone, date, sourceVat } = contract;
  const named = (day: string) => termsOn(contract, day).vat_percent ?? 0;
  return sourceVat ?? vatIn(prices.filter(({ start }) => named(dateAt(start, timeZone)) === named(date)));
}

export const differsFrom = (vat: number, named = 0): boolean => Math.abs(vat - named) > VAT_TOLERANCE;

const rowOfFixedPrice = ({ tariff_changes }: PlacedContract, date: string) =>
  tariff_changes.findLast((row) => holdsOn(row, date) && isFixed(row))?.row ?? TARIFF_ROW;

/** With the wrong VAT, a part of the spot price stays in the fixed one. A VAT that is still to change may be right. */
export function fixedPriceVat(contract: PlacedContract): RowNotice[] {
  const value = termsOn(contract, contract.date).vat_percent ?? 0;
  const date = termDatesFrom(contract, contract.date).find((day) => {
    const terms = termsOn(contract, day);
    return isFixed(terms) && (terms.vat_percent ?? 0) === value;
  });
  const found = date ? vatOf(contract) : null;
  if (!date || found === null || !differsFrom(found, value)) return [];
  return [{ name: "vat_differs", row: rowOfFixedPrice(contract, date), value, found }];
}

export function fixedPriceWithoutSpot(contract: PlacedContract): RowNotice[] {
  const { prices, date, timeZone } = contract;
  if (!isFixed(termsOn(contract, date))) return [];
  const fixed = prices.filter(({ start }) => isFixed(termsOn(contract, dateAt(start, timeZone))));
  return fixed.length === 0 || fixed.some((price) => spotIn(price) !== null)
    ? []
    : [{ name: "spot_unknown", row: rowOfFixedPrice(contract, date) }];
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
      return days.length > 0 && winners.every((other) => other && other.valid_from <= own.valid_from);
    });
    return option ? [{ name: "change_hidden", row: own.row, option }] : [];
  });
}

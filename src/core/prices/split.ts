import { dateAt } from "../time/calendar.ts";
import { clockHourAt } from "./clock-hours.ts";
import { dueAt, type Fee } from "./fees.ts";
import { type Slot, slotsIn } from "./slot.ts";
import { meanOfKnown } from "./statistics.ts";
import { type Contract, calendarOf, isFixed, paysSubsidy, subsidyOn, termsOn, withVat } from "./terms.ts";

/** A price as the lines of a bill, which add up to it. A line that is null does not apply, or is not known. */
export interface Split<T extends Fee> {
  readonly spot: number | null;
  /** The rest of the source's price: its markup, taxes and all VAT. */
  readonly supplier: number;
  /** What the fixed price costs more than the spot price, with VAT. Without a spot price, all that it costs. */
  readonly fixed: number | null;
  readonly fees: readonly T[];
  /** 0 or less. */
  readonly subsidy: number | null;
}

/** `slot` is one of `slots`, which `withTariff` has priced by these settings. */
export function splitOf<T extends Fee>(
  slot: Slot,
  slots: readonly Slot[],
  settings: Contract & { readonly fees: readonly T[] },
  timeZone: string,
): Split<T> {
  const { start, total, energy: spot } = slot;
  const terms = termsOn(settings, dateAt(start, timeZone));
  const ofHour = meanOfKnown(slotsIn(slots, clockHourAt(start, timeZone)).map(({ energy }) => energy));
  const fixed = isFixed(terms) ? withVat(terms.fixed_price - (spot ?? 0), terms.vat_percent) : null;
  const subsidy = paysSubsidy(terms) ? -subsidyOn(ofHour, terms) : null;
  return {
    spot,
    supplier: total - (spot ?? 0) - (fixed ?? 0) - (slot.fees ?? 0) - (subsidy ?? 0),
    fixed,
    fees: dueAt(settings.fees, start, calendarOf(settings, timeZone)),
    subsidy,
  };
}

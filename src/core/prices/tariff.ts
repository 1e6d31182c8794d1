import { dateAt } from "../time/calendar.ts";
import { byClockHour } from "./clock-hours.ts";
import type { Quarter } from "./enrich.ts";
import { type Fee, feesAt } from "./fees.ts";
import type { Price } from "./price.ts";
import { round } from "./rounding.ts";
import { totalsOf } from "./slot.ts";
import { mean, meanOfKnown } from "./statistics.ts";
import { steadied, supplierPart } from "./supplier-part.ts";
import { type Contract, calendarOf, isFixed, paysSubsidy, subsidyOn, type Terms, termsOn, withVat } from "./terms.ts";

/** Finer than any bill, and coarse enough to make 0.1 + 0.2 equal 0.3. */
export const EXACT_DECIMALS = 10;

export interface TariffSettings extends Contract {
  /** Those of this home. */
  readonly fees: readonly Fee[];
}

interface Hour {
  readonly quarters: readonly Price[];
  readonly terms: Terms;
}

const changesPrices = (terms: Terms) => isFixed(terms) || terms.hourly_prices || paysSubsidy(terms);

const meansOf = (quarters: readonly Price[]) => ({
  total: mean(totalsOf(quarters)),
  energy: meanOfKnown(quarters.map(({ energy }) => energy)),
  tax: meanOfKnown(quarters.map(({ tax }) => tax)),
});

/** `energy` stays the spot price, which feed-in goes by. */
function withFixedPrices(hours: readonly Hour[]): readonly Hour[] {
  const first = hours.find(({ terms }) => isFixed(terms));
  if (!first) return hours;
  // Other days count too, as they may be the only ones with a spot price.
  const vatOn = (terms: Terms) => (isFixed(terms) ? terms : first.terms).vat_percent;
  const parts = steadied(
    hours.flatMap(({ quarters, terms }) => quarters.map((quarter) => supplierPart(quarter, vatOn(terms)))),
  ).values();
  return hours.map(({ quarters, terms }) => {
    const priced = (quarter: Price) => {
      const part = parts.next().value ?? 0;
      if (!isFixed(terms)) return quarter;
      const total = withVat(terms.fixed_price, terms.vat_percent) + part;
      return { ...quarter, total, tax: quarter.tax === null ? null : quarter.tax + total - quarter.total };
    };
    return { quarters: quarters.map(priced), terms };
  });
}

/**
 * What the user pays for quarter-hours in time order. What the tariff adds or takes off goes into `tax` too, so that it
 * stays the part of `total` that is not `energy`. Where it has a say, the source's levels describe another price and
 * are dropped.
 */
export function withTariff(quarters: readonly Price[], settings: TariffSettings, timeZone: string): readonly Quarter[] {
  const hasFees = settings.fees.length > 0;
  if (!hasFees && settings.tariff_changes.length === 0 && !changesPrices(settings.tariff)) return quarters;
  const calendar = calendarOf(settings, timeZone);
  const hours = byClockHour(quarters, timeZone).map((hour) => ({
    quarters: hour.quarters,
    terms: termsOn(settings, dateAt(hour.start, timeZone)),
  }));
  return withFixedPrices(hours).flatMap(({ quarters: ofHour, terms }): readonly Quarter[] => {
    if (!hasFees && !changesPrices(terms)) return ofHour;
    const means = meansOf(ofHour);
    const subsidy = subsidyOn(means.energy, terms);
    return ofHour.map(({ start, end, ...own }) => {
      const { total, energy, tax } = terms.hourly_prices ? means : own;
      const fees = feesAt(settings.fees, start, calendar);
      return {
        start,
        end,
        total: round(total + fees - subsidy, EXACT_DECIMALS),
        energy: round(energy, EXACT_DECIMALS),
        tax: tax === null ? null : round(tax + fees - subsidy, EXACT_DECIMALS),
        fees: round(fees, EXACT_DECIMALS),
        level: null,
      };
    });
  });
}

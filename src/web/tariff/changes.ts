import { inUnit, type PriceUnit } from "../../core/prices/currency.ts";
import { isInForce } from "../../core/prices/fees.ts";
import { round } from "../../core/prices/rounding.ts";
import {
  isFixed,
  paysFeedIn,
  paysSubsidy,
  TERM_KEYS,
  type TermKey,
  termDatesFrom,
  termsOn,
} from "../../core/prices/terms.ts";
import { dateAfter, turningDates } from "../../core/time/dated.ts";
import type { HomeView } from "../../home/view.ts";
import type { Settings } from "../../inputs/settings/settings.ts";
import type { PageChange, TermValue } from "./model.ts";

const SEASON_MONTHS = 12;

/** The terms as they work out on a date: a subsidy that is not paid has no figures, and defaults are filled in. */
export function shownTerms({ settings, unit }: HomeView, date: string): Record<TermKey, TermValue> {
  const terms = termsOn(settings, date);
  const [subsidy, feedIn] = [paysSubsidy(terms), paysFeedIn(terms)];
  return {
    fixed_price: inUnit(terms.fixed_price, unit),
    vat_percent: terms.vat_percent ?? (isFixed(terms) ? 0 : null),
    subsidy_threshold: subsidy ? inUnit(terms.subsidy_threshold, unit) : null,
    subsidy_share: subsidy ? round((terms.subsidy_share ?? 0) * 100, 4) : null,
    subsidy_vat: subsidy ? (terms.subsidy_vat ?? terms.vat_percent ?? 0) : null,
    hourly_prices: terms.hourly_prices || null,
    feed_in_factor: feedIn ? (terms.feed_in_factor ?? 1) : null,
    feed_in_offset: feedIn ? inUnit(terms.feed_in_offset ?? 0, unit) : null,
    holidays: terms.holidays?.join(", ") ?? null,
  };
}

/** A fee that ends as one of its name begins has a new amount. */
function feeChanges(fees: Settings["fees"], date: string, unit: PriceUnit): PageChange["fees"] {
  const only = (on: string, notOn: string) => fees.filter((fee) => isInForce(fee, on) && !isInForce(fee, notOn));
  const eve = dateAfter(date, -1);
  const beginning = only(date, eve);
  const ending = only(eve, date).map(({ name, amount }) => {
    const index = beginning.findIndex((fee) => fee.name === name);
    const [successor] = index < 0 ? [] : beginning.splice(index, 1);
    return { name, from: inUnit(amount, unit), to: inUnit(successor?.amount, unit) };
  });
  return [...ending, ...beginning.map(({ name, amount }) => ({ name, from: null, to: inUnit(amount, unit) }))];
}

/** The dates after today on which a fee may begin or end: its own, and with months those within a year. */
export function feeDatesAhead(fees: Settings["fees"], today: string): string[] {
  const [year = 0, month = 0] = today.split("-").map(Number);
  const firsts = Array.from({ length: fees.some(({ months }) => months) ? SEASON_MONTHS : 0 }, (_, ahead) => ({
    valid_from: new Date(Date.UTC(year, month + ahead, 1)).toISOString().slice(0, 10),
  }));
  return turningDates([...fees, ...firsts]).filter((date) => date > today);
}

export function changesAhead(view: HomeView): PageChange[] {
  const { settings, snapshot, unit } = view;
  const today = snapshot.today.date;
  return [...new Set([...termDatesFrom(settings, today).slice(1), ...feeDatesAhead(settings.fees, today)])]
    .sort()
    .map((date) => {
      const [before, after] = [shownTerms(view, dateAfter(date, -1)), shownTerms(view, date)];
      const changed = TERM_KEYS.filter((key) => before[key] !== after[key]);
      const terms = changed.map((key) => ({ key, from: before[key], to: after[key] }));
      return { date, terms, fees: feeChanges(settings.fees, date, unit) };
    })
    .filter(({ terms, fees }) => terms.length + fees.length > 0);
}

// The fees of whole days, which are known without any price.
import { sameItems } from "../lists/same-items.ts";
import { type Day, dayAt } from "../time/calendar.ts";
import type { Calendar } from "../time/holidays.ts";
import { QUARTER_MS, type Span } from "../time/time.ts";
import { dueAt, type Fee, isInForce } from "./fees.ts";
import { round } from "./rounding.ts";
import { sum } from "./statistics.ts";
import { EXACT_DECIMALS, type TariffSettings } from "./tariff.ts";
import { calendarOf, isFixed, termsOn } from "./terms.ts";

/** Longer than any weekend with its holidays. */
const DAYS_AHEAD = 8;

/** A stretch of one day in which the same fees are due. */
export interface Rate<T extends Fee> extends Span {
  readonly fees: readonly T[];
  readonly amount: number;
}

export function ratesOn<T extends Fee>(day: Span, fees: readonly T[], calendar: Calendar): Rate<T>[] {
  const rates: (Rate<T> & { end: number })[] = [];
  for (let start = day.start; start < day.end; start += QUARTER_MS) {
    const [due, last, end] = [dueAt(fees, start, calendar), rates.at(-1), start + QUARTER_MS];
    if (last && sameItems(due, last.fees)) last.end = end;
    else rates.push({ start, end, fees: due, amount: round(sum(due.map(({ amount }) => amount)), EXACT_DECIMALS) });
  }
  return rates;
}

/**
 * Whether a day has a fixed price and one rate throughout, which is the lowest of several that its fees give: a weekend
 * or a holiday, but no day of a summer without a day rate.
 */
export function isLowRateDay(day: Day, settings: TariffSettings, timeZone: string): boolean {
  if (!isFixed(termsOn(settings, day.date))) return false;
  const calendar = calendarOf(settings, timeZone);
  const fees = settings.fees
    .filter((fee) => isInForce(fee, day.date))
    .map(({ amount, from, to, days }) => ({ amount, from, to, days }));
  const amountsOn = (shift: number) =>
    ratesOn(dayAt(day.start, timeZone, shift), fees, calendar).map(({ amount }) => amount);
  const own = new Set(amountsOn(0));
  if (own.size > 1) return false;
  const ahead = Array.from({ length: DAYS_AHEAD }, (_, shift) => amountsOn(shift)).flat();
  return own.has(Math.min(...ahead)) && !own.has(Math.max(...ahead));
}

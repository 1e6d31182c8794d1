// The fees of whole days, which are known without any price.
import { type Day, dayAt } from "../time/calendar.ts";
import type { Calendar } from "../time/holidays.ts";
import { QUARTER_MS, type Span } from "../time/time.ts";
import { dueAt, type Fee } from "./fees.ts";
import { round } from "./rounding.ts";
import { sum } from "./statistics.ts";
import { EXACT_DECIMALS, type TariffSettings } from "./tariff.ts";
import { calendarOf, isFixed, termsOn } from "./terms.ts";

/** Longer than any weekend with its holidays. */
const DAYS_AROUND = 7;

/** A stretch of one day in which the same fees are due. */
export interface Rate<T extends Fee> extends Span {
  readonly fees: readonly T[];
  readonly amount: number;
}

export function ratesOn<T extends Fee>(day: Span, fees: readonly T[], calendar: Calendar): Rate<T>[] {
  const rates: (Rate<T> & { end: number })[] = [];
  for (let start = day.start; start < day.end; start += QUARTER_MS) {
    const [due, last, end] = [dueAt(fees, start, calendar), rates.at(-1), start + QUARTER_MS];
    if (last?.fees.length === due.length && last.fees.every((fee, index) => fee === due[index])) last.end = end;
    else rates.push({ start, end, fees: due, amount: round(sum(due.map(({ amount }) => amount)), EXACT_DECIMALS) });
  }
  return rates;
}

/**
 * Whether a day has a fixed price and one rate throughout, which is the low one of the nearest days with several rates
 * before and after it: a weekend or a holiday between workdays, but no day of a summer without a day rate.
 */
export function isLowRateDay(day: Day, settings: TariffSettings, timeZone: string): boolean {
  if (!isFixed(termsOn(settings, day.date))) return false;
  const calendar = calendarOf(settings, timeZone);
  const amountsOn = (shift: number) =>
    new Set(ratesOn(dayAt(day.start, timeZone, shift), settings.fees, calendar).map(({ amount }) => amount));
  const [own = 0, ...others] = amountsOn(0);
  if (others.length > 0) return false;

  const lowestNearby = (step: 1 | -1) => {
    for (let days = 1; days <= DAYS_AROUND; days++) {
      const amounts = amountsOn(step * days);
      if (amounts.size > 1) return Math.min(...amounts);
    }
    return undefined;
  };
  const [before, after] = [lowestNearby(-1), lowestNearby(1)];
  // The rates may be new from this day on, or from the next.
  return before !== undefined && after !== undefined && own <= Math.max(before, after);
}

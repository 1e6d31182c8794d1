import { findPeriods } from "./periods/find-periods.ts";
import { keepRunning } from "./periods/keep-running.ts";
import type { PeriodOptions, Periods } from "./periods/period.ts";
import { enrich, LEVEL_HISTORY_MS, withLevels } from "./prices/enrich.ts";
import { type Price, toQuarters } from "./prices/price.ts";
import { type PriceDay, priceDayOf } from "./prices/price-day.ts";
import { isLowRateDay } from "./prices/rates.ts";
import type { RatingSettings } from "./prices/ratings.ts";
import { type Slot, slotsIn } from "./prices/slot.ts";
import { type TariffSettings, withTariff } from "./prices/tariff.ts";
import { dayAt } from "./time/calendar.ts";
import { HOUR_MS, type Span } from "./time/time.ts";

export const DAY_NAMES = ["yesterday", "today", "tomorrow"] as const;
export type DayName = (typeof DAY_NAMES)[number];

/** All that follows from a home's prices and settings. Immutable, and good until they or the day change. */
export interface Snapshot extends Readonly<Record<DayName, PriceDay>> {
  readonly builtAt: number;
  readonly timeZone: string;
  /** The day before yesterday through tomorrow, in time order, with holes where no price is known. */
  readonly slots: readonly Slot[];
  /** Those four days. */
  readonly days: readonly PriceDay[];
  readonly periods: Periods;
}

export interface AnalysisSettings extends PeriodOptions, TariffSettings {
  readonly rating: RatingSettings;
}

/** The enriched slots of `span`. `prices` are in time order; those before the span serve only to derive levels. */
export function analyse(prices: readonly Price[], settings: AnalysisSettings, timeZone: string, span: Span): Slot[] {
  // A tariff may need the mean of the last hour, also where the span ends within it.
  const needed = { start: span.start - LEVEL_HISTORY_MS, end: span.end + HOUR_MS };
  const quarters = withTariff(toQuarters(slotsIn(prices, needed)), settings, timeZone);
  return enrich(slotsIn(withLevels(quarters), span), settings.rating);
}

/** A period that is running in `previous`, a snapshot of the same settings, keeps its end. */
export function buildSnapshot(
  prices: readonly Price[],
  settings: AnalysisSettings,
  timeZone: string,
  now: number,
  previous?: Snapshot,
): Snapshot {
  const span = { start: dayAt(now, timeZone, -2).start, end: dayAt(now, timeZone, 1).end };
  const slots = analyse(prices, settings, timeZone, span);

  const priceDay = (shift: number): PriceDay => {
    const day = priceDayOf(dayAt(now, timeZone, shift), slots);
    return isLowRateDay(day, settings, timeZone) ? { ...day, lowRate: true } : day;
  };
  const named = { yesterday: priceDay(-1), today: priceDay(0), tomorrow: priceDay(1) };
  const days = [priceDay(-2), ...Object.values(named)];
  const found = findPeriods(days, settings);
  const periods = previous ? keepRunning(previous, { slots, periods: found }, now) : found;
  return { builtAt: now, timeZone, slots, days, ...named, periods };
}

import type { Period, PeriodKind } from "../../core/periods/period.ts";
import { periodStatistics } from "../../core/periods/statistics.ts";
import { inUnit } from "../../core/prices/currency.ts";
import { round } from "../../core/prices/rounding.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { minutesOf } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";
import { periodReason } from "./period-reason.ts";
import { token } from "./scales.ts";

export type PeriodAttributes = Readonly<Record<string, unknown>>;

/** Home Assistant records no attributes beyond 16 KB; this leaves room for those beside the list. */
const MAX_LIST_BYTES = 13_000;

const SHORT_FORM = ["start", "end", "price_mean"];

/** What a list that is too long keeps of each period, from more to less. */
const SHORTER_FORMS = [
  ["start", "end", "duration_minutes", "level", "rating_level", "price_avg", "price_mean", "price_min", "price_max"],
  SHORT_FORM,
  ["start", "end"],
];

/** The attributes of each period, in the order given. */
export function describePeriods(periods: readonly Period[], kind: PeriodKind, view: HomeView): PeriodAttributes[] {
  const { snapshot, settings, unit } = view;
  const fromExtreme = `period_price_diff_from_daily_${kind === "best_price" ? "min" : "max"}`;
  return periods.map((period, index) => {
    const { prices, day, ...figures } = periodStatistics(period, kind, snapshot, settings);
    return {
      start: formatTime(period.start, snapshot.timeZone),
      end: formatTime(period.end, snapshot.timeZone),
      duration_minutes: minutesOf(period),
      level: figures.level,
      rating_level: token(figures.rating),
      "rating_difference_%": round(figures.difference, 2),
      price_avg: inUnit(prices?.mean, unit),
      price_mean: inUnit(prices?.mean, unit),
      price_median: inUnit(prices?.median, unit),
      price_min: inUnit(prices?.min, unit),
      price_max: inUnit(prices?.max, unit),
      price_spread: inUnit(prices?.spread, unit),
      "price_coefficient_variation_%": round(figures.variation, 2),
      volatility: figures.volatility,
      [fromExtreme]: inUnit(figures.fromExtreme?.price, unit),
      [`${fromExtreme}_%`]: round(figures.fromExtreme?.percent, 2),
      "day_volatility_%": round(figures.dayVariation, 2),
      day_price_min: inUnit(day?.min, unit),
      day_price_max: inUnit(day?.max, unit),
      day_price_span: inUnit(day?.spread, unit),
      interval_count: figures.count,
      period_position: index + 1,
      periods_total: periods.length,
      periods_remaining: periods.length - index - 1,
      relaxation_active: period.label !== null,
      ...(period.label !== null && { relaxation_level: period.label }),
      ...(period.smoothedCount > 0 && { period_interval_smoothed_count: period.smoothedCount }),
      ...(period.levelGapCount > 0 && { period_interval_level_gap_count: period.levelGapCount }),
      reason: periodReason(period, kind, view),
    };
  });
}

/** Every period, all in the fullest form that fits. A lean list, which is stored anew at each switch, starts short. */
export function recordableList(periods: readonly PeriodAttributes[], lean: boolean): readonly PeriodAttributes[] {
  const inForm = (names: readonly string[]) =>
    periods.map((period) => Object.fromEntries(names.map((name) => [name, period[name]])));
  let list = lean ? inForm(SHORT_FORM) : periods;
  for (const names of SHORTER_FORMS) {
    if (Buffer.byteLength(JSON.stringify(list)) <= MAX_LIST_BYTES) break;
    list = inForm(names);
  }
  return list;
}

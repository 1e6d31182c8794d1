import { medianLevel } from "../prices/levels.ts";
import { meanRating, type RatingSettings } from "../prices/ratings.ts";
import { type Slot, slotsIn, totalsOf } from "../prices/slot.ts";
import { coefficientOfVariation, percentDifference, summarise } from "../prices/statistics.ts";
import { type VolatilitySettings, volatilityOf } from "../prices/volatility.ts";
import type { Span } from "../time/time.ts";
import type { PeriodKind } from "./period.ts";

/** The figures of a period, beside those of the day on which it starts. Prices are real ones, in major units. */
export function periodStatistics(
  period: Span,
  kind: PeriodKind,
  known: { readonly slots: readonly Slot[]; readonly days: readonly Span[] },
  settings: { readonly rating: RatingSettings; readonly volatility: VolatilitySettings },
) {
  const slots = slotsIn(known.slots, period);
  const totals = totalsOf(slots);
  const dayTotals = totalsOf(slotsIn(known.slots, known.days.find(({ end }) => period.start < end) ?? period));
  const prices = summarise(totals);
  const day = summarise(dayTotals);
  const extreme = kind === "best_price" ? day?.min : day?.max;
  return {
    count: slots.length,
    level: medianLevel(slots),
    ...meanRating(slots, settings.rating),
    prices,
    variation: coefficientOfVariation(totals),
    volatility: volatilityOf(totals, settings.volatility),
    day,
    dayVariation: coefficientOfVariation(dayTotals),
    /** Its mean against the day's lowest price, or for peak the highest. */
    fromExtreme:
      prices && extreme !== undefined
        ? { price: prices.mean - extreme, percent: percentDifference(prices.mean, extreme) }
        : null,
  };
}

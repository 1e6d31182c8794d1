import { Estimator } from "../core/prices/estimator.ts";
import { toQuarters } from "../core/prices/price.ts";
import { quartersOf } from "../core/schedules/outlook.ts";
import { overlaps, QUARTER_MS, type Span } from "../core/time/time.ts";
import type { HomeView } from "../home/view.ts";

/** In major units per kWh, after the user's own tariff. */
export interface EstimatedQuarter extends Span {
  readonly total: number;
}

/** A row that is dated after tomorrow counts for nothing, here as in schedules. */
const pricesOf = ({ rows, snapshot }: HomeView) => rows.prices.filter(({ start }) => start < snapshot.tomorrow.end);

/** Where the last known price ends; null if there is none. */
export const knownUntil = (view: HomeView): number | null => pricesOf(view).at(-1)?.end ?? null;

/** The quarter-hours of `span` that have no price, with the estimates that schedules go by. None without any price. */
export function estimatesIn(view: HomeView, span: Span): EstimatedQuarter[] {
  const prices = pricesOf(view);
  const known = new Set(toQuarters(prices.filter((price) => overlaps(price, span))).map(({ start }) => start));
  const estimator = new Estimator(prices, view.settings, view.snapshot.timeZone, view.rows.markup !== undefined);
  return quartersOf(span).flatMap((start) => {
    const total = known.has(start) ? null : estimator.priceAt(start);
    return total === null ? [] : { start, end: start + QUARTER_MS, total };
  });
}

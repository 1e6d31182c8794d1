import { inUnit } from "../../core/prices/currency.ts";
import { levelValue } from "../../core/prices/levels.ts";
import { ratingValue } from "../../core/prices/ratings.ts";
import { DAY_NAMES } from "../../core/snapshot.ts";
import { HOUR_MS, overlaps, QUARTER_MS, type Span } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";
import { type Resolution, rollingDays, selectPoints } from "./points.ts";

export const STEP_MS: Readonly<Record<Resolution, number>> = { interval: QUARTER_MS, hourly: HOUR_MS };

const pair = ({ start, end }: Span) => [start, end];

/** One value per step from yesterday's midnight to the last known price; null in a hole. */
function columnsOf(view: HomeView, resolution: Resolution) {
  const points = selectPoints(view, DAY_NAMES, resolution);
  const first = view.snapshot.yesterday.start;
  const byStart = new Map(points.map((point) => [point.start, point]));
  const length = Math.ceil(((points.at(-1)?.end ?? first) - first) / STEP_MS[resolution]);
  const rows = Array.from({ length }, (_, index) => byStart.get(first + index * STEP_MS[resolution]));
  return {
    total: rows.map((row) => inUnit(row?.total, view.unit)),
    energy: rows.map((row) => inUnit(row?.energy, view.unit)),
    tax: rows.map((row) => inUnit(row?.tax, view.unit)),
    level: rows.map((row) => (row?.level ? levelValue(row.level) : null)),
    rating: rows.map((row) => (row?.rating ? ratingValue(row.rating) : null)),
  };
}

/**
 * What a card draws from. Hours and day boundaries are worked out here, from unrounded prices and in the home's zone,
 * so that a browser needs neither thresholds nor time zones. Days are in epoch milliseconds. Periods, of which there
 * can be hundreds, are in quarter-hours since yesterday's midnight, to stay within what the recorder accepts.
 */
export function chartColumns(view: HomeView) {
  const { snapshot } = view;
  const { yesterday, today, tomorrow, periods } = snapshot;
  const [first, second] = rollingDays(snapshot);
  const shown = (period: Span) => overlaps(period, { start: yesterday.start, end: tomorrow.end });
  const inQuarters = (period: Span) => pair(period).map((time) => (time - yesterday.start) / QUARTER_MS);
  return {
    unit: view.unit.label,
    days: {
      yesterday: pair(yesterday),
      today: pair(today),
      tomorrow: pair(tomorrow),
      rolling: [snapshot[first].start, snapshot[second].end],
    },
    best_price: periods.best_price.filter(shown).map(inQuarters),
    peak_price: periods.peak_price.filter(shown).map(inQuarters),
    interval: columnsOf(view, "interval"),
    hourly: columnsOf(view, "hourly"),
  };
}

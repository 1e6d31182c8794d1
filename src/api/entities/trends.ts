import { minutesUntil } from "../../core/periods/timing.ts";
import { inUnit } from "../../core/prices/currency.ts";
import { round } from "../../core/prices/rounding.ts";
import { slotAt, slotsAround, totalsOf } from "../../core/prices/slot.ts";
import { mean, percentDifference } from "../../core/prices/statistics.ts";
import { classifyTrend, type Trend, trendValue, volatilityFactor } from "../../core/prices/trend.ts";
import {
  confirmedTrend,
  lastOpposingStep,
  nextTrendChange,
  OUTLOOK_HOURS,
  type TrendSlot,
  trendRuns,
} from "../../core/prices/trend-runs.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { floorTo, minutesOf, QUARTER_MS } from "../../core/time/time.ts";
import { perRevision, perView } from "../../home/memo.ts";
import type { HomeView } from "../../home/view.ts";
import { TREND_LABELS } from "../labels.texts.ts";
import { type Entity, type Reading, sensor } from "./entity.ts";
import { countedFrom } from "./lean.ts";
import { TREND_SCALE, UNKNOWN_LOOK } from "./scales.ts";
import { trendText } from "./trends.texts.ts";
import { HORIZONS } from "./windows.ts";

const TREND = {
  kind: "enum",
  labels: TREND_LABELS,
  icon: TREND_SCALE.unknown.icon,
  lean: { keeps: ["trend_value"], icon: "chart-line" },
} as const;

const currentPrice = ({ snapshot, now }: HomeView) => slotAt(snapshot.slots, now)?.total ?? null;

const percent = (value: number | null, base: number | null) =>
  value === null || base === null ? null : round(percentDifference(value, base), 1);

/** The hours after the current quarter-hour, as a whole and in halves. */
function lookAhead(view: HomeView, hours: number) {
  const { snapshot, now, settings } = view;
  const pricesOf = (first: number, last: number) => totalsOf(slotsAround(snapshot.slots, now, first, last));
  const part = (first: number, last: number) => {
    const prices = pricesOf(first, last);
    return { count: prices.length, mean: prices.length > 0 ? mean(prices) : null };
  };
  const price = currentPrice(view);
  const whole = part(1, 4 * hours);
  const first = part(1, 2 * hours);
  const second = part(2 * hours + 1, 4 * hours);
  const factor = volatilityFactor(pricesOf(0, 4 * hours - 1), 4 * hours, settings.volatility);
  const classify = (base: number | null, target: number | null) =>
    base === null || target === null ? null : classifyTrend(base, target, factor, settings.trend);
  return {
    price,
    whole,
    first,
    second,
    factor,
    trend: classify(price, whole.mean),
    trajectory: classify(first.mean, second.mean),
  };
}

const thresholds = ({ settings: { trend } }: HomeView, factor: number) => ({
  "threshold_rising_%": round(trend.threshold_rising * factor, 1),
  "threshold_rising_strongly_%": round(trend.threshold_strongly_rising * factor, 1),
  "threshold_falling_%": round(trend.threshold_falling * factor, 1),
  "threshold_falling_strongly_%": round(trend.threshold_strongly_falling * factor, 1),
  volatility_factor: factor,
});

function trendReading(state: Trend | null, attributes: Reading["attributes"], timestamp?: number): Reading {
  const { icon, color } = TREND_SCALE[state ?? "unknown"];
  return {
    state,
    timestamp,
    icon,
    attributes: { trend_value: state && trendValue(state), ...attributes, icon_color: color },
  };
}

const nextQuarter = ({ now }: HomeView) => floorTo(now, QUARTER_MS) + QUARTER_MS;

const OUTLOOKS = HORIZONS.map(({ hours, disabled }) =>
  sensor(`price_trend_${hours}h`, {
    ...TREND,
    text: trendText("outlook", hours),
    disabled,
    read(view) {
      const { price, whole, second, factor, trend } = lookAhead(view, hours);
      const attributes = {
        [`trend_${hours}h_%`]: percent(whole.mean, price),
        [`next_${hours}h_avg`]: inUnit(whole.mean, view.unit),
        [`second_half_${hours}h_avg`]: inUnit(second.mean, view.unit),
        [`second_half_${hours}h_diff_from_current_%`]: percent(second.mean, price),
        interval_count: whole.count,
        ...thresholds(view, factor),
      };
      return trendReading(trend, attributes, nextQuarter(view));
    },
  }),
);

const TRAJECTORIES = HORIZONS.filter(({ hours }) => hours > 1).map(({ hours, disabled }) =>
  sensor(`price_trajectory_${hours}h`, {
    ...TREND,
    text: trendText("trajectory", hours),
    disabled,
    read(view) {
      const { price, first, second, factor, trajectory } = lookAhead(view, hours);
      const attributes = {
        [`trajectory_${hours}h_%`]: percent(second.mean, first.mean),
        [`first_half_${hours}h_avg`]: inUnit(first.mean, view.unit),
        [`second_half_${hours}h_avg`]: inUnit(second.mean, view.unit),
        [`first_half_${hours}h_diff_from_current_%`]: percent(first.mean, price),
        [`second_half_${hours}h_diff_from_current_%`]: percent(second.mean, price),
        first_half_interval_count: first.count,
        second_half_interval_count: second.count,
        volatility_factor: factor,
      };
      return trendReading(trajectory, attributes, nextQuarter(view));
    },
  }),
);

const runsOf = perRevision(({ snapshot, settings }) => trendRuns(snapshot.slots, settings));

const currentTrend = perView((view) => confirmedTrend(runsOf(view), view.now) ?? lookAhead(view, OUTLOOK_HOURS).trend);

/** `from` is the reading's timestamp. */
function trendChange(view: HomeView, from: number, own: (change: TrendSlot) => Reading): Reading | "unavailable" {
  const trend = currentTrend(view);
  const change = trend && nextTrendChange(runsOf(view), trend, view.now);
  if (!change) return "unavailable";
  return {
    ...own(change),
    attributes: {
      direction: change.trend,
      from_direction: trend,
      minutes_until_change: minutesUntil(change.start, from),
      price_now: inUnit(currentPrice(view), view.unit),
      price_at_change: inUnit(change.price, view.unit),
      price_avg_after_change: inUnit(change.meanAhead, view.unit),
      "trend_diff_%": percent(change.meanAhead, change.price),
      ...thresholds(view, change.factor),
    },
  };
}

const CONFIRMED = [
  sensor("current_price_trend", {
    ...TREND,
    text: trendText("current", OUTLOOK_HOURS),
    read(view) {
      const { snapshot, now, settings } = view;
      const trend = currentTrend(view);
      const step = trend && lastOpposingStep(snapshot.slots, trend, now, settings.trend.min_price_change);
      return trendReading(trend, {
        previous_direction: step?.direction ?? null,
        price_direction_duration_minutes: step ? minutesOf({ start: step.start, end: floorTo(now, QUARTER_MS) }) : null,
        price_direction_since: step ? formatTime(step.start, snapshot.timeZone) : null,
      });
    },
  }),
  sensor("next_price_trend_change", {
    kind: "timestamp",
    text: trendText("change", OUTLOOK_HOURS),
    icon: UNKNOWN_LOOK.icon,
    lean: { keeps: ["direction", "from_direction"], icon: "clock-fast" },
    read: (view) =>
      trendChange(view, floorTo(view.now, QUARTER_MS), ({ start, trend }) => ({
        state: start,
        icon: TREND_SCALE[trend].icon,
      })),
  }),
  sensor("trend_change_in_minutes", {
    kind: "minutes",
    suffix: "trend_change_in",
    text: trendText("change_in", OUTLOOK_HOURS),
    icon: "timer-outline",
    cadence: "minute",
    lean: { keeps: ["direction", "from_direction"] },
    read: (view) =>
      trendChange(view, view.now, ({ start }) => ({ state: minutesUntil(start, countedFrom(view, start)) })),
  }),
];

export const TREND_ENTITIES: readonly Entity[] = [...CONFIRMED, ...OUTLOOKS, ...TRAJECTORIES];

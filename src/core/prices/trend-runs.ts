// A trend that holds for several quarter-hours in a row, as opposed to a flicker.

import { DAY_MS, floorTo, QUARTER_MS, type Span } from "../time/time.ts";
import { type Slot, slotAt, slotsAround, totalsOf } from "./slot.ts";
import { EPSILON, mean } from "./statistics.ts";
import { classifyTrend, directionOf, type Trend, type TrendSettings, volatilityFactor } from "./trend.ts";
import type { VolatilitySettings } from "./volatility.ts";

export const OUTLOOK_HOURS = 3;
const OUTLOOK_SLOTS = 4 * OUTLOOK_HOURS;
const DAY_SLOTS = DAY_MS / QUARTER_MS;

/** One quarter-hour's price against the mean of the three hours after it. */
export interface TrendSlot extends Span {
  readonly price: number;
  readonly meanAhead: number;
  readonly factor: number;
  readonly trend: Trend;
}

interface TrendRun {
  readonly first: TrendSlot;
  last: TrendSlot;
}

export interface TrendRuns {
  /** For each slot whose next three hours are all known. */
  readonly judged: readonly TrendSlot[];
  /** Unbroken stretches of one direction that are long enough to count. */
  readonly confirmed: readonly Readonly<TrendRun>[];
}

export function trendRuns(
  slots: readonly Slot[],
  settings: { readonly trend: TrendSettings; readonly volatility: VolatilitySettings },
): TrendRuns {
  const judged: TrendSlot[] = [];
  const runs: TrendRun[] = [];
  const prices = totalsOf(slots);
  for (const [index, { start, end, total: price }] of slots.entries()) {
    if (slots[index + OUTLOOK_SLOTS]?.start !== start + OUTLOOK_SLOTS * QUARTER_MS) continue;
    const meanAhead = mean(prices.slice(index + 1, index + 1 + OUTLOOK_SLOTS));
    const factor = volatilityFactor(prices.slice(index, index + OUTLOOK_SLOTS), OUTLOOK_SLOTS, settings.volatility);
    const slot = {
      start,
      end,
      price,
      meanAhead,
      factor,
      trend: classifyTrend(price, meanAhead, factor, settings.trend),
    };
    judged.push(slot);
    const run = runs.at(-1);
    if (run?.last.end === start && directionOf(run.last.trend) === directionOf(slot.trend)) run.last = slot;
    else runs.push({ first: slot, last: slot });
  }
  const leastMs = settings.trend.change_confirmation * QUARTER_MS;
  return { judged, confirmed: runs.filter(({ first, last }) => last.end - first.start >= leastMs) };
}

/** The trend of the latest confirmed run of the past 24 hours. Null without one, or if `now` cannot be judged. */
export function confirmedTrend({ judged, confirmed }: TrendRuns, now: number): Trend | null {
  const current = slotAt(judged, now);
  const run = confirmed.findLast(({ first }) => first.start <= now);
  if (!current || !run || run.last.start < current.start - DAY_MS) return null;
  return now < run.last.end ? current.trend : run.last.trend;
}

/** The start of the first confirmed run of the next 24 hours that leaves the direction of `trend`. */
export function nextTrendChange({ confirmed }: TrendRuns, trend: Trend, now: number): TrendSlot | undefined {
  const latest = floorTo(now, QUARTER_MS) + DAY_MS;
  return confirmed
    .map(({ first }) => first)
    .find((first) => now < first.start && first.start <= latest && directionOf(first.trend) !== directionOf(trend));
}

/** The latest price step of the past 24 hours that went against `trend` by more than `least`. */
export function lastOpposingStep(
  slots: readonly Slot[],
  trend: Trend,
  now: number,
  least: number,
): { start: number; direction: "rising" | "falling" } | undefined {
  let later: Slot | undefined;
  for (const slot of slotsAround(slots, now, -DAY_SLOTS, 0).reverse()) {
    if (later?.start === slot.end) {
      const step = later.total - slot.total;
      if (Math.abs(step) > least + EPSILON && Math.sign(step) !== directionOf(trend)) {
        return { start: later.start, direction: step > 0 ? "rising" : "falling" };
      }
    }
    later = slot;
  }
  return undefined;
}

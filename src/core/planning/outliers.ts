import type { PeriodSettings } from "../periods/period.ts";
import { findRuns, profileOf } from "../periods/runs.ts";
import { type Slot, totalsOf } from "../prices/slot.ts";
import { mean } from "../prices/statistics.ts";
import { QUARTER_MS } from "../time/time.ts";
import { type Goal, signOf } from "./grid.ts";

const STEP = { flex: 15, levelBound: Number.POSITIVE_INFINITY, distance: 0 };
const PLAIN_BAND = { limit_period_share: false, max_level_gap_count: 0 };

/**
 * Gives each lone spike that a period would let through the mean price of its four neighbours. The slots take the place
 * of the period's day: what counts as cheap is judged among them.
 */
export function withoutOutliers(slots: readonly Slot[], goal: Goal, settings: PeriodSettings): Slot[] {
  const values = slots.map(({ total }) => signOf(goal) * total);
  const profile = profileOf(values, [], [], goal === "cheapest");
  const spikes = new Set(findRuns(profile, STEP, { ...settings, ...PLAIN_BAND }).flatMap((run) => run.smoothed));
  return slots.map((slot, at) => {
    if (!spikes.has(at)) return slot;
    const neighbours = [...slots.slice(at - 2, at), ...slots.slice(at + 1, at + 3)];
    const adjacent = neighbours.every(({ start }) => Math.abs(start - slot.start) <= 2 * QUARTER_MS);
    return adjacent ? { ...slot, total: mean(totalsOf(neighbours)) } : slot;
  });
}

// The parts that the planning actions' results have in common.
import { cheapestBlock, type Load } from "../../../core/planning/block.ts";
import { WATT_SLOTS_PER_KWH } from "../../../core/planning/charging-problem.ts";
import { gridOf, oppositeOf, runsOf, SLOT_MINUTES } from "../../../core/planning/grid.ts";
import { cheapestHours } from "../../../core/planning/slots.ts";
import { round } from "../../../core/prices/rounding.ts";
import { type Slot, totalsOf } from "../../../core/prices/slot.ts";
import { coefficientOfVariation, EPSILON, mean, median, sum } from "../../../core/prices/statistics.ts";
import { formatTime } from "../../../core/time/calendar.ts";
import { SECOND_MS, type Span } from "../../../core/time/time.ts";
import { flatLoad } from "./fields.ts";
import type { Search } from "./search.ts";

type Asker = Pick<Search, "request" | "view">;

/** From major units to those of the request and its result. */
export const unitFactor = ({ request, view }: Asker): number => (request.use_base_unit ? 1 : view.unit.factor);

/** A price or cost, given in major units. */
export const money = (asker: Asker, amount: number): number => round(amount * unitFactor(asker), 4);

export const timeText = ({ view }: Asker, time: number): string => formatTime(time, view.snapshot.timeZone);

export function unitFields({ request, view }: Asker) {
  const { code, label } = view.unit;
  return { currency: code, price_unit: request.use_base_unit ? `${code}/kWh` : label };
}

/** `step` is the step of relaxation whose plan is returned; 0 if there is none. */
export function head(search: Search, step: number) {
  const { start, end, mustFinishBy } = search.range;
  return {
    success: !search.failure,
    ...(search.failure && { message: search.failure.message }),
    home_id: search.view.id,
    search_start: timeText(search, start),
    search_end: timeText(search, end),
    must_finish_by: mustFinishBy === null ? null : timeText(search, mustFinishBy),
    ...unitFields(search),
    relaxation_applied: step > 0,
    ...(step > 0 && { relaxation_steps: step }),
  };
}

export const interval = (search: Search, slot: Slot) => ({
  starts_at: timeText(search, slot.start),
  ends_at: timeText(search, slot.end),
  price: money(search, slot.total),
  level: slot.level.toLowerCase(),
  rating_level: slot.rating?.toLowerCase() ?? null,
});

const spanOf = (slots: readonly Slot[]): Span => ({ start: slots[0]?.start ?? 0, end: slots.at(-1)?.end ?? 0 });

/** When an unbroken run begins and ends. */
export function extent(search: Search, slots: readonly Slot[]) {
  const { start, end } = spanOf(slots);
  return { start: timeText(search, start), end: timeText(search, end), duration_minutes: slots.length * SLOT_MINUTES };
}

/** In major units. */
export const costOf = (slots: readonly Slot[], load: Load): number =>
  sum(slots.map(({ total }, index) => total * (load[index] ?? 0))) / WATT_SLOTS_PER_KWH;

export function stats(search: Search, slots: readonly Slot[], profile: Load | undefined) {
  const prices = totalsOf(slots);
  const [average, lowest, highest] = [mean(prices), Math.min(...prices), Math.max(...prices)];
  const { start, end } = spanOf(slots);
  // Rounded up, so that waiting this long never ends in the quarter-hour before.
  const secondsUntil = (time: number) => Math.max(0, Math.ceil((time - search.view.now) / SECOND_MS));
  return {
    price_mean: money(search, average),
    price_median: money(search, median(prices)),
    price_min: money(search, lowest),
    price_max: money(search, highest),
    price_spread: money(search, highest - lowest),
    coefficient_of_variation: Math.abs(average) < EPSILON ? null : round(coefficientOfVariation(prices), 4),
    estimated_total_cost: money(search, costOf(slots, profile ?? flatLoad(slots.length))),
    ...(profile && { estimated_load_kwh: round(sum(profile) / WATT_SLOTS_PER_KWH, 4) }),
    seconds_until_start: secondsUntil(start),
    seconds_until_end: secondsUntil(end),
  };
}

/** The slots as runs and as one list. `intervals` describes them, one for one. */
export function segmented<Interval>(search: Search, slots: readonly Slot[], intervals: readonly Interval[]) {
  let next = 0;
  const segments = runsOf(slots).map(({ items }) => {
    next += items.length;
    return {
      ...extent(search, items),
      interval_count: items.length,
      price_mean: money(search, mean(totalsOf(items))),
      intervals: intervals.slice(next - items.length, next),
    };
  });
  return { segment_count: segments.length, segments, intervals };
}

/** The worst choice of as many slots, on real and unfiltered prices: in runs of `minRun`, or else as one block. */
export function comparison(search: Search, slots: readonly Slot[], minRun?: number) {
  const grid = gridOf(search.slots, search.range, oppositeOf(search.goal));
  const load = flatLoad(slots.length);
  const asBlock = minRun === undefined;
  const positions = asBlock ? cheapestBlock(grid, load) : cheapestHours(grid, load, minRun);
  if (!positions) return null;
  const worst = search.slotsAt(positions);
  const prices = totalsOf(worst);
  const { start, end } = extent(search, worst);
  return {
    comparison_price_mean: money(search, mean(prices)),
    price_difference: money(search, Math.abs(mean(prices) - mean(totalsOf(slots)))),
    ...(asBlock && { comparison_window_start: start }),
    ...(search.request.include_comparison_details && {
      comparison_price_min: money(search, Math.min(...prices)),
      comparison_price_max: money(search, Math.max(...prices)),
      ...(asBlock && { comparison_window_end: end }),
    }),
  };
}

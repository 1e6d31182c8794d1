import { floorTo, QUARTER_MS, type Span } from "../time/time.ts";
import type { Level } from "./levels.ts";
import type { Rating } from "./ratings.ts";

/** An enriched quarter-hour. Prices are in major units per kWh, after the user's own tariff. */
export interface Slot extends Span {
  readonly total: number;
  readonly energy: number | null;
  readonly tax: number | null;
  /** The part of `total` that the user's fee rows add; null without an own tariff. */
  readonly fees: number | null;
  /** Smoothed, as entities and charts show it. */
  readonly level: Level;
  /** Before smoothing, as periods use it. */
  readonly rawLevel: Level;
  /** Mean of the 24 hours before; null unless all are known. */
  readonly trailingAverage: number | null;
  /** Percent above the trailing average. */
  readonly difference: number | null;
  readonly rating: Rating | null;
}

/** The index of the first item that starts at or after `time`. Items are in time order. */
export function indexFrom(items: readonly Span[], time: number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((items[middle]?.start ?? time) < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The slots that start within `span`. */
export const slotsIn = <T extends Span>(slots: readonly T[], span: Span): T[] =>
  slots.slice(indexFrom(slots, span.start), indexFrom(slots, span.end));

/** The known slots from `first` to `last` quarter-hours after the one that holds `time`, both included. */
export function slotsAround<T extends Span>(slots: readonly T[], time: number, first: number, last: number): T[] {
  const current = floorTo(time, QUARTER_MS);
  return slotsIn(slots, { start: current + first * QUARTER_MS, end: current + (last + 1) * QUARTER_MS });
}

/** The slot that holds `time`, or the one `shift` quarter-hours from it. */
export const slotAt = <T extends Span>(slots: readonly T[], time: number, shift = 0): T | undefined =>
  slotsAround(slots, time, shift, shift)[0];

export const totalsOf = (slots: readonly { readonly total: number }[]): number[] => slots.map(({ total }) => total);

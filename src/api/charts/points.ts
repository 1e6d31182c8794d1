import { type Level, medianLevel } from "../../core/prices/levels.ts";
import { type PriceDay, slotsIfKnown } from "../../core/prices/price-day.ts";
import { meanRating, type Rating, type RatingSettings } from "../../core/prices/ratings.ts";
import { type Slot, slotsIn } from "../../core/prices/slot.ts";
import { meanOfKnown } from "../../core/prices/statistics.ts";
import { DAY_NAMES, type DayName, type Snapshot } from "../../core/snapshot.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { HOUR_MS, type Span } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";

export const RESOLUTIONS = ["interval", "hourly"] as const;
export type Resolution = (typeof RESOLUTIONS)[number];

export const PRICE_SOURCES = ["total", "energy", "tax"] as const;
export type PriceSource = (typeof PRICE_SOURCES)[number];

type Prices = Readonly<Record<PriceSource, number | null>>;

export interface Classes {
  readonly level: Level | null;
  readonly rating: Rating | null;
}

/** A quarter-hour or an hour of a chart. Prices are unrounded, in major units. */
export interface Point extends Span, Prices, Classes {
  readonly startText: string;
  readonly endText: string;
  readonly date: string;
  /** Null for a day that is not known enough. */
  readonly dayAverage: Prices;
}

const meansOf = (slots: readonly Slot[]): Prices => ({
  total: meanOfKnown(slots.map(({ total }) => total)),
  energy: meanOfKnown(slots.map(({ energy }) => energy)),
  tax: meanOfKnown(slots.map(({ tax }) => tax)),
});

/** The level and rating of several slots together. */
export const classesOf = (slots: readonly Slot[], settings: RatingSettings): Classes => ({
  level: medianLevel(slots),
  rating: meanRating(slots, settings).rating,
});

function hoursOf(day: PriceDay, settings: RatingSettings): (Span & Prices & Classes)[] {
  const hours = [];
  for (let start = day.start; start < day.end; start += HOUR_MS) {
    const hour = { start, end: Math.min(start + HOUR_MS, day.end) };
    const slots = slotsIn(day.slots, hour);
    if (slots.length > 0) hours.push(Object.assign(hour, meansOf(slots), classesOf(slots, settings)));
  }
  return hours;
}

// Writing times is the dearest part of a chart, above all on a clock-change day. New settings bring new days.
const known = { interval: new WeakMap<PriceDay, Point[]>(), hourly: new WeakMap<PriceDay, Point[]>() };

function pointsOf(day: PriceDay, resolution: Resolution, timeZone: string, settings: RatingSettings): Point[] {
  let points = known[resolution].get(day);
  if (!points) {
    const dayAverage = meansOf(slotsIfKnown(day));
    const parts = resolution === "hourly" ? hoursOf(day, settings) : day.slots;
    points = parts.map(({ start, end, total, energy, tax, level, rating }) => {
      const [startText, endText] = [formatTime(start, timeZone), formatTime(end, timeZone)];
      return { start, end, total, energy, tax, level, rating, startText, endText, date: day.date, dayAverage };
    });
    known[resolution].set(day, points);
  }
  return points;
}

/** The two days of the rolling window. */
export const rollingDays = ({ tomorrow }: Snapshot): [DayName, DayName] =>
  tomorrow.known ? ["today", "tomorrow"] : ["yesterday", "today"];

/** The named days that have prices, in time order; tomorrow only once it is known. No names mean the rolling window. */
export function selectDays(snapshot: Snapshot, names: readonly DayName[] = []): PriceDay[] {
  const wanted = names.length > 0 ? names : rollingDays(snapshot);
  return DAY_NAMES.filter((name) => wanted.includes(name))
    .map((name) => snapshot[name])
    .filter((day) => (day === snapshot.tomorrow ? day.known : day.slots.length > 0));
}

export const selectPoints = ({ snapshot, settings }: HomeView, days: readonly DayName[], resolution: Resolution) =>
  ([] as Point[]).concat(
    ...selectDays(snapshot, days).map((day) => pointsOf(day, resolution, snapshot.timeZone, settings.rating)),
  );

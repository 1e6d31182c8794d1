import { dayAt } from "../time/calendar.ts";
import { HOUR_MS, QUARTER_MS, type Span } from "../time/time.ts";
import type { Level } from "./levels.ts";

/** A price as a source gave it: for a quarter-hour or an hour, in major units per kWh. */
export interface Price extends Span {
  readonly total: number;
  readonly energy: number | null;
  readonly tax: number | null;
  readonly level: Level | null;
}

/** No currency's price per kWh comes near this. */
export const MAX_PRICE = 1e6;

export const byStart = (a: { readonly start: number }, b: { readonly start: number }): number => a.start - b.start;

export const isHourly = (price: Span): boolean => price.end - price.start > QUARTER_MS;

/**
 * Sources give no end times. A day counts as hourly if all its rows start on the hour, so a hole in a quarter-hourly
 * day stays a hole. `starts` are all times the source listed, rows without a price included. Of rows for the same
 * instant the last wins.
 */
export function withEnds(
  rows: readonly Omit<Price, "end">[],
  timeZone: string,
  starts: readonly number[] = rows.map((row) => row.start),
): Price[] {
  const days = new Map<number, { count: number; onTheHour: boolean }>();
  const dayOf = new Map<number, number>();
  let day: Span = { start: 0, end: 0 };
  for (const start of new Set(starts)) {
    if (start < day.start || start >= day.end) day = dayAt(start, timeZone);
    const { count = 0, onTheHour = true } = days.get(day.start) ?? {};
    days.set(day.start, { count: count + 1, onTheHour: onTheHour && (start - day.start) % HOUR_MS === 0 });
    dayOf.set(start, day.start);
  }
  return [...new Map(rows.map((row) => [row.start, row])).values()].sort(byStart).map((row) => {
    const { count = 0, onTheHour = false } = days.get(dayOf.get(row.start) ?? 0) ?? {};
    return { ...row, end: row.start + (onTheHour && count > 1 ? HOUR_MS : QUARTER_MS) };
  });
}

/** Splits hourly prices in four. */
export function toQuarters(prices: readonly Price[]): Price[] {
  const quarters: Price[] = [];
  for (const price of prices) {
    for (let start = price.start; start < price.end; start += QUARTER_MS) {
      quarters.push(isHourly(price) ? { ...price, start, end: start + QUARTER_MS } : price);
    }
  }
  return quarters;
}

/** The last price for each quarter-hour, and the last for each hour with those of its quarters that have none. */
export function latestPrices(prices: readonly Price[]): { quarters: Price[]; hours: { hour: Price; open: Price[] }[] } {
  const latest = (some: readonly Price[]) => new Map(some.map((price) => [price.start, price]));
  const quarters = latest(prices.filter((price) => !isHourly(price)));
  const hours = [...latest(prices.filter(isHourly)).values()].map((hour) => ({
    hour,
    open: toQuarters([hour]).filter(({ start }) => !quarters.has(start)),
  }));
  return { quarters: [...quarters.values()], hours };
}

/** The newer price wins, except that an hourly one only fills what is not known by the quarter-hour. */
export function mergePrices(known: readonly Price[], newer: readonly Price[]): Price[] {
  const { quarters, hours } = latestPrices([...known, ...newer]);
  const fillers = hours.flatMap(({ hour, open }) => (covers(open, hour) ? hour : open));
  return [...quarters, ...fillers].sort(byStart);
}

/** Whether prices that do not overlap each other leave no hole in `span`. */
export function covers(prices: readonly Span[], span: Span): boolean {
  let covered = 0;
  for (const { start, end } of prices) covered += Math.max(0, Math.min(end, span.end) - Math.max(start, span.start));
  return covered >= span.end - span.start;
}

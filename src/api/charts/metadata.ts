import { inUnit, type PriceUnit } from "../../core/prices/currency.ts";
import { round } from "../../core/prices/rounding.ts";
import { EPSILON, mean, median } from "../../core/prices/statistics.ts";
import type { Mark } from "./marks.ts";
import type { Resolution } from "./points.ts";

const ROOM_BELOW = 0.08;
const ROOM_ABOVE = 0.15;
/** What stands in for the range of prices that are all zero, in major units. */
const RANGE_AT_ZERO = 0.1;

/** A price axis with some room around `prices`, rounded outwards so that it never clips. Null without prices. */
export function suggestedAxis(prices: readonly (number | null)[], unit: PriceUnit) {
  const known = prices.filter((price) => price !== null);
  if (known.length === 0) return null;
  const [min, max] = [Math.min(...known), Math.max(...known)];
  const range = [max - min, Math.abs(max)].find((size) => size > EPSILON) ?? RANGE_AT_ZERO;
  const decimals = unit.factor === 100 ? 1 : 2;
  const inSteps = (price: number) => round(price * unit.factor * 10 ** decimals, 6);
  return {
    min: round(Math.floor(inSteps(min - ROOM_BELOW * range)) / 10 ** decimals, decimals),
    max: round(Math.ceil(inSteps(max + ROOM_ABOVE * range)) / 10 ** decimals, decimals),
  };
}

function statisticsOf(prices: readonly number[], unit: PriceUnit) {
  const [min, max, average, middle] = [Math.min(...prices), Math.max(...prices), mean(prices), median(prices)];
  const position = (price: number) => (max - min > EPSILON ? round((price - min) / (max - min), unit.decimals) : 0.5);
  return {
    min: inUnit(min, unit),
    max: inUnit(max, unit),
    mean: inUnit(average, unit),
    mean_position: position(average),
    median: inUnit(middle, unit),
    median_position: position(middle),
  };
}

/** Describes a series; undefined if none of its real points has a price. A day that is not known gets no number. */
export function metadataOf(marks: readonly Mark[], resolution: Resolution, unit: PriceUnit) {
  const all: number[] = [];
  const byDate = new Map<string, number[]>();
  for (const { kind, price, point } of marks) {
    if (kind !== "real" || price === null) continue;
    all.push(price);
    if (point.dayAverage.total === null) continue;
    if (!byDate.has(point.date)) byDate.set(point.date, []);
    byDate.get(point.date)?.push(price);
  }
  if (all.length === 0) return undefined;
  const days = Object.fromEntries(
    [...byDate.values()].map((day, index) => [`day${index + 1}`, statisticsOf(day, unit)]),
  );
  return {
    currency: { code: unit.code, symbol: unit.symbol, name: unit.name, unit: unit.label },
    resolution: resolution === "hourly" ? 60 : 15,
    data_count: marks.length,
    price_stats: { combined: statisticsOf(all, unit), ...days },
    yaxis_suggested: suggestedAxis(all, unit),
    time_range: { start: marks[0]?.time, end: marks.at(-1)?.time, days_included: Object.keys(days) },
  };
}

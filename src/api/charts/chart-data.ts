import type { PeriodKind } from "../../core/periods/period.ts";
import type { PriceUnit } from "../../core/prices/currency.ts";
import { round } from "../../core/prices/rounding.ts";
import { slotsIn, totalsOf } from "../../core/prices/slot.ts";
import { median } from "../../core/prices/statistics.ts";
import type { DayName } from "../../core/snapshot.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { overlaps } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";
import { type Drawing, type Mark, marksOf, matches } from "./marks.ts";
import { metadataOf, suggestedAxis } from "./metadata.ts";
import { classesOf, type Resolution, selectDays, selectPoints } from "./points.ts";

export type Field = "start_time" | "end_time" | "price" | "level" | "rating_level" | "average" | "energy" | "tax";

export interface ChartQuery extends Drawing {
  readonly days: readonly DayName[];
  readonly resolution: Resolution;
  readonly period: PeriodKind | undefined;
  readonly unit: PriceUnit;
  readonly decimals: number;
  readonly asArrays: boolean;
  /** What an item holds, in order, and under which name. */
  readonly columns: readonly { readonly field: Field; readonly name: string }[];
  readonly trailingNull: boolean;
}

/** An object leaves out what is undefined; an array has null there. */
type Values = { readonly [field in Field]?: string | number | null | undefined };

function formatted(items: readonly Values[], { columns, asArrays, trailingNull }: ChartQuery): unknown[] {
  const last = items.at(-1);
  const all = [...items];
  if (trailingNull && last) {
    const nulls = Object.fromEntries(columns.map(({ field }) => [field, null]));
    all.push({ ...nulls, start_time: last.end_time ?? last.start_time });
  }
  if (asArrays) return all.map((item) => columns.map(({ field }) => item[field] ?? null));
  // Assigning to a copy of this keeps a name such as `__proto__` a plain key.
  const blank: Record<string, unknown> = Object.fromEntries(columns.map(({ name }) => [name, undefined]));
  return all.map((item) => {
    const row = { ...blank };
    for (const { field, name } of columns) row[name] = item[field];
    return row;
  });
}

const written = (price: number | null, { unit, decimals }: ChartQuery) =>
  price === null ? null : round(price * unit.factor, decimals);

function valuesOf({ kind, time, price, point }: Mark, query: ChartQuery): Values {
  const drawn = kind !== "gap" && kind !== "muted";
  const own = drawn && kind !== "edge";
  return {
    start_time: time,
    price: written(price, query),
    level: drawn ? point.level : undefined,
    rating_level: drawn ? point.rating : undefined,
    average: kind === "gap" ? undefined : written(point.dayAverage[query.source], query),
    energy: own ? written(point.energy, query) : undefined,
    tax: own ? written(point.tax, query) : undefined,
  };
}

function periodValues({ snapshot, settings }: HomeView, kind: PeriodKind, query: ChartQuery): Values[] {
  const days = selectDays(snapshot, query.days);
  const span = { start: days[0]?.start ?? 0, end: days.at(-1)?.end ?? 0 };
  return snapshot.periods[kind].flatMap((period): Values[] => {
    if (!overlaps(period, span)) return [];
    const slots = slotsIn(snapshot.slots, period);
    const classes = classesOf(slots, settings.rating);
    if (!matches(classes, query.filter)) return [];
    const start = formatTime(Math.max(period.start, span.start), snapshot.timeZone);
    const end = formatTime(Math.min(period.end, span.end), snapshot.timeZone);
    const price = written(median(totalsOf(slots)), query);
    if (!query.asArrays) {
      return [{ start_time: start, end_time: end, price, level: classes.level, rating_level: classes.rating }];
    }
    const gap = query.nulls === "segments" ? [{ start_time: end, price: null }] : [];
    return [{ start_time: start, price }, { start_time: end, price }, ...gap];
  });
}

/** The items of a chart, and on demand what describes them. */
export function chartSeries(view: HomeView, query: ChartQuery) {
  if (query.period) return { data: formatted(periodValues(view, query.period, query), query), metadata: null };
  const marks = marksOf(selectPoints(view, query.days, query.resolution), query);
  const items = marks.map((mark) => valuesOf(mark, query));
  return { data: formatted(items, query), metadata: () => metadataOf(marks, query.resolution, query.unit) };
}

/** Describes all points of the days, with an axis for each part of the price. Undefined without prices. */
export function chartOverview(view: HomeView, query: Pick<ChartQuery, "days" | "resolution" | "source" | "unit">) {
  const { days, resolution, source, unit } = query;
  const points = selectPoints(view, days, resolution);
  const marks = marksOf(points, { filter: { levels: [], ratings: [] }, source, nulls: "none", connect: false });
  const axisOf = (part: "energy" | "tax") => {
    const prices = part === source ? [] : points.map((point) => point[part]);
    return suggestedAxis(prices, unit) ?? undefined;
  };
  const metadata = metadataOf(marks, resolution, unit);
  return metadata && { ...metadata, yaxis_suggested_energy: axisOf("energy"), yaxis_suggested_tax: axisOf("tax") };
}

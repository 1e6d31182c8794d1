// JavaScript that a card runs in the browser on the attributes of `chartColumns`. It must not hold `${`, because
// config-template-card would take the whole text for an expression of its own.
import type { PeriodKind } from "../../core/periods/period.ts";
import type { DayName } from "../../core/snapshot.ts";
import { STEP_MS } from "../charts/columns.ts";
import type { PriceSource, Resolution } from "../charts/points.ts";

export type CardRange = DayName | "rolling";

export interface Series {
  readonly window: CardRange;
  readonly resolution: Resolution;
  readonly source: PriceSource;
  readonly column: "level" | "rating";
  readonly rank: number;
}

/** Draws the prices of one level or rating as `get_chartdata` does with connected segments. */
export const seriesGenerator = ({ window, resolution, source, column, rank }: Series): string => `\
const { days, ${resolution}: columns } = entity.attributes;
if (!days) return [];
const span = days.${window}, step = ${STEP_MS[resolution]}, own = ${rank};
const cut = (column) => column.slice(...span.map((time) => (time - days.yesterday[0]) / step));
const prices = cut(columns.${source}), ranks = cut(columns.${column}), points = [];
const lower = (i) => prices[i] != null && (ranks[i] ?? -Infinity) < own;
prices.forEach((price, i) => {
  if (ranks[i] !== own) return;
  const from = span[0] + i * step, to = from + step;
  if (lower(i - 1)) points.push([from, price], [from, prices[i - 1]], [from, null]);
  points.push([from, price]);
  if (ranks[i + 1] !== own) points.push([to, lower(i + 1) ? prices[i + 1] : price], [to, null]);
});
return points.slice(0, -1);
`;

/** Draws each period as a block of height 1. */
export const bandGenerator = (window: CardRange, kind: PeriodKind): string => `\
const { days, ${kind}: periods } = entity.attributes;
if (!days) return [];
const [first, last] = days.${window};
const time = (quarter) => days.yesterday[0] + quarter * ${STEP_MS.interval};
return periods
  .map(([from, to]) => [Math.max(time(from), first), Math.min(time(to), last)])
  .flatMap(([from, to]) => (from < to ? [[from, 1], [to, 1], [to, null]] : []));
`;

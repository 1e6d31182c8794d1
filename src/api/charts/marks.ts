import { type Level, levelValue } from "../../core/prices/levels.ts";
import { type Rating, ratingValue } from "../../core/prices/ratings.ts";
import type { Classes, Point, PriceSource } from "./points.ts";

export const NULL_MODES = ["none", "segments", "all"] as const;

/** An empty list lets everything pass. */
export interface Filter {
  readonly levels: readonly Level[];
  readonly ratings: readonly Rating[];
}

export const matches = ({ level, rating }: Classes, { levels, ratings }: Filter): boolean =>
  (levels.length === 0 || (level !== null && levels.includes(level))) &&
  (ratings.length === 0 || (rating !== null && ratings.includes(rating)));

/**
 * One item of a series. `real` is a matching point and `muted` one that is not. `edge` closes a segment or leads to
 * its neighbour, `lead` starts the way to the neighbour before, and `gap` lifts the pen.
 */
export interface Mark {
  readonly kind: "real" | "muted" | "lead" | "edge" | "gap";
  readonly time: string;
  readonly price: number | null;
  readonly point: Point;
}

export interface Drawing {
  readonly filter: Filter;
  readonly source: PriceSource;
  readonly nulls: (typeof NULL_MODES)[number];
  readonly connect: boolean;
}

/** A point without a class ranks lowest: no other series would draw the edge to it. */
function rankOf({ level, rating }: Classes, filter: Filter): number {
  if (filter.ratings.length > 0) return rating === null ? Number.NEGATIVE_INFINITY : ratingValue(rating);
  return level === null ? Number.NEGATIVE_INFINITY : levelValue(level);
}

function segmentMarks(points: readonly Point[], { filter, source, connect }: Drawing): Mark[] {
  const marks: Mark[] = [];
  points.forEach((point, index) => {
    if (!matches(point, filter)) return;
    const add = (kind: Mark["kind"], time: string, price: number | null) => marks.push({ kind, time, price, point });
    const rank = rankOf(point, filter);
    const before = points[index - 1]?.end === point.start ? points[index - 1] : undefined;
    const after = points[index + 1]?.start === point.end ? points[index + 1] : undefined;

    if (connect && before && before[source] !== null && !matches(before, filter) && rankOf(before, filter) < rank) {
      add("lead", point.startText, point[source]);
      add("edge", point.startText, before[source]);
      add("gap", point.startText, null);
    }
    add("real", point.startText, point[source]);
    if (after && matches(after, filter) && rankOf(after, filter) === rank) return;
    const closing = connect && after && rankOf(after, filter) <= rank ? after : point;
    add("edge", point.endText, closing[source] ?? point[source]);
    add("gap", point.endText, null);
  });
  return marks.slice(0, -1);
}

/** Filters points, and puts in the nulls and edges that make a stepped line of them. */
export function marksOf(points: readonly Point[], drawing: Drawing): Mark[] {
  const { filter, source, nulls } = drawing;
  if (nulls === "segments") return segmentMarks(points, drawing);
  const marks = points.map((point): Mark => {
    const real = matches(point, filter);
    return { kind: real ? "real" : "muted", time: point.startText, price: real ? point[source] : null, point };
  });
  return nulls === "all" ? marks : marks.filter(({ kind }) => kind === "real");
}

import type * as z from "zod";
import { boolean, choice, integer, number } from "../../../base/text/fields.ts";
import { type Constraints, keepsDistance, ladderFrom, meetsLevels } from "../../../core/planning/constraints.ts";
import { type Goal, type Grid, gridOf, positionOf } from "../../../core/planning/grid.ts";
import { withoutOutliers } from "../../../core/planning/outliers.ts";
import { LEVELS, levelValue } from "../../../core/prices/levels.ts";
import { isKnownEnough } from "../../../core/prices/price-day.ts";
import type { Slot } from "../../../core/prices/slot.ts";
import type { HomeView } from "../../../home/view.ts";
import { SourceError } from "../../../inputs/feeds/source-error.ts";
import { ActionError } from "../../action-error.ts";
import type { ActionContext } from "../action.ts";
import { attempt } from "../attempt.ts";
import { RANGE_PARAMETERS, rangeOf, type SearchRange } from "./range.ts";

const level = choice(["very_cheap", "cheap", "normal", "expensive", "very_expensive"]).optional();

/** What every planning action takes. */
export const SEARCH_PARAMETERS = {
  ...RANGE_PARAMETERS,
  min_price_level: level.describe("Use only quarter-hours of this level or a dearer one."),
  max_price_level: level.describe("Use only quarter-hours of this level or a cheaper one."),
  smooth_outliers: boolean()
    .default(false)
    .describe("Overlook lone price spikes when choosing. The reply still shows the real prices."),
  allow_relaxation: boolean()
    .default(true)
    .describe("If nothing fits, give up the distance from the average, then the level limits, then some duration."),
  duration_flexibility_minutes: integer(0, 120)
    .optional()
    .describe("By how much relaxation may shorten the run. Without it, by about a fifth and an hour at most."),
  use_base_unit: boolean()
    .default(false)
    .describe("Prices and costs, given and returned, are in euros or kronor whatever the display unit is."),
  include_comparison_details: boolean()
    .default(false)
    .describe("Add the lowest and highest price, and a block's end, to price_comparison."),
};

export const DISTANCE_PARAMETER = {
  min_distance_from_avg: number(0.1, 50)
    .optional()
    .describe("By how many percent the result's mean price must beat the average of the searched range."),
};

export type SearchRequest = z.output<z.ZodObject<typeof SEARCH_PARAMETERS>> & { min_distance_from_avg?: number };

/** A request with the prices that it is about. */
export interface Search {
  readonly request: SearchRequest;
  readonly view: HomeView;
  readonly goal: Goal;
  readonly range: SearchRange;
  readonly strict: Constraints;
  /** Every priced slot of the range. */
  readonly slots: readonly Slot[];
  /** Why there are none; null if there are. */
  readonly emptiness: "price_data_unavailable" | "no_data_in_range" | null;
  readonly failure: SourceError | null;
  /** The prices to choose on, with all but `usable` barred. */
  gridFor(usable: readonly Slot[]): Grid;
  slotsAt(positions: readonly number[]): Slot[];
}

/** A checked request. */
export type Query = Pick<Search, "request" | "range" | "strict">;

/** Throws an `ActionError`. */
export function queryOf(request: SearchRequest, view: HomeView): Query {
  const [minLevel = null, maxLevel = null] = [request.min_price_level, request.max_price_level].map((name) =>
    LEVELS.find((each) => each.toLowerCase() === name),
  );
  if (minLevel && maxLevel && levelValue(minLevel) > levelValue(maxLevel)) {
    throw new ActionError(
      "min_level_exceeds_max",
      `min_price_level (${request.min_price_level}) is dearer than max_price_level (${request.max_price_level})`,
    );
  }
  const strict = { distance: request.min_distance_from_avg ?? null, minLevel, maxLevel, shortenedBy: 0 };
  return { request, range: rangeOf(request, view), strict };
}

/**
 * Whether the range is a whole day, or lies after today, and `slots` are only a scrap of it. One that merely reaches into
 * an unknown day is searched as far as it has prices.
 */
function isScrap(slots: readonly Slot[], range: SearchRange, { snapshot: { days, tomorrow } }: HomeView): boolean {
  const wholeDay = days.some(({ start, end }) => start === range.start && end === range.end);
  return (wholeDay || (range.start >= tomorrow.start && !tomorrow.known)) && !isKnownEnough(slots, range);
}

async function pricedSlots(query: Query, { home, view }: ActionContext): Promise<Slot[] | SourceError> {
  const slots = await attempt(() => home.slotsIn(query.range, view.now));
  if (slots instanceof SourceError) return slots;
  return slots.length > 0 && !isScrap(slots, query.range, view) ? slots : (view.status.error ?? []);
}

export async function openSearch(query: Query, goal: Goal, context: ActionContext): Promise<Search> {
  const { request, range } = query;
  const { view } = context;
  const priced = await pricedSlots(query, context);
  const [slots, failure] = priced instanceof SourceError ? [[], priced] : [priced, null];
  const basis = request.smooth_outliers ? withoutOutliers(slots, goal, view.settings.best_price) : slots;
  const byPosition = new Map(slots.map((slot) => [positionOf(slot.start, range), slot]));
  return {
    ...query,
    view,
    goal,
    slots,
    emptiness: slots.length > 0 ? null : failure ? "price_data_unavailable" : "no_data_in_range",
    failure,
    gridFor(usable) {
      const starts = new Set(usable.map(({ start }) => start));
      const open = basis.filter(({ start }) => starts.has(start));
      return gridOf(open, range, goal);
    },
    slotsAt: (positions) => positions.flatMap((position) => byPosition.get(position) ?? []),
  };
}

/** The constraints to try in turn. The index of each is its number as a step of relaxation. */
export const ladderOf = ({ request, strict, goal }: Search, spareSlots: number): Constraints[] =>
  request.allow_relaxation ? ladderFrom(strict, goal, spareSlots) : [strict];

export interface SearchResult<Plan> {
  /** The first plan that met its constraints, or the last reason why none did. */
  readonly result: Plan | string;
  /** The step of relaxation that gave the result; 0 for the request as given. */
  readonly step: number;
}

/**
 * Relaxes until there is a plan. `solve` gets the slots that meet the level limits, and returns a plan or the reason
 * why there is none. `tooClose` is the reason if a plan misses the distance from the average.
 */
export function relaxUntilFound<Plan extends { readonly slots: readonly Slot[] }>(
  search: Search,
  { spareSlots, tooClose }: { spareSlots: number; tooClose: string },
  solve: (usable: readonly Slot[], shortenedBy: number) => Plan | string,
): SearchResult<Plan> {
  if (search.emptiness) return { result: search.emptiness, step: 0 };
  const ladder = ladderOf(search, spareSlots);
  let solved: Plan | string = tooClose;
  for (const [step, constraints] of ladder.entries()) {
    // While a distance is left, a step loosens only that, which does not change the best plan.
    if (!ladder[step - 1]?.distance) {
      const usable = search.slots.filter((slot) => meetsLevels(slot, constraints));
      solved = usable.length > 0 ? solve(usable, constraints.shortenedBy) : "no_intervals_matching_level_filter";
    }
    if (typeof solved === "string") continue;
    if (keepsDistance(solved.slots, search.slots, search.goal, constraints.distance)) return { result: solved, step };
  }
  return { result: typeof solved === "string" ? solved : tooClose, step: ladder.length - 1 };
}

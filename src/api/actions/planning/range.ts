import type * as z from "zod";
import { boolean, choice, integer } from "../../../base/text/fields.ts";
import { dayAt, formatTime, timeOn } from "../../../core/time/calendar.ts";
import { ceilTo, DAY_MS, floorTo, MINUTE_MS, QUARTER_MS, type Span } from "../../../core/time/time.ts";
import type { HomeView } from "../../../home/view.ts";
import { ActionError } from "../../action-error.ts";
import { clockTime, dateTime, deadline } from "./fields.ts";

const MAX_DAYS = 10;
const dayOffset = integer(-7, 2).default(0);
const minuteOffset = integer(-10_080, 10_080).optional();

export const RANGE_PARAMETERS = {
  must_finish_by: deadline
    .optional()
    .describe(
      "The latest time at which to be done; a time of day means the next. It ends the search, rounded down to a quarter-hour.",
    ),
  search_scope: choice(["today", "tomorrow", "remaining_today", "next_24h", "next_48h"])
    .optional()
    .describe("A ready-made range, in place of any start or end. today includes the hours that have passed."),
  search_start: dateTime.optional().describe("When the search begins. Without any start: now."),
  search_end: deadline.optional().describe("When the search ends. Without any end: at the end of tomorrow."),
  search_start_time: clockTime.optional().describe("The start as a time of day, in place of search_start."),
  search_start_day_offset: dayOffset.describe("The day of search_start_time: 0 is today, 1 tomorrow."),
  search_end_time: clockTime.optional().describe("The end as a time of day, in place of search_end."),
  search_end_day_offset: dayOffset.describe("The day of search_end_time: 0 is today, 1 tomorrow."),
  search_start_offset_minutes: minuteOffset.describe("The start in minutes from now, if no other start is given."),
  search_end_offset_minutes: minuteOffset.describe("The end in minutes from now, if no other end is given."),
  include_current_interval: boolean()
    .default(true)
    .describe("Whether the quarter-hour in which the search begins may be used, though part of it has passed."),
};

type RangeRequest = z.output<z.ZodObject<typeof RANGE_PARAMETERS>>;

export interface SearchRange extends Span {
  readonly mustFinishBy: number | null;
}

const STARTS = ["search_start", "search_start_time", "search_start_offset_minutes"] as const;
const ENDS = ["search_end", "search_end_time", "search_end_offset_minutes"] as const;

function refuseConflicts(request: RangeRequest): void {
  const exclude = (code: string, key: keyof RangeRequest, others: readonly (keyof RangeRequest)[]) => {
    const given = others.filter((other) => request[other] !== undefined);
    if (request[key] === undefined || given.length === 0) return;
    throw new ActionError(code, `${key} cannot be combined with ${given.join(", ")}`);
  };
  exclude("scope_conflicts_with_range", "search_scope", [...STARTS, ...ENDS, "must_finish_by"]);
  exclude("must_finish_by_conflicts_with_end", "must_finish_by", ENDS);
  exclude("start_time_conflict", "search_start", ["search_start_time"]);
  exclude("end_time_conflict", "search_end", ["search_end_time"]);
  for (const bound of ["search_start", "search_end"] as const) {
    if (request[`${bound}_day_offset`] !== 0 && request[`${bound}_time`] === undefined) {
      throw new ActionError("day_offset_requires_time", `${bound}_day_offset needs ${bound}_time`);
    }
  }
}

/** The bounds before rounding. Without a start, the search begins now. */
function boundsOf(request: RangeRequest, { now, snapshot }: HomeView): { start?: number; end: number } {
  const { timeZone, today, tomorrow } = snapshot;
  if (request.search_scope) {
    const ahead = (days: number) => ({ end: now + days * DAY_MS });
    const scopes = { today, tomorrow, remaining_today: { end: today.end }, next_24h: ahead(1), next_48h: ahead(2) };
    return scopes[request.search_scope];
  }
  const given = (bound: "search_start" | "search_end", from: number) => {
    const time = request[`${bound}_time`];
    const offset = request[`${bound}_offset_minutes`];
    if (time !== undefined) return timeOn(dayAt(now, timeZone, request[`${bound}_day_offset`]), time, timeZone);
    return request[bound]?.(timeZone, from) ?? (offset === undefined ? undefined : now + offset * MINUTE_MS);
  };
  const start = given("search_start", now);
  const from = Math.max(start ?? now, now);
  return { start, end: request.must_finish_by?.(timeZone, from) ?? given("search_end", from) ?? tomorrow.end };
}

/** The quarter-hours to search. Rounding may leave none. Throws an `ActionError`. */
export function rangeOf(request: RangeRequest, view: HomeView): SearchRange {
  refuseConflicts(request);
  const asked = boundsOf(request, view);
  const from = asked.start ?? view.now;
  const times = () => [from, asked.end].map((time) => formatTime(time, view.snapshot.timeZone)).join(" to ");
  if (asked.end <= from) {
    const hint = request.search_end_time === undefined ? "" : "; search_end_day_offset: 1 ends it tomorrow";
    throw new ActionError("end_before_start", `The search must end after it starts, but runs from ${times()}${hint}`);
  }
  const current = floorTo(from, QUARTER_MS);
  const next = asked.start === undefined ? current + QUARTER_MS : ceilTo(from, QUARTER_MS);
  const start = request.include_current_interval ? current : next;
  const mustFinishBy = request.must_finish_by ? asked.end : null;
  const end = Math.max(start, (mustFinishBy === null ? ceilTo : floorTo)(asked.end, QUARTER_MS));
  if (end - start > MAX_DAYS * DAY_MS) {
    throw new ActionError("range_too_large", `The search may span ${MAX_DAYS} days at most, but runs from ${times()}`);
  }
  return { start, end, mustFinishBy };
}

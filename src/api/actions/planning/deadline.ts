import type * as z from "zod";
import { choice } from "../../../base/text/fields.ts";
import { formatTime } from "../../../core/time/calendar.ts";
import type { Span } from "../../../core/time/time.ts";
import type { HomeView } from "../../../home/view.ts";
import { ActionError } from "../../action-error.ts";
import type { Battery } from "./battery.ts";
import { deadline } from "./fields.ts";

const EVENTS = ["midnight", "next_peak_period", "next_best_period_end"] as const;

export const DEADLINE_PARAMETERS = {
  must_reach_by: deadline
    .optional()
    .describe("When must_reach_soc_percent or must_reach_soc_kwh is due. For the target itself use must_finish_by."),
  must_reach_by_event: choice(EVENTS)
    .optional()
    .describe("In place of must_reach_by: midnight, the next peak period's start, or the next end of a best period."),
};

type DeadlineRequest = z.output<z.ZodObject<typeof DEADLINE_PARAMETERS>>;

export interface Deadline {
  readonly time: number;
  readonly source: "explicit" | (typeof EVENTS)[number];
}

/** Throws an `ActionError` unless a deadline and its charge are given together, or neither is. */
export function checkDeadline({ must_reach_by: time, must_reach_by_event: event }: DeadlineRequest, battery: Battery) {
  if (time && event) throw new ActionError("deadline_conflict", "Give must_reach_by or must_reach_by_event, not both");
  if (battery.mustReach !== null && !time && !event) {
    throw new ActionError(
      "missing_deadline_for_must_reach",
      "must_reach_soc needs must_reach_by or must_reach_by_event",
    );
  }
  if (battery.mustReach === null && (time || event)) {
    throw new ActionError(
      "missing_must_reach_soc",
      "A deadline needs must_reach_soc_percent or must_reach_soc_kwh; to reach the target by then, use must_finish_by",
    );
  }
}

function timeOf(event: (typeof EVENTS)[number], { now, snapshot }: HomeView): number {
  const times = {
    midnight: [snapshot.today.end],
    next_peak_period: snapshot.periods.peak_price.map(({ start }) => start),
    next_best_period_end: snapshot.periods.best_price.map(({ end }) => end),
  };
  const next = times[event].find((time) => time > now);
  if (next !== undefined) return next;
  throw new ActionError("deadline_event_not_available", `must_reach_by_event: the known prices hold no ${event}`);
}

/** Null if the request has none. Throws an `ActionError`. */
export function deadlineOf(request: DeadlineRequest, range: Span, view: HomeView): Deadline | null {
  const { timeZone } = view.snapshot;
  const event = request.must_reach_by_event;
  const time = event ? timeOf(event, view) : request.must_reach_by?.(timeZone, Math.max(range.start, view.now));
  if (time === undefined) return null;
  if (time <= range.start || time > range.end) {
    const [due, start, end] = [time, range.start, range.end].map((each) => formatTime(each, timeZone));
    throw new ActionError("deadline_outside_search_range", `The deadline ${due} is not within ${start} to ${end}`);
  }
  return { time, source: event ?? "explicit" };
}

import { name } from "../../../base/text/fields.ts";
import { conflictIn, type Rules, wantedMinutes } from "../../../core/schedules/rules.ts";
import { formatTime } from "../../../core/time/calendar.ts";
import {
  ceilTo,
  contains,
  DAY_MS,
  floorTo,
  MINUTE_MS,
  minutesOf,
  QUARTER_MS,
  type Span,
} from "../../../core/time/time.ts";
import type { HomeView } from "../../../home/view.ts";
import { ruleFields } from "../../../inputs/settings/schedule-row.ts";
import { ActionError } from "../../action-error.ts";
import { defineAction } from "../action.ts";
import { dateTime, deadline, duration } from "../planning/fields.ts";
import { keyWithRoom, refuseRowsOf } from "./names.ts";
import { planReply } from "./reply.ts";

const MAX_DAYS_AHEAD = 7;

const CONFLICTS = {
  minutes: { code: "duration_exceeds_window", parameter: "duration" },
  min_run_minutes: { code: "min_run_exceeds_duration", parameter: "min_run_minutes" },
  max_gap_minutes: { code: "max_gap_unreachable", parameter: "max_gap_minutes" },
};

/**
 * The whole quarter-hours still to come between the bounds, and the rest of this one for a job that is `running`.
 * Throws an `ActionError` unless `rules` can be kept there.
 */
function windowFor(rules: Rules, bounds: Span, running: boolean, { now, snapshot }: HomeView): Span {
  const time = (instant: number) => formatTime(instant, snapshot.timeZone);
  const from = bounds.start;
  if (bounds.end <= from) {
    throw new ActionError(
      "end_before_start",
      `must_finish_by must lie after ${time(from)}, but is ${time(bounds.end)}`,
    );
  }
  if (bounds.end > now + MAX_DAYS_AHEAD * DAY_MS) {
    const message = `must_finish_by may lie ${MAX_DAYS_AHEAD} days ahead at most, but is ${time(bounds.end)}`;
    throw new ActionError("range_too_large", message);
  }
  const start = ceilTo(floorTo(from, MINUTE_MS), running ? MINUTE_MS : QUARTER_MS);
  const window = { start, end: Math.max(start, floorTo(bounds.end, QUARTER_MS)) };
  const conflict = conflictIn(rules, minutesOf(window));
  if (!conflict) return window;
  if (conflict.rule === "min_price") {
    throw new ActionError(
      "invalid_parameter",
      `min_price: ${rules.min_price} is not valid; allowed: ${conflict.allowed}`,
    );
  }
  const { code, parameter } = CONFLICTS[conflict.rule];
  const where = `the ${running ? "time" : "whole quarter-hours"} from ${time(window.start)} to ${time(window.end)}`;
  throw new ActionError(
    code,
    `${parameter}: ${rules[conflict.rule]} minutes cannot be kept in ${where}; allowed: ${conflict.allowed}`,
  );
}

/** The window of the job that replaces `key`'s, and what of a run in progress goes on in it. */
function replacement(key: string, rules: Rules, bounds: Span, view: HomeView): { window: Span; goingOn?: Span } {
  const { now, schedules } = view;
  const minute = floorTo(now, MINUTE_MS);
  if (rules.minutes === 0) return { window: { start: minute, end: minute } };
  const earlier = schedules.find((each) => each.key === key && each.on && bounds.start === now);
  const run = earlier?.runs.find((each) => contains(each, now));
  const window = windowFor(rules, bounds, run !== undefined, view);
  if (!run) return { window };
  const end = Math.min(run.end, window.end, minute + wantedMinutes(rules) * MINUTE_MS);
  return { window, goingOn: { start: minute, end } };
}

export const setSchedule = defineAction({
  name: "set_schedule",
  title: "Set a one-off schedule",
  description:
    "Plans one job before a deadline and gives it a binary sensor that is on while it should run. It replaces an earlier one-off of that name, whose run in progress goes on.",
  example: { name: "Dryer", duration: "02:00:00", must_finish_by: "2026-01-13T07:00" },
  parameters: {
    name: name().describe("It names the entities: Dishwasher gives binary_sensor.<home>_schedule_dishwasher."),
    duration: duration(24, { orNone: true }).describe(
      "How long to run from now on. It is rounded up to quarter-hours; 0 ends the job.",
    ),
    must_finish_by: deadline.describe(
      `When to be done, at most ${MAX_DAYS_AHEAD} days ahead. A time of day means the next.`,
    ),
    search_start: dateTime.optional().describe("The earliest start. Without it: now."),
    ...ruleFields,
  },
  run({ name, duration, must_finish_by, search_start, ...more }, { home, view: before }) {
    const { now, snapshot } = before;
    refuseRowsOf(["options", "saved"], name, before);
    const key = keyWithRoom(name, before);
    const rules = { minutes: duration, ...more };
    const start = Math.max(search_start?.(snapshot.timeZone) ?? now, now);
    const bounds = { start, end: must_finish_by(snapshot.timeZone, start) };
    const { window, goingOn } = replacement(key, rules, bounds, before);
    home.schedules.set({ name, rules, window }, goingOn);
    home.advance(now);
    return planReply(key, home.view(now));
  },
});

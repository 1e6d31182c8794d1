import { DAY_MS, type Span } from "../time/time.ts";
import type { Missed, Plan } from "./record.ts";
import { shortfall } from "./report.ts";
import { totalMinutes, wantedMinutes } from "./rules.ts";
import type { Situation } from "./runs.ts";

/** Reaches back to the last window of a weekly schedule. */
const LOOK_BACK_MS = 8 * DAY_MS;

/** A schedule that is added or given more minutes in the middle of a window cannot be blamed for that window. */
export const cameLate = ({ window, since }: Pick<Plan, "window" | "since">): boolean => since > window.start;

/** The last window that has ended by `now`: that of `plan`, or a later one that passed unseen. */
export function lastEnded(plan: Plan, now: number, windowAt: (time: number) => Span): Pick<Plan, "window" | "since"> {
  let last: Pick<Plan, "window" | "since"> = plan;
  let window = windowAt(Math.max(plan.window.end, now - LOOK_BACK_MS));
  for (; last.window.end < window.end && window.end <= now; window = windowAt(window.end))
    last = { window, since: window.start };
  return last;
}

/** What a window that has ended lacks, unless its price limit or a late start is the cause. */
export function missedIn(ended: Pick<Plan, "window" | "since">, situation: Situation, now: number): Missed | undefined {
  const { rules, begun } = situation;
  if (cameLate(ended) || shortfall(situation, begun) !== "not_enough_time") return undefined;
  return { window: ended.window, got: totalMinutes(begun), wanted: wantedMinutes(rules), seenAt: now };
}

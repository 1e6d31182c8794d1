import { DAY_MS, type Span } from "../time/time.ts";
import type { Missed, Plan } from "./record.ts";
import { askedIn, cameLate, shortfall } from "./report.ts";
import { totalMinutes } from "./rules.ts";
import type { Situation } from "./runs.ts";

/** Reaches back to the last window of a weekly schedule. */
const LOOK_BACK_MS = 8 * DAY_MS;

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
  const { begun, need } = situation;
  if (cameLate(ended.window, situation) || shortfall(situation, begun, now) !== "not_enough_time") return undefined;
  return { window: ended.window, got: totalMinutes(need?.ran ?? begun), wanted: askedIn(situation), seenAt: now };
}

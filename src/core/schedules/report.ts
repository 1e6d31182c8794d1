import { SLOT_MINUTES } from "../planning/grid.ts";
import { percentDifference } from "../prices/statistics.ts";
import { MINUTE_MS, minutesOf, type Span } from "../time/time.ts";
import { type Outlook, quartersOf } from "./outlook.ts";
import type { BegunRun, Plan } from "./record.ts";
import { affordable, overlongMinutes, totalMinutes, wantedMinutes } from "./rules.ts";
import { remainingRuns, type Situation } from "./runs.ts";

export type Status = "planned" | "provisional" | "fallback" | "short";
export type Shortfall = "max_price" | "not_enough_time" | "max_gap_exceeded";

/** How a window is going. */
export interface Report {
  readonly window: Span;
  readonly status: Status;
  /** Why the status is `short`. */
  readonly reason: Shortfall | null;
  /** Past, present and future, in time order. */
  readonly runs: readonly Span[];
  /** In major units; estimated where a price is not known yet. */
  readonly priceMean: number | null;
  /** How far that lies below the window's mean, in percent. */
  readonly saving: number | null;
}

/** Whether `max_price` would have left the window as short as `runs` do, had no time been lost. */
function limitIsToBlame(situation: Situation, runs: readonly Span[]): boolean {
  const { rules, outlook, span } = situation;
  const limited = quartersOf(span).some((start) => !affordable(outlook.priceAt(start), rules));
  if (!limited || minutesOf(span) < wantedMinutes(rules)) return false;
  const possible = totalMinutes(remainingRuns({ ...situation, begun: [], running: false }, span.start));
  return possible < wantedMinutes(rules) && totalMinutes(runs) > possible - SLOT_MINUTES;
}

export function shortfall(situation: Situation, runs: readonly Span[]): Shortfall | null {
  const { rules, span, pausedSince } = situation;
  if (totalMinutes(runs) < wantedMinutes(rules))
    return limitIsToBlame(situation, runs) ? "max_price" : "not_enough_time";
  return overlongMinutes(runs, { start: pausedSince, end: span.end }, rules) > 0 ? "max_gap_exceeded" : null;
}

/** A run on estimates is a fallback once it has begun, or once the present lacks its price too. */
function certainty({ window, runs }: Plan, begun: readonly BegunRun[], outlook: Outlook, now: number): Status {
  const sourceDown = !outlook.knows({ start: now, end: now + MINUTE_MS });
  const doubtful = [...begun.filter(({ priced }) => !priced), ...(sourceDown ? runs : [])];
  if (doubtful.some((run) => !outlook.knows(run))) return "fallback";
  return now >= window.end || outlook.knows({ start: Math.max(window.start, now), end: window.end })
    ? "planned"
    : "provisional";
}

export function reportOn(plan: Plan, situation: Situation, now: number): Report {
  const { window } = plan;
  const { begun, outlook } = situation;
  const runs = [...begun, ...plan.runs].map(({ start, end }) => ({ start, end }));
  const reason = shortfall(situation, runs);
  // A one-off stays on show after its prices have been dropped, and an estimate would then be made up.
  const forgotten = now >= window.end && !outlook.knows(window);
  const priceMean = forgotten ? null : outlook.meanOver(runs);
  const windowMean = outlook.meanOver([window]);
  const excess = priceMean === null || windowMean === null ? null : percentDifference(priceMean, windowMean);
  return {
    window,
    status: reason ? "short" : certainty(plan, begun, outlook, now),
    reason,
    runs,
    priceMean,
    saving: excess === null ? null : -excess,
  };
}

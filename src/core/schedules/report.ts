import { SLOT_MINUTES } from "../planning/grid.ts";
import { percentDifference } from "../prices/statistics.ts";
import { clipped, united } from "../time/spans.ts";
import { MINUTE_MS, minutesOf, type Span } from "../time/time.ts";
import { type Outlook, quartersOf } from "./outlook.ts";
import type { BegunRun, Plan } from "./record.ts";
import { affordable, overlongMinutes, type PriceLimits, totalMinutes, wantedMinutes } from "./rules.ts";
import { minutesFor, remainingRuns, type Situation } from "./runs.ts";
import type { Hold } from "./steering.ts";

export type Status = "planned" | "provisional" | "fallback" | "short" | "boost" | Hold;
export type Shortfall = "max_price" | "min_price" | "max_power" | "not_enough_time" | "max_gap_exceeded";

/** How a window is going. */
export interface Report {
  readonly window: Span;
  readonly status: Status;
  /** Why the status is `short`. */
  readonly reason: Shortfall | null;
  /** It came into a window that had begun, so a shortfall is not its fault. */
  readonly late: boolean;
  /** The minutes that the device is to get. */
  readonly asked: number;
  /** Past, present and future, in time order. */
  readonly runs: readonly Span[];
  /** In major units; estimated where a price is not known yet. */
  readonly priceMean: number | null;
  /** How far that lies below the window's mean, in percent. */
  readonly saving: number | null;
}

export const askedIn = ({ rules, need }: Situation): number => need?.asked ?? wantedMinutes(rules);

/**
 * A schedule that is added or given more minutes in the middle of a window cannot be blamed for that window. A car
 * always comes in the middle of one, so there it counts only if the time left was too short.
 */
export const cameLate = (window: Span, situation: Situation): boolean =>
  situation.span.start > window.start && (!situation.need || minutesOf(situation.span) < askedIn(situation));

/** The price limit that would have left the window as short as `runs` do, had no time been lost. */
function limitToBlame(situation: Situation, runs: readonly Span[]): keyof PriceLimits | undefined {
  const { rules, outlook, span, need } = situation;
  const asked = askedIn(situation);
  const limit = (["max_price", "min_price"] as const).find((key) =>
    quartersOf(span).some((start) => !affordable(outlook.priceAt(start), { [key]: rules[key] })),
  );
  if (!limit || minutesOf(span) < asked) return undefined;
  const afresh = { begun: [], running: false, hasRoom: undefined, notBefore: undefined };
  const whole = { ...situation, ...afresh, need: need && { ...need, published: asked } };
  const possible = totalMinutes(remainingRuns(whole, span.start));
  const got = totalMinutes(runs) - (minutesFor(situation) - asked);
  return possible < asked && got > possible - SLOT_MINUTES ? limit : undefined;
}

function othersAreToBlame(situation: Situation, runs: readonly Span[], now: number): boolean {
  if (!situation.hasRoom) return false;
  const alone = remainingRuns({ ...situation, hasRoom: undefined }, now, true);
  return totalMinutes([...situation.begun, ...alone]) > totalMinutes(runs);
}

/** `runs` are those that are published. */
export function shortfall(situation: Situation, runs: readonly Span[], now: number): Shortfall | null {
  const { rules, span, pausedSince } = situation;
  if (totalMinutes(runs) < minutesFor(situation)) {
    return othersAreToBlame(situation, runs, now) ? "max_power" : (limitToBlame(situation, runs) ?? "not_enough_time");
  }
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

/** A `steered` schedule does not follow its plan, and so cannot fall short of it. */
export function reportOn(plan: Plan, situation: Situation, now: number, steered?: Hold | BegunRun): Report {
  const { window } = plan;
  const { begun, outlook, need } = situation;
  const published = [...begun, ...plan.runs].map(({ start, end }) => ({ start, end }));
  const real = need?.ran ? united([...need.ran, ...clipped(published, { start: now, end: window.end })]) : published;
  const runs = typeof steered === "object" ? united([...real, steered]) : real;
  const reason = steered ? null : shortfall(situation, published, now);
  const instead = typeof steered === "object" ? "boost" : steered;
  // A one-off stays on show after its prices have been dropped, and an estimate would then be made up.
  const forgotten = now >= window.end && !outlook.knows(window);
  const priceMean = forgotten ? null : outlook.meanOver(runs);
  const windowMean = outlook.meanOver([window]);
  const excess = priceMean === null || windowMean === null ? null : percentDifference(priceMean, windowMean);
  return {
    window,
    status: instead ?? (reason ? "short" : certainty(plan, begun, outlook, now)),
    reason,
    late: cameLate(window, situation),
    asked: askedIn(situation),
    runs,
    priceMean,
    saving: excess === null ? null : -excess,
  };
}

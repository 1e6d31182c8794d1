import { percentDifference } from "../../prices/statistics.ts";
import { MINUTE_MS, minutesOf, type Span } from "../../prices/time.ts";
import { SLOT_MINUTES } from "../grid.ts";
import { type Outlook, quartersOf } from "./outlook.ts";
import { type BegunRun, begunIn, type Plan } from "./record.ts";
import { inSlots, type Rules } from "./rules.ts";
import { affordable, totalMinutes } from "./runs.ts";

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

function shortfall({ window, since }: Plan, runs: readonly Span[], rules: Rules, outlook: Outlook): Shortfall | null {
  const span = { start: since, end: window.end };
  const wanted = inSlots(rules).wanted * SLOT_MINUTES;
  if (totalMinutes(runs) < wanted) {
    const limited = quartersOf(span).some((start) => !affordable(outlook.priceAt(start), rules));
    return limited && minutesOf(span) >= wanted ? "max_price" : "not_enough_time";
  }
  const pauses = [...runs, { start: window.end }].map(({ start }, index) =>
    minutesOf({ start: runs[index - 1]?.end ?? since, end: start }),
  );
  return Math.max(...pauses) > (rules.max_gap_minutes ?? Number.POSITIVE_INFINITY) ? "max_gap_exceeded" : null;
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

export function reportOn(
  plan: Plan,
  history: readonly BegunRun[],
  rules: Rules,
  outlook: Outlook,
  now: number,
): Report {
  const { window } = plan;
  const begun = begunIn(history, window);
  const runs = [...begun, ...plan.runs].map(({ start, end }) => ({ start, end }));
  const reason = shortfall(plan, runs, rules, outlook);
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

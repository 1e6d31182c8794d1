import { EPSILON, sum } from "../../prices/statistics.ts";
import { ceilTo, floorTo, minutesOf, QUARTER_MS, type Span } from "../../prices/time.ts";
import { BARRED, runsOf, SLOT_MINUTES, slotsFor } from "../grid.ts";
import { type Outlook, quartersOf } from "./outlook.ts";
import { inSlots, type Rules } from "./rules.ts";
import { chooseSlots } from "./solver.ts";

/** Prices become whole numbers, so that equal sums are equal. Fees and hourly means bring more than four decimals. */
const COST_SCALE = 1e6;

/** A window as it stands when its remaining runs are to be planned. */
export interface Situation {
  readonly rules: Rules;
  readonly outlook: Outlook;
  /** From when the schedule has been in charge of the window, to the window's end. */
  readonly span: Span;
  /** The window's runs that have begun, in time order. */
  readonly begun: readonly Span[];
  /** Whether the last of them is on. */
  readonly running: boolean;
}

export const totalMinutes = (runs: readonly Span[]): number => sum(runs.map(minutesOf));

/** Without any price, nothing is known to stay under a limit. */
export const affordable = (price: number | null, { max_price }: Rules): boolean =>
  max_price === undefined || (price !== null && price <= max_price + EPSILON);

const slotsLeft = ({ rules, begun, running }: Situation) =>
  rules.mode === "block" && begun.length > 0 && !running
    ? 0
    : Math.max(0, inSlots(rules).wanted - sum(begun.map((run) => slotsFor(minutesOf(run)))));

function runsFrom(earliest: number, situation: Situation): Span[] {
  const { rules, outlook, span, begun, running } = situation;
  const lastEnd = begun.at(-1)?.end ?? span.start;
  const from = ceilTo(Math.max(earliest, span.start, lastEnd), QUARTER_MS);
  const single = rules.mode === "block";
  const adjoins = running && lastEnd === from;
  if (single && running && !adjoins) return [];
  const costs = quartersOf({ start: from, end: span.end }).map((start, index) => {
    const price = outlook.priceAt(start);
    if (!affordable(price, rules)) return BARRED;
    // With no price at all, as late as possible: that leaves prices the most time to come.
    return price === null ? -index : Math.round(price * COST_SCALE) * (rules.most_expensive ? -1 : 1);
  });
  const paused = Math.ceil((from - Math.max(lastEnd, span.start)) / QUARTER_MS);
  const problem = { ...inSlots(rules), wanted: slotsLeft(situation), costs, single, running: adjoins, paused };
  const chosen = chooseSlots(problem).map((slot) => from + slot * QUARTER_MS);
  return runsOf(chosen.map((start) => ({ start, end: start + QUARTER_MS }))).map(({ start, end }) => ({ start, end }));
}

/** Moves a run that should be under way to `minute`. It ends that much later, where window and price limit allow. */
function delayed(run: Span, minute: number, { rules, outlook, span }: Situation): Span {
  if (run.start >= minute) return run;
  const hasRoom = run.end < span.end && affordable(outlook.priceAt(run.end), rules);
  return { start: minute, end: hasRoom ? run.end + minute - run.start : run.end };
}

/**
 * The best runs for what is left of a window at a full `minute`; the first may adjoin the run that is on. A quarter-hour that is past its
 * first minute is used only if a run is `overdue`, or if waiting for the next would cost running time.
 */
export function remainingRuns(situation: Situation, minute: number, overdue = false): Span[] {
  const waiting = runsFrom(minute, situation);
  const enough = totalMinutes(waiting) === slotsLeft(situation) * SLOT_MINUTES;
  if (minute % QUARTER_MS === 0 || (enough && !overdue)) return waiting;
  const atOnce = runsFrom(floorTo(minute, QUARTER_MS), situation).map((run) => delayed(run, minute, situation));
  const gain = totalMinutes(atOnce) - totalMinutes(waiting);
  const longEnough = atOnce.every((run) => minutesOf(run) >= (situation.rules.min_run_minutes ?? 0));
  return longEnough && (gain > 0 || (gain === 0 && overdue)) ? atOnce : waiting;
}

import { BARRED, gridPrice, runsOf, SLOT_MINUTES, slotsFor } from "../planning/grid.ts";
import { chooseSlots, type SlotProblem } from "../planning/slots.ts";
import { sum } from "../prices/statistics.ts";
import { ceilTo, floorTo, MINUTE_MS, minutesOf, QUARTER_MS, type Span } from "../time/time.ts";
import { minutesIn, type Outlook, quartersOf } from "./outlook.ts";
import type { BegunRun } from "./record.ts";
import { affordable, inSlots, isLimited, overlongMinutes, type Rules, totalMinutes, wantedMinutes } from "./rules.ts";
import type { Need } from "./steering.ts";

/**
 * Under a limit, an estimate may turn out too dear once the time with real prices has passed. This ranks it behind all
 * of those.
 */
const ESTIMATE_SURCHARGE = gridPrice(10_000, "cheapest");

/** A window as it stands when its remaining runs are to be planned. */
export interface Situation {
  readonly rules: Rules;
  readonly outlook: Outlook;
  /** From when the schedule has been in charge of the window, to the window's end. */
  readonly span: Span;
  /** When the pause before the window's first run began: with the span, or in a window that ends where this begins. */
  readonly pausedSince: number;
  /** The window's runs that have begun, in time order. */
  readonly begun: readonly BegunRun[];
  /** Whether the last of them is on. */
  readonly running: boolean;
  readonly need?: Need | undefined;
  /** No further run begins before this. */
  readonly notBefore?: number | undefined;
  /** Whether other schedules leave it the power in the quarter-hour from `start`. */
  readonly hasRoom?: ((start: number) => boolean) | undefined;
}

/** The minutes that the window's runs are to add up to. */
export const minutesFor = ({ rules, need }: Pick<Situation, "rules" | "need">): number =>
  need?.published ?? wantedMinutes(rules);

/** What is still to be planned. */
interface Rest extends Situation {
  readonly minutes: number;
  readonly shortestRun: number;
  readonly single: boolean;
  readonly wasCut: boolean;
  readonly lastEnd: number;
  readonly earliest: number;
}

/** What a run has lost is made up for, although that breaks up a block or is less than the shortest run. */
function restOf(situation: Situation, minute: number): Rest {
  const { rules, span, pausedSince, begun, running, need, notBefore = minute } = situation;
  const wasCut = need !== undefined || begun.some(({ cut, boost }) => cut || boost);
  const single = rules.mode === "block";
  const finished = single && begun.length > 0 && !running && !wasCut;
  const minutes = finished ? 0 : Math.max(0, minutesFor(situation) - totalMinutes(begun));
  const shortestRun = Math.min(rules.min_run_minutes ?? 1, wasCut ? minutes : Number.POSITIVE_INFINITY);
  const lastEnd = begun.at(-1)?.end ?? pausedSince;
  return {
    ...situation,
    minutes,
    shortestRun,
    single,
    wasCut,
    lastEnd,
    earliest: Math.max(minute, span.start, lastEnd, notBefore),
  };
}

function costAt(start: number, { rules, outlook, span, hasRoom }: Rest): number {
  const price = outlook.priceAt(start);
  if (!affordable(price, rules) || hasRoom?.(start) === false) return BARRED;
  // With no price at all, as late as possible: that leaves prices the most time to come.
  if (price === null) return -Math.ceil((start - span.start) / QUARTER_MS);
  const unsure = isLimited(rules) && !outlook.knows({ start, end: start + QUARTER_MS });
  return gridPrice(price, rules.most_expensive ? "most_expensive" : "cheapest") + (unsure ? ESTIMATE_SURCHARGE : 0);
}

const costOf = (runs: readonly Span[], rest: Rest): number =>
  sum(runs.flatMap((run) => quartersOf(run).map((start) => costAt(start, rest) * minutesIn(run, start))));

const problemFrom = (from: number, wanted: number, running: boolean, rest: Rest): SlotProblem => ({
  grid: new Float64Array(quartersOf({ start: from, end: rest.span.end }).map((start) => costAt(start, rest))),
  load: new Array<number>(wanted).fill(1),
  minRun: slotsFor(rest.shortestRun),
  maxGap: inSlots(rest.rules).maxGap,
  single: rest.single,
  running,
  paused: Math.max(0, Math.ceil((from - rest.lastEnd) / QUARTER_MS)),
});

/** The best `wanted` quarter-hours from `from` on, less the part of the first that lies before the earliest start. */
function onGrid(from: number, wanted: number, rest: Rest): Span[] {
  const { single, lastEnd, earliest } = rest;
  const running = rest.running && from <= lastEnd;
  if (single && rest.running && !running) return [];
  const chosen = chooseSlots(problemFrom(from, wanted, running, rest)).map((slot) => ({
    start: from + slot * QUARTER_MS,
    end: from + (slot + 1) * QUARTER_MS,
  }));
  return runsOf(chosen).map(({ start, end }) => ({ start: Math.max(start, earliest), end }));
}

/** What is left of a window, in whole quarter-hours, for planning it together with others. */
export interface Bid {
  readonly from: number;
  readonly problem: SlotProblem;
}

/** Undefined if nothing is left. A run that is on has the rest of its last quarter-hour already. */
export function bidFor(situation: Situation, minute: number): Bid | undefined {
  const rest = restOf({ ...situation, hasRoom: undefined }, minute);
  const { earliest, running, span, begun } = rest;
  const from = ceilTo(earliest, QUARTER_MS);
  const minutes = rest.minutes - (running ? minutesOf({ start: earliest, end: from }) : 0);
  if (minutes <= 0 || from >= span.end) return undefined;
  const wanted = Math.min(slotsFor(minutes), (span.end - from) / QUARTER_MS);
  const single = rest.single && !begun.some(({ cut }) => cut);
  return { from, problem: problemFrom(from, wanted, running, { ...rest, single }) };
}

/** `runs`, and each way of bringing them to the wanted length by moving one edge less than a quarter-hour. */
function fittings(runs: readonly Span[], rest: Rest): (readonly Span[])[] {
  const lacking = rest.minutes - totalMinutes(runs);
  if (lacking === 0 || lacking <= -SLOT_MINUTES) return [runs];
  const by = Math.min(lacking, SLOT_MINUTES - 1) * MINUTE_MS;
  const moved = runs.flatMap(({ start, end }, index) =>
    [{ start, end: end + by }, ...(start > rest.earliest ? [{ start: start - by, end }] : [])].map((run) =>
      runs.with(index, run).filter((each) => each.start < each.end),
    ),
  );
  return [...moved, runs];
}

const shorterThan = (minutes: number, runs: readonly Span[], { running, lastEnd }: Rest): number =>
  runs.filter((run) => minutesOf(run) < minutes && !(running && run.start === lastEnd)).length;

const isAllowed = (runs: readonly Span[], rest: Rest): boolean =>
  runs.every(({ start, end }) => start >= rest.earliest && end <= rest.span.end) &&
  shorterThan(rest.shortestRun, runs, rest) === 0 &&
  totalMinutes(runs) <= rest.minutes &&
  costOf(runs, rest) !== BARRED;

const byRanks = (a: readonly number[], b: readonly number[]) =>
  a.map((rank, index) => rank - (b[index] ?? 0)).find((difference) => difference !== 0) ?? 0;

function bestRuns(rest: Rest, overdue: boolean): readonly Span[] {
  const { rules, span, minutes, earliest, lastEnd, running, need } = rest;
  if (minutes === 0 || earliest >= span.end) return [];
  // An empty battery may need days.
  const slots = Math.min(slotsFor(minutes), slotsFor(minutesOf(span)) + 1);
  const next = ceilTo(earliest, QUARTER_MS);
  const overlong = (runs: readonly Span[]) => overlongMinutes(runs, { start: lastEnd, end: span.end }, rules);
  if (minutes % SLOT_MINUTES === 0) {
    const waiting = onGrid(next, slots, rest);
    const flawless = totalMinutes(waiting) === minutes && overlong(waiting) === 0;
    if (next === earliest || (flawless && !overdue && !need)) return waiting;
  }

  // A rest under the shortest run fits nowhere else.
  const goingOn = running ? [[{ start: earliest, end: earliest + minutes * MINUTE_MS }]] : [];
  const candidates = [...new Set([floorTo(earliest, QUARTER_MS), next])].flatMap((from) => {
    const favoured = running || need !== undefined || overdue === from < next;
    return [slots, slots + 1, slots - 1]
      .flatMap((wanted) => fittings(onGrid(from, wanted, rest), rest))
      .concat(goingOn)
      .filter((runs) => isAllowed(runs, rest))
      .map((runs) => ({
        runs,
        ranks: [
          -totalMinutes(runs),
          overlong(runs),
          shorterThan(SLOT_MINUTES, runs, rest),
          favoured ? 0 : 1,
          costOf(runs, rest),
        ],
      }));
  });
  return candidates.sort((a, b) => byRanks(a.ranks, b.ranks))[0]?.runs ?? [];
}

/**
 * The best runs for what is left of a window at a full `minute`; the first may adjoin the run that is on. On whole
 * quarter-hours that is the exact optimum. One that is past its first minute is used only to go on with a run, for a
 * run that is `overdue` or goes by its device, or if waiting for the next would break a rule.
 */
export function remainingRuns(situation: Situation, minute: number, overdue = false): readonly Span[] {
  const rest = restOf(situation, minute);
  const runs = bestRuns(rest, overdue);
  const mayBreakUp = rest.single && rest.wasCut && totalMinutes(runs) < rest.minutes;
  return mayBreakUp ? bestRuns({ ...rest, single: false }, overdue) : runs;
}

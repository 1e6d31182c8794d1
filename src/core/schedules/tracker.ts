import { contains, floorTo, MINUTE_MS, overlaps, QUARTER_MS, type Span } from "../time/time.ts";
import type { Audience } from "./audience.ts";
import { lastEnded, missedIn } from "./missed.ts";
import { type Outlook, quartersOf } from "./outlook.ts";
import { begunIn, clockIsBehind, type Missed, type Plan, type ScheduleRecord } from "./record.ts";
import { type Report, reportOn } from "./report.ts";
import { affordable, leastGapAcross, type Rules, totalMinutes, wantedMinutes } from "./rules.ts";
import { RunLog } from "./run-log.ts";
import { remainingRuns, type Situation } from "./runs.ts";
import { type Recurrence, usualMinutes, windowAt } from "./windows.ts";

/** A recurring schedule has times of day, a one-off its only window. */
export type Occurrence = Recurrence | Span;

/** What a schedule goes by, besides its rules and the time. */
export interface Circumstances {
  /** A new object only when prices have changed. */
  readonly outlook: Outlook;
  /** Real prices may be a moment away. */
  readonly pricesComing: boolean;
  readonly audience: Audience;
}

export interface Progress extends Report {
  readonly on: boolean;
  /** Of this window, from the current minute on. */
  readonly remainingMinutes: number;
  /** Looks into the next window once this one has no run left to begin. */
  readonly nextStart: number | null;
}

const sameSpan = (a: Span, b: Span) => a.start === b.start && a.end === b.end;

/** Follows one schedule through time: it plans when it must, and begins each run once that can be done. */
export class Tracker {
  readonly #rules: Rules;
  readonly #occurrence: Occurrence;
  readonly #log: RunLog;
  #plan: Plan | null;
  #missed: Missed | undefined;
  /** What the plan was made from, in this process. */
  #basis: { outlook: Outlook; cuts: number; at: number } | undefined;
  #preview: { outlook: Outlook; after: number; lastEnd: number | undefined; start: number | null } | undefined;

  constructor(rules: Rules, occurrence: Occurrence, { begun, plan, missed }: ScheduleRecord) {
    this.#rules = rules;
    this.#occurrence = occurrence;
    // A run that was stored without `heardAt` has no limit of its own either.
    this.#log = new RunLog(begun.map((run) => (run.over || run.heardAt ? run : { limit: rules.max_price, ...run })));
    this.#plan = plan;
    this.#missed = missed;
  }

  get record(): ScheduleRecord {
    return { begun: this.#log.begun, plan: this.#plan, missed: this.#missed };
  }

  /** To be called for each full minute, and again when the circumstances change. */
  advance(now: number, circumstances: Circumstances): Progress {
    const { outlook, audience } = circumstances;
    const log = this.#log;
    log.follow(now, audience);
    this.#keepToLimit(now, outlook);
    const window = this.#windowAt(now, outlook);
    // An edited row may have taken the window from under a run.
    const displaced = log.on && (!contains(log.on, now) || !overlaps(log.on, window));
    const held = displaced || clockIsBehind(log.begun, now);
    const plan = held && this.#plan ? this.#plan : this.#step(window, now, circumstances);
    this.#plan = plan;
    return {
      ...reportOn(plan, this.#situation(plan, outlook), now),
      on: log.on !== undefined,
      remainingMinutes: log.minutesLeft(now) + totalMinutes(plan.runs),
      nextStart: plan.runs[0]?.start ?? this.#firstStartAfter(plan.window, outlook),
    };
  }

  #step(window: Span, now: number, circumstances: Circumstances): Plan {
    const { outlook, pricesComing, audience } = circumstances;
    const log = this.#log;
    const mayBegin = audience.connected && !(pricesComing && !outlook.knows({ start: now, end: window.end }));
    const resumeUntil = log.on ? undefined : this.#resumeUntil(window, now);
    if (resumeUntil && mayBegin && !audience.away) {
      this.#begin({ start: now, end: resumeUntil }, window, now, outlook);
      this.#keepToLimit(now, outlook);
    }

    const plan = this.#planFor(window, now, outlook);
    const [next, ...later] = plan.runs;
    if (!next || !mayBegin) return plan;
    if (log.on?.end === next.start) log.extend(next.end, outlook.knows(next));
    else if (contains(next, now) && !(audience.away && this.#canWait(plan, now, outlook))) {
      this.#begin(next, window, now, outlook);
    } else return plan;
    return { ...plan, runs: later };
  }

  #begin(run: Span, window: Span, now: number, outlook: Outlook): void {
    this.#log.begin({ ...run, priced: outlook.knows(run), limit: this.#rules.max_price }, window, now);
  }

  /** The end of a run that an outage has cut, while that still lies ahead. Planning starts over from there. */
  #resumeUntil(window: Span, now: number): number | undefined {
    const begun = begunIn(this.#log.begun, window);
    const last = begun.at(-1);
    if (!last?.resumeUntil || !contains({ start: last.end, end: last.resumeUntil }, now)) return undefined;
    this.#basis = undefined;
    // The row may have been edited meanwhile.
    const end = Math.min(
      last.resumeUntil,
      window.end,
      now + (wantedMinutes(this.#rules) - totalMinutes(begun)) * MINUTE_MS,
    );
    return end > now ? end : undefined;
  }

  /** Others than Home Assistant may be listening, so its absence is not allowed to cost running time. */
  #canWait(plan: Plan, now: number, outlook: Outlook): boolean {
    const later = remainingRuns(this.#situation(plan, outlook), now + MINUTE_MS, true);
    return totalMinutes(later) >= totalMinutes(plan.runs);
  }

  /** Estimates, prices and clocks get corrected. A run ends where a real price is over the limit that it began with. */
  #keepToLimit(now: number, outlook: Outlook): void {
    const run = this.#log.on;
    if (run?.limit === undefined) return;
    const tooDear = quartersOf({ start: now, end: now + this.#log.minutesLeft(now) * MINUTE_MS }).find(
      (start) =>
        outlook.knows({ start, end: start + QUARTER_MS }) &&
        [this.#rules, { max_price: run.limit }].every((rules) => !affordable(outlook.priceAt(start), rules)),
    );
    if (tooDear !== undefined) this.#log.stopAt(Math.max(tooDear, now), now);
  }

  #windowAt(time: number, { timeZone }: Outlook): Span {
    return "from" in this.#occurrence ? windowAt(this.#occurrence, time, timeZone) : this.#occurrence;
  }

  #situation({ window, since }: Pick<Plan, "window" | "since">, outlook: Outlook): Situation {
    const { begun, on } = this.#log;
    return {
      rules: this.#rules,
      outlook,
      span: { start: since, end: window.end },
      pausedSince: this.#pausedSince(window, since, outlook),
      begun: begunIn(begun, window),
      running: on !== undefined && overlaps(on, window),
    };
  }

  /** What a pause had exceeded its limit by before `since` is not this window's to answer for. */
  #pausedSince(window: Span, since: number, outlook: Outlook): number {
    const { max_gap_minutes } = this.#rules;
    if (max_gap_minutes === undefined) return since;
    const before = this.#windowAt(window.start - 1, outlook);
    const last = before.end === window.start ? begunIn(this.#log.begun, before).at(-1) : undefined;
    return last ? Math.min(since, Math.max(last.end, since - max_gap_minutes * MINUTE_MS)) : since;
  }

  /** Rules that cannot bridge two windows are kept within each: trying would only make the longest pause longer. */
  #runsFor(situation: Situation, now: number, overdue?: boolean): readonly Span[] {
    const { rules, span } = situation;
    const hopeless =
      "from" in this.#occurrence &&
      (rules.max_gap_minutes ?? 0) < leastGapAcross(rules, usualMinutes(this.#occurrence));
    return remainingRuns(hopeless ? { ...situation, pausedSince: span.start } : situation, now, overdue);
  }

  #planFor(window: Span, now: number, outlook: Outlook): Plan {
    const known = this.#plan && sameSpan(this.#plan.window, window) ? this.#plan : undefined;
    const missed = known?.runs.some(({ start }) => start < now);
    const { cuts } = this.#log;
    const basis = this.#basis;
    if (known && !missed && basis?.outlook === outlook && basis.cuts === cuts && basis.at <= now) return known;
    this.#basis = { outlook, cuts, at: now };
    const { minutes } = this.#rules;
    const ended = !known && this.#plan && this.#plan.window.end <= now ? this.#plan : undefined;
    if (ended) {
      const last = lastEnded(ended, now, (time) => this.#windowAt(time, outlook));
      this.#missed = missedIn(last, this.#situation(last, outlook), now);
    }
    const grown = minutes > (known?.minutes ?? minutes);
    const inChargeSince = ended ? window.start : known && !grown ? known.since : window.end;
    const since = Math.max(window.start, Math.min(inChargeSince, floorTo(now, QUARTER_MS)));
    const overdue = known?.runs.some((run) => contains(run, now));
    return { window, since, minutes, runs: this.#runsFor(this.#situation({ window, since }, outlook), now, overdue) };
  }

  #firstStartAfter({ end }: Span, outlook: Outlook): number | null {
    if (!("from" in this.#occurrence)) return null;
    const lastEnd = this.#log.begun.at(-1)?.end;
    const known = this.#preview;
    if (known?.outlook === outlook && known.after === end && known.lastEnd === lastEnd) return known.start;
    const window = this.#windowAt(end, outlook);
    const start = this.#runsFor(this.#situation({ window, since: window.start }, outlook), end)[0]?.start ?? null;
    this.#preview = { outlook, after: end, lastEnd, start };
    return start;
  }
}

import { contains, MINUTE_MS, overlaps, QUARTER_MS, type Span } from "../time/time.ts";
import type { Audience } from "./audience.ts";
import { type Outlook, quartersOf } from "./outlook.ts";
import { type Occurrence, Planner } from "./planner.ts";
import { begunIn, type Plan, type ScheduleRecord } from "./record.ts";
import { type Report, reportOn } from "./report.ts";
import { affordable, type Rules, totalMinutes, wantedMinutes } from "./rules.ts";
import { RunLog } from "./run-log.ts";
import { remainingRuns } from "./runs.ts";
import { ClockWatch, clockIsBehind } from "./wrong-clock.ts";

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

/** Follows one schedule through time: it ends the run that is over, plans what is left, and begins the run that is due. */
export class Tracker {
  readonly #rules: Rules;
  readonly #clock = new ClockWatch();
  readonly #log: RunLog;
  readonly #planner: Planner;
  #plan: Plan | null;

  constructor(rules: Rules, occurrence: Occurrence, { begun, plan, missed }: ScheduleRecord) {
    this.#rules = rules;
    // A run that was stored without `heardAt` has no limit of its own either.
    this.#log = new RunLog(begun.map((run) => (run.over || run.heardAt ? run : { limit: rules.max_price, ...run })));
    this.#planner = new Planner(rules, occurrence, this.#log, missed);
    this.#plan = plan;
  }

  get record(): ScheduleRecord {
    return { begun: this.#log.begun, plan: this.#plan, missed: this.#planner.missed };
  }

  /** To be called for each full minute, and again when the circumstances change. */
  advance(now: number, circumstances: Circumstances): Progress {
    const { outlook, audience } = circumstances;
    const log = this.#log;
    log.follow(now, this.#clock.read(now, audience.caughtUpMs), audience);
    this.#keepToLimit(now, outlook);
    const window = this.#planner.windowAt(now, outlook);
    // An edited row may have taken the window from under a run.
    const displaced = log.on && !overlaps(log.on, window);
    const held = displaced || clockIsBehind(log.begun, log.on, now);
    const plan = held && this.#plan ? this.#plan : this.#planAndBegin(window, now, circumstances);
    this.#plan = plan;
    return {
      ...reportOn(plan, this.#planner.situation(plan, outlook), now),
      on: log.on !== undefined,
      remainingMinutes: log.minutesLeft(now) + totalMinutes(plan.runs),
      nextStart: plan.runs[0]?.start ?? this.#planner.firstStartAfter(plan.window, outlook),
    };
  }

  /** Gives the plan without the run that has begun. */
  #planAndBegin(window: Span, now: number, { outlook, pricesComing, audience }: Circumstances): Plan {
    const log = this.#log;
    const mayBegin = audience.connected && !(pricesComing && !outlook.knows({ start: now, end: window.end }));
    const resumeUntil = log.on ? undefined : this.#resumeUntil(window, now);
    if (resumeUntil && mayBegin && !audience.away) {
      this.#begin({ start: now, end: resumeUntil }, window, now, outlook);
      this.#keepToLimit(now, outlook);
    }

    const plan = this.#planner.planFor(window, this.#plan, now, outlook);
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
    this.#planner.startOver();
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
    const later = remainingRuns(this.#planner.situation(plan, outlook), now + MINUTE_MS, true);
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
}

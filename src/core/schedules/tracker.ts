import { slotsFor } from "../planning/grid.ts";
import { contains, floorTo, MINUTE_MS, overlaps, QUARTER_MS, type Span } from "../time/time.ts";
import type { Audience } from "./audience.ts";
import { type Outlook, quartersOf } from "./outlook.ts";
import { type Bounds, type Occurrence, Planner } from "./planner.ts";
import { type BegunRun, begunIn, type Missed, type Plan, type ScheduleRecord } from "./record.ts";
import { type Report, reportOn } from "./report.ts";
import { affordable, isLimited, type Rules, totalMinutes } from "./rules.ts";
import { RunLog } from "./run-log.ts";
import { type Bid, bidFor, remainingRuns } from "./runs.ts";
import { type Steering, UNSTEERED } from "./steering.ts";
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

/**
 * Follows one schedule through time: it ends the run that is over, plans what is left, and begins the run that is due.
 * Each full minute, and again when the circumstances change, takes `follow`, perhaps `steer`, and `plan`.
 */
export class Tracker {
  readonly #clock = new ClockWatch();
  readonly #log: RunLog;
  #rules: Rules;
  #planner: Planner;
  #plan: Plan | null;
  #steering = UNSTEERED;
  #bounds: Omit<Bounds, "need"> = {};

  constructor(rules: Rules, occurrence: Occurrence, { begun, plan, missed }: ScheduleRecord) {
    this.#rules = rules;
    // A run that was stored without `heardAt` has no limit of its own either.
    this.#log = new RunLog(begun.map((run) => (run.over || run.heardAt ? run : { limit: rules.max_price, ...run })));
    this.#planner = this.#plannerFor(occurrence, missed);
    this.#plan = plan;
  }

  get record(): ScheduleRecord {
    return { begun: this.#log.begun, plan: this.#plan, missed: this.#planner.missed };
  }

  get on(): BegunRun | undefined {
    return this.#log.on;
  }

  windowAt(time: number, outlook: Outlook): Span {
    return this.#planner.windowAt(time, outlook);
  }

  /** What is left of the run that is on. */
  ahead(now: number): Span[] {
    return this.on ? [{ start: now, end: now + this.#log.minutesLeft(now) * MINUTE_MS }] : [];
  }

  /** Takes other rules or times. What has run counts. */
  retune(rules: Rules, occurrence: Occurrence): void {
    this.#rules = rules;
    this.#planner = this.#plannerFor(occurrence, this.#planner.missed);
  }

  stop(now: number): void {
    this.#log.stopAt(now, now);
  }

  follow(now: number, { outlook, audience }: Circumstances): void {
    this.#log.follow(now, this.#clock.read(now, audience.caughtUpMs), audience);
    this.#keepToLimit(now, outlook);
  }

  /** Begins, shortens or ends a run as the controls and the device ask. */
  steer(now: number, steering: Steering, circumstances: Circumstances): void {
    const { hold, boost, stalled } = steering;
    this.#steering = steering;
    if (this.#bounds.notBefore !== now + MINUTE_MS) this.#bounds = { ...this.#bounds, notBefore: undefined };
    // An automation acts on a change, so a device that is off gets one.
    if (stalled === "off") this.#bounds = { ...this.#bounds, notBefore: now + MINUTE_MS };
    if (boost > 0 && this.#bounds.notBefore === undefined) this.#boost(now, boost, circumstances);
    else if (boost > 0 || hold || stalled || this.on?.boost) this.stop(now);
    else this.#keepToNeed(now, circumstances.outlook);
  }

  plan(now: number, circumstances: Circumstances): Progress {
    const { outlook } = circumstances;
    const { hold, boost, givenUp } = this.#steering;
    const log = this.#log;
    const window = this.windowAt(now, outlook);
    // An edited row may have taken the window from under a run.
    const displaced = log.on && !log.on.boost && !overlaps(log.on, window);
    const frozen = displaced || clockIsBehind(log.begun, log.on, now);
    if (givenUp && this.#plan) this.#planner.lookBackOn(this.#plan, now, outlook);
    if (hold) this.#plan = null;
    else if (!frozen || !this.#plan) this.#plan = this.#planAndBegin(window, now, circumstances);
    const plan = this.#plan ?? { window, since: window.start, runs: [] };
    const looksAhead = !hold || hold === "skipped";
    const steered = boost > 0 && log.on ? log.on : (hold ?? undefined);
    return {
      ...reportOn(plan, this.#planner.situation(plan, outlook), now, steered),
      on: log.on !== undefined,
      remainingMinutes: log.minutesLeft(now) + totalMinutes(plan.runs),
      nextStart: plan.runs[0]?.start ?? (looksAhead ? this.#planner.firstStartAfter(plan.window, outlook) : null),
    };
  }

  /** Changes whenever it needs other quarter-hours than a joint plan has reckoned with. */
  gist(now: number, outlook: Outlook): string {
    const window = this.windowAt(now, outlook);
    const overdue = this.#plan?.runs.some(({ start }) => start < now) && floorTo(now, QUARTER_MS);
    const boostEnd = this.on?.boost && Math.ceil(this.on.end / QUARTER_MS);
    const slots = slotsFor(this.#planner.minutesIn(window));
    return [window.start, window.end, slots, this.#steering.hold, this.#log.cuts, overdue, boostEnd].join();
  }

  /** For its window, and for the next if that opens before `horizon`. */
  bids(now: number, horizon: number, outlook: Outlook): Bid[] {
    const { hold } = this.#steering;
    const own = this.windowAt(now, outlook);
    const next = this.windowAt(own.end, outlook);
    const hasNext = next.end > own.end && next.start < horizon && this.#rules.minutes > 0;
    const windows = [...(hold ? [] : [own]), ...(hasNext && (!hold || hold === "skipped") ? [next] : [])];
    return windows.flatMap(
      (window) => bidFor(this.#planner.situation({ window, since: window.start }, outlook), now) ?? [],
    );
  }

  /** Has it plan anew, and only where there is room. */
  confine(hasRoom: Bounds["hasRoom"]): void {
    this.#bounds = { ...this.#bounds, hasRoom };
    this.#planner.startOver();
  }

  #plannerFor(occurrence: Occurrence, missed: Missed | undefined): Planner {
    const bounds = () => ({ ...this.#bounds, need: this.#steering.need });
    return new Planner(this.#rules, occurrence, this.#log, bounds, missed);
  }

  #boost(now: number, minutes: number, { outlook, audience }: Circumstances): void {
    const log = this.#log;
    if (log.on && !log.on.boost) this.stop(now);
    const run = { start: now, end: now + minutes * MINUTE_MS };
    const lackingMs = (minutes - log.minutesLeft(now)) * MINUTE_MS;
    if (lackingMs === 0) return;
    this.#planner.startOver();
    if (log.on && lackingMs > 0) log.extend(log.on.end + lackingMs, outlook.knows(run));
    else if (log.on) log.stopAt(run.end, now);
    else if (audience.connected) {
      log.begin({ ...run, priced: outlook.knows(run), boost: true }, this.windowAt(now, outlook), now);
    }
  }

  #keepToNeed(now: number, outlook: Outlook): void {
    const { on } = this;
    if (!on || !contains(on, now)) return;
    const window = this.windowAt(now, outlook);
    const need = this.#steering.need(window);
    if (!need) return;
    const surplusMs = (totalMinutes(begunIn(this.#log.begun, window)) - need.published) * MINUTE_MS;
    const end = overlaps(on, window) ? Math.min(on.end - surplusMs, window.end) : now;
    if (end < on.end) this.#log.stopAt(Math.max(now, end), now);
  }

  /** Gives the plan without the run that has begun. */
  #planAndBegin(window: Span, now: number, { outlook, pricesComing, audience }: Circumstances): Plan {
    const log = this.#log;
    const { unsure, boost } = this.#steering;
    const waits = unsure || boost > 0 || (pricesComing && !outlook.knows({ start: now, end: window.end }));
    const mayBegin = audience.connected && !waits;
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
    const { max_price: limit, min_price: floor } = this.#rules;
    this.#log.begin({ ...run, priced: outlook.knows(run), limit, floor }, window, now);
  }

  /** The end of a run that an outage has cut, while that still lies ahead. Planning starts over from there. */
  #resumeUntil(window: Span, now: number): number | undefined {
    const begun = begunIn(this.#log.begun, window);
    const last = begun.at(-1);
    if (!last?.resumeUntil || last.boost || !contains({ start: last.end, end: last.resumeUntil }, now))
      return undefined;
    this.#planner.startOver();
    // The row may have been edited meanwhile.
    const end = Math.min(
      last.resumeUntil,
      window.end,
      now + (this.#planner.minutesIn(window) - totalMinutes(begun)) * MINUTE_MS,
    );
    const { hasRoom = () => true, notBefore = now } = this.#bounds;
    return end > now && notBefore <= now && quartersOf({ start: now, end }).every(hasRoom) ? end : undefined;
  }

  /** Others than Home Assistant may be listening, so its absence is not allowed to cost running time. */
  #canWait(plan: Plan, now: number, outlook: Outlook): boolean {
    const later = remainingRuns(this.#planner.situation(plan, outlook), now + MINUTE_MS, true);
    return totalMinutes(later) >= totalMinutes(plan.runs);
  }

  /** Estimates, prices and clocks get corrected. A run ends where a real price is beyond a limit that it began with. */
  #keepToLimit(now: number, outlook: Outlook): void {
    const run = this.#log.on;
    const limits = { max_price: run?.limit, min_price: run?.floor };
    if (!isLimited(limits)) return;
    const tooDear = quartersOf({ start: now, end: now + this.#log.minutesLeft(now) * MINUTE_MS }).find(
      (start) =>
        outlook.knows({ start, end: start + QUARTER_MS }) &&
        [this.#rules, limits].every((rules) => !affordable(outlook.priceAt(start), rules)),
    );
    if (tooDear !== undefined) this.#log.stopAt(Math.max(tooDear, now), now);
  }
}

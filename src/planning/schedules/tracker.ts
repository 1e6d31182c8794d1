import { contains, floorTo, MINUTE_MS, overlaps, QUARTER_MS, type Span } from "../../prices/time.ts";
import type { Outlook } from "./outlook.ts";
import {
  type BegunRun,
  begunIn,
  clockIsBehind,
  hasJustEnded,
  type Plan,
  type ScheduleRecord,
  WRONG_DATE_MS,
  withBegun,
} from "./record.ts";
import { type Report, reportOn } from "./report.ts";
import type { Rules } from "./rules.ts";
import { remainingRuns, totalMinutes } from "./runs.ts";
import { type Recurrence, windowAt } from "./windows.ts";

/** A recurring schedule has times of day, a one-off its only window. */
export type Timing = Recurrence | Span;

export interface Progress extends Report {
  readonly on: boolean;
  /** Of this window, from the current minute on. */
  readonly remainingMinutes: number;
  /** Looks into the next window once this one has no run left to begin. */
  readonly nextStart: number | null;
}

const sameSpan = (a: Span, b: Span) => a.start === b.start && a.end === b.end;

/** Follows one schedule through time: it plans when it must, and notes which runs begin and end. */
export class Tracker {
  readonly #rules: Rules;
  readonly #timing: Timing;
  #begun: readonly BegunRun[];
  #plan: Plan | null;
  /** What the plan was made from, in this process. */
  #basis: { outlook: Outlook; at: number } | undefined;
  #preview: { outlook: Outlook; after: number; start: number | null } | undefined;
  /** The run that was on at the last call, and by which reading of the clock it will have had its time. */
  #on: { run: BegunRun; seenAt: number; until: number } | undefined;

  constructor(rules: Rules, timing: Timing, { begun, plan }: ScheduleRecord) {
    this.#rules = rules;
    this.#timing = timing;
    this.#begun = begun;
    this.#plan = plan;
  }

  get record(): ScheduleRecord {
    return { begun: this.#begun, plan: this.#plan };
  }

  /** To be called for each full minute, and with a new `outlook` only when prices have changed. */
  advance(now: number, outlook: Outlook): Progress {
    this.#followRun(now);
    const window = this.#windowAt(now, outlook);
    // An edited row may have taken the window from under a run.
    const displaced = this.#on && (!contains(this.#on.run, now) || !overlaps(this.#on.run, window));
    const held = displaced || clockIsBehind(this.#begun, now);
    const plan = held && this.#plan ? this.#plan : this.#begin(this.#planFor(window, now, outlook), now, outlook);
    this.#plan = plan;
    const onFor = this.#on ? (this.#on.until - now) / MINUTE_MS : 0;
    return {
      ...reportOn(plan, this.#begun, this.#rules, outlook, now),
      on: this.#on !== undefined,
      remainingMinutes: onFor + totalMinutes(plan.runs),
      nextStart: plan.runs[0]?.start ?? this.#firstStartAfter(plan.window, outlook),
    };
  }

  #windowAt(time: number, { timeZone }: Outlook): Span {
    return "from" in this.#timing ? windowAt(this.#timing, time, timeZone) : this.#timing;
  }

  /** When the clock is set back by some hours during a run, the run goes on for the time that it had left. */
  #followRun(now: number): void {
    const last = this.#on;
    this.#on = undefined;
    if (last && last.seenAt - now < WRONG_DATE_MS) {
      // Set back by a moment across a full minute, the clock seems to lose that whole minute.
      const until = last.seenAt - now > MINUTE_MS ? last.until - (last.seenAt - now) : last.until;
      if (now < until) {
        this.#on = { ...last, seenAt: now, until };
        return;
      }
      const clockCameBack = contains(last.run, now) && now > until + QUARTER_MS;
      if (hasJustEnded({ ...last.run, end: until }, now) && !clockCameBack) this.#amend(last.run, { over: true });
    }
    for (const run of this.#begun.filter(({ over }) => !over)) {
      if (contains(run, now)) this.#on = { run, seenAt: now, until: run.end };
      else if (hasJustEnded(run, now)) this.#amend(run, { over: true });
    }
  }

  #amend(run: BegunRun, change: Partial<BegunRun>): BegunRun {
    const amended = { ...run, ...change };
    this.#begun = this.#begun.map((each) => (each === run ? amended : each));
    return amended;
  }

  #planFor(window: Span, now: number, outlook: Outlook): Plan {
    const known = this.#plan && sameSpan(this.#plan.window, window) ? this.#plan : undefined;
    const missed = known?.runs.some(({ start }) => start < now);
    if (known && !missed && this.#basis?.outlook === outlook && this.#basis.at <= now) return known;
    this.#basis = { outlook, at: now };
    const since = Math.max(window.start, Math.min(known?.since ?? window.end, floorTo(now, QUARTER_MS)));
    const situation = {
      rules: this.#rules,
      outlook,
      span: { start: since, end: window.end },
      begun: begunIn(this.#begun, window),
      running: this.#on !== undefined,
    };
    const overdue = known?.runs.some((run) => contains(run, now));
    return { window, since, runs: remainingRuns(situation, now, overdue) };
  }

  /** Starts the plan's next run if it is due, or adds it to the run that is on if it adjoins that. */
  #begin(plan: Plan, now: number, outlook: Outlook): Plan {
    const [next, ...later] = plan.runs;
    const last = this.#on;
    if (next && last?.run.end === next.start) {
      const run = this.#amend(last.run, { end: next.end, priced: last.run.priced && outlook.knows(next) });
      this.#on = { ...last, run, until: last.until + next.end - next.start };
    } else if (next && contains(next, now)) {
      const run = { ...next, priced: outlook.knows(next), over: false };
      this.#begun = withBegun(this.#begun, run, plan.window);
      this.#on = { run, seenAt: now, until: run.end };
    } else return plan;
    return { ...plan, runs: later };
  }

  #firstStartAfter({ end }: Span, outlook: Outlook): number | null {
    if (!("from" in this.#timing)) return null;
    if (this.#preview?.outlook !== outlook || this.#preview.after !== end) {
      const span = this.#windowAt(end, outlook);
      const situation = { rules: this.#rules, outlook, span, begun: begunIn(this.#begun, span), running: false };
      this.#preview = { outlook, after: end, start: remainingRuns(situation, end)[0]?.start ?? null };
    }
    return this.#preview.start;
  }
}

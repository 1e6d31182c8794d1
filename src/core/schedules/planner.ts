import { sameItems } from "../lists/same-items.ts";
import { sameSpan } from "../time/spans.ts";
import { contains, floorTo, MINUTE_MS, overlaps, QUARTER_MS, type Span } from "../time/time.ts";
import { lastEnded, missedIn } from "./missed.ts";
import type { Outlook } from "./outlook.ts";
import { begunIn, type Missed, type Plan } from "./record.ts";
import { leastGapAcross, type Rules } from "./rules.ts";
import type { RunLog } from "./run-log.ts";
import { minutesFor, remainingRuns, type Situation } from "./runs.ts";
import type { Steering } from "./steering.ts";
import { type Recurrence, usualMinutes, windowAt } from "./windows.ts";

/** A recurring schedule has times of day, a one-off its only window. */
export type Occurrence = Recurrence | Span;

/** What a planner may know of the runs. It changes none. */
type RunsSoFar = Pick<RunLog, "begun" | "on" | "cuts">;

/** What bounds a plan besides its rules. The tracker keeps it up to date. */
export interface Bounds extends Pick<Situation, "notBefore" | "hasRoom"> {
  readonly need: Steering["need"];
}

/** Makes one schedule's plans, each only when the last no longer holds. */
export class Planner {
  readonly #rules: Rules;
  readonly #occurrence: Occurrence;
  readonly #log: RunsSoFar;
  readonly #bounds: () => Bounds;
  #missed: Missed | undefined;
  /** What the plan was made from, in this process. */
  #basis: { outlook: Outlook; cuts: number; minutes: number; at: number } | undefined;
  #preview: { basis: readonly unknown[]; start: number | null } | undefined;

  constructor(rules: Rules, occurrence: Occurrence, log: RunsSoFar, bounds: () => Bounds, missed: Missed | undefined) {
    this.#bounds = bounds;
    this.#rules = rules;
    this.#occurrence = occurrence;
    this.#log = log;
    this.#missed = missed;
  }

  /** The window before the latest plan's, if it ended without its minutes. */
  get missed(): Missed | undefined {
    return this.#missed;
  }

  /** `last` if it still holds, or else a new plan for `window`. */
  planFor(window: Span, last: Plan | null, now: number, outlook: Outlook): Plan {
    const known = last && sameSpan(last.window, window) ? last : undefined;
    const needed = this.minutesIn(window);
    if (known && this.#holds(known, now, outlook) && this.#basis?.minutes === needed) return known;
    this.#basis = { outlook, cuts: this.#log.cuts, minutes: needed, at: now };
    const { minutes } = this.#rules;
    const ended = !known && last && last.window.end <= now ? last : undefined;
    if (ended) {
      const latest = lastEnded(ended, now, (time) => this.windowAt(time, outlook));
      this.lookBackOn(latest, now, outlook);
    }
    const grown = minutes > (known?.minutes ?? minutes);
    const inChargeSince = ended ? window.start : known && !grown ? known.since : window.end;
    const since = Math.max(window.start, Math.min(inChargeSince, floorTo(now, QUARTER_MS)));
    const overdue = known?.runs.some((run) => contains(run, now));
    return { window, since, minutes, runs: this.#runsFor(this.situation({ window, since }, outlook), now, overdue) };
  }

  /** Notes what a window that has ended lacks. */
  lookBackOn(ended: Pick<Plan, "window" | "since">, now: number, outlook: Outlook): void {
    this.#missed = missedIn(ended, this.situation(ended, outlook), now);
  }

  /** The next plan is made anew. */
  startOver(): void {
    this.#basis = undefined;
    this.#preview = undefined;
  }

  /** When the first run of the next window would begin. */
  firstStartAfter({ end }: Span, outlook: Outlook): number | null {
    if (!("from" in this.#occurrence)) return null;
    const window = this.windowAt(end, outlook);
    const basis = [outlook, end, this.#log.begun.at(-1)?.end, this.minutesIn(window)];
    if (this.#preview && sameItems(basis, this.#preview.basis)) return this.#preview.start;
    const start = this.#runsFor(this.situation({ window, since: window.start }, outlook), end)[0]?.start ?? null;
    this.#preview = { basis, start };
    return start;
  }

  windowAt(time: number, { timeZone }: Outlook): Span {
    return "from" in this.#occurrence ? windowAt(this.#occurrence, time, timeZone) : this.#occurrence;
  }

  /** The minutes that a window's runs are to add up to. */
  minutesIn(window: Span): number {
    return minutesFor({ rules: this.#rules, need: this.#bounds().need(window) });
  }

  situation({ window, since }: Pick<Plan, "window" | "since">, outlook: Outlook): Situation {
    const { begun, on } = this.#log;
    const { need, notBefore, hasRoom } = this.#bounds();
    return {
      need: need(window),
      notBefore: on?.boost ? on.end : notBefore,
      hasRoom,
      rules: this.#rules,
      outlook,
      span: { start: since, end: window.end },
      pausedSince: this.#pausedSince(window, since, outlook),
      begun: begunIn(begun, window),
      running: on !== undefined && !on.boost && overlaps(on, window),
    };
  }

  /** A plan holds from when it was made until its next start, while prices stay and no run loses time. */
  #holds({ runs }: Plan, now: number, outlook: Outlook): boolean {
    const basis = this.#basis;
    const unchanged = basis?.outlook === outlook && basis.cuts === this.#log.cuts;
    return unchanged && basis.at <= now && runs.every(({ start }) => now <= start);
  }

  /** What a pause had exceeded its limit by before `since` is not this window's to answer for. */
  #pausedSince(window: Span, since: number, outlook: Outlook): number {
    const { max_gap_minutes } = this.#rules;
    if (max_gap_minutes === undefined) return since;
    const before = this.windowAt(window.start - 1, outlook);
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
}

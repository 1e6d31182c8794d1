import { contains, floorTo, MINUTE_MS, overlaps, type Span } from "../time/time.ts";
import type { Audience } from "./audience.ts";
import type { BegunRun } from "./record.ts";
import { type ClockStep, isSurelyOver, mayForget } from "./wrong-clock.ts";

const MAX_BEGUN = 400;
/** A device is taken to stay on this long after it last heard of its run, as the blueprint's does by default. */
const PATIENCE_MS = 2 * MINUTE_MS;

/** The run that was on at the last call. */
interface Current {
  readonly run: BegunRun;
  readonly seenAt: number;
  /** By which reading of the clock it will have had its time. */
  readonly until: number;
  readonly published: boolean;
}

/** The runs of one schedule that have begun. It counts only the time in which the device could have run. */
export class RunLog {
  #begun: readonly BegunRun[];
  #current: Current | undefined;
  #cuts = 0;

  constructor(begun: readonly BegunRun[]) {
    this.#begun = begun;
  }

  get begun(): readonly BegunRun[] {
    return this.#begun;
  }

  get on(): BegunRun | undefined {
    return this.#current?.run;
  }

  /** Grows whenever a run loses time. */
  get cuts(): number {
    return this.#cuts;
  }

  minutesLeft(now: number): number {
    return this.#current ? (this.#current.until - now) / MINUTE_MS : 0;
  }

  /** Notes what has become of the runs by the full minute `now`. */
  follow(now: number, step: ClockStep, audience: Audience): void {
    const last = this.#current;
    this.#current = undefined;
    if (last && step.comparable && this.#goesOn(last, now, last.until - step.setBackMs, audience)) return;
    for (const stored of this.#begun.filter(({ over }) => !over)) {
      const run = this.#unheardUntil(stored, now);
      if (run && contains(run, now)) this.#show(run, now, run.end, audience.connected);
      else if (run && isSurelyOver(run, now)) this.#amend(run, { over: true });
    }
  }

  /** Switches on a run that holds `now` and is about to be published. */
  begin(run: Omit<BegunRun, "over">, window: Span, now: number): void {
    const begun = { ...run, over: false };
    const kept = this.#begun.filter((each) => overlaps(each, window) || !mayForget(each, begun));
    this.#begun = [...kept, begun].slice(-MAX_BEGUN);
    this.#show(begun, now, run.end, true);
  }

  extend(end: number, priced: boolean): void {
    if (!this.#current) return;
    const { run, until } = this.#current;
    const longer = this.#amend(run, { end, priced: run.priced && priced });
    this.#current = { ...this.#current, run: longer, until: until + end - run.end };
  }

  /** Ends the run that is on when the clock shows `time`, which is not before `now`. */
  stopAt(time: number, now: number): void {
    const last = this.#current;
    if (!last) return;
    const run = this.#cut(last.run, { end: last.run.end - (last.until - time), over: time === now });
    this.#current = run && !run.over ? { ...last, run, until: time } : undefined;
  }

  /** Keeps the last run on if the clock is short of `until` and the device cannot have given up. */
  #goesOn(last: Current, now: number, until: number, { connected, deliveredAt }: Audience): boolean {
    let run: BegunRun | undefined = last.run;
    if (last.published && !connected) run = this.#undelivered(run, last.seenAt - floorTo(deliveredAt, MINUTE_MS));
    if (run && !(last.published && connected)) run = this.#unheardUntil(run, run.end - (until - now));
    if (run?.end !== last.run.end) return false;
    if (now < until) {
      this.#show(run, now, until, connected);
      return true;
    }
    if (isSurelyOver(run, now, until)) this.#amend(run, { over: true });
    return false;
  }

  #show(run: BegunRun, now: number, until: number, published: boolean): void {
    const heardAt = Math.max(run.start, run.end - (until - now));
    this.#current = { run: published ? this.#amend(run, { heardAt }) : run, seenAt: now, until, published };
  }

  /** A dead connection takes messages for a while before it is found out. Undefined if none of the run got through. */
  #undelivered(run: BegunRun, lengthMs: number): BegunRun | undefined {
    if (run.heardAt === undefined || lengthMs <= 0) return run;
    const heardAt = run.heardAt - lengthMs;
    return heardAt < run.start ? this.#cut(run, { end: run.start }) : this.#amend(run, { heardAt });
  }

  /** Cuts a run off where the device will have given up, if nothing has been published of it until `time`. */
  #unheardUntil(run: BegunRun, time: number): BegunRun | undefined {
    const end = (run.heardAt ?? run.end) + PATIENCE_MS;
    return end < Math.min(time, run.end) ? this.#cut(run, { end, resumeUntil: run.end }) : run;
  }

  #cut(run: BegunRun, change: Partial<BegunRun> & Pick<Span, "end">): BegunRun | undefined {
    this.#cuts++;
    if (change.end > run.start) return this.#amend(run, { ...change, cut: true });
    this.#begun = this.#begun.filter((each) => each !== run);
    return undefined;
  }

  #amend(run: BegunRun, change: Partial<BegunRun>): BegunRun {
    const amended = { ...run, ...change };
    this.#begun = this.#begun.map((each) => (each === run ? amended : each));
    return amended;
  }
}

import type { Cancel, Clock, Timers } from "../base/clock.ts";
import { type Log, logBug } from "../base/log.ts";
import { floorTo, MINUTE_MS, SECOND_MS } from "../core/time/time.ts";

/** Timers stand still while a host is suspended and miss a clock being set, so the wall clock is read this often. */
const LOOK_MS = 30 * SECOND_MS;
/** A clock is mostly set soon after a start or a jump. It is watched closely only then, since each waking costs CPU time. */
const CLOSE_LOOK_MS = 5 * SECOND_MS;
const CLOSE_WATCH_MS = 2 * MINUTE_MS;

/** Does what is due at `now`, and says when it next has something to do. */
export type Cycle = (now: number) => number;

/** Owns every timer. It runs a cycle on each full minute, when the last one asked for it, and when woken. */
export class Scheduler implements Timers {
  readonly #clock: Clock;
  readonly #log: Log;
  readonly #timers = new Set<Cancel>();
  readonly #tasks = new Set<Promise<unknown>>();
  #cycle: Cycle | undefined;
  #cancelSleep: Cancel | undefined;
  #woken = false;
  #lastAt = 0;
  #dueAt = 0;
  /** On the steady clock. */
  #jumpedAt = 0;

  constructor(clock: Clock, log: Log) {
    this.#clock = clock;
    this.#log = log;
  }

  now(): number {
    return this.#clock.now();
  }

  elapsed(): number {
    return this.#clock.elapsed();
  }

  after(delayMs: number, callback: () => void): Cancel {
    const cancel = this.#clock.after(delayMs, () => {
      this.#timers.delete(cancel);
      this.guarded(callback);
    });
    this.#timers.add(cancel);
    return () => {
      this.#timers.delete(cancel);
      cancel();
    };
  }

  start(cycle: Cycle): void {
    this.#cycle = cycle;
    this.#runCycle();
  }

  wake(): void {
    if (this.#woken || !this.#cycle) return;
    this.#woken = true;
    this.watch(
      new Promise(setImmediate).then(() => {
        this.#woken = false;
        this.#runCycle();
      }),
    );
  }

  run(task: Promise<unknown>): void {
    this.watch(task.finally(() => this.wake()));
  }

  watch(task: Promise<unknown>): void {
    const watched: Promise<unknown> = task
      .catch((error) => logBug(this.#log, error))
      .then(() => this.#tasks.delete(watched));
    this.#tasks.add(watched);
  }

  /** What `work` gives; if it throws, that is logged and the result is undefined. */
  guarded<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      logBug(this.#log, error);
      return undefined;
    }
  }

  /** Resolves once no background work is left. */
  async settled(): Promise<void> {
    while (this.#tasks.size > 0) await Promise.all(this.#tasks);
  }

  /** Ends the cycles and every timer set so far. */
  stop(): void {
    this.#cycle = undefined;
    for (const cancel of this.#timers) cancel();
    this.#timers.clear();
  }

  #runCycle(): void {
    const cycle = this.#cycle;
    if (!cycle) return;
    const now = this.now();
    if (now < this.#lastAt || now > this.#dueAt + CLOSE_LOOK_MS) this.#jumpedAt = this.elapsed();
    this.#lastAt = now;
    this.#dueAt = floorTo(now, MINUTE_MS) + MINUTE_MS;
    this.guarded(() => {
      const asked = cycle(now);
      if (asked > now) this.#dueAt = Math.min(this.#dueAt, asked);
    });
    this.#sleep();
  }

  #sleep(): void {
    this.#cancelSleep?.();
    const lookMs = this.elapsed() - this.#jumpedAt < CLOSE_WATCH_MS ? CLOSE_LOOK_MS : LOOK_MS;
    this.#cancelSleep = this.after(Math.max(0, Math.min(this.#dueAt - this.now(), lookMs)), () => {
      const now = this.now();
      if (now >= this.#dueAt || now < this.#lastAt) this.#runCycle();
      else this.#sleep();
    });
  }
}

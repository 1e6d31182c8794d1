import type { Clock } from "../../base/clock.ts";
import { floorTo, MINUTE_MS, QUARTER_MS } from "../../core/time/time.ts";
import { retryDelayMs } from "./polling-policy.ts";
import type { SourceError } from "./source-error.ts";

/** Enough to count any day, in any time zone. */
const COUNTED_QUARTERS = 104;

/** How the requests for one thing, an account or a feed, have been going in this run. */
export class Attempts {
  running = false;
  finishedAt: number | null = null;
  succeededAt: number | null = null;
  failure: { error: SourceError; count: number; retryAt: number } | null = null;
  requests = 0;
  successes = 0;
  readonly #perQuarter = new Map<number, number>();
  readonly #clock: Clock;
  #firstFailure = { at: 0, elapsed: 0 };

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** When the unbroken row of failures began. It moves when the clock is set, which makes no outage longer. */
  get failingSince(): number | null {
    if (!this.failure) return null;
    const first = this.#firstFailure;
    const at = Math.round(this.#clock.now() - (this.#clock.elapsed() - first.elapsed));
    if (Math.abs(at - first.at) > MINUTE_MS) first.at = at;
    return first.at;
  }

  countRequest(succeeded: boolean): void {
    const quarter = floorTo(this.#clock.now(), QUARTER_MS);
    this.requests++;
    if (succeeded) this.successes++;
    this.#perQuarter.set(quarter, (this.#perQuarter.get(quarter) ?? 0) + 1);
    for (const counted of this.#perQuarter.keys()) {
      if (Math.abs(quarter - counted) > COUNTED_QUARTERS * QUARTER_MS) this.#perQuarter.delete(counted);
    }
  }

  requestsSince(start: number): number {
    return [...this.#perQuarter].reduce((total, [quarter, count]) => total + (quarter >= start ? count : 0), 0);
  }

  finish(error: SourceError | undefined, random: number): void {
    const now = this.#clock.now();
    this.running = false;
    // Our own restraint says nothing about the source.
    if (error?.kind === "held_back") return;
    this.finishedAt = now;
    if (!error) {
      this.succeededAt = now;
      this.failure = null;
      return;
    }
    if (!this.failure) this.#firstFailure = { at: now, elapsed: this.#clock.elapsed() };
    const count = (this.failure?.count ?? 0) + 1;
    const retryAt = now + retryDelayMs(error.kind, count, random);
    this.failure = { error, count, retryAt };
  }

  /** After the clock was set back, what seems to lie ahead has just happened. */
  rewindTo(now: number): void {
    const back = (this.finishedAt ?? now) - now;
    if (back <= 0) return;
    this.finishedAt = now;
    this.succeededAt &&= Math.min(this.succeededAt, now);
    this.failure &&= { ...this.failure, retryAt: this.failure.retryAt - back };
  }
}

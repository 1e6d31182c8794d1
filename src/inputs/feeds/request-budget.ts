import * as z from "zod";
import type { Clock } from "../../base/clock.ts";
import { ceilTo, HOUR_MS, MINUTE_MS, SECOND_MS } from "../../core/time/time.ts";
import type { Store, Stored } from "../store/store.ts";
import { SourceError } from "./source-error.ts";

/** Polls keep entities right, so requests made for a caller may use only part of the budget. */
export type Urgency = "poll" | "caller";

export interface Ask {
  readonly now: number;
  readonly urgency: Urgency;
  /** Called for each request that is sent, with how it went. */
  readonly count: (succeeded: boolean) => void;
}

export interface Limits {
  /** The source's name in messages. */
  readonly name: string;
  readonly windowMs: number;
  /** A request is sent only while fewer than this many of any urgency lie in the window. */
  readonly requests: Readonly<Record<Urgency, number>>;
  /** The silence after a rate-limit answer. */
  readonly banMs: number;
}

const MAX_BAN_MS = HOUR_MS;
/** Waits are rounded up to this, so that a published time does not wobble with the two clocks. */
const STEP_MS = 5 * SECOND_MS;

export class RateLimited extends SourceError {
  readonly retryAfterMs: number;

  constructor(name: string, retryAfterMs = 0) {
    super("rate_limited", `${name}'s rate limit was reached: too many requests from this internet address`);
    this.retryAfterMs = retryAfterMs;
  }
}

const banSchema = z.object({ until: z.number(), lengthMs: z.number(), answers: z.int() }).nullable();

/**
 * Every request to a source passes through its one budget. It runs on the monotonic clock, so that no jump of the
 * wall clock cuts a pause short, and a ban is stored, so that no restart does.
 */
export class RequestBudget {
  readonly #limits: Limits;
  readonly #clock: Clock;
  readonly #ban: Stored<z.output<typeof banSchema>>;
  #bannedUntil = Number.NEGATIVE_INFINITY;
  #reservedUntil = Number.NEGATIVE_INFINITY;
  #sent: number[] = [];

  constructor(limits: Limits, clock: Clock, store: Store, name: string) {
    this.#limits = limits;
    this.#clock = clock;
    this.#ban = store.open(name, banSchema, null);
    const ban = this.#ban.value;
    if (ban) this.#bannedUntil = clock.elapsed() + Math.min(ban.until - clock.now(), ban.lengthMs);
  }

  /** Rate-limit answers since the last success. */
  get rateLimitedCount(): number {
    return this.#ban.value?.answers ?? 0;
  }

  /** The wall-clock time from which a request may be sent; null if one may be sent now. */
  closedUntil(urgency: Urgency): number | null {
    const { requests, windowMs } = this.#limits;
    const elapsed = this.#clock.elapsed();
    const now = this.#clock.now();
    this.redateBan();
    const freed = (this.#sent.at(-requests[urgency]) ?? Number.NEGATIVE_INFINITY) + windowMs;
    const waitMs = Math.max(freed, this.#bannedUntil, urgency === "caller" ? this.#reservedUntil : freed) - elapsed;
    return waitMs > 0 ? ceilTo(now + waitMs, STEP_MS) : null;
  }

  /** Has the stored ban follow a wall clock that was set. */
  redateBan(): void {
    const ban = this.#ban.value;
    const leftMs = this.#bannedUntil - this.#clock.elapsed();
    if (!ban || leftMs <= 0) return;
    const until = Math.round(this.#clock.now() + leftMs);
    if (Math.abs(until - ban.until) > MINUTE_MS) this.#ban.save({ ...ban, until });
  }

  /** Keeps the next free request for a poll that is waiting, which eager callers would always get to first. */
  reserve(): void {
    this.#reservedUntil = this.#clock.elapsed() + this.#limits.windowMs + 2 * STEP_MS;
  }

  /** Sends a request if the budget allows. Throws a `SourceError`. */
  async spend<T>({ urgency, count }: Ask, send: () => Promise<T>): Promise<T> {
    const { name, requests } = this.#limits;
    const closedUntil = this.closedUntil(urgency);
    if (closedUntil !== null) {
      const seconds = Math.ceil((closedUntil - this.#clock.now()) / SECOND_MS);
      throw new SourceError("held_back", `Not asking ${name} for another ${seconds} s, to stay within its rate limit`);
    }
    if (urgency === "poll") this.#reservedUntil = Number.NEGATIVE_INFINITY;
    this.#sent = [...this.#sent, this.#clock.elapsed()].slice(-requests.poll);
    try {
      const answer = await send();
      // A request sent before a ban began may succeed during it.
      if (this.#bannedUntil <= this.#clock.elapsed()) this.#ban.save(null);
      count(true);
      return answer;
    } catch (error) {
      if (error instanceof RateLimited) this.#keepSilent(error.retryAfterMs);
      count(false);
      throw error;
    }
  }

  #keepSilent(askedMs: number): void {
    const lengthMs = Math.min(Math.max(this.#limits.banMs, askedMs), MAX_BAN_MS);
    this.#bannedUntil = this.#clock.elapsed() + lengthMs;
    this.#ban.save({ until: this.#clock.now() + lengthMs, lengthMs, answers: this.rateLimitedCount + 1 });
  }
}

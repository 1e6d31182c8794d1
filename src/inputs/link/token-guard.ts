import type { Clock } from "../../base/clock.ts";
import { DAY_MS, MINUTE_MS } from "../../core/time/time.ts";
import { hasStatus, LinkError } from "./link-error.ts";

/** Home Assistant bans an address by the number of failed logins, however far apart. So the third is our last. */
const PAUSES_MS = [15 * MINUTE_MS, DAY_MS];

/** Keeps a token that Home Assistant rejects from getting this machine banned. */
export class TokenGuard {
  readonly #clock: Clock;
  #verdict: "untried" | "accepted" | "rejected" = "untried";
  #rejections = 0;
  #retryAt = Number.NEGATIVE_INFINITY;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get verdict() {
    return this.#verdict;
  }

  /** Runs something that shows the token: one at a time until it is accepted, and not at all after a rejection. */
  use<T>(request: () => Promise<T>): Promise<T> {
    if (this.#verdict === "accepted") return this.#attempt(request);
    const done = this.#queue.then(() => this.#attempt(request));
    this.#queue = done.catch(() => {});
    return done;
  }

  async #attempt<T>(request: () => Promise<T>): Promise<T> {
    if (this.#clock.elapsed() >= this.#retryAt) {
      try {
        const answer = await request();
        this.#verdict = "accepted";
        return answer;
      } catch (error) {
        if (!hasStatus(error, 401)) throw error;
        this.#verdict = "rejected";
        this.#retryAt = this.#clock.elapsed() + (PAUSES_MS[this.#rejections++] ?? Number.POSITIVE_INFINITY);
      }
    }
    throw new LinkError("Home Assistant rejects home_assistant.token", 401);
  }
}

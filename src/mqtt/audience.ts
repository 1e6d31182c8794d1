import type { Timers } from "../clock.ts";
import type { Audience } from "../planning/schedules/audience.ts";
import { HOUR_MS, MINUTE_MS } from "../prices/time.ts";
import type { Connection } from "./connection.ts";

/** The will of a connection that died unnoticed comes up to 90 s later, by when Home Assistant may be back. */
const STALE_WILL_MS = 3 * MINUTE_MS;
/** Its birth message can be turned off, so an `offline` is not believed for ever. */
const LONGEST_ABSENCE_MS = 2 * HOUR_MS;

/** Tells who hears what we publish. Home Assistant counts as there unless it has said otherwise on this connection. */
export class AudienceWatch {
  readonly #connection: Connection;
  readonly #timers: Timers;
  #deliveredAt = 0;
  #cameAt = Number.NEGATIVE_INFINITY;
  #leftAt = Number.NEGATIVE_INFINITY;

  constructor(connection: Connection, timers: Timers) {
    this.#connection = connection;
    this.#timers = timers;
  }

  get current(): Audience {
    return {
      connected: this.#connection.status.connected,
      deliveredAt: this.#deliveredAt,
      away: this.#timers.elapsed() - this.#leftAt < LONGEST_ABSENCE_MS,
    };
  }

  connected(): void {
    // Nothing of this minute has got through yet.
    this.#deliveredAt = this.#timers.now() - MINUTE_MS;
    this.#leftAt = Number.NEGATIVE_INFINITY;
  }

  /** The broker has the states of `time`. */
  delivered(time: number): void {
    this.#deliveredAt = time;
  }

  homeAssistantCame(): void {
    this.#cameAt = this.#timers.elapsed();
    this.#leftAt = Number.NEGATIVE_INFINITY;
  }

  homeAssistantLeft(): void {
    const now = this.#timers.elapsed();
    if (now - this.#cameAt >= STALE_WILL_MS) this.#leftAt = now;
  }
}

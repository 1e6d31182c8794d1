import type { Clock } from "../../base/clock.ts";
import { messageOf } from "../../base/text/input-error.ts";
import { MINUTE_MS } from "../../core/time/time.ts";

/** Longer than a restart or an update of Home Assistant takes. */
const GRACE_MS = 10 * MINUTE_MS;

/** A run of failures to reach Home Assistant. */
export class Outage {
  readonly #clock: Clock;
  #run: { readonly since: number; readonly cause: string } | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Of the latest failure. Undefined while there is no outage. */
  get cause(): string | undefined {
    return this.#run?.cause;
  }

  /** Whether a restart no longer explains it. */
  get lasting(): boolean {
    return this.#run !== undefined && this.#clock.elapsed() - this.#run.since >= GRACE_MS;
  }

  failed(error: unknown): void {
    this.#run = { since: this.#run?.since ?? this.#clock.elapsed(), cause: messageOf(error) };
  }

  end(): void {
    this.#run = undefined;
  }
}

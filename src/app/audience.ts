import * as z from "zod";
import { atMost, type Timers } from "../base/clock.ts";
import type { Audience } from "../core/schedules/audience.ts";
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "../core/time/time.ts";
import type { HomeAssistantApi } from "../inputs/link/api.ts";
import type { Store, Stored } from "../inputs/store/store.ts";
import type { Connection } from "../mqtt/connection.ts";

/** The will of a connection that died unnoticed comes up to 90 s later, by when Home Assistant may be back. */
const STALE_WILL_MS = 3 * MINUTE_MS;
/** Its birth message can be turned off, so an absence is not believed for ever. */
const LONGEST_ABSENCE_MS = 2 * HOUR_MS;
/** While it does not answer the link either, a run that is published would pass for done. */
const LONGEST_SILENCE_MS = DAY_MS;
const ASK_AGAIN_MS = 30 * SECOND_MS;
const FIRST_ANSWER_MS = 2 * SECOND_MS;
const NEVER = Number.NEGATIVE_INFINITY;

interface Parts {
  readonly connection: Connection;
  readonly api: HomeAssistantApi | undefined;
  readonly store: Store;
  readonly timers: Timers;
}

/** Tells who hears what we publish. */
export class AudienceWatch {
  readonly #parts: Parts;
  readonly #running: Stored<boolean>;
  /** How the wall clock stood to the steady one at the start, if the last run ended in a crash or power cut. */
  readonly #doubtfulOffset: number | undefined;
  #deliveredAt: number;
  #cameAt = NEVER;
  #absence = { since: NEVER };
  #openQuestions = 0;

  constructor(parts: Parts) {
    const { store, timers } = parts;
    this.#parts = parts;
    this.#running = store.open("running", z.boolean(), false);
    this.#doubtfulOffset = this.#running.value ? this.#offset : undefined;
    this.#running.save(true);
    // Nothing of this minute has got through yet.
    this.#deliveredAt = timers.now() - MINUTE_MS;
  }

  get current(): Audience {
    return {
      connected: this.#parts.connection.status.connected,
      deliveredAt: this.#deliveredAt,
      away: this.#away,
      caughtUpMs: this.#doubtfulOffset === undefined ? 0 : this.#offset - this.#doubtfulOffset,
    };
  }

  /** Home Assistant is about to say whether it runs. Till then a run that is due shows as off, which a device would obey. */
  get asking(): boolean {
    return this.#openQuestions > 0;
  }

  /** We may have missed Home Assistant's coming or going, and add-ons start before it. Only the link can tell. */
  connected(): void {
    const { api, timers } = this.#parts;
    const absence = { since: api ? timers.elapsed() : NEVER };
    this.#absence = absence;
    const ask = async () => {
      const starting = await api?.isAway();
      if (!starting) absence.since = NEVER;
      else if (absence === this.#absence && this.#away) timers.after(ASK_AGAIN_MS, () => timers.run(ask()));
    };
    if (!api) return;
    const answer = ask();
    this.#openQuestions++;
    timers.run(answer);
    timers.run(atMost(timers, FIRST_ANSWER_MS, answer).then(() => this.#openQuestions--));
  }

  /** The broker has the states of `time`. */
  delivered(time: number): void {
    this.#deliveredAt = time;
  }

  homeAssistantCame(): void {
    this.#cameAt = this.#parts.timers.elapsed();
    this.#absence = { since: NEVER };
  }

  homeAssistantLeft(): void {
    const now = this.#parts.timers.elapsed();
    if (now - this.#cameAt >= STALE_WILL_MS) this.#absence = { since: now };
  }

  stop(): void {
    this.#running.save(false);
  }

  get #away(): boolean {
    const { api, timers } = this.#parts;
    const silent = api?.outage.cause !== undefined && api.guard?.verdict !== "rejected";
    return timers.elapsed() - this.#absence.since < (silent ? LONGEST_SILENCE_MS : LONGEST_ABSENCE_MS);
  }

  get #offset(): number {
    return this.#parts.timers.now() - this.#parts.timers.elapsed();
  }
}

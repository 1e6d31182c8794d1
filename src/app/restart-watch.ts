import type { Timers } from "../base/clock.ts";
import { SECOND_MS } from "../core/time/time.ts";
import type { HomeAssistantApi } from "../inputs/link/api.ts";

/** Shorter than a restart of Home Assistant takes. */
const ASK_AGAIN_MS = 15 * SECOND_MS;

interface Parts {
  readonly api: HomeAssistantApi | undefined;
  readonly timers: Timers;
  readonly onBack: () => void;
}

/** Notices a restart of Home Assistant by asking it, for the time in which no broker brings its birth message. */
export class RestartWatch {
  readonly #parts: Parts;
  #needed = false;
  #asking = false;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Call it in each cycle. */
  follow(needed: boolean): void {
    this.#needed = needed;
    if (!this.#asking) this.#ask(false);
  }

  #ask(wasAway: boolean): void {
    const { api, timers, onBack } = this.#parts;
    this.#asking = this.#needed;
    if (!api || !this.#needed) return;
    timers.watch(
      api.isAway().then((away) => {
        if (wasAway && !away) onBack();
        timers.after(ASK_AGAIN_MS, () => this.#ask(away));
      }),
    );
  }
}

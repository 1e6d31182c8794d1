import * as z from "zod";
import type { Timers } from "../../base/clock.ts";
import { LANGUAGES, type Language, languageFor } from "../../base/language.ts";
import type { Log } from "../../base/log.ts";
import { messageOf } from "../../base/text/input-error.ts";
import { MINUTE_MS, SECOND_MS } from "../../core/time/time.ts";
import type { Store, Stored } from "../store/store.ts";
import type { HomeAssistantApi } from "./api.ts";

const RECHECK_MS = 10 * MINUTE_MS;
const RETRY_MS = 30 * SECOND_MS;

interface Parts {
  readonly api: HomeAssistantApi | undefined;
  readonly store: Store;
  readonly timers: Timers;
  readonly log: Log;
}

/** Home Assistant's language and currency. The language is stored, since add-ons start before Home Assistant does. */
export class ConfigWatch {
  readonly #chosen: Language | "auto";
  readonly #parts: Parts;
  readonly #stored: Stored<Language>;
  #currency: string | null = null;
  #checkAt = Number.NEGATIVE_INFINITY;

  constructor(chosen: Language | "auto", parts: Parts) {
    this.#chosen = chosen;
    this.#parts = parts;
    this.#stored = parts.store.open("language", z.enum(LANGUAGES), "en");
  }

  /** The chosen one, or Home Assistant's. */
  get language(): Language {
    return this.#chosen === "auto" ? this.#stored.value : this.#chosen;
  }

  /** Null until Home Assistant has answered. */
  get currency(): string | null {
    return this.#currency;
  }

  checkSoon(): void {
    this.#checkAt = Number.NEGATIVE_INFINITY;
  }

  poll(): void {
    const { api, timers, log } = this.#parts;
    if (!api || timers.elapsed() < this.#checkAt) return;
    this.#checkAt = timers.elapsed() + RECHECK_MS;
    timers.run(
      api.config().then(
        ({ language, currency }) => {
          this.#currency = currency ?? null;
          if (this.#chosen === "auto") this.#stored.save(languageFor(language));
        },
        (error) => {
          this.#checkAt = Math.min(this.#checkAt, timers.elapsed() + RETRY_MS);
          log.debug(`Cannot read Home Assistant's language and currency: ${messageOf(error)}`);
        },
      ),
    );
  }
}

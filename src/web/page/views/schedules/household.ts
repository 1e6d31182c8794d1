import type { FoundAutomation } from "../../../../home-assistant/automations/model.ts";
import type { Candidates } from "../../../../home-assistant/roles.ts";

type AskService = <T>(path: string, key?: string) => Promise<T>;

/** What Home Assistant has: entities to pick, and the schedules' automations. Asking is slow, so it is remembered. */
export class Household {
  candidates: Candidates | undefined;
  /** Why the last request for the entities failed. */
  failure: unknown;
  /** By schedule key. */
  readonly automations = new Map<string, FoundAutomation>();
  readonly #ask: AskService;
  readonly #onChange: () => void;
  readonly #fresh = new Set<string>();
  #keys: readonly string[] = [];
  #stale = true;
  #busy = false;

  constructor(ask: AskService, onChange: () => void) {
    this.#ask = ask;
    this.#onChange = onChange;
  }

  /** The next `follow` asks for everything again. */
  expire(): void {
    this.#stale = true;
    this.#fresh.clear();
  }

  /** Asks for what is missing, one request at a time so that the page's polling gets through. */
  async follow(keys: readonly string[]): Promise<void> {
    this.#keys = keys;
    for (const key of this.automations.keys()) if (!keys.includes(key)) this.automations.delete(key);
    if (this.#busy) return;
    this.#busy = true;
    while (await this.#askNext()) this.#onChange();
    this.#busy = false;
    if (this.failure) this.#onChange();
  }

  async #askNext(): Promise<boolean> {
    if (this.#stale) return this.#askCandidates();
    const key = this.#keys.find((each) => !this.#fresh.has(each));
    if (key === undefined) return false;
    this.#fresh.add(key);
    const found = await this.#ask<FoundAutomation>("/automation", key).catch(() => undefined);
    if (found) this.automations.set(key, found);
    else this.automations.delete(key);
    return true;
  }

  async #askCandidates(): Promise<boolean> {
    try {
      this.candidates = await this.#ask<Candidates>("/candidates");
      this.failure = undefined;
    } catch (error) {
      this.failure = error;
    }
    this.#stale = this.failure !== undefined;
    return !this.#stale;
  }
}

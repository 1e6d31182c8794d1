import * as z from "zod";
import type { Timers } from "../../base/clock.ts";
import { SECOND_MS } from "../../core/time/time.ts";
import { KnownStates } from "./known-states.ts";
import type { LinkSession } from "./session.ts";

const ASK_AGAIN_MS = 5 * SECOND_MS;

/** Follows a set of entities for as long as one connection lasts. */
export class Subscription {
  readonly session: LinkSession;
  readonly known = new KnownStates();
  readonly #timers: Timers;
  #running = false;
  #ids: ReadonlySet<string> | undefined;
  #unsubscribe: (() => Promise<void>) | undefined;

  constructor(session: LinkSession, timers: Timers) {
    this.session = session;
    this.#timers = timers;
  }

  /** Whether Home Assistant has finished starting, and so has all its entities. */
  get running(): boolean {
    return this.#running;
  }

  /** The set that was last given to `cover`. */
  get ids(): ReadonlySet<string> | undefined {
    return this.#ids;
  }

  /** Subscribes anew before it ends the old subscription, so that no change is lost. Throws a `LinkError`. */
  async cover(ids: ReadonlySet<string>): Promise<void> {
    if (!this.#ids) await this.#askIfRunning();
    this.#ids = ids;
    const old = this.#unsubscribe;
    // To Home Assistant an empty list means every entity.
    this.#unsubscribe = ids.size > 0 ? await this.#subscribe([...ids]) : undefined;
    await old?.();
    this.known.keepOnly(ids);
  }

  #subscribe(ids: readonly string[]): Promise<() => Promise<void>> {
    const timers = this.#timers;
    return this.session.subscribe({ type: "subscribe_entities", entity_ids: ids }, (event, first) => {
      if (first) this.known.begin(ids, event, timers.now());
      if (first || this.known.follow(event, timers.now())) timers.wake();
    });
  }

  /** Only an administrator may listen for the event that ends the start. */
  async #askIfRunning(): Promise<void> {
    const timers = this.#timers;
    const { state } = await this.session.send({ type: "get_config" }, z.object({ state: z.string() }));
    this.#running = state === "RUNNING";
    if (!this.#running)
      timers.after(ASK_AGAIN_MS, () => timers.watch(this.#askIfRunning().catch(() => this.session.end())));
    else if (this.#ids) timers.wake();
  }
}

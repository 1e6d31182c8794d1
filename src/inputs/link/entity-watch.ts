import type { Cancel, Timers } from "../../base/clock.ts";
import type { Log } from "../../base/log.ts";
import { messageOf } from "../../base/text/input-error.ts";
import { sameItems } from "../../core/lists/same-items.ts";
import { MINUTE_MS, SECOND_MS } from "../../core/time/time.ts";
import type { HomeAssistantApi } from "./api.ts";
import { Outage } from "./outage.ts";
import { ENTITY_ID, type Sighting, type States } from "./states.ts";
import { Subscription } from "./subscription.ts";

const PENDING_MS = 30 * SECOND_MS;
const LONGEST_PAUSE_MS = 30 * SECOND_MS;
/** A connection that ends sooner does not shorten the pause before the next. */
const STEADY_MS = MINUTE_MS;

/** Keeps the watched entities subscribed to, over one connection after another. */
export class EntityWatch implements States {
  readonly outage: Outage;
  readonly #api: HomeAssistantApi;
  readonly #timers: Timers;
  readonly #log: Log;
  /** When the wait for each id began. */
  readonly #askedAt = new Map<string, number>();
  #given: readonly string[] = [];
  #wanted: ReadonlySet<string> = new Set();
  #subscription: Subscription | undefined;
  #syncing = false;
  #cancelRetry: Cancel | undefined;
  #failures = 0;
  #connectedAt = Number.POSITIVE_INFINITY;

  constructor(api: HomeAssistantApi, timers: Timers, log: Log) {
    this.outage = new Outage(timers);
    this.#api = api;
    this.#timers = timers;
    this.#log = log;
  }

  get active(): boolean {
    return this.#wanted.size > 0;
  }

  get connected(): boolean {
    return this.#subscription !== undefined;
  }

  /** Whether it is connected to a Home Assistant that has finished starting. */
  get running(): boolean {
    return this.#subscription?.running ?? false;
  }

  get(entityId: string): Sighting {
    const known = this.#subscription?.known.get(entityId);
    if (known) return known.since > this.#timers.now() ? { ...known, since: this.#timers.now() } : known;
    if (known === null) return this.#subscription?.running ? "missing" : "down";
    if (!ENTITY_ID.test(entityId)) return "missing";
    return this.outage.cause === undefined && this.#waitedMs(entityId) < PENDING_MS ? "pending" : "down";
  }

  watch(entityIds: readonly string[]): void {
    if (sameItems(entityIds, this.#given)) return;
    this.#given = [...entityIds];
    const before = this.#wanted;
    const wanted = new Set(entityIds.filter((id) => ENTITY_ID.test(id)));
    const added = [...wanted].filter((id) => !before.has(id));
    if (added.length === 0 && wanted.size === before.size) return;
    this.#wanted = wanted;
    for (const id of this.#askedAt.keys()) if (!wanted.has(id)) this.#askedAt.delete(id);
    for (const id of added) this.#askedAt.set(id, this.#timers.elapsed());
    this.#timers.after(PENDING_MS, () => {
      if (added.some((id) => this.#subscription?.known.get(id) === undefined)) this.#timers.wake();
    });
    if (!this.active) this.#forgetOutage();
    this.#sync();
  }

  #waitedMs(entityId: string): number {
    const askedAt = this.#askedAt.get(entityId) ?? this.#timers.elapsed();
    this.#askedAt.set(entityId, askedAt);
    return this.#timers.elapsed() - askedAt;
  }

  #sync(): void {
    if (this.#syncing || this.#cancelRetry) return;
    this.#syncing = true;
    this.#timers.watch(this.#catchUp());
  }

  async #catchUp(): Promise<void> {
    try {
      while (this.#subscription ? this.#subscription.ids !== this.#wanted : this.active && !this.#cancelRetry) {
        const subscription = this.#subscription ?? (await this.#connect());
        await subscription.cover(this.#wanted);
        if (subscription !== this.#subscription) continue;
        if (this.outage.cause !== undefined) this.#log.info("The link to Home Assistant is back");
        this.outage.end();
      }
    } catch (error) {
      this.#lose(error);
    }
    this.#syncing = false;
  }

  async #connect(): Promise<Subscription> {
    const session = await this.#api.session();
    session.onEnd = (cause) => this.#lose(cause);
    this.#connectedAt = this.#timers.elapsed();
    this.#subscription = new Subscription(session, this.#timers);
    return this.#subscription;
  }

  #lose(error: unknown): void {
    const timers = this.#timers;
    const session = this.#subscription?.session;
    this.#subscription = undefined;
    if (session) session.onEnd = undefined;
    session?.end();
    if (!this.active || this.#cancelRetry) return;
    if (this.outage.cause === undefined) {
      this.#log.info(`The link to Home Assistant is down: ${messageOf(error)}`);
      timers.wake();
    }
    this.outage.failed(error);
    if (session && timers.elapsed() - this.#connectedAt >= STEADY_MS) this.#failures = 0;
    this.#cancelRetry = timers.after(Math.min(SECOND_MS * 2 ** this.#failures++, LONGEST_PAUSE_MS), () => {
      this.#cancelRetry = undefined;
      this.#sync();
    });
  }

  #forgetOutage(): void {
    this.#cancelRetry?.();
    this.#cancelRetry = undefined;
    this.#failures = 0;
    this.outage.end();
  }
}

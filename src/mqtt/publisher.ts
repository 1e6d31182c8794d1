import { validUntil } from "../api/entities/state.ts";
import { type Cancel, pause, type Timers } from "../base/clock.ts";
import { type Log, logBug } from "../base/log.ts";
import { sameItems } from "../core/lists/same-items.ts";
import { formatTime } from "../core/time/calendar.ts";
import type { HomeView } from "../home/view.ts";
import type { Connection } from "./connection.ts";
import { HomePublisher, type Inventory } from "./home-publisher.ts";
import { announcementOf, type Ledger, topicsOf } from "./ledger.ts";
import type { Topics } from "./topics.ts";

/** Home Assistant logs template errors if a state topic is emptied before it has removed the entity. */
const REMOVAL_MS = 3000;

interface Parts {
  readonly connection: Connection;
  readonly topics: Topics;
  readonly ledger: Ledger;
  readonly timers: Timers;
  readonly log: Log;
  /** Whether a home that has no view just now is to be kept. */
  readonly keeps: (homeId: string) => boolean;
  /** Called with the views' time once the broker has their states and our `online`. */
  readonly onDelivered: (time: number) => void;
}

/** Makes the broker's retained messages match the homes: discovery, then states, and only then `online`. */
export class Publisher {
  readonly #parts: Parts;
  readonly #homes = new Map<string, HomePublisher>();
  readonly #reported = new Set<string>();
  #inventories: readonly Inventory[] | undefined;
  #absent = new Set<string>();
  #retiring: { leftovers: Ledger["leftovers"]; cancel: Cancel } | undefined;
  #online = false;
  #next: readonly HomeView[] | undefined;
  #busy = false;
  #round = 0;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Forgets what has been sent, for a new connection or a Home Assistant that has started. */
  startOver(): void {
    this.#homes.clear();
    this.#absent.clear();
    this.#inventories = undefined;
    this.#retiring?.cancel();
    this.#retiring = undefined;
    this.#online = false;
    this.#round++;
    this.#parts.timers.wake();
  }

  /** The keys that could not be made the last time that they were due. */
  get failing(): string[] {
    return [...new Set([...this.#homes.values()].flatMap(({ failing }) => [...failing]))];
  }

  repeat(homeId: string, key: string): void {
    this.#homes.get(homeId)?.repeat(key);
  }

  publish(views: readonly HomeView[]): void {
    if (!this.#parts.connection.status.connected) return;
    this.#next = views;
    if (this.#busy) return;
    this.#busy = true;
    this.#parts.timers.watch(this.#drain());
  }

  /** Ends publishing. With `removeAfterMs`, all entities are taken off the broker, their states that much later. */
  async stop(removeAfterMs?: number): Promise<void> {
    const { ledger, topics, timers, connection } = this.#parts;
    this.#next = undefined;
    this.#round++;
    if (removeAfterMs === undefined || !connection.status.connected) return;
    ledger.record([], topics.status);
    this.#empty(ledger.leftovers.configs);
    await pause(timers, removeAfterMs);
    this.#empty(ledger.leftovers.states);
  }

  async #drain(): Promise<void> {
    try {
      for (let views = this.#next; views; views = this.#next) {
        this.#next = undefined;
        await this.#publishRound(views);
      }
    } finally {
      this.#busy = false;
    }
  }

  async #publishRound(views: readonly HomeView[]): Promise<void> {
    const { connection, topics, onDelivered } = this.#parts;
    const round = this.#round;
    const homes = views.map((view) => ({ view, publisher: this.#publisherOf(view) }));
    this.#reconcile(homes.map(({ view, publisher }) => ({ view, inventory: publisher.inventory(view) })));
    for (const { view, publisher } of homes) {
      publisher.publish(view);
      // One home at a time bounds what waits in memory for the broker's acknowledgement.
      if (!(await connection.flushed()) || round !== this.#round) return;
    }
    if (!this.#online) connection.publish(topics.status, "online", true);
    this.#online = true;
    if ((await connection.flushed()) && views[0]) onDelivered(views[0].now);
  }

  #publisherOf(view: HomeView): HomePublisher {
    const { connection, topics, log } = this.#parts;
    const report = (key: string, error: unknown) => {
      if (!this.#reported.has(key)) logBug(log, error, key);
      this.#reported.add(key);
    };
    const publisher =
      this.#homes.get(view.id) ??
      new HomePublisher(topics, (topic, payload) => connection.publish(topic, payload, true), report);
    this.#homes.set(view.id, publisher);
    return publisher;
  }

  /** Records what is about to be announced, and deals with what was announced before and has no view. */
  #reconcile(homes: readonly { view: HomeView; inventory: Inventory }[]): void {
    const { ledger, topics, keeps, connection, timers } = this.#parts;
    const present = new Set(homes.map(({ view }) => view.id));
    const absent = ledger.homes.filter(({ id }) => !present.has(id) && keeps(id));
    const inventories = homes.map(({ inventory }) => inventory);
    if (sameItems(inventories, this.#inventories) && ledger.homes.length === homes.length + absent.length) return;
    this.#inventories = inventories;
    ledger.record(
      [...homes.map(({ view, inventory }) => announcementOf(view, topics, inventory)), ...absent],
      topics.status,
    );
    for (const id of this.#homes.keys()) if (!present.has(id)) this.#homes.delete(id);

    // Their old states would count again as soon as we are online.
    const now = timers.now();
    const attributes = { timestamp: formatTime(now, "UTC") };
    const unavailable = JSON.stringify({
      state: null,
      available: false,
      valid_until: validUntil(now, "UTC"),
      attributes,
    });
    for (const home of absent.filter(({ id }) => !this.#absent.has(id))) {
      for (const topic of topicsOf(home).states) connection.publish(topic, unavailable, true);
    }
    this.#absent = new Set(absent.map(({ id }) => id));
    this.#retireLeftovers();
  }

  #retireLeftovers(): void {
    const { ledger, timers, connection } = this.#parts;
    const { leftovers } = ledger;
    if (leftovers === this.#retiring?.leftovers) return;
    this.#retiring?.cancel();
    if (leftovers.configs.length + leftovers.states.length === 0) return;
    this.#empty(leftovers.configs);
    const cancel = timers.after(REMOVAL_MS, () => {
      this.#empty(leftovers.states);
      timers.run(connection.flushed().then((confirmed) => confirmed && ledger.cleared(leftovers)));
    });
    this.#retiring = { leftovers, cancel };
  }

  #empty(topics: readonly string[]): void {
    for (const topic of topics) this.#parts.connection.publish(topic, "", true);
  }
}

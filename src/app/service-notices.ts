import type { Clock } from "../base/clock.ts";
import { MINUTE_MS } from "../core/time/time.ts";
import type { Notice } from "../home/notices/notices.ts";
import type { Link } from "../inputs/link/link.ts";
import type { Store } from "../inputs/store/store.ts";
import type { Connection } from "../mqtt/connection.ts";
import type { Presence } from "../mqtt/presence.ts";
import type { Publisher } from "../mqtt/publisher.ts";
import type { Sources } from "./sources.ts";

/** Longer than a restart or an update of the broker takes. */
const BROKER_GRACE_MS = 3 * MINUTE_MS;
/** A broker that keeps hanging up is not back until it has held on this long. */
const STEADY_MS = 2 * MINUTE_MS;
/** The other files fill again by themselves. */
const IRREPLACEABLE = /^(overrides-|schedules-|homes\.)/;

interface Parts {
  readonly connection: Connection;
  readonly link: Link;
  readonly presence: Presence;
  readonly publisher: Publisher;
  readonly sources: Sources;
  readonly store: Store;
  readonly clock: Clock;
}

/** What is wrong with the service as a whole. */
export class ServiceNotices {
  /** The names of the homes that the last cycle failed on. */
  failedHomes: readonly string[] = [];
  /** The port on which the web page could not listen. */
  busyPort: number | undefined;
  readonly #parts: Parts;
  #brokerLostAt: number | undefined;
  #droppedAt = Number.NEGATIVE_INFINITY;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Call it in each cycle. */
  follow(): void {
    const { connected, fault } = this.#parts.connection.status;
    const elapsed = this.#parts.clock.elapsed();
    if (fault?.kind === "dropping") this.#droppedAt = elapsed;
    if (!connected) this.#brokerLostAt ??= elapsed;
    else if (!this.unsteady) this.#brokerLostAt = undefined;
  }

  /** Whether the broker has been hanging up again and again. */
  get unsteady(): boolean {
    return this.#parts.clock.elapsed() - this.#droppedAt < STEADY_MS;
  }

  /** Whether it has been away for longer than a restart takes. */
  get brokerLost(): boolean {
    return this.#brokerLostAt !== undefined && this.#parts.clock.elapsed() - this.#brokerLostAt >= BROKER_GRACE_MS;
  }

  get current(): Notice[] {
    const { connection, link, presence, publisher, sources, store } = this.#parts;
    const notices: Notice[] = this.failedHomes.map((home) => ({ name: "home_failed", home }));
    for (const key of publisher.failing) notices.push({ name: "entity_failed", key });
    if (this.busyPort !== undefined) notices.push({ name: "page_off", port: this.busyPort });
    if (this.brokerLost) notices.push({ name: "broker_lost" });
    if (connection.status.deaf) notices.push({ name: "subscription_refused" });
    const { status } = link;
    if (status?.condition === "link_rejected") notices.push({ name: "link_rejected" });
    if (status?.lasting) notices.push({ name: "link_lost" });
    if (presence.hasTwin) notices.push({ name: "second_instance" });
    for (const source of sources.ending) notices.push({ name: "source_ending", source, note: true });
    for (const { kind, file } of store.faults) {
      if (kind === "set_aside") notices.push({ name: "file_set_aside", file, note: !IRREPLACEABLE.test(file) });
    }
    return notices;
  }
}

import { randomUUID } from "node:crypto";
import type { Log } from "../base/log.ts";
import type { Connection } from "./connection.ts";
import type { Topics } from "./topics.ts";

/** Watches for what contradicts us on the broker: a second instance, or a status other than `online` while we are here. */
export class Presence {
  readonly #connection: Connection;
  readonly #topics: Topics;
  readonly #id = randomUUID();
  #twin: string | undefined;

  /**
   * `onOffline` is called when `online` has been replaced: by the last will of our own dead connection, by another
   * instance's farewell, or by its clearing up after a move to another base topic.
   */
  constructor(connection: Connection, topics: Topics, log: Log, onOffline: () => void) {
    this.#connection = connection;
    this.#topics = topics;
    connection.on(topics.status, ({ payload, retained }) => {
      if (retained || payload.toString() === "online") return;
      this.#twin = undefined;
      onOffline();
    });
    connection.on(topics.instance, ({ payload, retained }) => {
      const [id, answer] = payload.toString("utf8", 0, 100).split(" ");
      if (retained || !id || id === this.#id) return;
      if (!answer) connection.publish(topics.instance, `${this.#id} here`, false);
      if (id !== this.#twin) {
        log.warn(
          `Another instance is running on the base topic ${topics.base}. Stop one, or give each its own mqtt.base_topic`,
        );
      }
      this.#twin = id;
    });
  }

  get hasTwin(): boolean {
    return this.#twin !== undefined;
  }

  /** Call it on each connection. */
  greet(): void {
    this.#twin = undefined;
    this.#connection.publish(this.#topics.instance, this.#id, false);
  }
}

import * as z from "zod";
import type { Timers } from "../base/clock.ts";
import type { Log } from "../base/log.ts";
import { messageOf } from "../base/text/input-error.ts";
import { SECOND_MS } from "../core/time/time.ts";
import type { HomeAssistantApi } from "../inputs/link/api.ts";
import type { Store, Stored } from "../inputs/store/store.ts";

const RETRY_MS = 10 * SECOND_MS;

/** In plain text. */
export interface Notification {
  readonly id: string;
  /** Another episode under the same id is raised anew; changed words within one are not. */
  readonly episode: string;
  readonly title: string;
  readonly message: string;
}

interface Parts {
  readonly api: HomeAssistantApi | undefined;
  readonly store: Store;
  readonly timers: Timers;
  readonly log: Log;
}

/** Marks, an underscore at the edge of a word, and what makes a bare address a link. */
const MARKDOWN = /[\\`*[\]<>~|&@]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=www)\.|:(?=\/\/)/giu;

/** Home Assistant renders a notification as Markdown, and home names are in it. */
const escapeMarkdown = (text: string) => text.replace(MARKDOWN, "\\$&");

/** Logs notices, and with a link keeps Home Assistant's persistent notifications in line with them. */
export class Notifier {
  readonly #parts: Parts;
  /** The ids that may be showing; stored, so that those of a killed run are dismissed by the next. */
  readonly #showing: Stored<string[]>;
  readonly #raised = new Map<string, string>();
  #open = new Map<string, Notification>();
  #oneOffs: Notification[] = [];
  #syncing: Promise<void> | undefined;
  #waiting = false;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#showing = parts.store.open("notifications", z.array(z.string()), []);
  }

  get open(): Notification[] {
    return [...this.#open.values()];
  }

  /** These are open from now on, and no others. */
  show(notifications: readonly Notification[]): void {
    const { log } = this.#parts;
    const open = new Map(notifications.map((notification) => [notification.id, notification]));
    for (const { id, episode, title, message } of open.values()) {
      if (this.#open.get(id)?.episode !== episode) log.warn(`${title}: ${message.replaceAll("\n\n", " ")} [${id}]`);
    }
    for (const { id, title } of this.#open.values()) {
      if (!open.has(id)) log.info(`No longer so: ${title} [${id}]`);
    }
    this.#open = open;
    this.#syncSoon();
  }

  /** Raises one that the user dismisses. */
  tellOnce(notification: Notification): void {
    this.#parts.log.warn(`${notification.title}: ${notification.message} [${notification.id}]`);
    if (this.#parts.api) this.#oneOffs.push(notification);
  }

  /** Home Assistant forgets notifications when it restarts. */
  raiseAgain(): void {
    this.#raised.clear();
    this.#waiting = false;
  }

  async dismissAll(): Promise<void> {
    this.#open.clear();
    await this.#syncing;
    this.#waiting = false;
    this.#syncSoon();
    await this.#syncing;
  }

  #syncSoon(): void {
    const { api, timers, log } = this.#parts;
    if (!api || this.#syncing || this.#waiting) return;
    const raise = this.open.filter(({ id, episode }) => this.#raised.get(id) !== episode);
    const dismiss = this.#showing.value.filter((id) => !this.#open.has(id));
    if (raise.length + dismiss.length + this.#oneOffs.length === 0) return;
    this.#syncing = this.#sync(api, raise, dismiss)
      .catch((error) => {
        log.debug(`Cannot update Home Assistant's notifications: ${messageOf(error)}`);
        this.#waiting = true;
        timers.after(RETRY_MS, () => {
          this.#waiting = false;
          timers.wake();
        });
      })
      .then(() => {
        this.#syncing = undefined;
      });
    timers.run(this.#syncing);
  }

  async #sync(api: HomeAssistantApi, raise: readonly Notification[], dismiss: readonly string[]): Promise<void> {
    const create = ({ id, title, message }: Notification) =>
      api.callService("persistent_notification", "create", {
        notification_id: id,
        title,
        message: escapeMarkdown(message),
      });
    this.#showing.save([...new Set([...this.#showing.value, ...raise.map(({ id }) => id)])]);
    for (const notification of raise) {
      await create(notification);
      this.#raised.set(notification.id, notification.episode);
    }
    for (const id of dismiss) {
      await api.callService("persistent_notification", "dismiss", { notification_id: id });
      this.#raised.delete(id);
    }
    this.#showing.save(this.#showing.value.filter((id) => !dismiss.includes(id)));
    for (const notification of [...this.#oneOffs]) {
      await create(notification);
      this.#oneOffs.shift();
    }
  }
}

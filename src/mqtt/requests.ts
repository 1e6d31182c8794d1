import { ActionError } from "../api/action-error.ts";
import type { Outcome } from "../api/actions/action.ts";
import { type Cancel, type Timers, tally } from "../base/clock.ts";
import { type Log, logBug, type Redact } from "../base/log.ts";
import { MINUTE_MS, SECOND_MS } from "../core/time/time.ts";
import type { Connection, Message } from "./connection.ts";
import { type Request, readRequest } from "./request-message.ts";
import type { Topics } from "./topics.ts";

const MAX_PER_SECOND = 200;
/** Beyond this many requests in a second, refusals are dropped too. */
const MAX_REPLIES_PER_SECOND = 1000;
const MAX_OPEN = 400;
const RETAIN_MS = MINUTE_MS;
/** The reply's topic must stay within MQTT's own limit. */
const MAX_ACTION_LENGTH = 1000;

interface Parts {
  readonly connection: Connection;
  readonly topics: Topics;
  readonly timers: Timers;
  readonly log: Log;
  readonly redact: Redact;
  readonly call: (action: string, parameters: unknown) => Promise<Outcome>;
}

/** Answers each request with one reply. Requests start one by one between other work, so none holds up the states. */
export class Requests {
  readonly #parts: Parts;
  readonly #retained = new Map<string, Cancel>();
  readonly #countInSecond: () => number;
  #open = 0;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#countInSecond = tally(parts.timers, SECOND_MS);
    const { connection, topics } = parts;
    connection.on(topics.request("+"), (message) => this.#receive(message));
    // Replies that an earlier run could not empty come back as retained messages.
    connection.on(topics.response("+", "+"), ({ wildcards: [action = "", id], payload, retained }) => {
      const topic = topics.response(action, id);
      if (retained && payload.length > 0 && !this.#retained.has(topic)) this.#emptyLater(topic);
    });
  }

  /** Empties the retained replies now, since nobody will be here to do it later. */
  stop(): void {
    for (const topic of this.#retained.keys()) this.#parts.connection.publish(topic, "", true);
  }

  #receive({ wildcards: [action = ""], payload, retained }: Message): void {
    if (retained || action.length > MAX_ACTION_LENGTH) return;
    const { timers, log } = this.#parts;
    const count = this.#countInSecond();
    if (count === MAX_PER_SECOND + 1) log.warn(`More than ${MAX_PER_SECOND} requests in a second; refusing the rest`);
    if (count > MAX_REPLIES_PER_SECOND) return;

    const request = readRequest(payload);
    if (count > MAX_PER_SECOND || this.#open >= MAX_OPEN) {
      const message = `At most ${MAX_PER_SECOND} requests a second are answered, and ${MAX_OPEN} may wait`;
      this.#reject(action, request, new ActionError("too_many_requests", message));
    } else if (request.fault) this.#reject(action, request, request.fault);
    else {
      this.#open++;
      this.#turn = this.#turn.then(() => new Promise(setImmediate));
      timers.run(this.#turn.then(() => this.#answer(action, request)));
    }
  }

  async #answer(action: string, request: Request): Promise<void> {
    try {
      this.#reply(action, request, { ok: true, ...(await this.#parts.call(action, request.parameters)) });
    } catch (error) {
      if (error instanceof ActionError) return this.#reject(action, request, error);
      logBug(this.#parts.log, error, action);
      this.#reject(
        action,
        request,
        new ActionError("internal_error", "The action failed; the add-on's log has the details"),
      );
    } finally {
      this.#open--;
    }
  }

  #reject(action: string, request: Request, { code, message }: ActionError): void {
    this.#reply(action, request, { ok: false, error: { code, message: this.#parts.redact(message) } });
  }

  #reply(action: string, { id, retain }: Request, fields: object): void {
    const topic = this.#parts.topics.response(action, retain && id !== null ? id : undefined);
    this.#parts.connection.publish(topic, JSON.stringify({ request_id: id, ...fields }), retain);
    if (retain) this.#emptyLater(topic);
  }

  #emptyLater(topic: string): void {
    const { timers, connection } = this.#parts;
    this.#retained.get(topic)?.();
    const cancel = timers.after(RETAIN_MS, () => {
      this.#retained.delete(topic);
      connection.publish(topic, "", true);
    });
    this.#retained.set(topic, cancel);
  }
}

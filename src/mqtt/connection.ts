import { atMost, type Timers } from "../base/clock.ts";
import { type Log, logBug } from "../base/log.ts";
import { messageOf } from "../base/text/input-error.ts";
import { MINUTE_MS, SECOND_MS } from "../core/time/time.ts";
import type { BrokerAddress, FindBroker } from "./broker-address.ts";
import { type Ending, Session } from "./session.ts";
import { matchTopic } from "./topics.ts";

const MAX_RETRY_MS = 10 * SECOND_MS;
/** Two clients with one id throw each other out. Connections shorter than this make the pauses grow to a minute. */
const STABLE_MS = 2 * MINUTE_MS;
const SUSPICIOUS_DROPS = 4;

export interface Message {
  /** What stood for each `+` of the filter. */
  readonly wildcards: readonly string[];
  readonly payload: Buffer;
  readonly retained: boolean;
}

export interface BrokerStatus {
  readonly connected: boolean;
  /** Connected, but the broker has refused a subscription. */
  readonly deaf: boolean;
  /** Without credentials; null until a broker is found. */
  readonly url: string | null;
  readonly fault: {
    readonly kind: "no_broker" | "refused" | "unreachable" | "dropping";
    readonly message: string;
  } | null;
}

interface Parts {
  readonly findBroker: FindBroker;
  readonly clientId: string;
  /** Gets `offline` as the last will. */
  readonly statusTopic: string;
  readonly timers: Timers;
  readonly log: Log;
  readonly random: () => number;
}

/**
 * Keeps a connection to the broker. Each attempt looks the broker up again and starts a new session, so that changed
 * credentials are followed and nothing old is replayed: what is published while offline is dropped.
 */
export class Connection {
  readonly #parts: Parts;
  readonly #handlers = new Map<string, (message: Message) => void>();
  #onConnect: () => void = () => {};
  #session: Session | undefined;
  #url: BrokerStatus["url"] = null;
  #fault: BrokerStatus["fault"] = null;
  #refused = false;
  #failures = 0;
  #drops = 0;
  #closed = false;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  get status(): BrokerStatus {
    const connected = this.#session?.connected ?? false;
    return { connected, deaf: connected && this.#refused, url: this.#url, fault: this.#fault };
  }

  /** Subscribes on every connection. Call it before `open`. */
  on(filter: string, handler: (message: Message) => void): void {
    this.#handlers.set(filter, handler);
  }

  open(onConnect: () => void): void {
    this.#onConnect = onConnect;
    this.#parts.timers.run(this.#attempt());
  }

  publish(topic: string, payload: string, retain: boolean): void {
    this.#session?.publish(topic, payload, retain);
  }

  /** Resolves when the broker has everything published so far (true), or the connection is lost (false). */
  async flushed(): Promise<boolean> {
    return this.#session?.flushed() ?? false;
  }

  /** Says `offline` and leaves. If the broker does not answer in time, the last will says it. */
  async close(limitMs: number): Promise<void> {
    const { timers, statusTopic } = this.#parts;
    const session = this.#session;
    this.#closed = true;
    if (!session) return;
    session.publish(statusTopic, "offline", true);
    await atMost(timers, limitMs, session.leave());
    session.cutOff();
  }

  async #attempt(): Promise<void> {
    let address: BrokerAddress;
    try {
      address = await this.#parts.findBroker();
    } catch (error) {
      return this.#retry("no_broker", `No MQTT broker: ${messageOf(error)}`);
    }
    if (this.#closed) return;
    this.#url = address.url;
    try {
      await this.#connect(address);
    } catch (error) {
      this.#retry("unreachable", `Cannot connect to the MQTT broker at ${address.url}: ${messageOf(error)}`);
    }
  }

  /** Resolves once the attempt has succeeded or failed. */
  #connect(address: BrokerAddress): Promise<void> {
    const { clientId, statusTopic, timers, log } = this.#parts;
    let connectedAt: number | undefined;
    return new Promise((resolve) => {
      const session = new Session(address, {
        clientId,
        statusTopic,
        onMessage: (topic, payload, retained) => this.#deliver(topic, payload, retained),
        onConnect: () => {
          connectedAt = timers.elapsed();
          this.#failures = 0;
          this.#fault = null;
          log.info(`Connected to the MQTT broker at ${address.url}`);
          this.#refused = false;
          session.subscribe([...this.#handlers.keys()], (cause) => {
            this.#refused = true;
            log.warn(`The MQTT broker refused a subscription; check its access rules (${cause})`);
          });
          this.#onConnect();
          resolve();
        },
        onEnd: (ending) => {
          this.#lost(address.url, ending, connectedAt);
          resolve();
        },
      });
      this.#session = session;
    });
  }

  #deliver(topic: string, payload: Buffer, retained: boolean): void {
    if (this.#closed) return;
    for (const [filter, handler] of this.#handlers) {
      const wildcards = matchTopic(filter, topic);
      try {
        if (wildcards) handler({ wildcards, payload, retained });
      } catch (error) {
        logBug(this.#parts.log, error);
      }
    }
  }

  #lost(url: string, { cause, credentialsRefused }: Ending, connectedAt: number | undefined): void {
    if (connectedAt === undefined) {
      if (credentialsRefused) {
        this.#retry("refused", `The MQTT broker at ${url} refused the user name or password (${cause})`);
      } else this.#retry("unreachable", `Cannot reach the MQTT broker at ${url}: ${cause}`);
      return;
    }
    this.#drops = this.#parts.timers.elapsed() - connectedAt < STABLE_MS ? this.#drops + 1 : 0;
    if (this.#drops < SUSPICIOUS_DROPS) this.#retry("unreachable", `Lost the MQTT broker at ${url}: ${cause}`);
    else {
      const message = `The MQTT broker at ${url} keeps closing the connection; is another instance running with a copy of this data folder and the same base topic?`;
      this.#retry("dropping", message, Math.min(2 ** (this.#drops - 2) * SECOND_MS, MINUTE_MS));
    }
  }

  #retry(kind: NonNullable<BrokerStatus["fault"]>["kind"], message: string, leastMs = 0): void {
    if (this.#closed) return;
    const { timers, log, random } = this.#parts;
    if (message !== this.#fault?.message) log.warn(`${message}. Retrying`);
    this.#fault = { kind, message };
    const delayMs = Math.max(leastMs, Math.min(2 ** this.#failures++ * SECOND_MS, MAX_RETRY_MS));
    timers.after(delayMs * (0.75 + random() / 4), () => timers.run(this.#attempt()));
    timers.wake();
  }
}

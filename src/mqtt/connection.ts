import { Socket } from "node:net";
import { connect, type MqttClient } from "mqtt";
import { atMost, type Timers } from "../clock.ts";
import { messageOf } from "../input/input-error.ts";
import type { Log } from "../log.ts";
import { MINUTE_MS, SECOND_MS } from "../prices/time.ts";
import { type BrokerAddress, endpointOf, type FindBroker } from "./broker-address.ts";
import { matchTopic } from "./topics.ts";

/** A connection that hangs is given up after one and a half times this. */
const KEEPALIVE_SECONDS = 20;
const CONNECT_TIMEOUT_MS = 10 * SECOND_MS;
const MAX_RETRY_MS = 10 * SECOND_MS;
/** Two clients with one id throw each other out. Connections shorter than this make the pauses grow to a minute. */
const STABLE_MS = 2 * MINUTE_MS;
const SUSPICIOUS_DROPS = 4;
const CREDENTIALS_REFUSED = [4, 5];

export interface Message {
  /** What stood for each `+` of the filter. */
  readonly wildcards: readonly string[];
  readonly payload: Buffer;
  readonly retained: boolean;
}

export interface BrokerStatus {
  readonly connected: boolean;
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
 * Keeps a connection to the broker. Each attempt looks the broker up again and uses a new client, so that changed
 * credentials are followed and nothing old is replayed: what is published while offline is dropped.
 */
export class Connection {
  readonly #parts: Parts;
  readonly #handlers = new Map<string, (message: Message) => void>();
  #onConnect: () => void = () => {};
  #client: MqttClient | undefined;
  #status: BrokerStatus = { connected: false, url: null, fault: null };
  #acknowledged: Promise<void> = Promise.resolve();
  readonly #unacknowledged = new Set<() => void>();
  #failures = 0;
  #drops = 0;
  #closed = false;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  get status(): BrokerStatus {
    return this.#status;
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
    if (!this.#status.connected) return;
    this.#acknowledged = new Promise((resolve) => {
      this.#unacknowledged.add(resolve);
      this.#client?.publish(topic, payload, { qos: 1, retain }, () => {
        this.#unacknowledged.delete(resolve);
        resolve();
      });
    });
  }

  /** Resolves when the broker has everything published so far (true), or the connection is lost (false). */
  async flushed(): Promise<boolean> {
    const client = this.#client;
    await this.#acknowledged;
    return this.#status.connected && client === this.#client;
  }

  /** Says `offline` and leaves. If the broker does not answer in time, the last will says it. */
  async close(limitMs: number): Promise<void> {
    const { timers, statusTopic } = this.#parts;
    const client = this.#client;
    this.#closed = true;
    this.publish(statusTopic, "offline", true);
    await atMost(
      timers,
      limitMs,
      this.flushed().then((said) => (said ? client?.endAsync() : undefined)),
    );
    client?.stream.destroy();
    client?.end(true);
  }

  async #attempt(): Promise<void> {
    let address: BrokerAddress;
    try {
      address = await this.#parts.findBroker();
    } catch (error) {
      return this.#retry("no_broker", `No MQTT broker: ${messageOf(error)}`);
    }
    if (this.#closed) return;
    this.#status = { ...this.#status, url: address.url };
    try {
      await this.#connect(address);
    } catch (error) {
      this.#retry("unreachable", `Cannot connect to the MQTT broker at ${address.url}: ${messageOf(error)}`);
    }
  }

  /** Resolves once the attempt has succeeded or failed. */
  #connect({ url, username, password, ca }: BrokerAddress): Promise<void> {
    const { clientId, statusTopic, timers, log } = this.#parts;
    const client = connect({
      ...endpointOf(url),
      clientId,
      username,
      password,
      ca,
      protocolVersion: 4,
      keepalive: KEEPALIVE_SECONDS,
      connectTimeout: CONNECT_TIMEOUT_MS,
      reconnectPeriod: 0,
      // The cache of encoded numbers would take 7 MiB.
      writeCache: false,
      will: { topic: statusTopic, payload: Buffer.from("offline"), qos: 1, retain: true },
    });
    this.#client = client;
    if (client.stream instanceof Socket) client.stream.setNoDelay(true);
    let connectedAt: number | undefined;
    let cause: (Error & { code?: unknown }) | undefined;

    client.on("message", (topic, payload, { retain }) => this.#deliver(topic, payload, retain));
    client.on("error", (error) => {
      cause ??= error;
      client.stream.destroy();
    });
    return new Promise((resolve) => {
      client.once("connect", () => {
        connectedAt = timers.elapsed();
        this.#failures = 0;
        this.#status = { connected: true, url, fault: null };
        log.info(`Connected to the MQTT broker at ${url}`);
        client.subscribe([...this.#handlers.keys()], { qos: 1 }, (error) => {
          if (error && client.connected)
            log.warn(`The MQTT broker refused a subscription; check its access rules (${error.message})`);
        });
        this.#onConnect();
        resolve();
      });
      client.once("close", () => {
        this.#status = { ...this.#status, connected: false };
        for (const release of this.#unacknowledged) release();
        this.#unacknowledged.clear();
        client.end(true);
        this.#lost(url, cause, connectedAt);
        resolve();
      });
    });
  }

  #deliver(topic: string, payload: Buffer, retained: boolean): void {
    if (this.#closed) return;
    for (const [filter, handler] of this.#handlers) {
      const wildcards = matchTopic(filter, topic);
      try {
        if (wildcards) handler({ wildcards, payload, retained });
      } catch (error) {
        this.#parts.timers.run(Promise.reject(error));
      }
    }
  }

  #lost(url: string, cause: (Error & { code?: unknown }) | undefined, connectedAt: number | undefined): void {
    const why = cause?.message || String(cause?.code ?? "it closed the connection");
    if (connectedAt === undefined) {
      if (CREDENTIALS_REFUSED.includes(Number(cause?.code))) {
        this.#retry("refused", `The MQTT broker at ${url} refused the user name or password (${why})`);
      } else this.#retry("unreachable", `Cannot reach the MQTT broker at ${url}: ${why}`);
      return;
    }
    this.#drops = this.#parts.timers.elapsed() - connectedAt < STABLE_MS ? this.#drops + 1 : 0;
    if (this.#drops < SUSPICIOUS_DROPS) this.#retry("unreachable", `Lost the MQTT broker at ${url}: ${why}`);
    else {
      const message = `The MQTT broker at ${url} keeps closing the connection; is another instance running with a copy of this data folder and the same base topic?`;
      this.#retry("dropping", message, Math.min(2 ** (this.#drops - 2) * SECOND_MS, MINUTE_MS));
    }
  }

  #retry(kind: NonNullable<BrokerStatus["fault"]>["kind"], message: string, leastMs = 0): void {
    if (this.#closed) return;
    const { timers, log, random } = this.#parts;
    if (message !== this.#status.fault?.message) log.warn(`${message}. Retrying`);
    this.#status = { ...this.#status, fault: { kind, message } };
    const delayMs = Math.max(leastMs, Math.min(2 ** this.#failures++ * SECOND_MS, MAX_RETRY_MS));
    timers.after(delayMs * (0.75 + random() / 4), () => timers.run(this.#attempt()));
    timers.wake();
  }
}

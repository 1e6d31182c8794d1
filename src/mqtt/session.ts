import { Socket } from "node:net";
import { connect, type MqttClient } from "mqtt";
import { SECOND_MS } from "../core/time/time.ts";
import { type BrokerAddress, endpointOf } from "./broker-address.ts";

/** Home Assistant's own, since each ping costs CPU time. A connection that hangs is given up after one and a half times this. */
const KEEPALIVE_SECONDS = 60;
const CONNECT_TIMEOUT_MS = 10 * SECOND_MS;
const CREDENTIALS_REFUSED = [4, 5];

export interface Ending {
  readonly cause: string;
  readonly credentialsRefused: boolean;
}

interface Setup {
  readonly clientId: string;
  /** Gets `offline` as the last will. */
  readonly statusTopic: string;
  readonly onConnect: () => void;
  readonly onMessage: (topic: string, payload: Buffer, retained: boolean) => void;
  /** Called once, whether or not the broker had accepted us. */
  readonly onEnd: (ending: Ending) => void;
}

/** One visit to the broker, from dialling to its end. It never reconnects and keeps nothing for later. */
export class Session {
  readonly #client: MqttClient;
  readonly #unacknowledged = new Set<() => void>();
  #acknowledged: Promise<void> = Promise.resolve();
  #connected = false;

  constructor({ url, username, password, ca }: BrokerAddress, setup: Setup) {
    const client = connect({
      ...endpointOf(url),
      clientId: setup.clientId,
      username,
      password,
      ca,
      protocolVersion: 4,
      keepalive: KEEPALIVE_SECONDS,
      connectTimeout: CONNECT_TIMEOUT_MS,
      reconnectPeriod: 0,
      // The cache of encoded numbers would take 7 MiB.
      writeCache: false,
      will: { topic: setup.statusTopic, payload: Buffer.from("offline"), qos: 1, retain: true },
    });
    this.#client = client;
    if (client.stream instanceof Socket) client.stream.setNoDelay(true);
    let firstError: (Error & { code?: unknown }) | undefined;

    client.on("message", (topic, payload, { retain }) => setup.onMessage(topic, payload, retain));
    client.on("error", (error) => {
      firstError ??= error;
      client.stream.destroy();
    });
    client.once("connect", () => {
      this.#connected = true;
      setup.onConnect();
    });
    client.once("close", () => {
      this.#connected = false;
      for (const release of this.#unacknowledged) release();
      client.end(true);
      setup.onEnd({
        cause: firstError?.message || String(firstError?.code ?? "it closed the connection"),
        credentialsRefused: CREDENTIALS_REFUSED.includes(Number(firstError?.code)),
      });
    });
  }

  get connected(): boolean {
    return this.#connected;
  }

  subscribe(filters: string[], onRefusal: (cause: string) => void): void {
    this.#client.subscribe(filters, { qos: 1 }, (error) => {
      if (error && this.#client.connected) onRefusal(error.message);
    });
  }

  publish(topic: string, payload: string, retain: boolean): void {
    if (!this.#connected) return;
    this.#acknowledged = new Promise((resolve) => {
      this.#unacknowledged.add(resolve);
      this.#client.publish(topic, payload, { qos: 1, retain }, () => {
        this.#unacknowledged.delete(resolve);
        resolve();
      });
    });
  }

  /** Resolves when the broker has everything published so far (true), or the session has ended (false). */
  async flushed(): Promise<boolean> {
    await this.#acknowledged;
    return this.#connected;
  }

  /** Says goodbye once the broker has everything, so that it drops the last will. */
  async leave(): Promise<void> {
    if (await this.flushed()) await this.#client.endAsync();
  }

  cutOff(): void {
    this.#client.stream.destroy();
    this.#client.end(true);
  }
}

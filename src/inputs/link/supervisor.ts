import * as z from "zod";
import type { Environment } from "../../base/environment.ts";
import type { Http } from "../../base/http.ts";
import { messageOf } from "../../base/text/input-error.ts";
import { SECOND_MS } from "../../core/time/time.ts";

const TIMEOUT_MS = 10 * SECOND_MS;
/** A small or busy host takes its time over reading and reloading its configuration. */
export const PATIENCE_MS = 120 * SECOND_MS;

const brokerSchema = z.object({
  data: z.object({
    host: z.string().min(1),
    port: z.coerce.number().int().min(1).max(65_535),
    ssl: z.boolean().nullish(),
    username: z.string().nullish(),
    password: z.string().nullish(),
  }),
});

export class SupervisorError extends Error {
  /** Undefined if there was no answer. */
  readonly status: number | undefined;

  constructor(message: string, status?: number) {
    super(message);
    this.status = status;
  }
}

/** The Supervisor's API, and Home Assistant's own through its proxy. Every call may throw a `SupervisorError`. */
export class Supervisor {
  readonly url: string;
  readonly token: string;
  readonly #http: Http;
  readonly #timeoutMs: number;

  constructor(url: string, token: string, http: Http, timeoutMs = TIMEOUT_MS) {
    this.url = url.replace(/\/$/, "");
    this.token = token;
    this.#http = http;
    this.#timeoutMs = timeoutMs;
  }

  /** Undefined unless we run as an add-on. */
  static from({ SUPERVISOR_TOKEN, SUPERVISOR_URL }: Environment, http: Http): Supervisor | undefined {
    return SUPERVISOR_TOKEN ? new Supervisor(SUPERVISOR_URL || "http://supervisor", SUPERVISOR_TOKEN, http) : undefined;
  }

  /** The same, for work that is worth a long wait. */
  patient(): Supervisor {
    return new Supervisor(this.url, this.token, this.#http, PATIENCE_MS);
  }

  /** GET, or POST if there is a body. */
  async call<T extends z.ZodType>(path: string, schema: T, body?: unknown): Promise<z.output<T>> {
    const request = body === undefined ? {} : ({ method: "POST", json: JSON.stringify(body) } as const);
    const { status, text } = await this.#http
      .send(`${this.url}${path}`, { ...request, token: this.token, timeoutMs: this.#timeoutMs })
      .catch((error) => Promise.reject(new SupervisorError(`the Supervisor does not answer (${messageOf(error)})`)));
    if (status === 502) throw new SupervisorError("Home Assistant is not running", status);
    if (status >= 300) throw new SupervisorError(`the Supervisor answered ${path} with HTTP ${status}`, status);
    try {
      return schema.parse(JSON.parse(text || "null"));
    } catch {
      throw new SupervisorError(`the Supervisor's answer to ${path} is malformed`, status);
    }
  }

  async broker() {
    const { data } = await this.call("/services/mqtt", brokerSchema).catch((error) => {
      if (!(error instanceof SupervisorError) || error.status !== 400) throw error;
      throw new SupervisorError("install and start the Mosquitto broker add-on, or set mqtt.url", 400);
    });
    const { host, port, ssl, username, password } = data;
    return {
      url: `${ssl ? "mqtts" : "mqtt"}://${host}:${port}`,
      username: username ?? undefined,
      password: password ?? undefined,
    };
  }

  config() {
    return this.call("/core/api/config", z.object({ language: z.string(), currency: z.string().nullish() }));
  }

  /** Whether it is down or still starting. Any other fault says nothing about it. */
  homeAssistantIsAway(): Promise<boolean> {
    return this.call("/core/api/config", z.object({ state: z.string() })).then(
      ({ state }) => state !== "RUNNING",
      (error) => error instanceof SupervisorError && error.status === 502,
    );
  }

  async callService(domain: string, service: string, data: object): Promise<void> {
    await this.call(`/core/api/services/${domain}/${service}`, z.unknown(), data);
  }
}

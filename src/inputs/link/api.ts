import * as z from "zod";
import type { Timers } from "../../base/clock.ts";
import type { Http } from "../../base/http.ts";
import { hasStatus } from "./link-error.ts";
import { Outage } from "./outage.ts";
import { callRest, PATIENTLY, type RestRequest } from "./rest.ts";
import type { LinkRoute } from "./route.ts";
import { type Command, LinkSession } from "./session.ts";
import { TokenGuard } from "./token-guard.ts";
import { noAnswer, Wire } from "./wire.ts";

/** Home Assistant's REST API and the one WebSocket to it. Its methods throw a `LinkError`. */
export class HomeAssistantApi {
  readonly route: LinkRoute;
  /** Undefined through the Supervisor, whose token is not the user's to mend and gets nobody banned. */
  readonly guard: TokenGuard | undefined;
  /** Of the requests for the configuration, which go on all the time. */
  readonly outage: Outage;
  readonly #http: Http;
  readonly #timers: Timers;
  #wire: Wire | undefined;
  #session: LinkSession | undefined;
  #opening: Promise<LinkSession> | undefined;
  #closed = false;

  constructor(route: LinkRoute, http: Http, timers: Timers) {
    this.route = route;
    this.guard = route.direct ? new TokenGuard(timers) : undefined;
    this.outage = new Outage(timers);
    this.#http = http;
    this.#timers = timers;
  }

  /** A REST request; `path` is what follows /api. */
  call<T extends z.ZodType>(path: string, schema: T, request?: RestRequest): Promise<z.output<T>> {
    return this.#guarded(() => callRest(this.#http, this.route, `${this.route.apiPath}${path}`, schema, request));
  }

  /** What a patient GET gives, or undefined if there is no such thing. */
  find<T extends z.ZodType>(path: string, schema: T): Promise<z.output<T> | undefined> {
    return this.call(path, schema, PATIENTLY).catch((error) =>
      hasStatus(error, 404) ? undefined : Promise.reject(error),
    );
  }

  async callService(domain: string, service: string, body: object, timeoutMs?: number): Promise<void> {
    await this.call(`/services/${domain}/${service}`, z.unknown(), { body, timeoutMs });
  }

  config() {
    return this.#readConfig(z.object({ language: z.string(), currency: z.string().nullish() }));
  }

  /** Whether it is down or still starting. Any other fault says nothing about it. */
  isAway(): Promise<boolean> {
    return this.#readConfig(z.object({ state: z.string() })).then(
      ({ state }) => state !== "RUNNING",
      (error) => {
        if (!this.guard) return hasStatus(error, 502);
        // An address that stays silent is more likely wrong, and must not hold runs back.
        return hasStatus(error, undefined, 502, 503, 504) && !this.outage.lasting;
      },
    );
  }

  /** A WebSocket command. */
  async send<T extends z.ZodType>(command: Command, schema: T): Promise<z.output<T>> {
    return (await this.session()).send(command, schema);
  }

  /** The open connection, or a new one. */
  async session(): Promise<LinkSession> {
    if (this.#session && !this.#session.ended) return this.#session;
    this.#opening ??= this.#guarded(() => this.#open()).finally(() => {
      this.#opening = undefined;
    });
    return this.#opening;
  }

  /** Ends the WebSocket for good. */
  close(): void {
    this.#closed = true;
    this.#session?.end();
    this.#wire?.cut();
  }

  async #readConfig<T extends z.ZodType>(schema: T): Promise<z.output<T>> {
    try {
      const config = await this.call("/config", schema);
      this.outage.end();
      return config;
    } catch (error) {
      this.outage.failed(error);
      throw error;
    }
  }

  async #open(): Promise<LinkSession> {
    if (this.#closed) throw noAnswer();
    const wire = new Wire(this.route);
    this.#wire = wire;
    await wire.logIn(this.#timers);
    this.#session = new LinkSession(wire, this.#timers);
    return this.#session;
  }

  #guarded<T>(request: () => Promise<T>): Promise<T> {
    return this.guard ? this.guard.use(request) : request();
  }
}

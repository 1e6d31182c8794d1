import * as z from "zod";
import type { Environment } from "../../base/environment.ts";
import type { Http } from "../../base/http.ts";
import { hasStatus, LinkError } from "./link-error.ts";
import { callRest, type Server } from "./rest.ts";

const brokerSchema = z.object({
  data: z.object({
    host: z.string().min(1),
    port: z.coerce.number().int().min(1).max(65_535),
    ssl: z.boolean().nullish(),
    username: z.string().nullish(),
    password: z.string().nullish(),
  }),
});

/** The Supervisor's own API. */
export class Supervisor {
  readonly server: Server;
  readonly #http: Http;

  constructor(url: string, token: string, http: Http) {
    this.server = { name: "the Supervisor", url: url.replace(/\/$/, ""), token };
    this.#http = http;
  }

  /** Undefined unless we run as an add-on. */
  static from({ SUPERVISOR_TOKEN, SUPERVISOR_URL }: Environment, http: Http): Supervisor | undefined {
    return SUPERVISOR_TOKEN ? new Supervisor(SUPERVISOR_URL || "http://supervisor", SUPERVISOR_TOKEN, http) : undefined;
  }

  /** Throws a `LinkError`. */
  async broker() {
    const { data } = await callRest(this.#http, this.server, "/services/mqtt", brokerSchema).catch((error) => {
      if (!hasStatus(error, 400)) throw error;
      throw new LinkError("install and start the Mosquitto broker add-on, or set mqtt.url", 400);
    });
    const { host, port, ssl, username, password } = data;
    return {
      url: `${ssl ? "mqtts" : "mqtt"}://${host}:${port}`,
      username: username ?? undefined,
      password: password ?? undefined,
    };
  }
}

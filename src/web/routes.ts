import type { Pulse } from "./pulse.ts";
import { json, type Reply } from "./reply.ts";

export interface PageRequest {
  readonly query: URLSearchParams;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** The JSON of a POST. */
  readonly body: unknown;
}

/** By method and path, such as `GET /health`. */
export type Routes = Readonly<Record<string, (request: PageRequest) => Reply | Promise<Reply>>>;

export function routesOf(pulse: Pulse): Routes {
  return {
    "GET /health": () => (pulse.alive ? json({ status: "ok" }) : json({ status: "stalled" }, 503)),
  };
}

import type * as z from "zod";
import type { Http, HttpRequest } from "../../base/http.ts";
import { messageOf } from "../../base/text/input-error.ts";
import { SECOND_MS } from "../../core/time/time.ts";
import { LinkError } from "./link-error.ts";

const TIMEOUT_MS = 10 * SECOND_MS;
/** A small or busy host takes its time over reading and reloading its configuration. */
export const PATIENCE_MS = 120 * SECOND_MS;
export const PATIENTLY = { timeoutMs: PATIENCE_MS };

export interface Server {
  /** As messages call it. */
  readonly name: string;
  /** Without a closing slash. */
  readonly url: string;
  readonly token: string;
}

export interface RestRequest {
  /** By default GET, or POST if there is a body. */
  readonly method?: HttpRequest["method"];
  readonly body?: unknown;
  readonly timeoutMs?: number;
}

/** One request with a JSON answer. Throws a `LinkError`. */
export async function callRest<T extends z.ZodType>(
  http: Http,
  { name, url, token }: Server,
  path: string,
  schema: T,
  { body, method = body === undefined ? "GET" : "POST", timeoutMs = TIMEOUT_MS }: RestRequest = {},
): Promise<z.output<T>> {
  const { status, text } = await http
    .send(`${url}${path}`, { method, json: JSON.stringify(body), token, timeoutMs })
    .catch((error) => Promise.reject(new LinkError(`${name} does not answer (${messageOf(error)})`)));
  if (status === 502) throw new LinkError("Home Assistant is not running", status);
  if (status >= 300) throw new LinkError(`${name} answered ${path} with HTTP ${status}`, status);
  try {
    return schema.parse(JSON.parse(text || "null"));
  } catch {
    throw new LinkError(`${name}'s answer to ${path} is malformed`, status);
  }
}

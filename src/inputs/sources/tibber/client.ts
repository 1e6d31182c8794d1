import { ClientError, GraphQLClient } from "graphql-request";
import { Response } from "undici";
import * as z from "zod";
import type { Http } from "../../../base/http.ts";
import { messageOf } from "../../../base/text/input-error.ts";
import { parseJson } from "../../../base/text/json.ts";
import { MINUTE_MS, SECOND_MS } from "../../../core/time/time.ts";
import type { Ask } from "../../feeds/request-budget.ts";
import { type Limits, RateLimited, type RequestBudget } from "../../feeds/request-budget.ts";
import { SourceError } from "../../feeds/source-error.ts";

export const TIBBER_API_URL = "https://api.tibber.com/v1-beta/gql";
const TIMEOUT_MS = 25 * SECOND_MS;

/** Tibber allows 100 requests in 5 minutes to all that shares an IP address, and bans it for 10 minutes after that. */
export const TIBBER_LIMITS: Limits = {
  name: "Tibber",
  windowMs: 5 * MINUTE_MS,
  requests: { poll: 40, caller: 25 },
  banMs: 11 * MINUTE_MS,
};

/** Errors have come as bare strings and without `extensions`. */
const errorSchema = z.union([
  z.string().transform((message) => ({ message, extensions: { code: "" } })),
  z.object({ message: z.string().catch(""), extensions: z.object({ code: z.string() }).catch({ code: "" }) }),
]);
const anyError = errorSchema.catch({ message: "", extensions: { code: "" } });

const envelopeSchema = z.object({
  data: z.looseObject({}).nullish().catch(null),
  errors: z.preprocess((errors) => [errors ?? []].flat().slice(0, 20), z.array(anyError)),
});

type Envelope = z.output<typeof envelopeSchema>;

const unavailable = (cause: string, detail?: string) =>
  new SourceError("unavailable", `Tibber gave no usable answer: ${cause}`, detail);

const tokenRejected = (detail?: string) =>
  new SourceError("token_rejected", "Tibber rejected the access token; check it at developer.tibber.com", detail);

function parseEnvelope(text: string): Envelope {
  try {
    return envelopeSchema.parse(parseJson(text));
  } catch {
    throw unavailable("malformed JSON");
  }
}

function faultIn(errors: Envelope["errors"], status: number): SourceError | undefined {
  const detail = errors.map(({ message, extensions }) => `${extensions.code} ${message}`.trim()).join("; ");
  if (/too.many.requests|rate.?limit/i.test(detail)) return new RateLimited("Tibber");
  if (status === 401 || status === 403 || /unauthenticated|invalid token/i.test(detail)) return tokenRejected(detail);
  if (detail.includes("HOME_NOT_FOUND"))
    return new SourceError("home_not_found", "Tibber does not know this home", detail);
  if (status >= 300) return unavailable(`HTTP ${status}`, detail);
  return errors.length > 0 ? unavailable("it reported an error", detail) : undefined;
}

export interface Answer {
  readonly data: unknown;
  /** An error that came beside the data, and explains what is missing from it. */
  readonly fault: SourceError | undefined;
}

/** Sends queries with one token, and tells Tibber's ways of failing apart. */
export class TibberClient {
  readonly budget: RequestBudget;
  readonly #graphql: GraphQLClient;

  constructor(url: string, token: string, http: Http, budget: RequestBudget) {
    this.budget = budget;
    const post = async (_url: unknown, init?: { body?: unknown }) => {
      const { status, contentType, retryAfterMs, text } = await http
        .send(url, { method: "POST", token, json: String(init?.body), timeoutMs: TIMEOUT_MS })
        .catch((error) => Promise.reject(unavailable(messageOf(error))));
      // 428 is a rate limit too: https://github.com/home-assistant/core/issues/84997
      if (status === 429 || status === 428) throw new RateLimited("Tibber", retryAfterMs);
      if (!contentType.includes("json") || text === "") {
        const body = contentType.includes("html") ? "an HTML page" : text ? "text" : "an empty body";
        throw status === 401 ? tokenRejected() : unavailable(`HTTP ${status} with ${body} instead of JSON`);
      }
      return new Response(text, { status, headers: { "content-type": "application/json" } });
    };
    this.#graphql = new GraphQLClient(url, {
      // The package's Response and the global one are the same but for their types.
      fetch: post as unknown as typeof fetch,
      errorPolicy: "all",
      jsonSerializer: { stringify: JSON.stringify, parse: parseEnvelope },
    });
  }

  /** Throws a `SourceError` unless there is data. */
  query(document: string, variables: Record<string, string | number>, ask: Ask): Promise<Answer> {
    return this.budget.spend(ask, async () => {
      const { data, errors, status } = await this.#graphql
        .rawRequest(document, variables)
        .catch((error) => (error instanceof ClientError ? error.response : Promise.reject(error)));
      const fault = faultIn(envelopeSchema.shape.errors.parse(errors), status);
      if (!data || fault instanceof RateLimited) throw fault ?? unavailable("an empty answer");
      return { data, fault };
    });
  }
}

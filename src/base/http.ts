import { setDefaultAutoSelectFamilyAttemptTimeout } from "node:net";
import { Agent, request } from "undici";
import type { Clock } from "./clock.ts";
import { messageOf } from "./text/input-error.ts";
import { VERSION } from "./version.ts";

/** Fifty homes' prices take about 3 MiB. */
const MAX_ANSWER_BYTES = 8 * 2 ** 20;

/** Node gives each of a host's addresses 250 ms, too little on a mobile link: https://github.com/nodejs/node/issues/54359 */
const CONNECT_ATTEMPT_MS = 2500;

/** Tibber demands platform and client, each as name/version. */
const USER_AGENT = `Node.js/${process.versions.node} tibber-prices/${VERSION}`;

export interface HttpRequest {
  readonly method?: "GET" | "POST" | "DELETE";
  readonly token?: string;
  readonly json?: string;
  readonly timeoutMs: number;
}

export interface HttpAnswer {
  readonly status: number;
  readonly contentType: string;
  readonly retryAfterMs: number;
  readonly text: string;
}

function causeOf(error: unknown): string {
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  if (code === "UND_ERR_RES_EXCEEDED_MAX_SIZE") return `the answer is larger than ${MAX_ANSWER_BYTES / 2 ** 20} MiB`;
  return code || messageOf(error);
}

/** Requests with a limit on time and size. Redirects are not followed, so a token goes only where it was sent. */
export class Http {
  readonly #clock: Clock;
  // Requests are minutes apart, so no connection is kept.
  readonly #agent = new Agent({ pipelining: 0, maxResponseSize: MAX_ANSWER_BYTES });

  constructor(clock: Clock) {
    this.#clock = clock;
    // Set for the process, since the broker's client has no option for it.
    setDefaultAutoSelectFamilyAttemptTimeout(CONNECT_ATTEMPT_MS);
  }

  /** Any status is an answer. Without one it throws an error whose message is the cause. */
  async send(url: string, { method = "GET", token, json, timeoutMs }: HttpRequest): Promise<HttpAnswer> {
    const timeout = new AbortController();
    const cancel = this.#clock.after(timeoutMs, () => timeout.abort());
    try {
      const { statusCode, headers, body } = await request(url, {
        method,
        body: json,
        headers: {
          "user-agent": USER_AGENT,
          accept: "application/json",
          "content-type": json && "application/json",
          authorization: token && `Bearer ${token}`,
        },
        dispatcher: this.#agent,
        signal: timeout.signal,
      });
      return {
        status: statusCode,
        contentType: String(headers["content-type"] ?? "").toLowerCase(),
        retryAfterMs: Number(headers["retry-after"]) * 1000 || 0,
        text: await body.text(),
      };
    } catch (error) {
      throw new Error(timeout.signal.aborted ? `timeout after ${timeoutMs / 1000} s` : causeOf(error));
    } finally {
      cancel();
    }
  }

  /** Ends all running requests. */
  close(): Promise<void> {
    return this.#agent.destroy();
  }
}

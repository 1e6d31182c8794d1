const TIMEOUT_MS = 120_000;

/** The service answered, and turned the request down. */
export class Refused extends Error {}

export interface Call {
  readonly query?: Readonly<Record<string, string | null | undefined>>;
  /** Makes it a POST. */
  readonly body?: unknown;
  readonly timeoutMs?: number;
}

/** Relative, so that it works behind the ingress prefix. */
export function apiUrl(path: string, query: Call["query"] = {}): string {
  const all = { lang: new URLSearchParams(location.search).get("lang"), ...query };
  return `api/${path}?${new URLSearchParams(Object.entries(all).flatMap(([key, value]) => (value ? [[key, value]] : [])))}`;
}

/** Undefined for an answer without content. */
export async function call<T>(
  path: string,
  { query, body, timeoutMs = TIMEOUT_MS }: Call = {},
): Promise<T | undefined> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), timeoutMs);
  const post = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  try {
    const answer = await fetch(apiUrl(path, query), { signal: timeout.signal, ...(body !== undefined && post) });
    if (answer.status === 204) return undefined;
    const content = await answer.json();
    if (!answer.ok) throw new Refused(content.error);
    return content;
  } finally {
    clearTimeout(timer);
  }
}

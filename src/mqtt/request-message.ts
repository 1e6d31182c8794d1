import { ActionError } from "../api/action-error.ts";
import { shown } from "../base/text/faults.ts";
import { boolean } from "../base/text/fields.ts";
import { isRecord } from "../base/text/yaml.ts";

const MAX_REQUEST_BYTES = 64 * 1024;
const MAX_DEPTH = 8;
/** A request that is too large is still read for its id up to this size, so that its caller hears why. */
const MAX_READ_BYTES = 4 * MAX_REQUEST_BYTES;

export interface Request {
  readonly id: string | number | null;
  readonly retain: boolean;
  readonly parameters: Readonly<Record<string, unknown>>;
  /** Why it must be rejected. */
  readonly fault?: ActionError;
}

const utf8 = new TextDecoder("utf-8", { fatal: true });
const flag = boolean().nullish();

function deeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => deeperThan(item, levels - 1));
}

const isRequestId = (id: unknown): id is string | number =>
  typeof id === "string" ? /^[\w-]{1,64}$/.test(id) : Number.isSafeInteger(id);

const tooLarge = () =>
  new ActionError(
    "request_too_large",
    `A request may have at most ${MAX_REQUEST_BYTES / 1024} KiB and ${MAX_DEPTH} levels`,
  );

/** Reads a request's payload. Whatever is wrong with it, as much of the envelope as is sound is kept for the reply. */
export function readRequest(payload: Buffer): Request {
  const rejected = (fault: ActionError): Request => ({ id: null, retain: false, parameters: {}, fault });
  const oversized = payload.length > MAX_REQUEST_BYTES;
  if (payload.length > MAX_READ_BYTES) return rejected(tooLarge());
  let body: unknown;
  try {
    body = JSON.parse(utf8.decode(payload).trim() || "{}");
  } catch {
    return rejected(oversized ? tooLarge() : new ActionError("invalid_json", "The request is not valid JSON in UTF-8"));
  }
  const excessive = oversized || deeperThan(body, MAX_DEPTH);
  if (!isRecord(body))
    return rejected(excessive ? tooLarge() : new ActionError("invalid_json", "The request must be a JSON object"));

  const { request_id = null, retain_response, ...parameters } = body;
  const id = isRequestId(request_id) ? request_id : null;
  const retain = flag.safeParse(retain_response);
  const request = { id, retain: retain.data === true && id !== null, parameters };
  const invalid = (message: string) => ({ ...request, fault: new ActionError("invalid_parameter", message) });
  if (excessive) return { ...request, parameters: {}, fault: tooLarge() };
  if (id !== request_id) {
    return invalid(`request_id: ${shown(request_id)} is not valid; allowed: 1 to 64 of A-Z a-z 0-9 _ -, or an integer`);
  }
  if (!retain.success)
    return invalid(`retain_response: ${shown(retain_response)} is not valid; allowed: true or false`);
  if (retain.data && id === null) return invalid("request_id: missing; it is needed with retain_response");
  return request;
}

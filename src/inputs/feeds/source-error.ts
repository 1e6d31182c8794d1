import { stackOf } from "../../base/text/input-error.ts";

export type SourceFault =
  | "token_rejected"
  | "rate_limited"
  | "home_not_found"
  /** The source answered properly, but without prices. */
  | "no_prices"
  /** No usable answer: the network, a timeout, a server fault or a malformed reply. */
  | "unavailable"
  /** We did not ask, to stay within the source's request limit. */
  | "held_back";

/**
 * A failed request. `message` is in our own words and safe to publish. `detail` is the server's, may hold personal
 * data, and is for the log alone.
 */
export class SourceError extends Error {
  readonly kind: SourceFault;
  readonly detail: string | undefined;

  constructor(kind: SourceFault, message: string, detail?: string) {
    super(message);
    this.kind = kind;
    this.detail = detail;
  }
}

/** A bug of ours must not end polling either, so it counts as a failed request. */
export const asSourceError = (error: unknown): SourceError =>
  error instanceof SourceError
    ? error
    : new SourceError("unavailable", "The answer could not be processed", stackOf(error));

/** A failure as the log shows it. */
export const explained = ({ message, detail }: SourceError): string =>
  detail ? `${message} (${detail.slice(0, 300)})` : message;

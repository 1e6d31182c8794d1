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

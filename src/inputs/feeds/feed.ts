import type { Price } from "../../core/prices/price.ts";
import type { Span } from "../../core/time/time.ts";
import type { SourceError } from "./source-error.ts";

export interface FeedStatus {
  readonly fetching: boolean;
  /** Whether a request for its prices has finished since the start, or one without which there can be none. */
  readonly attempted: boolean;
  /** When prices last arrived, also before a restart. */
  readonly fetchedAt: number | null;
  /** Why the last request failed; null after a success. */
  readonly error: SourceError | null;
  /** When the unbroken row of failures began. */
  readonly failingSince: number | null;
  /** Rate-limit answers since the last success. */
  readonly rateLimitedCount: number;
  readonly nextPollAt: number | null;
  /** Requests since midnight, those for the home's account included. */
  readonly requestsToday: number;
  /** The share of requests since the start that succeeded, 0 to 1. */
  readonly successRate: number | null;
}

/** All that the rest of the add-on knows of a price source. */
export interface SourceInfo {
  /** In diagnostics and the page's state. */
  readonly id: string;
  /** In notices and on the page. */
  readonly name: string;
  /** As a display credits it. */
  readonly publisher: string;
  /** The model of its homes' devices in Home Assistant. */
  readonly deviceModel: string;
  /** It sells the power, and its prices hold all that it bills. */
  readonly isSupplier?: boolean;
  /** Its accounts describe their homes, for `expose_home_details`. */
  readonly describesHomes?: boolean;
  /** Its hourly prices are a stopgap, and are asked for again until quarter-hourly ones come. */
  readonly wantsQuarters?: boolean;
}

/** A series of prices that keeps itself up to date, such as a home's or a bidding zone's. */
export interface Feed {
  readonly source: SourceInfo;
  /** The last two weeks up to the newest known, in time order. A new array whenever a price changes. */
  readonly prices: readonly Price[];
  readonly currency: string | null;
  /** What it adds to the spot price, if it knows that: VAT, and whether there is more that grows with that price. */
  readonly markup?: { readonly vatPercent: number; readonly followsSpot: boolean };
  /** The licence and credit that the source asks to have shown. */
  readonly credit: string | null;
  status(now: number): FeedStatus;
  /** The prices that overlap `span`, fetching history as needed; it never changes `prices`. Throws a `SourceError`. */
  pricesIn(span: Span): Promise<Price[]>;
  /** Fetches now, within the request budget. Calls at the same time share one request. Throws a `SourceError`. */
  refresh(): Promise<void>;
}

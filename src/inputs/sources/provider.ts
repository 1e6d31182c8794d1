// What a price source gives the add-on. Each has a folder beside this file, and a line in `list.ts`.
import type * as z from "zod";
import type { Environment } from "../../base/environment.ts";
import type { Http } from "../../base/http.ts";
import type { Feed, SourceInfo } from "../feeds/feed.ts";
import type { Poller, PollingParts } from "../feeds/poller.ts";
import type { RowNotice } from "../settings/row-notices.ts";
import type { Settings } from "../settings/settings.ts";
import type { AccountData, AccountHome } from "./account-data.ts";

/** What may change about a home while it runs. */
export interface Profile {
  readonly name: string;
  readonly timeZone: string;
  readonly details?: { readonly refreshedAt: number; readonly home: AccountHome };
  /** Its account no longer lists it. */
  readonly missing?: boolean;
}

/** A home that has been announced, in this run or an earlier one. */
export interface KnownHome {
  readonly id: string;
  readonly slug: string;
  /** The one that its source gave it. */
  readonly name: string;
  readonly timeZone: string;
  /** Its source's own notes, under keys that no other source uses. They go when the home is no longer offered. */
  readonly [note: string]: unknown;
}

export interface OfferedHome {
  /**
   * Unique across sources, and never changed: the ids of its entities are made from it. A new source puts a hyphen in
   * it, by which the options tell it from a slug.
   */
  readonly id: string;
  readonly profile: Profile;
  readonly settings: Settings;
  /** A running home that is offered with another feed starts anew. */
  readonly feed: Feed;
  /** For a home with an account. Throws a `SourceError`. */
  readonly refreshAccount?: () => Promise<AccountData>;
  /** About the row that declares it. */
  readonly notices?: readonly RowNotice[];
  /** Goes into its `KnownHome`. */
  readonly remember?: { readonly name?: string; readonly [note: string]: unknown };
}

/** The homes that a source has for the options. */
export interface Offer {
  readonly homes: readonly OfferedHome[];
  /** By id: chosen homes that are not announced until they have prices. */
  readonly waiting?: ReadonlyMap<string, Feed>;
  /** Homes that the options name, and that the source has never listed. */
  readonly notFound?: readonly { readonly id: string; readonly name: string; readonly source: SourceInfo }[];
  /** About rows that belong to no single home. */
  readonly notices?: readonly RowNotice[];
}

export interface History {
  readonly known: readonly KnownHome[];
  /** The ids of the homes that the last run left on the broker. */
  readonly announced: readonly string[];
}

/** A source while it runs. */
export interface Provider {
  readonly pollers: readonly Poller[];
  /** Called in each cycle. It gives the same object for as long as nothing has changed. */
  offer(history: History): Offer;
}

export interface ProviderParts extends PollingParts {
  readonly environment: Environment;
  readonly http: Http;
}

/** `Options` is what it reads of the add-on's options. */
export interface SourceDeclaration<Options, Shape extends z.ZodRawShape = z.ZodRawShape> {
  /** The keys that it adds to the options. */
  readonly options: Shape;
  /** Whether the options ask for anything from it. */
  readonly isUsed: (options: Options) => boolean;
  /** What must never reach a log, a topic or a page. */
  readonly secrets?: (options: Options) => readonly (string | undefined)[];
  readonly open: (options: Options, parts: ProviderParts) => Provider;
}

/** Declares a source that reads its own keys and the general settings. */
export const defineSource = <Shape extends z.ZodRawShape>(
  declaration: SourceDeclaration<z.output<z.ZodObject<Shape>> & { readonly settings: Settings }, Shape>,
) => declaration;

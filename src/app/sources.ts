import type { SourceInfo } from "../inputs/feeds/feed.ts";
import type { Account, Poller } from "../inputs/feeds/poller.ts";
import type { Options } from "../inputs/options/options.ts";
import { SOURCES } from "../inputs/sources/list.ts";
import type { History, Offer, Provider, ProviderParts } from "../inputs/sources/provider.ts";

/** An account that has never been read, and has no home to show that. */
export interface UnreadAccount {
  readonly account: Account;
  readonly source: SourceInfo;
  readonly rateLimitedCount: number;
  /** Whether it is its source's only one. */
  readonly alone: boolean;
}

/** The running price sources, taken together. */
export class Sources {
  readonly #providers: readonly Provider[];
  readonly #pollers: readonly Poller[];

  constructor(options: Options, parts: ProviderParts) {
    this.#providers = SOURCES.map((source) => source.open(options, parts));
    this.#pollers = this.#providers.flatMap(({ pollers }) => pollers);
  }

  /** Whether more homes may come, once an account has been read. */
  get loading(): boolean {
    return this.#pollers.some(({ account }) => account && !account.known);
  }

  get unread(): UnreadAccount[] {
    return this.#providers.flatMap(({ pollers }) =>
      pollers.flatMap(({ account, hasFeeds, source: { info, budget } }) =>
        account && !account.known && !hasFeeds
          ? { account, source: info, rateLimitedCount: budget.rateLimitedCount, alone: pollers.length === 1 }
          : [],
      ),
    );
  }

  /** The names of those that have announced the end of their API. */
  get ending(): string[] {
    return [...new Set(this.#pollers.filter(({ ending }) => ending).map(({ source }) => source.info.name))];
  }

  offers(history: History): Offer[] {
    return this.#providers.map((provider) => provider.offer(history));
  }

  /** Starts the requests that are due, and says when to look again. */
  poll(now: number): number {
    const jobs = this.#pollers.flatMap((poller) => (poller.account ? [poller.account, poller] : [poller]));
    return Math.min(...jobs.map((job) => job.poll(now)));
  }

  /** The clock may have been set since the last cycle. */
  stop(): void {
    for (const { source } of this.#pollers) source.budget.redateBan();
  }
}

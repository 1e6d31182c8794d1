import { covers, mergePrices, type Price } from "../../core/prices/price.ts";
import { type Day, dayAt } from "../../core/time/calendar.ts";
import { overlaps, type Span } from "../../core/time/time.ts";
import type { Attempts } from "./attempts.ts";
import type { Feed, FeedStatus } from "./feed.ts";
import { pollPlanner } from "./polling-policy.ts";
import type { Source, Target } from "./source.ts";
import type { StoredPrices } from "./stored-prices.ts";

/** What a feed asks of its poller. */
interface Keeper {
  readonly source: Source;
  readonly account: { readonly attempts: Attempts; readonly known: boolean } | undefined;
  nextRequestAt(feed: PolledFeed, now: number): number;
  refresh(feed: PolledFeed): Promise<void>;
  history(feed: PolledFeed, missingDays: (now: number) => Day[]): Promise<Price[]>;
}

/** A feed that its poller keeps up to date. */
export class PolledFeed implements Feed, Target {
  readonly id: string;
  timeZone: string;
  /** Its name in the log. */
  label: string;
  readonly stored: StoredPrices;
  readonly attempts: Attempts;
  /** The last request for its past days; the time is the monotonic clock's. */
  past = { askedAt: Number.NEGATIVE_INFINITY, failed: false };
  readonly nextPollAt = pollPlanner();
  readonly #poller: Keeper;

  constructor(poller: Keeper, { id, timeZone }: Target, stored: StoredPrices, attempts: Attempts) {
    this.#poller = poller;
    this.id = id;
    this.label = `Home ${id}`;
    this.timeZone = timeZone;
    this.stored = stored;
    this.attempts = attempts;
  }

  get source() {
    return this.#poller.source.info;
  }

  get prices() {
    return this.stored.prices;
  }

  get currency() {
    return this.stored.about.currency;
  }

  get credit() {
    return this.stored.about.credit;
  }

  status(now: number): FeedStatus {
    const own = this.attempts;
    const account = this.#poller.account?.attempts;
    const all = account ? [own, account] : [own];
    const total = (count: (attempts: Attempts) => number) => all.reduce((sum, attempts) => sum + count(attempts), 0);
    // A failure of the account's request counts until prices arrive after it.
    const accountCounts = (account?.finishedAt ?? 0) > (own.succeededAt ?? 0);
    const failing = [own, accountCounts ? account : undefined].find((attempts) => attempts?.failure);
    const requests = total((attempts) => attempts.requests);
    const midnight = dayAt(now, this.timeZone).start;
    return {
      fetching: all.some(({ running }) => running),
      // Prices are asked for in spite of a failing account, if that has been read before.
      attempted: own.finishedAt !== null || (failing !== undefined && !this.#poller.account?.known),
      fetchedAt: own.succeededAt ?? this.stored.about.changedAt,
      error: failing?.failure?.error ?? null,
      failingSince: failing ? Math.max(failing.failingSince ?? 0, own.succeededAt ?? 0) : null,
      rateLimitedCount: this.#poller.source.budget.rateLimitedCount,
      nextPollAt: this.#poller.nextRequestAt(this, now),
      requestsToday: total((attempts) => attempts.requestsSince(midnight)),
      successRate: requests > 0 ? total(({ successes }) => successes) / requests : null,
    };
  }

  async pricesIn(span: Span): Promise<Price[]> {
    const known = this.prices.filter((price) => overlaps(price, span));
    const history = await this.#poller.history(this, (now) => {
      const missing: Day[] = [];
      // History ends at about the running interval; what lies ahead comes only by polling.
      const end = Math.min(span.end, now);
      for (
        let day = dayAt(span.start, this.timeZone);
        Math.max(day.start, span.start) < end;
        day = dayAt(day.end, this.timeZone)
      ) {
        if (!covers(known, { start: Math.max(day.start, span.start), end: Math.min(day.end, end) })) missing.push(day);
      }
      return missing;
    });
    return mergePrices(history, known).filter((price) => overlaps(price, span));
  }

  refresh(): Promise<void> {
    return this.#poller.refresh(this);
  }
}

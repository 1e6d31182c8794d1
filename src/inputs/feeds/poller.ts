import { atMost, type Timers } from "../../base/clock.ts";
import type { Log } from "../../base/log.ts";
import type { Price } from "../../core/prices/price.ts";
import { type Day, formatTime } from "../../core/time/calendar.ts";
import { DAY_MS, SECOND_MS } from "../../core/time/time.ts";
import type { Store } from "../store/store.ts";
import { Attempts } from "./attempts.ts";
import type { HistoryCache } from "./history-cache.ts";
import { PolledFeed } from "./polled-feed.ts";
import { fillRecentPast } from "./recent-past.ts";
import type { Ask, Urgency } from "./request-budget.ts";
import { type Delivery, deliveriesFor, type Source, type Target } from "./source.ts";
import { asSourceError, explained, type SourceError } from "./source-error.ts";
import { StoredPrices } from "./stored-prices.ts";

export interface PollingParts {
  readonly timers: Timers;
  readonly store: Store;
  readonly log: Log;
  readonly history: HistoryCache;
  /** From 0 to 1. */
  readonly random: () => number;
}

/** The account behind a source, which must have been read before prices are asked for. */
export interface Account {
  /** Stays the same over restarts, and gives away no token. */
  readonly id: string;
  /** Its name in the log, in notices and on the page. */
  readonly label: string;
  readonly attempts: Attempts;
  readonly known: boolean;
  dueAt(now: number): number;
  /** Reads it if that is due, and says when to look again. */
  poll(now: number): number;
}

/** After this many empty answers, a home beside others that have prices is taken to have no contract. */
const EMPTY_ANSWERS = 3;
/** New prices wait this long for the past days, so that ratings do not change a moment after they appear. */
const PAST_WAIT_MS = 2 * SECOND_MS;

/** Keeps the feeds of one source up to date. */
export class Poller {
  /** Whether the source's last answer announced the end of its API. */
  ending = false;
  readonly source: Source;
  readonly account: Account | undefined;
  readonly #parts: PollingParts;
  readonly #feeds = new Map<string, PolledFeed>();
  readonly #running = new Map<PolledFeed, Promise<ReadonlyMap<PolledFeed, SourceError | undefined>>>();
  /** One number for all feeds, so that they fall due together and share a request. */
  #random: number;

  constructor(source: Source, parts: PollingParts, account?: Account) {
    this.source = source;
    this.account = account;
    this.#parts = parts;
    this.#random = parts.random();
  }

  /** The target's feed, polled from now on. `name` is its file in the store. */
  feedFor(target: Target, name: string): PolledFeed {
    const { store, timers } = this.#parts;
    const feed =
      this.#feeds.get(target.id) ?? new PolledFeed(this, target, new StoredPrices(store, name), new Attempts(timers));
    feed.timeZone = target.timeZone;
    this.#feeds.set(target.id, feed);
    return feed;
  }

  get hasFeeds(): boolean {
    return this.#feeds.size > 0;
  }

  keepOnly(ids: readonly string[]): void {
    for (const id of this.#feeds.keys()) {
      if (!ids.includes(id)) this.#feeds.delete(id);
    }
  }

  nextRequestAt(feed: PolledFeed, now: number): number {
    const due = Math.min(this.#dueAt(feed, now), this.account?.dueAt(now) ?? Number.POSITIVE_INFINITY);
    return Math.max(due, this.source.budget.closedUntil("poll") ?? due);
  }

  /** Starts what is due, and says when to look again. */
  poll(now: number): number {
    const waiting = [...this.#feeds.values()].filter((feed) => !this.#running.has(feed));
    const times = waiting.map((feed) => this.#dueAt(feed, now));
    const due = waiting.filter((_, index) => (times[index] ?? now) <= now);
    if (due.length === 0) return Math.min(...times);
    const closedUntil = this.source.budget.closedUntil("poll");
    if (closedUntil !== null) this.source.budget.reserve();
    // One request at a time: after a rate-limit answer no second one is under way.
    if (closedUntil !== null || this.#running.size > 0 || this.account?.attempts.running) {
      return closedUntil ?? Number.POSITIVE_INFINITY;
    }
    // A feed that has failed is asked for alone, so that it cannot drag the others down.
    const healthy = due.filter(({ attempts }) => !attempts.failure);
    const longestDue = due.sort((a, b) => (a.attempts.finishedAt ?? 0) - (b.attempts.finishedAt ?? 0)).slice(0, 1);
    void this.#start(healthy.length > 0 ? healthy : longestDue, "poll");
    return Number.POSITIVE_INFINITY;
  }

  async refresh(feed: PolledFeed): Promise<void> {
    const error = (await (this.#running.get(feed) ?? this.#start([feed], "caller"))).get(feed);
    if (error) throw error;
  }

  history(feed: PolledFeed, missingDays: (now: number) => Day[]): Promise<Price[]> {
    const { history, log } = this.#parts;
    const ask = this.#ask([feed], "caller");
    return history.pricesOn(`${this.source.info.id} ${feed.id}`, missingDays(ask.now), (span) =>
      this.source.fetchHistory(feed, span, ask).catch((cause) => {
        const error = asSourceError(cause);
        if (error.kind !== "held_back") log.warn(`${feed.label}: no history. ${explained(error)}`);
        throw error;
      }),
    );
  }

  #dueAt(feed: PolledFeed, now: number): number {
    if (this.account && !this.account.known) return Number.POSITIVE_INFINITY;
    const { attempts, prices, timeZone } = feed;
    attempts.rewindTo(now);
    const { failure, finishedAt } = attempts;
    if (failure) {
      const hasRecent = (each: PolledFeed) => (each.prices.at(-1)?.end ?? 0) > now - 2 * DAY_MS;
      const dormant =
        failure.error.kind === "no_prices" &&
        failure.count >= EMPTY_ANSWERS &&
        !hasRecent(feed) &&
        [...this.#feeds.values()].some(hasRecent);
      return failure.retryAt + (dormant ? DAY_MS : 0);
    }
    const fetchedAt = Math.min(feed.stored.about.changedAt ?? 0, now);
    const { wantsQuarters = false } = this.source.info;
    const state = { prices, timeZone, answeredAt: finishedAt, fetchedAt, wantsQuarters, pastFailed: feed.past.failed };
    return feed.nextPollAt({ ...state, random: this.#random }, now);
  }

  #ask(feeds: readonly PolledFeed[], urgency: Urgency): Ask {
    const { timers } = this.#parts;
    const count = (succeeded: boolean) => {
      for (const { attempts } of feeds) attempts.countRequest(succeeded);
    };
    return { now: timers.now(), urgency, count };
  }

  #start(feeds: readonly PolledFeed[], urgency: Urgency) {
    const { timers } = this.#parts;
    const fetching = deliveriesFor(feeds, this.source.fetchPrices(feeds, this.#ask(feeds, urgency))).then(
      async (delivered) => {
        const past = fillRecentPast(this.source, delivered, (some) => this.#ask(some, urgency), this.#parts);
        timers.run(past);
        await atMost(timers, PAST_WAIT_MS, past);
        this.#random = this.#parts.random();
        return new Map([...delivered].map(([feed, delivery]) => [feed, this.#finish(feed, delivery)]));
      },
    );
    for (const feed of feeds) {
      feed.attempts.running = true;
      this.#running.set(feed, fetching);
    }
    timers.run(fetching);
    timers.wake();
    return fetching;
  }

  #finish(feed: PolledFeed, delivery: Delivery): SourceError | undefined {
    const { timers, log } = this.#parts;
    const now = timers.now();
    const { error } = delivery;
    const before = feed.prices;
    const wasFailing = feed.attempts.failure !== null;
    this.#running.delete(feed);
    feed.attempts.finish(error, this.#random);
    feed.stored.add(delivery, now);
    this.ending = delivery.ending ?? this.ending;

    const time = (instant: number) => formatTime(instant, feed.timeZone);
    if (error?.kind === "held_back") log.debug(`${feed.label}: ${error.message}`);
    else if (error)
      log.warn(
        `${feed.label}: ${explained(error)}. Known prices are kept; next try at ${time(this.nextRequestAt(feed, now))}`,
      );
    else if (feed.prices === before && !wasFailing) log.debug(`${feed.label}: no new prices`);
    else log.info(`${feed.label}: prices are known until ${time(feed.prices.at(-1)?.end ?? now)}`);
    if (delivery.warning) log.warn(`${feed.label}: ${delivery.warning}`);
    return error;
  }
}

import type { Clock } from "../../base/clock.ts";
import type { Log } from "../../base/log.ts";
import { mergePrices } from "../../core/prices/price.ts";
import type { PolledFeed } from "./polled-feed.ts";
import { missingPastFrom, PAST_PAUSE_MS } from "./polling-policy.ts";
import type { Ask } from "./request-budget.ts";
import { type Delivery, deliveriesFor, type Source } from "./source.ts";
import { explained } from "./source-error.ts";

/**
 * Asks for the past days of the feeds that still lack them beside what was just delivered, and stores what comes.
 * They only sharpen ratings and estimates, so a failure is none of the feed's.
 */
export async function fillRecentPast(
  source: Source,
  delivered: ReadonlyMap<PolledFeed, Delivery>,
  askFor: (feeds: readonly PolledFeed[]) => Ask,
  { timers, log }: { readonly timers: Clock; readonly log: Log },
): Promise<void> {
  if (!source.fetchPast) return;
  const now = timers.now();
  const holes = [...delivered].flatMap(([feed, { prices, error }]) => {
    // After an error even our date may be wrong, and history would bear it out.
    if (error || timers.elapsed() < feed.past.askedAt + PAST_PAUSE_MS) return [];
    const start = missingPastFrom(mergePrices(feed.prices, prices), feed.timeZone, now);
    return start === null ? [] : { feed, start };
  });
  if (holes.length === 0) return;

  const feeds = holes.map(({ feed }) => feed);
  const span = { start: Math.min(...holes.map(({ start }) => start)), end: now };
  for (const feed of feeds) feed.past = { askedAt: timers.elapsed(), failed: false };
  for (const [feed, delivery] of await deliveriesFor(feeds, source.fetchPast(feeds, span, askFor(feeds)))) {
    feed.stored.add(delivery, timers.now());
    if (!delivery.error) continue;
    feed.past = { ...feed.past, failed: true };
    log.warn(`${feed.label}: no prices for the past days. ${explained(delivery.error)}`);
  }
}

// What a home's schedules know of its prices, now or at an earlier time.

import { Estimator } from "../../core/prices/estimator.ts";
import { type Price, toQuarters } from "../../core/prices/price.ts";
import { slotsIn } from "../../core/prices/slot.ts";
import { type TariffSettings, withTariff } from "../../core/prices/tariff.ts";
import { ALWAYS_THERE } from "../../core/schedules/audience.ts";
import { Outlook } from "../../core/schedules/outlook.ts";
import { DAY_MS, floorTo, HOUR_MS, MINUTE_MS, QUARTER_MS } from "../../core/time/time.ts";
import type { Feed, FeedStatus } from "../../inputs/feeds/feed.ts";
import { publishedUntil } from "../../inputs/feeds/polling-policy.ts";
import type { ScheduleBook } from "./book.ts";

/** The longest window, and the one before it, whose last pause reaches into it. */
const REPLAYED_MS = 2 * DAY_MS + HOUR_MS;
/** Longer than the requests of one fetch take to time out. */
const LONGEST_FETCH_MS = 2 * MINUTE_MS;

interface Pricing {
  readonly prices: readonly Price[];
  readonly settings: TariffSettings;
  readonly timeZone: string;
  /** A feed that adds the VAT itself has one rate, whatever the tariff names. */
  readonly markup?: Feed["markup"];
}

/** Reaches further back than a snapshot, so that there are days to estimate from after a long outage. */
export function outlookUntil(end: number, { prices, settings, timeZone, markup }: Pricing): Outlook {
  const until = (time: number) => ({ start: Number.NEGATIVE_INFINITY, end: time });
  // A tariff may need the mean of the last hour, also where `end` lies within it.
  const paid = withTariff(toQuarters(slotsIn(prices, until(end + HOUR_MS))), settings, timeZone);
  const estimator = new Estimator(slotsIn(prices, until(end)), settings, timeZone, markup !== undefined);
  return new Outlook(slotsIn(paid, until(end)), timeZone, estimator);
}

/** Gives a function that tells whether prices are being asked for: right after a start, or from a healthy source. */
export function fetchWatch(): (status: FeedStatus, now: number) => boolean {
  let startedAt: number | undefined;
  let since: number | undefined;
  return ({ error, fetching, nextPollAt }, now) => {
    startedAt ??= now;
    const hopeful = !error || Math.abs(now - startedAt) < LONGEST_FETCH_MS;
    const asking = hopeful && (fetching || (nextPollAt ?? Number.POSITIVE_INFINITY) <= now);
    since = asking ? Math.min(since ?? now, now) : undefined;
    return since !== undefined && now - since < LONGEST_FETCH_MS;
  };
}

/** Moves the schedules on as if they had been followed all along, with prices arriving on time. */
export function followUpTo(now: number, schedules: ScheduleBook, pricing: Pricing): void {
  let known: { until: number; outlook: Outlook } | undefined;
  for (let time = floorTo(now - REPLAYED_MS, QUARTER_MS); time < now; time += QUARTER_MS) {
    const until = publishedUntil(time, pricing.timeZone);
    if (known?.until !== until) known = { until, outlook: outlookUntil(until, pricing) };
    const { outlook } = known;
    schedules.advance(time, () => ({ outlook, pricesComing: false, audience: ALWAYS_THERE }));
  }
}

// When to ask a source for prices. Pure: the caller supplies the time and the random numbers.

import { sameItems } from "../../core/lists/same-items.ts";
import { covers, isHourly, type Price } from "../../core/prices/price.ts";
import { auctionEndOf, PUBLICATION_HOUR, publicationOn } from "../../core/prices/price-day.ts";
import { slotsIn } from "../../core/prices/slot.ts";
import { dayAt, timeOn } from "../../core/time/calendar.ts";
import { DAY_MS, floorTo, HOUR_MS, MINUTE_MS, QUARTER_MS, type Span } from "../../core/time/time.ts";
import type { SourceFault } from "./source-error.ts";

/** Missing past days are asked for no more often than this. */
export const PAST_PAUSE_MS = HOUR_MS;

const minutes = (least: number, spread: number, random: number) => (least + spread * random) * MINUTE_MS;

/** Until when prices can be known at `now`: the end of today, and from the publication hour the end of tomorrow. */
export function publishedUntil(now: number, timeZone: string): number {
  const today = dayAt(now, timeZone);
  return now < timeOn(today, PUBLICATION_HOUR * 60, timeZone) ? today.end : dayAt(now, timeZone, 1).end;
}

/** The start of the first day, from the day before yesterday until `now`, that has a hole; null if none has. */
export function missingPastFrom(prices: readonly Price[], timeZone: string, now: number): number | null {
  const days = [-2, -1, 0].map((shift) => dayAt(now, timeZone, shift));
  return days.find(({ start, end }) => !covers(prices, { start, end: Math.min(end, now) }))?.start ?? null;
}

/** The pause after the `failures`-th failure in a row: exponential, with jitter, and slow where haste cannot help. */
export function retryDelayMs(fault: Exclude<SourceFault, "held_back">, failures: number, random: number): number {
  const [first, longest] = (
    {
      unavailable: [0.5, 20],
      no_prices: [5, 30],
      // Faults on Tibber's side have looked like these two, so they are retried as well.
      token_rejected: [10, 60],
      home_not_found: [10, 240],
      rate_limited: [11, 30],
    } as const
  )[fault];
  const least = Math.min(first * 2 ** (failures - 1), longest);
  return minutes(least, least / 2, random);
}

export interface PollingState {
  readonly prices: readonly Price[];
  readonly timeZone: string;
  /** When the source last answered in this run; null if it has not been asked. */
  readonly answeredAt: number | null;
  /** When stored prices last changed. */
  readonly fetchedAt: number | null;
  /** Hourly prices are a stopgap that quarter-hourly ones should replace. */
  readonly wantsQuarters: boolean;
  /** Whether the last request for the past days failed. */
  readonly pastFailed: boolean;
  /** From 0 to 1; drawn anew after each request. */
  readonly random: number;
}

/**
 * When to ask next while requests succeed; a time up to `now` means at once. The first request for tomorrow comes
 * between 13:02 and 13:20 on the market's clock, and no more than three are needed for prices published by 13:30.
 */
export function nextPollAt(state: PollingState, now: number): number {
  const { prices, timeZone, answeredAt, random } = state;
  const today = dayAt(now, timeZone);
  const tomorrow = dayAt(now, timeZone, 1);
  const after = (least: number, spread: number) =>
    answeredAt === null ? now : answeredAt + minutes(least, spread, random);
  const firstPollOn = (day: typeof today) => publicationOn(day) + minutes(2, 18, random);
  const lacks = (span: Span) => !covers(prices, span);

  const candidates = [firstPollOn(tomorrow)];
  const auctionEnd = auctionEndOf(today);
  if (lacks({ start: auctionEnd, end: auctionEndOf(tomorrow) })) {
    const waited = (answeredAt ?? 0) - publicationOn(today);
    if (waited < 0) candidates.push(firstPollOn(today));
    else candidates.push(waited < 2 * HOUR_MS ? after(14, 4) : after(20, 10));
  }
  if (lacks({ start: now, end: now < auctionEnd ? auctionEnd : today.end })) {
    candidates.push(
      answeredAt !== null && answeredAt < today.start ? today.start + minutes(0, 1, random) : after(10, 5),
    );
  }
  // Holes in the past only blunt the ratings, and some sources never fill them.
  else if (missingPastFrom(prices, timeZone, now) !== null)
    candidates.push(state.pastFailed ? after(PAST_PAUSE_MS / MINUTE_MS, 30) : after(DAY_MS / MINUTE_MS, 0));
  if (state.wantsQuarters && slotsIn(prices, { start: now, end: tomorrow.end }).some(isHourly)) {
    candidates.push((answeredAt ?? state.fetchedAt ?? 0) + minutes(3 * 60, 60, random));
  }
  return Math.min(...candidates);
}

/** As `nextPollAt`, which each cycle asks for. A time ahead holds for the quarter-hour, while the state stays the same. */
export function pollPlanner(): typeof nextPollAt {
  let last: { basis: readonly unknown[]; at: number } | undefined;
  return (state, now) => {
    const basis = [floorTo(now, QUARTER_MS), ...Object.values(state)];
    if (!last || last.at <= now || !sameItems(basis, last.basis)) {
      last = { basis, at: nextPollAt(state, now) };
    }
    return last.at;
  };
}

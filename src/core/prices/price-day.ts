import { type Day, timeOn } from "../time/calendar.ts";
import { HOUR_MS, QUARTER_MS, type Span } from "../time/time.ts";
import { type Slot, slotsIn } from "./slot.ts";

const LEAST_KNOWN_SHARE = 3 / 4;

/** The day-ahead auction sells the days of this zone. */
export const MARKET_TIME_ZONE = "Europe/Berlin";

/** The next day's prices come at this hour of the market's clock at best. */
export const PUBLICATION_HOUR = 13;

export interface PriceDay extends Day {
  /** Those that have a price, however few. */
  readonly slots: readonly Slot[];
  /** Where the day's own auction ends. In Portugal that is at 23:00: the last hour is sold a day later. */
  readonly auctionEnd: number;
  /** No price of its auction is missing. */
  readonly complete: boolean;
  /** Its slots may stand for the day. Without that it has no average, extremes, pattern or periods. */
  readonly known: boolean;
  /** A fixed price at the low rate throughout, as on a weekend between workdays with a day rate. */
  readonly lowRate?: boolean;
}

/** Whether the `slots` of a span are enough to speak of it as a whole. */
export const isKnownEnough = (slots: readonly Span[], { start, end }: Span): boolean =>
  slots.length * QUARTER_MS >= LEAST_KNOWN_SHARE * (end - start);

/** When the prices of the day after `day` come at best. */
export const publicationOn = (day: Day): number => timeOn(day, PUBLICATION_HOUR * 60, MARKET_TIME_ZONE);

export function auctionEndOf(day: Day): number {
  const lastHour = day.end - HOUR_MS;
  return timeOn(day, 24 * 60, MARKET_TIME_ZONE) === lastHour ? lastHour : day.end;
}

/** A day with its share of `all`, which are in time order. */
export function priceDayOf(day: Day, all: readonly Slot[]): PriceDay {
  const slots = slotsIn(all, day);
  const auctionEnd = auctionEndOf(day);
  const auctioned = slotsIn(slots, { start: day.start, end: auctionEnd });
  const complete = auctioned.length * QUARTER_MS === auctionEnd - day.start;
  return { ...day, slots, auctionEnd, complete, known: isKnownEnough(slots, day) };
}

/** None while they are too few for the day, like the first hour of a Finnish tomorrow before its auction. */
export const slotsIfKnown = ({ slots, known }: PriceDay): readonly Slot[] => (known ? slots : []);

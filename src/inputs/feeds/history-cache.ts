import type { Clock } from "../../base/clock.ts";
import { covers, type Price } from "../../core/prices/price.ts";
import { slotsIn } from "../../core/prices/slot.ts";
import type { Day } from "../../core/time/calendar.ts";
import { DAY_MS, MINUTE_MS, type Span } from "../../core/time/time.ts";

/** A few MiB, for all homes together. */
const MAX_DAYS = 128;
const KEEP_COMPLETE_MS = DAY_MS;
const KEEP_INCOMPLETE_MS = 15 * MINUTE_MS;

interface Entry {
  readonly prices: Promise<Price[]>;
  expires: number;
}

/** History by feed and day. A day that is being fetched is shared too; the least recently used go first. */
export class HistoryCache {
  readonly #clock: Clock;
  readonly #entries = new Map<string, Entry>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** `days` are in time order. Those not held are fetched in one span. */
  async pricesOn(feed: string, days: readonly Day[], fetch: (span: Span) => Promise<Price[]>): Promise<Price[]> {
    const keyOf = (day: Day) => `${feed} ${day.date}`;
    const held = days.map((day) => {
      const entry = this.#entries.get(keyOf(day));
      return entry && entry.expires > this.#clock.elapsed() ? entry : undefined;
    });
    const missing = days.filter((_, index) => !held[index]);
    let fetching: Promise<Price[]> | undefined;
    const entries = days.map((day, index) => {
      let entry = held[index];
      if (!entry) {
        fetching ??= fetch({ start: day.start, end: missing.at(-1)?.end ?? day.end });
        entry = this.#entryFor(day, fetching);
      }
      this.#entries.delete(keyOf(day));
      this.#entries.set(keyOf(day), entry);
      return entry;
    });
    for (const key of this.#entries.keys()) {
      if (this.#entries.size > MAX_DAYS) this.#entries.delete(key);
    }
    return (await Promise.all(entries.map(({ prices }) => prices))).flat();
  }

  #entryFor(day: Day, fetching: Promise<Price[]>): Entry {
    const entry = { prices: fetching.then((prices) => slotsIn(prices, day)), expires: Number.POSITIVE_INFINITY };
    const keep = (lengthMs: number) => {
      entry.expires = this.#clock.elapsed() + lengthMs;
    };
    entry.prices.then(
      (prices) => keep(covers(prices, day) ? KEEP_COMPLETE_MS : KEEP_INCOMPLETE_MS),
      () => keep(0),
    );
    return entry;
  }
}

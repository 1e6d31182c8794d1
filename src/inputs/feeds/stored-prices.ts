import * as z from "zod";
import { LEVELS } from "../../core/prices/levels.ts";
import { byStart, isHourly, latestPrices, mergePrices, type Price } from "../../core/prices/price.ts";
import { PROFILE_DAYS } from "../../core/prices/profile.ts";
import { DAY_MS, floorTo, MINUTE_MS } from "../../core/time/time.ts";
import type { Store, Stored } from "../store/store.ts";
import type { Delivery } from "./source.ts";

/** Estimates look furthest back. */
export const KEPT_DAYS = PROFILE_DAYS;
/** Those days, today and tomorrow take about 1,550; it bounds the file whatever a source sends. */
const MAX_ROWS = 2000;

const amount = z.number().nullable();
const rowSchema = z.tuple([z.int(), z.literal([15, 60]), z.number(), amount, amount, z.enum(LEVELS).nullable()]);

const schema = z.object({
  currency: z.string().nullable(),
  credit: z.string().nullable(),
  changedAt: z.number().nullable(),
  /** Start in epoch milliseconds, minutes, total, energy, tax, level. */
  rows: z.array(rowSchema).max(MAX_ROWS),
});

type StoredRow = z.output<typeof rowSchema>;

const toRow = ({ start, end, total, energy, tax, level }: Price): StoredRow => [
  start,
  isHourly({ start, end }) ? 60 : 15,
  total,
  energy,
  tax,
  level,
];

const toPrice = ([start, minutes, total, energy, tax, level]: StoredRow): Price => ({
  start,
  end: start + minutes * MINUTE_MS,
  total,
  energy,
  tax,
  level,
});

/**
 * The last price for each quarter-hour and for each hour. An hour stays whole until all its quarters are known: cut
 * up, its pieces would pass for real quarter-hours.
 */
function layered(prices: readonly Price[]): Price[] {
  const { quarters, hours } = latestPrices(prices);
  return [...quarters, ...hours.filter(({ open }) => open.length > 0).map(({ hour }) => hour)];
}

/** A feed's prices as the source gave them. Nothing but a newer price, or two weeks' age, removes one. */
export class StoredPrices {
  readonly #stored: Stored<z.output<typeof schema>>;
  #prices: readonly Price[];

  constructor(store: Store, name: string) {
    this.#stored = store.open(name, schema, { currency: null, credit: null, changedAt: null, rows: [] });
    this.#prices = mergePrices([], this.#stored.value.rows.map(toPrice));
  }

  get prices(): readonly Price[] {
    return this.#prices;
  }

  get about(): Omit<z.output<typeof schema>, "rows"> {
    return this.#stored.value;
  }

  add(delivery: Delivery, now: number): void {
    const newest = delivery.prices.at(-1);
    if (!newest) return;
    const before = this.#stored.value;
    const currency = delivery.currency ?? before.currency;
    const credit = delivery.credit ?? before.credit;
    // Either the clock or a row's date may be wrong, so age is counted from the earlier of the two.
    const oldest = floorTo(Math.min(now, newest.start), DAY_MS) - KEPT_DAYS * DAY_MS;
    const distance = (price: Price) => Math.abs(price.start - now);
    const all = [...before.rows.map(toPrice), ...delivery.prices].filter(({ start }) => start >= oldest);
    const prices = layered(all)
      .sort((a, b) => distance(a) - distance(b))
      .slice(0, MAX_ROWS)
      .sort(byStart);

    const rows = prices.map(toRow);
    if (JSON.stringify([rows, currency, credit]) === JSON.stringify([before.rows, before.currency, before.credit]))
      return;
    this.#prices = mergePrices([], prices);
    this.#stored.save({ currency, credit, changedAt: now, rows });
  }
}

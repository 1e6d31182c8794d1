import type { Price } from "../../../core/prices/price.ts";
import { round } from "../../../core/prices/rounding.ts";
import type { Feed } from "../../feeds/feed.ts";

export interface Markup {
  readonly fee_percent: number;
  readonly vat_percent: number;
}

/** The fee is charged on the price's size, so it also shrinks the credit of a negative price. */
function markUp(price: Price, { fee_percent, vat_percent }: Markup): Price {
  const energy = price.total;
  const total = round((energy + (Math.abs(energy) * fee_percent) / 100) * (1 + vat_percent / 100), 8);
  return { ...price, total, energy, tax: round(total - energy, 8) };
}

/** A zone's spot prices with one home's fee and VAT. The store keeps the bare ones, which homes in a zone share. */
export function markedUpFeed(spot: Feed, markup: Markup): Feed {
  let last = { bare: spot.prices, prices: spot.prices.map((price) => markUp(price, markup)) };
  return {
    source: spot.source,
    currency: "EUR",
    get credit() {
      return spot.credit;
    },
    get prices() {
      if (last.bare !== spot.prices)
        last = { bare: spot.prices, prices: spot.prices.map((price) => markUp(price, markup)) };
      return last.prices;
    },
    status: (now) => spot.status(now),
    pricesIn: async (span) => (await spot.pricesIn(span)).map((price) => markUp(price, markup)),
    refresh: () => spot.refresh(),
  };
}

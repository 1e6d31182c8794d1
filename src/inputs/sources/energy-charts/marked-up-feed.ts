import type { Price } from "../../../core/prices/price.ts";
import { round } from "../../../core/prices/rounding.ts";
import { withVat } from "../../../core/prices/terms.ts";
import type { Feed } from "../../feeds/feed.ts";

export interface Markup {
  readonly currency?: string;
  /** Units per euro. */
  readonly exchange_rate?: number;
  readonly spot_factor: number;
  readonly fee_percent: number;
  readonly vat_percent: number;
}

/** The factor keeps the price's sign. The fee is charged on its size, so it shrinks the credit of a negative price. */
function markUp(price: Price, { exchange_rate = 1, spot_factor, fee_percent, vat_percent }: Markup): Price {
  const energy = round(price.total * exchange_rate, 8);
  const total = round(withVat(energy * spot_factor + (Math.abs(energy) * fee_percent) / 100, vat_percent), 8);
  return { ...price, total, energy, tax: round(total - energy, 8) };
}

/** A zone's spot prices in one home's currency and markup. The store keeps the bare ones, which a zone's homes share. */
export function markedUpFeed(spot: Feed, markup: Markup): Feed {
  let last = { bare: spot.prices, prices: spot.prices.map((price) => markUp(price, markup)) };
  return {
    source: spot.source,
    currency: markup.currency ?? "EUR",
    markup: { vatPercent: markup.vat_percent, followsSpot: markup.spot_factor !== 1 || markup.fee_percent > 0 },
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

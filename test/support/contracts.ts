import { syntheticPrices } from "../../src/cli/demo/synthetic-prices.ts";
import { round } from "../../src/core/prices/rounding.ts";
import { DAY_MS } from "../../src/core/time/time.ts";
import { at } from "./homes.ts";

export const OSLO = "Europe/Oslo";
export const NORGESPRIS = { fixed_price: 0.4, vat_percent: 25 };
export const SUBSIDY = { subsidy_threshold: 0.77, subsidy_share: 0.9, vat_percent: 25 };
export const ELVIA = [
  { name: "Grid", amount: 0.314 },
  { name: "Day rate", amount: 0.15, from: "06:00", to: "22:00", days: "workdays" },
];

/** Synthetic prices in kroner with a markup of 1 øre. Spot price and total are rounded apart, as Tibber does. */
export const norwegianPrices = (from, to, vatPercent = 25) =>
  syntheticPrices({ start: at(from), end: at(to) }, OSLO).map((price) => {
    const spot = price.energy * 11.537;
    const [energy, total] = [round(spot, 4), round(spot * (1 + vatPercent / 100) + 0.01, 4)];
    return { ...price, energy, total, tax: round(total - energy, 4) };
  });

/** A scene of `homes.ts` in southern Norway. */
export const inNorway = (now, options) => ({
  now,
  options,
  prices: norwegianPrices(at(now) - 8 * DAY_MS, at(now) + 3 * DAY_MS),
  timeZone: OSLO,
  currency: "NOK",
});

import { expect, it } from "vitest";
import { at, homeAt, pricesFrom } from "../support/homes.ts";

it("gives history that ends within an hour the mean of that whole hour", async () => {
  const prices = pricesFrom("2026-01-02T10:00", [1, 2, 3, 6]);
  const home = homeAt({ now: "12:00", prices, options: { tariff: { hourly_prices: true } } });
  const slots = await home.slotsIn({ start: at("2026-01-02T10:00"), end: at("2026-01-02T10:30") }, at("12:00"));
  expect(slots.map(({ total }) => total)).toEqual([3, 3]);
});

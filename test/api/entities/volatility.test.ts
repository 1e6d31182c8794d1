import { expect, it } from "vitest";
import { entityAt } from "../../support/entities.ts";
import { pricesFrom } from "../../support/homes.ts";

const ahead = (...prices) => entityAt({ now: "00:00", prices: pricesFrom("00:00", prices) }, "next_24h_volatility");

it("classes prices by their coefficient of variation", () => {
  expect(ahead(0.1, 0.12, 0.13, 0.15, 0.8)).toMatchObject({
    state: "very_high",
    icon: "chart-scatter-plot",
    attributes: {
      "price_coefficient_variation_%": 116.31,
      price_spread: 70,
      price_mean: 26,
      price_median: 13,
      price_q25: 11,
      price_q75: 47.5,
      price_typical_spread: 36.5,
      "price_typical_spread_%": 280.77,
      price_spike_count: 0,
    },
  });
});

it("counts spikes on both sides of the quartiles", () => {
  expect(ahead(-0.5, 0.2, 0.21, 0.22, 0.23, 0.24, 0.9).attributes).toMatchObject({
    price_q25: 20,
    price_q75: 24,
    price_spike_count: 2,
  });
});

it.each([
  ["equal prices", [0, 0, 0, 0], "low", 0],
  ["prices around a mean of 0", [-0.1, 0.1], "very_high", null],
  ["a single price", [0.2], null, null],
])("handles %s", (_, prices, state, variation) => {
  const { attributes, ...message } = ahead(...prices);
  expect([message.state, attributes["price_coefficient_variation_%"]]).toEqual([state, variation]);
  expect(attributes).not.toHaveProperty("price_typical_spread_%");
});

it("covers both days as far as they are known", () => {
  const morning = entityAt({ now: "09:00" }, "today_tomorrow_volatility").attributes;
  expect(morning).toMatchObject({ interval_count: 96, interval_count_today: 96 });
  expect(morning).not.toHaveProperty("tomorrow_volatility");
  expect(entityAt({ now: "14:00" }, "today_tomorrow_volatility").attributes).toMatchObject({
    interval_count: 192,
    tomorrow_volatility: entityAt({ now: "14:00" }, "tomorrow_volatility").state,
    interval_count_tomorrow: 96,
  });
});

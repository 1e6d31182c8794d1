import { expect, it } from "vitest";
import { allDay, entityAt, repeated } from "../../support/entities.ts";
import { iso, pricesFrom, statesAt } from "../../support/homes.ts";

it("gives the share of prices strictly below", () => {
  expect(statesAt({ now: "00:15", prices: pricesFrom("00:00", allDay([-0.1, 0.2, 0.4, 0.2, 0.3])) })).toMatchObject({
    previous_interval_price_rank_today: { state: 0 },
    current_interval_price_rank_today: {
      state: 20,
      attributes: {
        current_price: 20,
        prices_below_count: 19,
        interval_count: 95,
        reference_min: -10,
        reference_max: 40,
        reference_mean: 20,
      },
    },
    next_interval_price_rank_today: { state: 80, attributes: { timestamp: iso("00:30") } },
    next_hour_price_rank_today: { state: 20, attributes: { timestamp: iso("01:15"), next_hour_avg_price: 20 } },
  });
});

it.each([
  [30, 31.2],
  [18, 18.8],
])("rounds the half that %i of 96 gives to the even digit", (below, state) => {
  const prices = pricesFrom("00:00", repeated([below, 0.1], [96 - below, 0.2]));
  expect(entityAt({ now: "12:00", prices }, "current_interval_price_rank_today").state).toBe(state);
});

it("ranks today's price among tomorrow's", () => {
  expect(statesAt({ now: "14:00", prices: pricesFrom("00:00", repeated([96, 0.2], [96, 0.1])) })).toMatchObject({
    current_interval_price_rank_today: { state: 0 },
    current_interval_price_rank_tomorrow: { state: 100 },
    current_interval_price_rank_today_tomorrow: { state: 50 },
  });
});

it("is unknown without a price to rank", () => {
  expect(
    entityAt({ now: "23:45", prices: pricesFrom("00:00", allDay([0.1])) }, "next_interval_price_rank_today"),
  ).toMatchObject({
    state: null,
    attributes: { next_price: null, prices_below_count: null, interval_count: 96 },
  });
});

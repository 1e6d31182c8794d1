import { expect, it } from "vitest";
import { entityAt, repeated } from "../../support/entities.ts";
import { pricesFrom, statesAt } from "../../support/homes.ts";

const levelled = (...levels) =>
  pricesFrom(
    "00:00",
    levels.map((level) => ({ total: 0.2, level })),
  );
const afterFlatDay = (...items) => pricesFrom("2026-01-11T00:00", [...repeated([96, 0.2]), ...items]);

it("shows a level as a token, a word and a number", () => {
  const scene = { now: "00:00", prices: levelled("VERY_CHEAP"), options: { language: "de" } };
  expect(entityAt(scene, "current_interval_price_level")).toMatchObject({
    state: "very_cheap",
    icon: "cash-multiple",
    attributes: {
      label: "Sehr günstig",
      level: "VERY_CHEAP",
      level_id: "VERY_CHEAP",
      level_value: -2,
      icon_color: "var(--success-color)",
    },
  });
});

it("shows one interval's level smoothed, and a day's as the upper median", () => {
  const prices = levelled("CHEAP", "CHEAP", "NORMAL", ...repeated([45, "CHEAP"], [48, "EXPENSIVE"]));
  expect(statesAt({ now: "00:30", prices })).toMatchObject({
    current_interval_price_level: { state: "cheap" },
    today_price_level: { state: "expensive" },
    yesterday_price_level: { state: null, available: true, attributes: { label: null, level_value: null } },
  });
});

it("rates a price against the 24 hours before it", () => {
  expect(entityAt({ now: "00:00", prices: afterFlatDay(0.25) }, "current_interval_price_rating")).toMatchObject({
    state: "high",
    icon: "thumb-down",
    attributes: {
      rating_level: "high",
      rating_id: "HIGH",
      rating_value: 1,
      level_id: "HIGH",
      level_value: 1,
      trailing_avg_24h: 20,
      difference: 25,
      "diff_%": 25,
    },
  });
});

it("holds one interval's rating by the hysteresis, but not a window's", () => {
  expect(statesAt({ now: "01:00", prices: afterFlatDay(0.17, 0.17, ...repeated([6, 0.181])) })).toMatchObject({
    current_interval_price_rating: { state: "low" },
    current_hour_price_rating: { state: "normal" },
  });
});

it("has no rating without 24 hours of history", () => {
  expect(entityAt({ now: "00:00", prices: levelled("NORMAL") }, "current_interval_price_rating")).toMatchObject({
    state: null,
    icon: "thumbs-up-down",
    attributes: { rating_value: null, difference: null, icon_color: "var(--disabled-color)" },
  });
});

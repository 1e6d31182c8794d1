import { expect, it } from "vitest";
import { periodReason } from "../../src/entities/period-reason.ts";
import { repeated } from "../support/entities.ts";
import { pricesFrom, viewAt } from "../support/homes.ts";

function reasons(items, kind = "best_price", options = {}) {
  const view = viewAt({ now: "00:00", prices: pricesFrom("00:00", items), options });
  return view.snapshot.periods[kind].map((period) => periodReason(period, kind, view));
}

const one = { best_price: { min_periods: 1 }, peak_price: { min_periods: 1 } };

it("names the limit that the prices met", () => {
  const day = repeated([8, 0.2], [80, 0.3], [8, 0.4]);
  expect(reasons(day, "best_price", one)).toEqual(["Every price is at most 23.00 ct/kWh."]);
  expect(reasons(day, "peak_price", one)).toEqual(["Every price is at least 34.00 ct/kWh."]);
  expect(reasons(day, "best_price", { ...one, language: "de", display: { currency_display_mode: "base" } })).toEqual([
    "Jeder Preis beträgt höchstens 0,2300 €/kWh.",
  ]);
});

it("does not claim the limit for a spike that was let through", () => {
  expect(reasons([0.18, 0.19, 0.35, 0.2, 0.19, ...repeated([91, 0.3])], "best_price", one)).toEqual([
    "Prices are at most 20.70 ct/kWh in 4 of 5 quarter-hours. Lone outliers let through: 1.",
  ]);
});

it("names the step of relaxation", () => {
  const day = repeated(
    [4, { total: 0.2, level: "CHEAP" }],
    [40, 0.4],
    [4, { total: 0.235, level: "NORMAL" }],
    [48, 0.4],
  );
  expect(reasons(day, "best_price", { best_price: { max_level: "cheap" } })[1]).toBe(
    "Every price is at most 23.60 ct/kWh. To find enough periods, the rules were relaxed to 18% flexibility, any price level.",
  );
});

it("says so when the distance from the average was reduced", () => {
  expect(reasons(repeated([8, 0.29], [88, 0.3]), "best_price", one)[0]).toMatch(
    /48% flexibility, a quarter of the minimum distance\.$/,
  );
});

it("gives the mean of an extreme window, whose single prices met no limit", () => {
  const day = repeated([4, 0.4], [1, 0.1], [3, 0.3], [88, 0.4]);
  expect(reasons(day, "best_price", one)).toEqual([
    "01:00–02:00 is the day's cheapest stretch below average, at a mean of 25.00 ct/kWh (limit 38.88 ct/kWh).",
  ]);
});

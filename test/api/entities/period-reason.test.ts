import { expect, it } from "vitest";
import { periodReason } from "../../../src/api/entities/period-reason.ts";
import { LANGUAGES } from "../../../src/base/language.ts";
import { repeated } from "../../support/entities.ts";
import { at, pricesFrom, viewAt } from "../../support/homes.ts";
import { hasShared, zonePrices } from "../../support/shared.ts";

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
    "Every price is at most 23.60 ct/kWh. The day had too few periods, so the limit was raised and any price level allowed.",
  );
});

it("says that only the cheapest part of a dip was taken", () => {
  expect(reasons(repeated([2, 0.292], [4, 0.29], [2, 0.292], [88, 0.3]), "best_price", one)).toEqual([
    "The day had too few periods, so the cheapest 60 minutes of the dip at 00:00–02:00 were added: 00:30–01:30, at a mean of 29.00 ct/kWh.",
  ]);
});

it("gives the mean of the day's cheapest window, whose single prices met no limit", () => {
  expect(reasons(repeated([4, 0.4], [1, 0.1], [5, 0.3], [86, 0.4]), "best_price", one)).toEqual([
    "01:00–02:00 are the day's cheapest 60 minutes that stay below its average, at a mean of 25.00 ct/kWh. Neighbours of the same price belong to it.",
  ]);
});

it("says why a neighbour that meets the limit is left out", () => {
  const day = repeated([4, { total: 0.2, level: "CHEAP" }], [1, { total: 0.2, level: "NORMAL" }], [91, 0.3]);
  expect(reasons(day, "best_price", { best_price: { max_level: "cheap", enable_min_periods: false } })).toEqual([
    "Every price is at most 23.00 ct/kWh. Next to it, the price level does not meet your filter.",
  ]);
});

it.skipIf(!hasShared)("names what chose 12:30–13:30 on 2025-12-28, in every language", () => {
  for (const language of LANGUAGES) {
    const view = viewAt({
      ...zonePrices("DE-LU"),
      now: "2025-12-28T09:00",
      options: { language },
    });
    const period = view.snapshot.periods.best_price.find(({ start }) => start === at("2025-12-28T12:30"));
    const reason = periodReason(period, "best_price", view);
    expect(reason).toMatch(/ 60 [Mm]inut.* \d\d:\d\d–\d\d:\d\d.*: 12:30–13:30, /);
    expect(reason).not.toMatch(/%|undefined/);
  }
});

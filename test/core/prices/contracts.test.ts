import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { round } from "../../../src/core/prices/rounding.ts";
import { steadied, vatIn } from "../../../src/core/prices/supplier-part.ts";
import { withTariff } from "../../../src/core/prices/tariff.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { ELVIA, NORGESPRIS, norwegianPrices, OSLO, SUBSIDY } from "../../support/contracts.ts";
import { pricesFrom } from "../../support/homes.ts";

const adjusted = (prices, options, timeZone = OSLO) => withTariff(prices, parseOptions(options).settings, timeZone);
const totals = (...given) => adjusted(...given).map(({ total }) => total);
const TIBBER = { energy: 1.2, tax: 0.31, total: 1.51, level: "CHEAP" };
const on = (...times) => times.flatMap((time) => pricesFrom(time, [TIBBER]));

describe("worked cases", () => {
  const dayAndNight = on("2026-07-01T12:00", "2026-07-01T23:00");

  it("Elvia with Norgespris", () => {
    expect(totals(dayAndNight, { tariff: NORGESPRIS, fees: ELVIA })).toEqual([0.974, 0.824]);
  });

  it("Elvia with the subsidy, whose VAT is the tariff's unless it has its own", () => {
    expect(totals(dayAndNight, { tariff: SUBSIDY, fees: ELVIA })[0]).toBe(1.49025);
    expect(totals(dayAndNight, { tariff: { ...SUBSIDY, subsidy_vat: 0 }, fees: ELVIA })[0]).toBe(1.587);
  });

  it("a Swedish time tariff on Epiphany and the day after", () => {
    const fees = [
      { name: "Tax", amount: 0.45 },
      { name: "Transfer", amount: 0.305 },
      { name: "High load", amount: 0.46, from: "06:00", to: "22:00", days: "workdays", months: "nov-mar" },
    ];
    const prices = ["06", "07"].flatMap((day) => pricesFrom(`2026-01-${day}T12:00`, [1.11]));
    expect(totals(prices, { fees }, "Europe/Stockholm")).toEqual([1.865, 2.325]);
  });
});

describe("a fixed price", () => {
  it("holds in negative hours, excludes the subsidy, and leaves energy the spot price", () => {
    const prices = pricesFrom("12:00", [TIBBER, { energy: -0.1, tax: -0.015, total: -0.115 }]);
    expect(adjusted(prices, { tariff: { ...SUBSIDY, ...NORGESPRIS } })).toMatchObject([
      { total: 0.51, energy: 1.2, tax: -0.69, level: null },
      { total: 0.51, energy: -0.1, tax: 0.61, level: null },
    ]);
  });

  it("is one price although Tibber rounds, whatever its markup and VAT, and also by the hour", () => {
    const spots = fc.array(fc.integer({ min: -500_000, max: 9_000_000 }), { minLength: 2, maxLength: 200 });
    const terms = [fc.integer({ min: 0, max: 30_000 }), fc.constantFrom(0, 19, 21, 25), fc.boolean()];
    const property = fc.property(spots, ...terms, (millionths, markup, vat_percent, hourly_prices) => {
      const exact = (spot) => spot * (1 + vat_percent / 100) + markup / 1e5;
      const rows = millionths.map((each) => ({ energy: round(each / 1e6, 4), total: round(exact(each / 1e6), 4) }));
      const paid = totals(pricesFrom("12:00", rows), { tariff: { fixed_price: 0.4, vat_percent, hourly_prices } });
      expect(new Set(paid).size).toBe(1);
      expect(Math.abs(paid[0] - exact(0.4))).toBeLessThan(0.0002);
    });
    fc.assert(property, { seed: 14, numRuns: 300 });
  });

  it("keeps real steps of the supplier's part, and a part that really moves", () => {
    expect(steadied([0.0101, 0.0099, 0.0501, 0.0499, 0.01])).toEqual([0.01, 0.01, 0.05, 0.05, 0.01]);
    const moving = Array.from({ length: 20 }, (_, index) => index * 0.00021);
    expect(steadied(moving)).toEqual(moving);
  });

  it("takes the supplier's part from the days before it began", () => {
    const prices = pricesFrom("2026-12-31T23:45", [TIBBER, 2.76]);
    expect(totals(prices, { tariff_changes: [{ valid_from: "2027-01-01", ...NORGESPRIS }] })).toEqual([1.51, 0.51]);
  });

  it("stands where the spot price is missing", () => {
    const prices = pricesFrom("12:00", [2.76, TIBBER, 0.9, { total: 2.51, tax: 0.51 }]);
    expect(totals(prices, { tariff: NORGESPRIS })).toEqual([0.51, 0.51, 0.51, 0.51]);
    expect(totals(pricesFrom("12:00", [2.76, 0.9]), { tariff: NORGESPRIS })).toEqual([0.5, 0.5]);
  });
});

describe("terms that change", () => {
  const turn = on("2026-12-31T23:45", "2027-01-01T00:00");

  it.each([
    [
      "a last day",
      { tariff: SUBSIDY, tariff_changes: [{ valid_from: "2025-10-01", valid_to: "2026-12-31", ...NORGESPRIS }] },
      [0.51, 1.02625],
    ],
    [
      "none",
      { tariff: { ...SUBSIDY, ...NORGESPRIS }, tariff_changes: [{ valid_from: "2027-01-01", fixed_price: "none" }] },
      [0.51, 1.02625],
    ],
    [
      "a share of 0",
      { tariff: SUBSIDY, tariff_changes: [{ valid_from: "2027-01-01", subsidy_share: 0 }] },
      [1.02625, 1.51],
    ],
    [
      "a new threshold",
      { tariff: SUBSIDY, tariff_changes: [{ valid_from: "2027-01-01", subsidy_threshold: 0.8 }] },
      [1.02625, 1.06],
    ],
  ])("at midnight on the home's clock, by %s", (_how, options, expected) => {
    expect(totals(turn, options)).toEqual(expected);
  });

  it("by the later row, which leaves the keys that it lacks", () => {
    const tariff_changes = [
      { valid_from: "2026-01-01", valid_to: "9999-12-31", ...NORGESPRIS },
      { valid_from: "2027-01-01", fixed_price: 0.48 },
    ];
    expect(totals(turn, { tariff_changes })).toEqual([0.51, 0.61]);
    expect(totals(turn, { tariff_changes: tariff_changes.toReversed() })).toEqual([0.51, 0.51]);
    expect(totals(turn, { tariff_changes }, "Europe/Helsinki")).toEqual([0.61, 0.61]);
  });

  it("leave Tibber's prices and levels alone until then", () => {
    const [before, after] = adjusted(turn, { tariff_changes: [{ valid_from: "2027-01-01", ...NORGESPRIS }] });
    expect([before, after.level]).toEqual([turn[0], null]);
  });

  it("bring their own holidays", () => {
    const eves = on("2026-12-24T12:00", "2027-12-24T12:00");
    const tariff_changes = [{ valid_from: "2027-01-01", holidays: "NO, 12-24" }];
    expect(adjusted(eves, { fees: ELVIA, tariff_changes }).map(({ fees }) => fees)).toEqual([0.464, 0.314]);
  });
});

it("the VAT is read from how the price follows the spot price, unless that hardly moves", () => {
  expect([25, 0].map((vat) => vatIn(norwegianPrices("2026-12-01", "2026-12-04", vat)))).toEqual([25, 0]);
  expect(vatIn(pricesFrom("00:00", Array(96).fill(TIBBER)))).toBeNull();
});

import { describe, expect, it } from "vitest";
import { withTariff } from "../../../src/core/prices/tariff.ts";
import { feedInPrice } from "../../../src/core/prices/terms.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { BERLIN, pricesFrom } from "../../support/homes.ts";

const adjusted = (prices, options, timeZone = BERLIN) => withTariff(prices, parseOptions(options).settings, timeZone);
const totals = (prices, options, timeZone = BERLIN) => adjusted(prices, options, timeZone).map(({ total }) => total);
const spot = (...energies) => energies.map((energy) => ({ energy, tax: 0.5, total: energy + 0.5 }));

const SUBSIDY = { subsidy_threshold: 0.75, subsidy_share: 0.9, subsidy_vat: 25 };
const HOURLY = { tariff: { hourly_prices: true } };

describe("without a setting that changes the price", () => {
  it.each([{}, { feed_in_offset: 0.01 }, { ...SUBSIDY, subsidy_share: 0 }])("prices pass untouched: %j", (tariff) => {
    const prices = pricesFrom("00:00", [{ total: 0.3, level: "CHEAP" }]);
    expect(adjusted(prices, { tariff })).toEqual(prices);
  });
});

describe("fees", () => {
  it("add up in total and tax, free of float noise, and drop the source's level", () => {
    const fees = [
      { name: "Grid", amount: 0.1, from: "06:00" },
      { name: "Levy", amount: 0.2, from: "06:00" },
    ];
    const price = { total: 0.6, energy: 0.2, tax: 0.4, level: "CHEAP" };
    expect(adjusted(pricesFrom("05:45", [price, price]), { fees })).toMatchObject([
      { total: 0.6, energy: 0.2, tax: 0.4, fees: 0, level: null },
      { total: 0.9, energy: 0.2, tax: 0.7, fees: 0.3, level: null },
    ]);
  });

  it("may cancel a price to a plain zero, and leave unknown parts unknown", () => {
    const fees = [-0.1, -0.2].map((amount) => ({ name: "Refund", amount }));
    expect(adjusted(pricesFrom("00:00", [0.3]), { fees })).toMatchObject([{ total: 0, energy: null, tax: null }]);
  });
});

describe("the subsidy", () => {
  it("goes by the hour's mean, also for a quarter below the threshold", () => {
    const quarters = adjusted(pricesFrom("17:00", spot(0.55, 1.15, 1.45, 1.45, 0.7, 0.7, 0.7, 0.8)), {
      tariff: SUBSIDY,
    });
    // 0.9 × (1.15 − 0.75) × 1.25 = 0.45 in the first hour, nothing in the second.
    expect(quarters.map(({ total }) => total)).toEqual([0.6, 1.2, 1.5, 1.5, 1.2, 1.2, 1.2, 1.3]);
    expect(quarters[0]).toMatchObject({ energy: 0.55, tax: 0.05, fees: 0 });
  });

  it("is not granted where the spot price is unknown", () => {
    expect(totals(pricesFrom("17:00", [3, 3, 3, 3]), { tariff: SUBSIDY })).toEqual([3, 3, 3, 3]);
  });

  it("tells the two hours from 02:00 in autumn apart", () => {
    const prices = pricesFrom("2026-10-25T02:30+02:00", spot(1.75, 1.75, 0.25, 0.25));
    expect(totals(prices, { tariff: SUBSIDY })).toEqual([1.125, 1.125, 0.75, 0.75]);
  });
});

describe("hourly prices", () => {
  it("average total, energy and tax", () => {
    const quarters = adjusted(pricesFrom("10:00", spot(-0.1, 0, 0.2, 0.3)), HOURLY);
    expect(quarters).toMatchObject(Array(4).fill({ total: 0.6, energy: 0.1, tax: 0.5, fees: 0 }));
  });

  it("leave a hole open", () => {
    expect(totals(pricesFrom("10:00", [0.1, null, 0.2, 0.6, 0.9]), HOURLY)).toEqual([0.3, 0.3, 0.3, 0.9]);
  });

  it("tell the two hours from 02:00 in autumn apart", () => {
    const prices = pricesFrom("2026-10-25T02:00+02:00", [1, 2, 3, 4, 5, 6, 7, 8]);
    expect(totals(prices, HOURLY)).toEqual([2.5, 2.5, 2.5, 2.5, 6.5, 6.5, 6.5, 6.5]);
  });

  it("follow the home's clock where its hours are not those of UTC", () => {
    expect(totals(pricesFrom("2026-01-12T10:00Z", [1, 2, 3, 4]), HOURLY, "Asia/Kolkata")).toEqual([1.5, 1.5, 3.5, 3.5]);
  });

  it("do not smear a fee that begins within the hour", () => {
    const fees = [{ name: "Peak", amount: 1, from: "17:30" }];
    expect(totals(pricesFrom("17:00", [1, 2, 3, 4]), { ...HOURLY, fees })).toEqual([2.5, 2.5, 3.5, 3.5]);
  });
});

describe("the feed-in price", () => {
  it.each([
    [{ feed_in_offset: -0.25 }, 0.25],
    [{ feed_in_factor: 1.5 }, 0.75],
    [{ feed_in_factor: 0, feed_in_offset: 0.08 }, 0.08],
  ])("at a spot price of 0.5 with %j is %d", (tariff, price) => {
    expect(feedInPrice(0.5, parseOptions({ tariff }).settings.tariff)).toBe(price);
  });
});

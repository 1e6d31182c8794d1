import { describe, expect, it } from "vitest";
import { withTariff } from "../../src/core/prices/tariff.ts";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { parseOptions } from "../../src/inputs/options/options.ts";
import { markedUpFeed } from "../../src/inputs/sources/energy-charts/marked-up-feed.ts";
import { pricesFrom } from "../support/homes.ts";
import { FLAT, HUT } from "../support/service.ts";
import { startSupervisedSite } from "../web/support.ts";

const DANISH = { name: "Hus", bidding_zone: "DK2", currency: "DKK", exchange_rate: 7.46, vat_percent: 25 };

function paid(euros, row, fees = []) {
  const { spot_homes, settings } = parseOptions({ spot_homes: [row], fees });
  const { prices } = markedUpFeed({ prices: pricesFrom("12:00", [euros]) }, spot_homes[0]);
  return withTariff(prices, settings, "Europe/Copenhagen")[0];
}

describe("a spot home", () => {
  it("in DK2 pays 2.2162 DKK at 0.1197 €", () => {
    const { total, energy } = paid(0.1197, DANISH, [{ name: "Grid", amount: 1.1 }]);
    expect([total.toFixed(4), energy]).toEqual(["2.2162", 0.892962]);
  });

  it("has a factor that keeps the sign, and a fee that does not", () => {
    const row = { name: "Huis", bidding_zone: "BE", spot_factor: 1.1, fee_percent: 3 };
    expect([paid(0.1, row), paid(-0.1, row)]).toMatchObject([
      { total: 0.113, energy: 0.1 },
      { total: -0.107, energy: -0.1 },
    ]);
  });

  it("shares its zone's prices with one in euros, each in its own currency and on its own terms", async () => {
    const { world } = await startSupervisedSite({
      options: {
        access_token: undefined,
        spot_homes: [DANISH, { name: "Euro", bidding_zone: "DK2", vat_percent: 25 }, { ...DANISH, name: "Fast" }],
        tariff_changes: [{ valid_from: "2026-01-01", home: "fast", fixed_price: 0.8, vat_percent: 25 }],
      },
    });
    const price = (slug) => world.state("price_curve", slug);
    expect(price("hus").state).toBeCloseTo(price("euro").state * 7.46, 2);
    expect(price("fast")).toMatchObject({ state: 1, attributes: { currency: "DKK" } });
    expect(world.config("price_curve", "sensor", "spot_hus").unit_of_measurement).toBe("kr/kWh");
    expect(world.spot.requests).toHaveLength(1);
  });

  it.each([
    [{ spot_homes: [{ ...DANISH, exchange_rate: 0.134 }] }, "one euro is 0.134 DKK"],
    [{ spot_homes: [DANISH], tariff: { fixed_price: 0.8 } }, "hold 25 % VAT"],
    [
      { spot_homes: [{ ...DANISH, fee_percent: 3 }], tariff: { fixed_price: 0.8, vat_percent: 25 } },
      "still follows the spot",
    ],
    [
      { spot_homes: [DANISH], tariff_changes: [{ valid_from: "2026-01-01", home: "hsu", hourly_prices: true }] },
      'tariff_changes, row 1: It is not used, as there is no home "hsu"',
    ],
  ])("is told of %j", async (options, words) => {
    const site = await startSupervisedSite({
      options: { ...options, access_token: undefined },
      supervisor: { config: { currency: "DKK" } },
    });
    expect((await site.state()).notices).toMatchObject([{ message: expect.stringContaining(words), note: false }]);
  });
});

describe("a currency other than Home Assistant's", () => {
  it("is a problem until that is changed, also with a chosen language", async () => {
    const { world, supervisor } = await startSupervisedSite({ homes: [HUT], options: { language: "en" } });
    expect([...supervisor.notifications.values()]).toMatchObject([{ message: expect.stringMatching(/in NOK.*EUR/) }]);
    supervisor.config.currency = "NOK";
    await world.pass(11 * MINUTE_MS);
    expect([supervisor.notifications.size, world.state("problem", "hut").state]).toEqual([0, "OFF"]);
  });

  it("is only a note where another home has that one", async () => {
    const site = await startSupervisedSite({ homes: [FLAT, HUT] });
    expect((await site.state()).notices).toMatchObject([{ title: expect.stringMatching(/^Hut/), note: true }]);
    expect(site.supervisor.notifications.size).toBe(0);
  });
});

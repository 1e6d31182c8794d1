import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { buildAssets } from "../../scripts/assets.js";
import { LANGUAGES } from "../../src/base/language.ts";
import { ELVIA, norwegianPrices, SUBSIDY } from "../support/contracts.ts";
import { HUT } from "../support/service.ts";
import { startSite } from "../web/support.ts";
import { startBrowser } from "./support/browser.ts";
import { lacks } from "./support/parts.ts";

const CONTRACT = {
  tariff: SUBSIDY,
  tariff_changes: [{ valid_from: "2025-10-01", valid_to: "2026-12-31", fixed_price: 0.4 }],
  fees: ELVIA,
};

describe.skipIf(lacks("chromium"))("the Tariff view", () => {
  let browser;
  let assets;
  beforeAll(async () => {
    [browser, assets] = await Promise.all([startBrowser(), buildAssets()]);
  });
  afterAll(() => browser?.close());

  /** In a browser that is far from the home's zone. */
  async function open(options, context = {}) {
    const prices = norwegianPrices("2026-12-14", "2026-12-24");
    const homes = [{ ...HUT, prices: () => prices }];
    const site = await startSite({ now: "2026-12-21T21:50", homes, options, web: { assets } });
    const page = await browser.newPage({ timezoneId: "America/Los_Angeles", ...context });
    onTestFinished(async () => {
      await page.close();
      expect(page.errors).toEqual([]);
    });
    const go = async (language) => {
      await page.goto(`http://127.0.0.1:${site.port}/?lang=${language}#tariff`);
      await page.locator(".bill").waitFor();
    };
    await go("en");
    return { site, page, go, shows: (selector) => expect.poll(() => page.locator(selector).first().innerText()) };
  }

  it("shows the bill, the week and the changes, and follows the clock", async () => {
    const { site, page, shows } = await open(CONTRACT);
    await shows(".bill").toMatch(
      /Spot price.*Tibber's part.*Fixed price.*Grid\s+31.40\s+Day rate\s+15.00\s+You pay\s+97.40/s,
    );
    await shows(".rate-day").toMatch(/Mon,? 21 Dec.*00:00–06:00 31.40\s+06:00–22:00 46.40\s+22:00–00:00 31.40/s);
    await shows(".rate-day:has(.tag)").toMatch(/Fri,? 25 Dec\s+Holiday.*All day 31.40/s);
    await shows(".changes").toMatch(/1 January 2027\s+Fixed price: 40.00\søre\/kWh → ends\s+Subsidy above: new, 77.00/);
    await shows("main .verdict:visible").toContain("Nothing looks wrong");

    await page.getByRole("button", { name: "Later" }).click();
    await shows(".rate-day:has(.tag)").toMatch(/Fri,? 1 Jan/);
    await site.world.runUntil("2026-12-21T22:00");
    await shows(".bill tfoot").toContain("82.40");
    expect(site.world.state("current_interval_price", "hut").state).toBe(82.4);
  });

  it("names what looks wrong, keeps names as text, and fits a phone in every language", async () => {
    const name = "<img src=x onerror=alert(1)>Nettleieenergileddmedavgifter";
    const fees = [
      { name, amount: 0.3 },
      { name, amount: 0.1, from: "17:15", to: "17:45" },
    ];
    const { page, go, shows } = await open(
      { tariff: { fixed_price: 0.4 }, fees },
      { viewport: { width: 360, height: 740 } },
    );
    await shows(".findings").toMatch(/Set vat_percent to 25.*two rows named "<img src=x/s);
    for (const language of LANGUAGES) {
      await go(language);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), language).toBe(360);
      expect(await page.locator("main img").count()).toBe(0);
    }
  });
});

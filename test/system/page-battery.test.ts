import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { buildAssets } from "../../scripts/assets.js";
import { LANGUAGES } from "../../src/base/language.ts";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { startPlayedHomeAssistant } from "../support/home-assistant.ts";
import { startSite } from "../web/support.ts";
import { startBrowser } from "./support/browser.ts";
import { lacks } from "./support/parts.ts";

const ROW = { level_sensor: "sensor.level", capacity_kwh: 10, charge_kw: 5, load_kw: 0.8 };

describe.skipIf(lacks("chromium"))("a battery's plan on the page", () => {
  let browser;
  let assets;
  beforeAll(async () => {
    [browser, assets] = await Promise.all([startBrowser(), buildAssets()]);
  });
  afterAll(() => browser?.close());

  async function open(context) {
    const homeAssistant = await startPlayedHomeAssistant();
    onTestFinished(() => homeAssistant.close());
    homeAssistant.set(ROW.level_sensor, 35, "%");
    const options = { ...homeAssistant.options, batteries: [ROW] };
    const site = await startSite({ now: "14:05", options, web: { assets } });
    const page = await browser.newPage(context);
    onTestFinished(async () => {
      await page.close();
      expect(page.errors).toEqual([]);
    });
    const go = async (language) => {
      await page.goto(`http://127.0.0.1:${site.port}/?lang=${language}`);
      await page.locator(".battery-level").waitFor();
    };
    await go("en");
    return { homeAssistant, world: site.world, page, go };
  }

  /** How many of the chart's pixels have the colour of the level's line. */
  const linePixels = (page) =>
    page.locator(".chart canvas").evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter(
        (red, index) => index % 4 === 0 && [red, data[index + 1], data[index + 2]].join() === "11,79,168",
      ).length;
    });

  it("has the sensor's modes with their reasons and the level over the prices, and else says why not", async () => {
    const { homeAssistant, world, page } = await open();
    const card = page.locator("section").filter({ has: page.getByRole("heading", { name: "Battery" }) });
    const { plan, reason } = world.state("battery_mode").attributes;
    const entries = await card.locator(".entry").allInnerTexts();
    expect(entries).toEqual(
      plan.map(({ start, level }) => expect.stringMatching(`${start.slice(11, 16)}–[^]*→ ${level}\\s%\\n+\\w`)),
    );
    expect(entries[0]).toContain(reason);
    expect(await card.innerText()).toContain(`€${world.state("battery_expected_gain").state.toFixed(2)}`);
    expect(await page.locator(".lane.battery-charge .bar").count()).toBe(
      plan.filter(({ mode }) => mode === "charge").length,
    );
    expect(await linePixels(page)).toBeGreaterThan(500);

    homeAssistant.set(ROW.level_sensor, "unavailable");
    await homeAssistant.received();
    await world.pass(3 * MINUTE_MS);
    await page.reload();
    await card.getByText("The battery's level is unknown").waitFor();
    expect(await linePixels(page)).toBe(0);
  });

  it("fits a phone in every language", async () => {
    const { page, go } = await open({ viewport: { width: 360, height: 740 }, colorScheme: "dark" });
    for (const language of LANGUAGES) {
      await go(language);
      const overflows = await page.evaluate(() =>
        [document.documentElement, document.querySelector(".plan-readout")].map(
          (each) => each.scrollWidth - each.clientWidth,
        ),
      );
      expect(overflows, language).toEqual([0, 0]);
    }
  });
});

import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { priceImage } from "../../src/api/image/image.ts";
import { at, viewAt } from "../support/homes.ts";
import { startBrowser } from "./support/browser.ts";
import { lacks } from "./support/parts.ts";

const NAMES = ["</text><script>&amp;]]>", "a\0\v\ufffe\udc00\ud800b", "\u202eدوش חם"];

describe.skipIf(lacks("chromium"))("the price image in a browser", () => {
  let browser;
  beforeAll(async () => {
    browser = await startBrowser();
  });
  afterAll(() => browser?.close());

  const schedules = NAMES.map((name) => ({ name, runs: [], nextStart: at("18:00") }));
  const svg = priceImage({ ...viewAt({ now: "14:20" }), schedules });

  async function open(options) {
    const page = await browser.newPage(options);
    await page.goto(`data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`);
    return page;
  }

  it("is valid XML whatever the schedules are called", async () => {
    const page = await open();
    expect(await page.locator("parsererror, script").count()).toBe(0);
    expect(await page.locator("svg svg text").allTextContents()).toEqual([NAMES[0], "a     b", " دوش חם"]);
  });

  it.each([
    ["light", "rgb(255, 255, 255)", "rgb(27, 31, 35)"],
    ["dark", "rgb(28, 28, 28)", "rgb(230, 232, 234)"],
  ])("brings its own background and ink when the theme is %s", async (colorScheme, background, ink) => {
    const page = await open({ colorScheme });
    const fillOf = (selector) =>
      page
        .locator(selector)
        .first()
        .evaluate((element) => getComputedStyle(element).fill);
    expect([await fillOf("rect"), await fillOf(".big")]).toEqual([background, ink]);
  });
});

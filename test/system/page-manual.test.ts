import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { buildAssets } from "../../scripts/assets.js";
import { ROOT } from "../packaging/repository.ts";
import { PEER, startIngress } from "../web/ingress.ts";
import { startSupervisedSite } from "../web/support.ts";
import { startBrowser } from "./support/browser.ts";
import { lacks } from "./support/parts.ts";

const BUILT = join(ROOT, "dist/manual");

describe.skipIf(lacks("chromium"))("the manual on the web page", () => {
  let browser;
  let assets;
  beforeAll(async () => {
    [browser, assets] = await Promise.all([startBrowser(), buildAssets()]);
  });
  afterAll(() => browser?.close());

  /** Behind ingress. Errors and breaches of the policy fail the test. */
  async function open({ manualFolder = BUILT, options, address = "", context }) {
    const site = await startSupervisedSite({
      options,
      web: { assets: { ...assets, manualFolder }, ingressPeer: PEER },
    });
    const { url } = await startIngress(site.port);
    const page = await browser.newPage(context);
    const requested = [];
    page.on("request", (request) => requested.push(request.url()));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && page.errors.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(page.errors).toEqual([]);
      expect(requested.filter((each) => !each.startsWith(url))).toEqual([]);
    });
    await page.goto(url + address);
    const go = (name) => page.getByRole("navigation").getByRole("link", { name }).click();
    return { site, page, url, requested, go };
  }

  it("loads with its tab, follows links to headings, and keeps the reader's place and home", async () => {
    const { page, requested, go } = await open({ address: "#prices/flat" });
    const topOf = (name) =>
      expect.poll(async () => Math.round((await page.getByRole("heading", { name, exact: true }).boundingBox()).y));
    const scrolled = () => page.evaluate(() => scrollY);
    await page.locator(".price-now").waitFor();
    expect(requested.filter((url) => url.includes("/manual/"))).toEqual([]);

    await go("Manual");
    await page.locator('article a[href="#manual/flat/entities"]').first().click();
    await page.locator("aside").getByRole("link", { name: "Trends" }).click();
    await topOf("Trends").toBe(16);
    await page.mouse.wheel(0, 300);
    await topOf("Trends").toBe(-284);
    await page.evaluate(() => new Promise(requestAnimationFrame));

    await page.getByRole("link", { name: "Contents" }).click();
    await expect.poll(scrolled).toBe(0);
    await page.goBack();
    await topOf("Trends").toBe(-284);
    await page.locator("aside").getByRole("link", { name: "Trends" }).click();
    await topOf("Trends").toBe(16);

    await page.evaluate(() => location.assign("#status/flat"));
    await page.locator(".checks").waitFor();
    await go("Manual");
    await topOf("Trends").toBe(16);
    await page.reload();
    await topOf("Trends").toBe(16);
  });

  it("fits each page to a dark phone, with its pictures, before there is a token", async () => {
    const context = { viewport: { width: 360, height: 740 }, colorScheme: "dark" };
    const { page, url } = await open({ options: { access_token: "" }, context });
    let illustrated;
    for (const file of readdirSync(BUILT).filter((name) => /(?<!\.yaml)\.html$/.test(name))) {
      const earlier = await page.evaluateHandle(() => document.querySelector("article"));
      await page.goto(`${url}#manual//${file.replace(/\.html$/, "")}`);
      await page.waitForFunction((old) => ![old, null].includes(document.querySelector("article")), earlier);
      const width = await page.evaluate(async () => {
        await Promise.all([...document.images].map((image) => Object.assign(image, { loading: "eager" }).decode()));
        return document.documentElement.scrollWidth;
      });
      expect(width, file).toBe(360);
      if (await page.locator("article img").count()) illustrated = page.url();
    }
    await page.goto(illustrated);
    const picture = page.locator("article img").first();
    await picture.click();
    expect((await picture.boundingBox()).width).toBeGreaterThanOrEqual(Number(await picture.getAttribute("width")));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const ground = await page.locator("article").evaluate((article) => getComputedStyle(article).backgroundColor);
    expect(ground).toBe("rgb(28, 28, 28)");
  });

  it("says that its files are missing, and shows the page by itself once they are there", async () => {
    const { site, page } = await open({ manualFolder: join(BUILT, "gone"), address: "?lang=de#manual" });
    const alert = page.locator(".manual [role=alert]");
    await expect.poll(() => alert.innerText()).toContain("The manual's files are missing");
    expect(await page.locator("nav [aria-current=page]").innerText()).toBe("Handbuch");
    await site.start(undefined, { assets: { ...assets, manualFolder: BUILT } });
    await page.locator(".manual article").waitFor();
  });
});

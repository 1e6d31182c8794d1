import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { parse } from "yaml";
import { buildAssets } from "../../scripts/assets.js";
import { LANGUAGES } from "../../src/base/language.ts";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { parsePriceFile } from "../../src/inputs/price-file/price-file.ts";
import { FRAME_WORDS } from "../../src/web/page/frame.texts.ts";
import { at, pricesAround, pricesFrom } from "../support/homes.ts";
import { FLAT } from "../support/service.ts";
import { PEER, startIngress } from "../web/ingress.ts";
import { startSite, startSupervisedSite } from "../web/support.ts";
import { startBrowser } from "./support/browser.ts";
import { lacks } from "./support/parts.ts";
import { launch } from "./support/processes.ts";

const PHONE = { viewport: { width: 360, height: 740 } };
const schedules = [{ name: "Boiler", minutes: 120, from: "22:00", to: "07:00" }];

describe.skipIf(lacks("chromium"))("the web page", () => {
  let browser;
  let assets;
  beforeAll(async () => {
    [browser, assets] = await Promise.all([startBrowser(), buildAssets()]);
  });
  afterAll(() => browser?.close());

  /** Behind ingress, in a browser that is far from the home's zone. Errors and breaches of the policy fail the test. */
  async function open({ start = startSupervisedSite, ...setup } = {}, context = {}) {
    const site = await start({ now: "14:05", ...setup, web: { assets, ingressPeer: PEER } });
    const ingress = await startIngress(site.port);
    const page = await browser.newPage({ timezoneId: "Asia/Tokyo", ...context });
    const requested = [];
    page.on("request", (request) => requested.push(request.url()));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && page.errors.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(page.errors).toEqual([]);
      expect(requested.filter((url) => !url.startsWith(ingress.url))).toEqual([]);
    });
    await page.goto(ingress.url);
    await page.locator("main .card:visible").first().waitFor();
    const shows = (selector) => expect.poll(() => page.locator(selector).first().innerText());
    const go = (name) => page.getByRole("navigation").getByRole("link", { name }).click();
    const publishedPrice = async (time) => {
      const state = () => site.world.state("current_interval_price");
      await expect.poll(() => state()?.attributes.timestamp).toContain(time);
      return state().state.toFixed(2);
    };
    return { site, world: site.world, ingress, page, shows, go, publishedPrice };
  }

  it("shows the price, a chart, reasons and schedules from a first load under 150 KB", async () => {
    const { page, ingress, shows, publishedPrice } = await open({ options: { schedules } });
    await shows(".price-now").toContain(await publishedPrice("14:00"));
    await shows(".price-now").toContain("14:00–14:15");
    await shows(".day.tomorrow .best_price").toMatch(/at most [\d.]+ ct\/kWh/);
    await shows(".entry.schedule").toMatch(/Boiler\s+Tomorrow \d\d:\d\d–/);
    expect(await page.locator(".lane.schedule .bar").count()).toBe(1);
    const painted = await page.locator("canvas").evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((value, index) => index % 4 === 3 && value > 100).length / (data.length / 4);
    });
    expect(painted).toBeGreaterThan(0.3);
    expect(ingress.packedBytes).toBeLessThan(150_000);
  });

  it.each([
    ["median", "Median"],
    ["mean", "Mean"],
  ])("shows the %s where the sensors do", async (average_sensor_display, heading) => {
    const { world, page, shows, go } = await open({ options: { display: { average_sensor_display } } });
    await expect.poll(() => world.state("average_price_tomorrow")?.available).toBe(true);
    const [today, tomorrow] = ["today", "tomorrow"].map((day) => world.state(`average_price_${day}`).state.toFixed(2));
    await expect
      .poll(() => page.locator(".day-table tr > :nth-child(3)").allInnerTexts())
      .toEqual([heading, expect.any(String), today, tomorrow]);
    const period = world.state("peak_price_period").attributes[`price_${average_sensor_display}`];
    await shows(".day.today .peak_price:not(.past)").toContain(`${average_sensor_display} ${period.toFixed(2)}`);
    await go("Ticker");
    await shows(".ticker-status").toMatch(new RegExp(`Today's ${average_sensor_display}\\s+${today}`));
  });

  it("follows the clock, owns up to stale data, and recovers after a restart", async () => {
    const { site, world, page, shows, publishedPrice } = await open();
    await world.runUntil("14:15");
    await shows(".price-now").toContain(await publishedPrice("14:15"));

    await site.stop();
    await shows("[role=alert]").toMatch(/cannot be reached.*14:15/);
    await page.clock.setSystemTime(Date.now() + 16 * MINUTE_MS);
    await shows(".price-now").toContain("No price known");

    world.clock.set("14:31");
    await site.start();
    await shows(".price-now").toContain(await publishedPrice("14:30"));
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  it("is tuned by keyboard: preview, copy, apply, and back", async () => {
    // Under the Supervisor, applying takes a real Home Assistant that knows the user.
    const { world, page, shows, go } = await open(
      { start: startSite },
      { permissions: ["clipboard-read", "clipboard-write"] },
    );
    await go("Tuning");
    const before = await page.locator(".lane.best_price").innerText();
    await page.getByRole("group", { name: "Peak Price" }).getByLabel("Flexibility").press("ArrowRight");
    await page.getByRole("group", { name: "Best Price" }).getByLabel("Flexibility").press("End");
    await shows(".lane.best_price").not.toBe(before);
    await shows("pre").toContain("flex: 50");
    await page.getByRole("button", { name: "Copy options" }).press("Enter");
    await page.getByText("Copied.").waitFor();
    const copied = parse(await page.evaluate(() => navigator.clipboard.readText()));
    expect(copied).toMatchObject({ best_price: { flex: 50 }, peak_price: { flex: -16 } });
    expect(world.state("best_price_flex_override").state).toBe(15);

    await page.getByRole("button", { name: "Apply" }).press("Enter");
    await expect.poll(() => world.state("peak_price_flex_override").state).toBe(-16);
    await shows(".tuning .outcome").toContain("Applied");
    await expect.poll(() => page.locator(".changed").count()).toBe(0);
    await page.getByRole("button", { name: "Back to options" }).press("Enter");
    await page.getByRole("button", { name: "Apply" }).press("Enter");
    await expect.poll(() => world.state("best_price_flex_override").state).toBe(15);
    await shows(".lane.best_price").toBe(before);
  });

  it("makes the attributes lean at one click, and full again", async () => {
    const { world, page, go } = await open({ start: startSite });
    const tax = () => world.state("current_interval_price").attributes.tax;
    await go("Set up");
    await page.getByRole("button", { name: "Use lean attributes" }).click();
    await page.getByText("Flat has lean attributes.").waitFor();
    await expect.poll(tax).toBeUndefined();
    await page.getByRole("button", { name: "Use full attributes" }).click();
    await expect.poll(tax).toBeGreaterThan(0);
  });

  it("copies a chart card where the browser offers no clipboard, as over plain HTTP", async () => {
    const { page, go } = await open({}, { permissions: ["clipboard-read"] });
    await go("Set up");
    await page.getByLabel("Shows").selectOption("Moving window");
    const card = page.locator("pre:visible");
    await expect.poll(() => card.textContent()).toContain("config-template-card");
    await page.evaluate(() => Object.defineProperty(navigator.clipboard, "writeText", { value: undefined }));
    await page.getByRole("button", { name: "Copy card" }).click();
    await page.getByText("Copied.").waitFor();
    const copied = parse(await page.evaluate(() => navigator.clipboard.readText()));
    expect(copied).toEqual(parse(await card.textContent()));
  });

  it("tells the repeated hour of autumn apart, in the chart and the ticker, with negative prices", async () => {
    const prices = pricesFrom(
      "2026-10-25T00:00",
      Array.from({ length: 100 }, (_, index) => (index - 14) / 100),
    );
    const homes = [{ ...FLAT, prices: () => prices }];
    const { page, shows, go } = await open({ now: "2026-10-25T02:50+02:00", homes });
    const chart = page.getByRole("slider", { name: "Price chart" });
    await shows(".price-now strong").toBe("−3.00");
    await chart.press("ArrowRight");
    expect(await chart.getAttribute("aria-valuetext")).toMatch(/^Today 02:00 CET–02:15 CET, −2\.00/);

    await go("Ticker");
    await shows(".signal").toBe("Negative");
    await shows(".quarters [aria-current]").toMatch(/02:45\s+−3\.00/);
    await shows(".next-hours").toMatch(/02:00 CEST\s+−4\.50\s+02:00 CET\s+−0\.50\s+03:00\s+3\.50/);
    expect(await page.locator(".hours li").count()).toBe(25);
    await shows(".hours li").toContain("↓");
  });

  /** The first and the last quarter-hour of the chart. */
  async function edgesOf(page) {
    const chart = page.getByRole("slider", { name: "Price chart" });
    const edge = async (key) => {
      await chart.press(key);
      return (await chart.getAttribute("aria-valuetext")).split(",")[0];
    };
    return [await edge("Home"), await edge("End")];
  }

  it("starts a phone's chart from now on, moves it with the clock, and offers the other views", async () => {
    const { world, page, shows } = await open({ now: "20:50" }, PHONE);
    await shows(".segments [aria-pressed=true]").toBe("From now");
    await expect.poll(() => edgesOf(page)).toEqual(["Today 19:00–19:15", "Tomorrow 23:45–00:00"]);
    await world.runUntil("21:00");
    await expect.poll(() => edgesOf(page)).toEqual(["Today 20:00–20:15", "Tomorrow 23:45–00:00"]);
    await page.getByRole("button", { name: "Today" }).click();
    expect(await edgesOf(page)).toEqual(["Today 00:00–00:15", "Today 23:45–00:00"]);
  });

  it("starts a wide chart with three days, and from now on has room for a missing tomorrow", async () => {
    const prices = pricesAround("12:00").filter(({ start }) => start < at("2026-01-13"));
    const { page, shows } = await open({ now: "23:50", homes: [{ ...FLAT, prices: () => prices }] });
    await shows(".segments [aria-pressed=true]").toBe("Three days");
    await page.getByRole("button", { name: "From now" }).click();
    expect(await edgesOf(page)).toEqual(["Today 22:00–22:15", "Tomorrow 09:45–10:00"]);
    await shows(".absent").toContain("Tomorrow's prices");
  });

  it("keeps the capitals of a German date", async () => {
    const cheapNights = Array.from({ length: 5 * 96 }, (_, index) => ((index + 8) % 96 < 16 ? 0.1 : 0.3));
    const homes = [{ ...FLAT, prices: () => pricesFrom("2026-01-09", cheapNights) }];
    const { shows } = await open({ homes, options: { language: "de" } });
    await shows(".day.yesterday .best_price").toContain("22:00 (Sa., 10. Jan.)–02:00");
    await shows(".day.today .best_price").toContain("22:00 (gestern)–02:00");
  });

  it("keeps names as text, and switches between homes", async () => {
    const name = "<img src=x> & <b>Hütte</b>";
    const homes = [FLAT, { id: "home-2", name, timeZone: "Europe/Helsinki" }];
    const { page, shows, go } = await open({ homes, options: { schedules: [{ ...schedules[0], name }] } });
    await page.getByLabel("Home").selectOption({ label: name });
    await shows(".price-now").toContain("15:00–15:15");
    await shows(".entry.schedule strong").toBe(name);
    await go("Ticker");
    await shows(".ticker h1").toBe(name);
  });

  it("leads from no token over a rejected one to prices, and offers diagnostics", async () => {
    const { site, page, shows, go } = await open({ options: { access_token: "" } });
    await shows(".check.bad").toMatch(/token is needed.*developer\.tibber\.com/s);
    await site.start({ access_token: "mistyped-token" });
    await shows(".check.bad").toContain("rejects the access token");
    await site.start({});
    await shows(".verdict").toContain("All is well");

    await go("Status");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByText("Download diagnostics").click(),
    ]);
    expect(parsePriceFile(readFileSync(await download.path(), "utf8")).prices.length).toBeGreaterThanOrEqual(3 * 96);
  });

  it("says that all is well only while no notice is open, and names the row", async () => {
    const { site, page, shows } = await open({ options: { schedules: [{ ...schedules[0], max_price: 0 }] } });
    await shows(".verdict").toBe("Prices are being published. Read the note");
    expect(await page.locator(".badge").innerText()).toBe("");
    await site.start({
      fees: [
        { name: "Grid", amount: 8.5 },
        { name: "Levy", amount: 0.02, home: "flta" },
      ],
      schedules: [{ ...schedules[0], max_price: 0 }],
    });
    await shows(".verdict").toContain("Something needs your attention");
    await page.getByRole("link", { name: "See what to do" }).click();
    await shows(".entry.bad").toContain('"Levy" (fees, row 2)');
  });

  it("fits a phone in every view and language", async () => {
    const { page, ingress } = await open({ options: { schedules } }, { ...PHONE, colorScheme: "dark" });
    expect(await page.locator("html").getAttribute("data-theme")).toBe("dark");
    for (const language of LANGUAGES) {
      await page.goto(`${ingress.url}?lang=${language}`);
      for (const name of Object.values(FRAME_WORDS[language].views)) {
        await page.getByRole("navigation").getByRole("link", { name }).click();
        await page.locator("nav [aria-current=page]", { hasText: name }).waitFor({ state: "attached" });
        expect(await page.evaluate(() => document.documentElement.scrollWidth), `${language} ${name}`).toBe(360);
      }
    }
  });

  it("is served by the bundle's demo at the address that it prints, in the browser's language", async () => {
    const demo = launch(
      process.execPath,
      [resolve(import.meta.dirname, "../../dist/main.js"), "demo", "--port", "0"],
      {},
    );
    onTestFinished(() => demo.stop("SIGKILL"));
    const url = await demo.until("it prints its address", () => /^Web page: (\S+)/m.exec(demo.output())?.[1]);
    const page = await browser.newPage({ locale: "de-AT" });
    await page.goto(url);
    await expect.poll(() => page.locator(".price-now").innerText()).toMatch(/Preis jetzt.*\d,\d\d/s);
    expect(await demo.stop()).toBe(0);
    await page.close();
  });
});

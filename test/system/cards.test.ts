// TIBBER_PRICES_CARDS names a folder with apexcharts-card.js and config-template-card.js, as HACS installs them.
// With TIBBER_PRICES_SCREENSHOTS, a picture of each dashboard is left in that folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { textOf } from "../../scripts/generated-files.ts";
import { CARD_MODES, LEVEL_TYPES } from "../../src/api/cards/card.ts";
import { syntheticPrices } from "../../src/cli/demo/synthetic-prices.ts";
import { dayAt, formatClock } from "../../src/core/time/calendar.ts";
import { DAY_MS, floorTo, HOUR_MS, MINUTE_MS, QUARTER_MS } from "../../src/core/time/time.ts";
import { at, BERLIN, iso } from "../support/homes.ts";
import { startBrowser } from "./support/browser.ts";
import { lacks, STACK } from "./support/parts.ts";
import { FLAT, startStack } from "./support/stack.ts";

const { TIBBER_PRICES_CARDS: CARDS, TIBBER_PRICES_SCREENSHOTS: SCREENSHOTS } = process.env;
const FILES = ["apexcharts-card.js", "config-template-card.js"];
const DASHBOARD = "price-charts";
if (!CARDS) process.stderr.write(`Skipping the cards: set TIBBER_PRICES_CARDS to a folder with ${FILES.join(", ")}\n`);

/** In February there are no taxes, so sunny hours are negative. */
const prices = (span) =>
  syntheticPrices(span, BERLIN).map((price) =>
    iso(price.start).startsWith("2026-02") ? { ...price, total: price.energy, tax: 0, level: null } : price,
  );

/** What each chart on the page has drawn, with the instant that each time label stands at. */
const chartsOn = (page) =>
  page.locator("apexcharts-card").evaluateAll((cards) =>
    cards.map(({ _apexChart: chart, shadowRoot }) => {
      if (!chart) return null;
      const { minX, maxX, gridWidth, series, minYArr, maxYArr } = chart.w.globals;
      const values = series.slice(1).flatMap((line) => line.filter((value) => value !== null));
      return {
        from: Math.round(minX / 1000) * 1000,
        to: maxX,
        axis: [minYArr[1], maxYArr[1]],
        ticks: [...shadowRoot.querySelectorAll(".apexcharts-yaxis-label tspan")].map((tick) => +tick.textContent),
        prices: values.length > 0 ? [Math.min(...values), Math.max(...values)] : null,
        labels: [...shadowRoot.querySelectorAll(".apexcharts-xaxis-label")]
          .map((label) => [label.firstChild.textContent, minX + (label.getAttribute("x") / gridWidth) * (maxX - minX)])
          .filter(([text]) => text),
      };
    }),
  );

function windowOf(mode, now, rollsFrom) {
  const day = (shift) => dayAt(now, BERLIN, shift);
  const [from, to] = {
    yesterday: [day(0).start - DAY_MS, day(0).start],
    today: [day(0).start, day(0).start + DAY_MS],
    tomorrow: [day(1).start, day(1).start + DAY_MS],
    rolling_window: [day(rollsFrom).start, day(rollsFrom + 1).end],
    rolling_window_autozoom: [floorTo(now, QUARTER_MS) - 2 * HOUR_MS, day(0).end],
  }[mode];
  return { from, to };
}

describe.skipIf(!CARDS || lacks(...STACK, "chromium"))("the cards, for a user who is no administrator", () => {
  let stack;
  let browser;
  let page;

  const cardFor = async (parameters) => parse((await stack.request("get_apexcharts_yaml", parameters)).yaml);
  const inGrid = (cards, columns) => ({
    views: [{ type: "panel", cards: [{ type: "grid", columns, square: false, cards }] }],
  });
  const keepPicture = (name, of = page) => SCREENSHOTS && of.screenshot({ path: join(SCREENSHOTS, `${name}.png`) });

  async function open(config, viewport) {
    await stack.homeAssistant.ws({ type: "lovelace/config/save", url_path: DASHBOARD, config });
    page = await browser.openHomeAssistant(stack.homeAssistant.resident, `/${DASHBOARD}`, { viewport });
  }

  async function jumpTo(now, daysAhead) {
    await stack.jumpTo(now);
    // A running add-on asks for the past days only once an hour.
    await stack.addOn.restart();
    await stack.ready();
    const shownUntil = async () => {
      const { days, interval } = (await stack.homeAssistant.entity("sensor.flat_price_chart")).attributes;
      return days.yesterday[0] + interval.total.length * QUARTER_MS;
    };
    await expect.poll(shownUntil).toBe(dayAt(at(now), BERLIN, daysAhead).end);
  }

  beforeAll(async () => {
    const files = Object.fromEntries(FILES.map((name) => [`www/${name}`, readFileSync(join(CARDS, name), "utf8")]));
    stack = await startStack({ now: "09:20", homes: [{ ...FLAT, prices }], homeAssistant: { files } });
    const { ws, resident } = stack.homeAssistant;
    expect(await resident.ws({ type: "auth/current_user" })).toMatchObject({ is_admin: false });
    for (const name of FILES)
      await ws({ type: "lovelace/resources/create", res_type: "module", url: `/local/${name}` });
    await ws({ type: "lovelace/dashboards/create", url_path: DASHBOARD, title: "Prices" });
    browser = await startBrowser({ clock: stack.clock });
  });
  afterEach(async () => {
    await page.close();
    // When several entities change at once, config-template-card drops charts before they have been drawn.
    const ofDroppedChart = /^Element not found$|\(reading 'node'\)/;
    expect(page.errors.filter(({ message }) => !ofDroppedChart.test(message))).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await stack?.close();
  });

  test("open cards follow when tomorrow's prices arrive", async () => {
    const modes = ["tomorrow", "rolling_window", "rolling_window_autozoom"];
    await open(inGrid(await Promise.all(modes.map((day) => cardFor({ day }))), 3), { width: 1600, height: 500 });
    const windows = (now, rollsFrom) => modes.map((mode) => windowOf(mode, at(now), rollsFrom));
    await expect.poll(() => chartsOn(page)).toMatchObject(windows("09:20", -1));
    await page.getByText("No prices yet").waitFor();

    await page.clock.setSystemTime(at("16:05"));
    await jumpTo("16:05", 1);
    await page.clock.fastForward(MINUTE_MS);
    await expect.poll(() => chartsOn(page)).toMatchObject(windows("16:05", 0));
    await expect.poll(async () => (await chartsOn(page))[0].prices).not.toBeNull();
  });

  test("the example dashboard shows the price, the next cheap period and the chart", async () => {
    await jumpTo("16:05", 1);
    const config = parse(textOf("addon/dashboards/tibber_prices.yaml"));
    await open(config, { width: 1280, height: 640 });
    await expect.poll(() => chartsOn(page)).toMatchObject([windowOf("rolling_window", at("16:05"), 0)]);
    await page.getByText(/\d\d:\d\d–\d\d:\d\d tomorrow at [\d.]+ ct\/kWh/).waitFor();
    await page.getByText("Starts", { exact: true }).waitFor();
    await page
      .getByText(`${stack.published("flat", "current_interval_price").state}`)
      .first()
      .waitFor();
    await keepPicture("chart-dashboard");
    await keepPicture("chart", page.locator("apexcharts-card"));
  });

  test("tooltips give a price with its unit, and a tick for a period", async () => {
    await jumpTo("16:05", 1);
    await open(inGrid([await cardFor({ day: "today" })], 1), { width: 1000, height: 500 });
    await expect.poll(async () => (await chartsOn(page))[0]?.prices).toHaveLength(2);
    const { x, y, width, height } = await page.locator(".apexcharts-grid").boundingBox();
    const seen = new Set();
    for (let step = 1; step < 96; step++) {
      await page.mouse.move(x + (width * step) / 96, y + height * (step % 2 ? 0.05 : 0.7));
      for (const text of await page.locator(".apexcharts-tooltip-y-group:visible").allInnerTexts()) {
        seen.add(text.replace(/[\d.]+(?= ct)/, "N"));
      }
    }
    expect([...seen].sort()).toEqual(["Best Price Period: ✓", "High: N ct/kWh", "Low: N ct/kWh", "Normal: N ct/kWh"]);
  });

  test.each([
    ["an ordinary day", "16:20"],
    ["negative prices", "2026-02-12T14:20"],
    ["the short day", "2026-03-29T14:20"],
    ["the long day", "2026-10-25T14:20"],
  ])("every mode and level type draws %s", async (name, now) => {
    await jumpTo(now, 1);
    const choices = CARD_MODES.flatMap((day) => LEVEL_TYPES.map((level_type) => ({ day, level_type })));
    await open(inGrid(await Promise.all(choices.map(cardFor)), 4), { width: 2100, height: 1200 });
    await expect.poll(() => chartsOn(page)).toMatchObject(choices.map(({ day }) => windowOf(day, at(now), 0)));
    await keepPicture(name.replaceAll(" ", "-"));

    for (const [index, { prices, axis, ticks, labels }] of (await chartsOn(page)).entries()) {
      const { day } = choices[index];
      const parameters = { day: day.startsWith("rolling") ? [] : day, metadata: "only", minor_currency: true };
      const { min, max } = (await stack.request("get_chartdata", parameters)).result.metadata.price_stats.combined;
      expect(prices).toEqual([min, max]);
      expect(axis[0]).toBeLessThanOrEqual(min);
      expect(axis[1]).toBeGreaterThanOrEqual(max);
      const step = ticks[0] - ticks[1];
      expect(String(step)).toMatch(/^[125]0*$/);
      expect(ticks.filter((tick) => tick % step !== 0)).toEqual([]);
      expect([ticks.at(-1), ticks[0]]).toEqual(axis);
      expect(labels.length).toBeGreaterThan(2);
      const clockAt = (time) => formatClock(floorTo(time + QUARTER_MS / 2, QUARTER_MS), BERLIN);
      expect(labels.map(([text]) => text)).toEqual(labels.map(([, time]) => clockAt(time)));
    }
  });
});

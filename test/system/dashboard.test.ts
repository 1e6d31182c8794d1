import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { formatClock } from "../../src/core/time/calendar.ts";
import { at, BERLIN } from "../support/homes.ts";
import { freePort } from "../support/ports.ts";
import { startBrowser } from "./support/browser.ts";
import { lacks, STACK } from "./support/parts.ts";
import { startStack } from "./support/stack.ts";

const BOILER = { name: "Boiler", minutes: 60, from: "22:00", to: "07:00", power_kw: 2 };
const ODD = { ...BOILER, name: "<i>{{ 7 * 6 }}</i>" };
const OURS = { url_path: "tibber-prices" };
const ERRORS = "hui-error-card, hui-warning, hui-warning-element, hui-error-heading-badge, hui-view ha-alert";

describe.skipIf(lacks(...STACK, "chromium"))("the dashboard, with lean attributes and far from the home's zone", () => {
  let stack, homeAssistant, browser, page, wall;

  beforeAll(async () => {
    const port = await freePort();
    const options = { web: { port }, display: { attributes: "lean" } };
    stack = await startStack({ now: "16:20", supervised: false, options, homeAssistant: { timeZone: "Asia/Tokyo" } });
    ({ homeAssistant } = stack);
    await stack.request("save_schedule", BOILER);
    const rename = { entity_id: "sensor.flat_current_price_level", new_entity_id: "sensor.power_level" };
    await homeAssistant.ws({ type: "config/entity_registry/update", ...rename });
    browser = await startBrowser();
    page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${port}/#setup`);
  });
  afterAll(async () => {
    await browser?.close();
    await stack?.close();
  });

  const offer = () => page.locator("section").filter({ has: page.getByRole("heading", { name: "A dashboard" }) });
  const click = (name) => offer().getByRole("button", { name }).click();
  const says = (text) => offer().getByText(text).waitFor();
  const shown = (text) => wall.locator("hui-view").getByText(text, { exact: true }).filter({ visible: true });
  const errors = () => wall.locator(ERRORS).filter({ visible: true }).allInnerTexts();
  const stored = () => homeAssistant.ws({ type: "lovelace/config", ...OURS });

  async function reloadWall() {
    await wall.reload();
    await shown("Next periods").waitFor();
  }

  it("is created by one click, and shows the chart, the level, the periods and the plan", async () => {
    await says("Boiler");
    expect(await homeAssistant.ws({ type: "lovelace/dashboards/list" })).not.toContainEqual(
      expect.objectContaining(OURS),
    );
    await click("Create dashboard");
    const { origin, pathname } = new URL(
      await offer().getByRole("link", { name: "Open dashboard" }).getAttribute("href"),
    );
    expect(origin).toBe(homeAssistant.url);
    wall = await browser.openHomeAssistant(homeAssistant.resident, pathname, { timezoneId: "America/New_York" });

    const chart = wall.locator("hui-picture-entity-card img");
    await expect.poll(() => chart.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    await shown(stack.published("flat", "current_interval_price_level").attributes.label).waitFor();
    await shown(stack.published("flat", "plan_boiler").state).waitFor();
    const clock = (time) => formatClock(at(time), BERLIN);
    for (const [key, day] of [
      ["peak_price_period", "Today"],
      ["best_price_period", "Tomorrow"],
    ]) {
      const { start, end, price_mean } = stack.published("flat", key).attributes;
      const row = wall.locator("tr", { hasText: `${day} ${clock(start)}–${clock(end)}` });
      const [, mean] = /([\d.]+) ct\/kWh/.exec(await row.innerText());
      expect(Math.abs(mean - price_mean)).toBeLessThan(0.06);
    }
    expect(await errors()).toEqual([]);
  });

  it("steers a schedule", async () => {
    await wall.locator("hui-tile-card", { hasText: "Boost" }).click();
    await expect.poll(() => homeAssistant.state("binary_sensor.flat_schedule_boiler")).toBe("on");
    await shown("Running").waitFor();
  });

  it("hides a removed schedule, and is updated for a new one whose name stays text", async () => {
    await stack.request("clear_schedule", { name: BOILER.name });
    await expect.poll(() => homeAssistant.state("sensor.flat_boiler_plan")).toBeUndefined();
    await expect.poll(() => shown("Boiler").count()).toBe(0);
    expect(await errors()).toEqual([]);

    await stack.request("save_schedule", ODD);
    await page.reload();
    await says(ODD.name);
    await click("Update dashboard");
    await says("up to date");
    await reloadWall();
    await shown(ODD.name).waitFor();
    await shown("Boost").waitFor();
    expect(await errors()).toEqual([]);
  });

  it("keeps an edit that was made after the page had offered an update", async () => {
    await stack.request("save_schedule", BOILER);
    await page.reload();
    await says("Boiler");
    const config = await stored();
    config.views[0].title = "Mine";
    await homeAssistant.ws({ type: "lovelace/config/save", ...OURS, config });
    await click("Update dashboard");
    await says("You have edited it");
    expect(await stored()).toEqual(config);
  });

  it("says so when the add-on is away, and its template holds", async () => {
    await stack.addOn.stop();
    await shown("There is no price just now.").waitFor();
    await expect.poll(() => wall.locator("hui-tile-card").filter({ visible: true }).count()).toBe(0);
    const { content } = (await stored()).views[0].sections[1].cards.at(-1);
    expect(await homeAssistant.render(content)).toMatch(/^No best or peak price period/);
    expect([await errors(), page.errors, homeAssistant.complaints(/template|lovelace/i)]).toEqual([[], [], []]);
  });
});

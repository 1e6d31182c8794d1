import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { syntheticPrices } from "../../src/cli/demo/synthetic-prices.ts";
import { at, BERLIN } from "../support/homes.ts";
import { startBrowser } from "./support/browser.ts";
import { lacks, STACK } from "./support/parts.ts";
import { FLAT, startStack } from "./support/stack.ts";

const NAME = "Hütte 🏔️ 1/2 + #3 {{ 6 * 7 }} **a** _b_ `c` [d](e) <b>f</b> www.example.com";
const SLUG = "hutte_1_2_3_6_7_a_b_c_d_e_b_f_b_www_example_com";
const CABIN = { id: "99999999-8888-4777-8666-555555555555", name: NAME };
const MISSING = `tomorrow_data_missing_${CABIN.id}`;

describe.skipIf(lacks(...STACK, "chromium"))("a second home with an awkward name and late prices", () => {
  let stack;
  let homeAssistant;
  let cabinPricesEnd = at("2026-01-13T00:00");
  beforeAll(async () => {
    const prices = ({ start, end }) => syntheticPrices({ start, end: Math.min(end, cabinPricesEnd) }, BERLIN);
    stack = await startStack({ now: "17:45", homes: [FLAT, { ...CABIN, prices }] });
    homeAssistant = stack.homeAssistant;
  });
  afterAll(() => stack?.close());

  const notified = async () => (await homeAssistant.notifications()).map(({ notification_id }) => notification_id);
  const devices = async () =>
    (await homeAssistant.ws({ type: "config/device_registry/list" }))
      .filter(({ identifiers }) => identifiers.some(([domain]) => domain === "mqtt"))
      .map(({ name }) => name)
      .sort();

  it("is a device of that name, with plain entity ids", async () => {
    await expect.poll(devices).toEqual(["Flat", NAME]);
    await expect
      .poll(() => homeAssistant.entity(`sensor.${SLUG}_current_electricity_price`))
      .toMatchObject({ attributes: { friendly_name: `${NAME} Current Price` } });
    expect(await notified()).toEqual([]);
  });

  it("raises a notification and its problem sensor at 18:00, and leaves the other home alone", async () => {
    await stack.jumpTo("18:00");
    await expect.poll(notified).toEqual([MISSING]);
    await expect.poll(() => homeAssistant.state(`binary_sensor.${SLUG}_problem`)).toBe("on");
    expect(await homeAssistant.state("binary_sensor.flat_problem")).toBe("off");
  });

  it("raises the notification again after Home Assistant restarts", async () => {
    await homeAssistant.restart();
    await expect.poll(notified).toEqual([MISSING]);
  });

  it("shows the name there as it was typed", async ({ onTestFinished }) => {
    const browser = await startBrowser({ clock: stack.clock });
    onTestFinished(browser.close);
    const page = await browser.openHomeAssistant(homeAssistant, "/history");
    await page.getByText("Notifications", { exact: true }).first().click();
    const message = page.locator("persistent-notification-item ha-markdown-element");
    await message.getByText("Hütte").waitFor();

    expect(await message.innerText()).toContain(NAME);
    const markup = await message.locator(":not(p)").evaluateAll((nodes) => nodes.map(({ outerHTML }) => outerHTML));
    expect(markup).toEqual([]);
  });

  it("takes the notification back once the prices arrive", async () => {
    cabinPricesEnd = Number.POSITIVE_INFINITY;
    await stack.jumpTo("18:45");
    await expect.poll(notified).toEqual([]);
    await expect.poll(() => homeAssistant.state(`binary_sensor.${SLUG}_problem`)).toBe("off");
  });

  it("leaves no trace once the options list only the other home", async () => {
    const topics = await stack.broker.watch("#");
    const cabinTopics = () => [...topics.keys()].filter((topic) => topic.includes(SLUG) || topic.includes(CABIN.id));
    await expect.poll(() => cabinTopics().length).toBeGreaterThan(200);
    await stack.addOn.restart({ homes: [{ id: FLAT.id }] });

    await expect.poll(cabinTopics).toEqual([]);
    await expect.poll(devices).toEqual(["Flat"]);
    await stack.ready();
    const registered = (await homeAssistant.registry()).map(({ entity_id }) => entity_id);
    expect([...registered, ...Object.keys(await homeAssistant.entities())].filter((id) => id.includes(SLUG))).toEqual(
      [],
    );
  });

  it("tells of a row for no home until it is mended", async () => {
    const homes = [{ id: FLAT.id }];
    await stack.addOn.restart({ homes, fees: [{ name: "Grid", amount: 0.1, home: "flta" }] });
    await expect.poll(notified).toEqual(["unknown_home_tibber_prices"]);
    await expect
      .poll(() => homeAssistant.entity("binary_sensor.flat_problem"))
      .toMatchObject({ state: "on", attributes: { messages: [expect.stringContaining('"Grid" (fees, row 1)')] } });
    await stack.addOn.restart({ homes });
    await expect.poll(notified).toEqual([]);
  });

  it("has given Home Assistant nothing to warn about", () => {
    expect(homeAssistant.complaints()).toEqual([]);
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { parse } from "yaml";
import { quartersOf } from "../../src/core/schedules/outlook.ts";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { freePort } from "../support/ports.ts";
import { device, merged } from "./blueprints/devices.ts";
import { startBrowser } from "./support/browser.ts";
import { lacks, STACK } from "./support/parts.ts";
import { startStack } from "./support/stack.ts";

const [heater, wallbox] = [device("heater"), device("wallbox")];
const [LEVEL, STARTS] = ["input_number.battery", "counter.dishes"];
const HOUSE = merged([
  heater.config,
  wallbox.config,
  {
    input_boolean: { cable: { name: "Car cable", initial: true } },
    input_number: { battery: { name: "Car battery", min: 0, max: 100, initial: 47, unit_of_measurement: "%" } },
    counter: { dishes: { name: "Dishes" } },
    template: [
      {
        button: [{ name: "Dishwasher start", press: [{ action: "counter.increment", target: { entity_id: STARTS } }] }],
      },
    ],
  },
]);

describe.skipIf(lacks(...STACK, "chromium"))("devices that are set up from the page alone", () => {
  let stack, browser, page, homeAssistant, url;
  let clicks = 0;

  beforeAll(async () => {
    const port = await freePort();
    const setup = { now: "18:05", supervised: false, options: { web: { port } } };
    stack = await startStack({ ...setup, homeAssistant: { packages: { house: HOUSE } } });
    ({ homeAssistant } = stack);
    browser = await startBrowser();
    page = await browser.newPage({ viewport: { width: 360, height: 740 } });
    url = `http://127.0.0.1:${port}/`;
  });
  afterAll(async () => {
    await browser?.close();
    await stack?.close();
  });

  const card = (name) => page.getByRole("article").filter({ has: page.getByRole("heading", { name }) });
  const stateOf = (id) => expect.poll(() => homeAssistant.state(id));
  const automations = () => parse(readFileSync(join(homeAssistant.folder, "automations.yaml"), "utf8"));
  const overview = async () => (await (await fetch(`${url}api/schedules?home=flat`)).json()).schedules;

  function click(name, within = page, role = "button") {
    clicks++;
    return within.getByRole(role, { name }).click();
  }
  function pick(label, value) {
    clicks += 2;
    return page.getByLabel(label, { exact: true }).selectOption(value);
  }

  /** From the page as it opens, until the list shows the automation at work. Gives the plan that the form showed. */
  async function add(kind, name, picks, plan) {
    await page.goto("about:blank");
    await page.goto(url);
    clicks = 0;
    await click("Schedules", page, "link");
    await click(kind);
    for (const [label, value] of Object.entries(picks)) await pick(label, value);
    await expect.poll(() => page.locator(".preview .lines").innerText()).toMatch(plan);
    await page.locator(".preview .lane.schedule .bar").first().waitFor();
    const previewed = await page.locator(".preview .plan").innerText();
    await click("Save");
    await page.getByText(`Adds “${name}: `).waitFor();
    expect(await page.getByText("Adds the blueprint").count()).toBe(kind === "Car" ? 0 : 1);
    await click("Create automation");
    await card(name).locator(".verdict.good").waitFor();
    return previewed;
  }

  it("takes six clicks for a boiler, ten for a car and seven for a dishwasher", async () => {
    const plans = [await add("Boiler", "Boiler", { Switch: "switch.heater" }, /\d\d:\d\d–/)];
    expect(clicks).toBe(6);
    const car = { "Charger's switch": wallbox.entity, "Plugged in": "input_boolean.cable", "Battery level": LEVEL };
    plans.push(await add("Car", "Car", car, /Battery 47 %/));
    expect(clicks).toBe(10);
    plans.push(await add("Appliance", "Dishwasher", { "What starts it": "button.dishwasher_start" }, /\d\d:\d\d–/));
    await click("Loaded", card("Dishwasher"));
    expect(clicks).toBe(7);
    await expect.poll(() => page.locator("article .plan").allInnerTexts()).toEqual(plans);
    expect(automations()).toHaveLength(3);
  });

  it("switches them at the planned times, stops the car at its target, and starts the dishwasher once", async () => {
    const [boiler, car, dishwasher] = (await overview()).map(({ runs }) => runs);
    const [first] = car;
    const full = first.start + 10 * MINUTE_MS;
    const edges = [...boiler, ...dishwasher, { start: first.start, end: car.at(-1).end }].flatMap(Object.values);
    // Time that the clock jumps far over does not count for a device.
    const steps = boiler.flatMap(quartersOf);
    const around = [...edges, full].flatMap((time) => [time - MINUTE_MS, time]);
    const times = [...new Set([...around, ...steps])].sort((a, b) => a - b);
    const during = (runs, time) => (runs.some(({ start, end }) => start <= time && time < end) ? "on" : "off");

    for (const time of times) {
      if (time === full) {
        await stateOf(wallbox.relay).toBe("on");
        await homeAssistant.call("input_number.set_value", { entity_id: LEVEL, value: 80 });
        await stack.request("wake_up");
      }
      await stack.jumpTo(time);
      await stateOf(heater.relay).toBe(during(boiler, time));
      await stateOf(wallbox.relay).toBe(during([{ start: first.start, end: full }], time));
      await stateOf(STARTS).toBe(time < dishwasher[0].start ? "0" : "1");
    }
    expect(await Promise.all([heater.starts, wallbox.starts, STARTS].map(homeAssistant.state))).toEqual([
      "1",
      "1",
      "1",
    ]);
    await expect.poll(() => card("Car").innerText()).toMatch(/Battery 80 %.*Cost\s+€0\.[1-9]/s);
    await card("Dishwasher").getByRole("button", { name: "Loaded", pressed: false }).waitFor();
  });

  it("removes a running schedule with its automation, and leaves the device off", async () => {
    await click("Boost", card("Boiler"));
    await stateOf(heater.relay).toBe("on");
    await click("Remove", card("Boiler"));
    expect(await page.getByLabel("Remove its automation too").isChecked()).toBe(true);
    await click("Remove");
    await page.getByText("Boiler is removed.").waitFor();
    expect(automations().map(({ alias }) => alias)).toEqual([
      "Car: follow the schedule",
      "Dishwasher: start on schedule",
    ]);
    await stateOf("binary_sensor.flat_schedule_boiler").toBeUndefined();
    expect(await homeAssistant.state(heater.relay)).toBe("off");
    expect([page.errors, homeAssistant.complaints(/automation|template/i)]).toEqual([[], []]);
  });
});

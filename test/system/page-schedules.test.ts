import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { buildAssets } from "../../scripts/assets.js";
import { LANGUAGES } from "../../src/base/language.ts";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { AUTOMATING_WORDS } from "../../src/web/page/views/schedules/automation.texts.ts";
import { FORM_WORDS } from "../../src/web/page/views/schedules/form.texts.ts";
import { LIST_WORDS } from "../../src/web/page/views/schedules/list.texts.ts";
import { startPlayedHomeAssistant } from "../support/home-assistant.ts";
import { BOILER, CAR, startHousehold } from "../web/household.ts";
import { PEER, startIngress } from "../web/ingress.ts";
import { startSite } from "../web/support.ts";
import { startBrowser } from "./support/browser.ts";
import { lacks } from "./support/parts.ts";

describe.skipIf(lacks("chromium"))("the Schedules view", () => {
  let browser;
  let assets;
  beforeAll(async () => {
    [browser, assets] = await Promise.all([startBrowser(), buildAssets()]);
  });
  afterAll(() => browser?.close());

  /** On a phone behind ingress, far from the home's zone. `saved` are the rows that are there already. */
  async function open({ start = startHousehold, user = "admin", saved = [], ...setup } = {}) {
    const site = await start({ now: "14:05", ...setup, web: { assets, ingressPeer: PEER } });
    for (const row of saved) expect(await site.world.request("save_schedule", row)).not.toHaveProperty("error.code");
    const ingress = await startIngress(site.port, user);
    const page = await browser.newPage({ timezoneId: "Asia/Tokyo", viewport: { width: 360, height: 740 } });
    page.setDefaultTimeout(20_000);
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && page.errors.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(page.errors).toEqual([]);
    });
    const go = (language) => page.goto(`${ingress.url}?lang=${language}#schedules`);
    await go("en");
    const shows = (selector) => expect.poll(() => page.locator(selector).first().innerText());
    const click = (name) => page.getByRole("button", { name }).first().click();
    const field = (label) => page.getByLabel(label, { exact: true });
    const rows = () => site.world.service.homes.homes[0].schedules.schedules.map(({ setup }) => setup?.row);
    return { site, page, go, shows, click, field, rows };
  }

  it("says beside a field what is wrong, and keeps what was typed through news and a restart", async () => {
    const { site, page, shows, click, field, rows } = await open({
      options: { scheduling: { max_power_kw: 7 } },
      saved: [BOILER],
    });
    await page.getByRole("article").waitFor();
    await click("Boiler");
    expect(await field("Name").inputValue()).toBe("Boiler 2");
    await field("Switch").selectOption({ label: "Water heater" });
    await field("Running time (min)").fill("600");
    await shows(".field:has([aria-invalid=true])").toMatch(/Running time.*540 minutes long/s);
    await field("Running time (min)").fill("90");
    await field("Power (kW)").fill("9");
    await shows(".field:has([aria-invalid=true])").toMatch(/Power.*more than the 7 kW/s);
    await field("Power (kW)").fill("2,5");
    await field("Name").fill("boiler");
    await click("Save");
    await shows(".field:has([aria-invalid=true])").toMatch(/Name.*already a schedule/s);

    await field("Name").fill("Tank");
    await site.stop();
    await click("Save");
    await shows(".editor .card > .fault").toContain("cannot be reached");
    await field("Name").focus();
    await site.start();
    await site.world.runUntil("14:15");
    await shows(".readout").toContain("14:15–14:30");
    await page.keyboard.press("End");
    await page.keyboard.type("s");
    await click("Save");
    await shows(".step").toContain("It turns Water heater on");
    expect(rows()[0].minutes).toBe(120);
    expect(rows()[1]).toMatchObject({ name: "Tanks", minutes: 90, power_kw: 2.5, device: "switch.boiler" });
  });

  it("marks estimated prices as such", async () => {
    const { page, shows } = await open({ now: "10:05", saved: [BOILER] });
    await shows("article").toMatch(/estimated.*mean ≈.*Provisional/s);
    await shows(".legend").toContain("Estimated");
    await page.getByRole("slider").press("End");
    await shows(".readout").toMatch(/≈ [\d.]+\sct\/kWh\s+Estimated/);
  });

  it("does not call it provisional that a car is at its target", async () => {
    const { page, shows } = await open({ now: "10:05", saved: [{ ...CAR, only_while: undefined, target_level: 40 }] });
    await shows("article").toContain("At its target");
    expect(await page.locator("article").innerText()).not.toContain("Provisional");
  });

  it("edits a row without losing what the form has no field for, or an entity that has vanished", async () => {
    const { site, page, shows, click, field, rows } = await open({
      saved: [{ ...CAR, max_price: 0.9, efficiency: 85, days: "workdays" }],
    });
    const [before] = rows();
    await shows("article").toMatch(/Waiting.*no runs until Car cable is on/s);
    site.vanish("sensor.battery");
    await click("Edit");
    await shows(".editor").toContain("sensor.battery (not in the list)");
    await field("Target (%)").fill("90");
    await click("Save");
    await click("Not now");
    await page.getByText("Nothing is switched yet").waitFor();
    expect(rows()).toEqual([{ ...before, target_level: 90 }]);
  });

  it("offers the automation again after a failure, and when the device has changed", async () => {
    const { site, shows, click, field } = await open({ saved: [{ ...BOILER, device: "switch.boiler" }] });
    await click("Create automation");
    await shows(".step").toContain("Adds “Boiler: follow the schedule”");
    site.fails = ({ method, path }) => method === "POST" && path.includes("/config/automation");
    await click("Create automation");
    await shows(".step .fault").toContain("That did not work");
    site.fails = () => false;
    await click("Create automation");
    await shows("article").toContain("Its automation switches Water heater");

    await click("Edit");
    await field("Switch").selectOption({ label: "Wallbox" });
    await click("Save");
    await shows(".step").toMatch(/Replaces.*Water heater is no longer switched/s);
    await click("Create automation");
    await shows("article").toContain("Its automation switches Wallbox");
  });

  it("keeps a schedule enabled when its removal has failed half-way", async () => {
    const { site, page, shows, click, rows } = await open({ saved: [{ ...BOILER, device: "switch.boiler" }] });
    await click("Create automation");
    await shows(".step").toContain("Adds");
    await click("Create automation");
    await click("Boost");
    await shows("article .plan").toContain("Boost until");
    site.fails = ({ method }) => method === "DELETE";
    await click("Remove");
    await click("Remove");
    await shows(".step").toContain("That did not work");
    expect(site.world.service.homes.homes[0].schedules.schedules[0].setup.enabled).toBe(true);
    await page.getByLabel("Remove its automation too").uncheck();
    await click("Remove");
    await page.getByText("Boiler is removed.").waitFor();
    expect([rows(), site.automations.size]).toEqual([[], 1]);
  });

  it("gives a row of the options its controls, and clears a one-off", async () => {
    const { site, page, shows, click, field } = await open({ options: { schedules: [{ ...BOILER, max_price: 0 }] } });
    await shows("article").toMatch(/It gets 0 min.* of 2 hr.*price limit.*options own this/s);
    expect(await page.getByRole("button", { name: /Edit|Remove/ }).count()).toBe(0);
    await field("Running time (min)").fill("60");
    await site.world.pass(10 * MINUTE_MS);
    await shows(".readout").toContain("14:15–14:30");
    await field("Running time (min)").press("Enter");
    await expect.poll(() => site.world.state("minutes_boiler").state).toBe(60);
    await field("Finish by").selectOption("22:30");
    await shows("article .fault").toContain("would not fit");
    expect(await field("Finish by").inputValue()).toBe("07:00");
    await click("Skip");
    await shows("article .plan").toBe("Skipped");

    await site.world.request("set_schedule", { name: "Once", duration: "01:00:00", must_finish_by: "07:00" });
    await click("Remove");
    await shows(".step").toContain("Remove Once?");
    await click("Remove");
    await expect.poll(() => page.locator("article h2").allInnerTexts()).toEqual(["Boiler"]);
  });

  it.each([
    ["there is no link", false, "There is no link"],
    ["the link is down", true, "did not give its list"],
  ])("saves a schedule without entities while %s", async (_, linked, note) => {
    const homeAssistant = await startPlayedHomeAssistant();
    onTestFinished(() => homeAssistant.close());
    await homeAssistant.refuse();
    const { shows, click, field } = await open({ start: startSite, options: linked ? homeAssistant.options : {} });
    await shows(".link-note:visible").toContain(note);
    await click("Car");
    expect(await field("Battery level").isVisible()).toBe(false);
    await click("Save");
    await shows("article").toMatch(/Car\s+\d\d:\d\d–/);
  });

  it("lets somebody who is no administrator only look", async () => {
    const { page, shows } = await open({ user: "resident", saved: [BOILER] });
    await shows(".read-only").toContain("administrator");
    await shows("article").toMatch(/Boiler\s+\d\d:\d\d–/);
    expect(await page.locator("main").getByRole("button", { disabled: false }).count()).toBe(0);
    expect(await page.locator("main :is(input, select):enabled").count()).toBe(0);
  });

  it("keeps names as text, and fits a phone at every step in every language", async () => {
    const name = "<img src=x onerror=alert(1)>Warmwasserspeicherheizstab$&";
    const { page, go, click, shows } = await open({
      entities: { "switch.boiler": [name.repeat(2), "on"] },
      saved: [{ ...BOILER, name, device: "switch.boiler", power_kw: 2 }, CAR],
    });
    async function fits(selector, language) {
      await page.locator(selector).first().waitFor();
      expect(await page.evaluate(() => document.documentElement.scrollWidth), `${language} ${selector}`).toBe(360);
      expect(await page.locator("main img").count()).toBe(0);
    }
    await shows("article h2").toBe(name);
    for (const language of LANGUAGES) {
      const [list, automation] = [LIST_WORDS[language], AUTOMATING_WORDS[language]];
      await go(language);
      await fits("article .verdict", language);
      await click(automation.create);
      await page.getByText(automation.exactly).click();
      await fits(".writes", language);
      await click(automation.notNow);
      await click(list.edit);
      await page.getByText(FORM_WORDS[language].more).click();
      await fits(".preview .plan", language);
      await click(list.cancel);
      await click(list.remove);
      await fits(".danger", language);
    }
  });
});

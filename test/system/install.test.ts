import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { buildAssets } from "../../scripts/assets.js";
import { scriptsFor } from "../../src/api/scripts/scripts.ts";
import { InstallRecord } from "../../src/home-assistant/install/record.ts";
import { unpacked } from "../../src/web/assets.ts";
import { PEER, PREFIX, startIngress } from "../web/ingress.ts";
import { startSupervisedSite } from "../web/support.ts";
import { startBrowser } from "./support/browser.ts";
import { startHomeAssistant } from "./support/home-assistant/launcher.ts";
import { startMosquitto } from "./support/mosquitto.ts";
import { lacks } from "./support/parts.ts";

const SCRIPT = "tibber_prices_get_price";
const BLUEPRINT = "tibber_prices/follow_schedule.yaml";
const AS_OWNER = { "x-remote-user-id": "owner" };
const OWN_SCRIPT = "good_night:\n  sequence:\n  - delay: 1\n";

describe.skipIf(lacks("mosquitto", "python", "chromium"))("the one-click install", () => {
  let broker;
  let homeAssistant;
  let assets;
  let configuration;
  const read = (file) => readFileSync(join(homeAssistant.folder, file), "utf8");
  const edit = (file, from, to) => {
    expect(read(file)).toContain(from);
    homeAssistant.writeFiles({ [file]: read(file).replace(from, to) });
  };

  beforeAll(async () => {
    assets = await buildAssets();
    broker = await startMosquitto();
    homeAssistant = await startHomeAssistant({ broker });
    configuration = read("configuration.yaml");
  });
  beforeEach(async () => {
    rmSync(join(homeAssistant.folder, "blueprints/automation/tibber_prices"), { recursive: true, force: true });
    homeAssistant.writeFiles({
      "configuration.yaml": configuration,
      "scripts.yaml": OWN_SCRIPT,
      "packages/ours.yaml": "{}",
    });
    await homeAssistant.call("script.reload");
    await homeAssistant.call("automation.reload");
  });
  afterAll(async () => {
    await homeAssistant?.close();
    await broker?.close();
  });

  async function start(web = {}) {
    const options = { mqtt: { url: `mqtt://127.0.0.1:${broker.port}` } };
    const site = await startSupervisedSite({
      now: "14:05",
      options,
      supervisor: { homeAssistant },
      web: { assets, ...web },
    });
    const plan = async (json) => {
      const answer = await site.ask("api/install", { json, headers: AS_OWNER });
      expect(answer.json.error).toBeUndefined();
      return { ...answer.json, states: Object.fromEntries(answer.json.items.map(({ id, state }) => [id, state])) };
    };
    const install = async () => plan({ ids: Object.keys((await plan()).states) });

    /** Restarts it as a release in which every script and blueprint differs. */
    function upgrade() {
      const blueprints = Object.entries(unpacked(assets.blueprints)).map(([path, yaml]) => [
        path,
        gzipSync(`${yaml}\ntrace: { stored_traces: 7 }\n`).toString("base64"),
      ]);
      const newer = { ...assets, blueprints: Object.fromEntries(blueprints) };
      return site.start({ mqtt: { ...options.mqtt, base_topic: "power" } }, { assets: newer });
    }
    return { site, plan, install, upgrade };
  }

  async function openPage(site, user, view) {
    const ingress = await startIngress(site.port, user);
    const browser = await startBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${ingress.url}#${view}`);
    return page;
  }

  it("changes nothing in Home Assistant by looking, and knows its own work after a reload", async () => {
    const { plan, install } = await start();
    await install();
    await homeAssistant.call("automation.reload");
    const reloads = await homeAssistant.recordEvents("automation_reloaded");
    const calls = await homeAssistant.recordEvents("call_service");
    const { states } = await plan();
    await homeAssistant.ws({ type: "get_config" });
    expect([reloads, calls]).toEqual([[], []]);
    expect(new Set(Object.values(states))).toEqual(new Set(["current"]));
  });

  it("sends one request at a time to a slow host, shows its progress, and can be run again after a failure", async () => {
    const { site } = await start({ ingressPeer: PEER });
    const held = [];
    let [open, mostOpen, writes] = [0, 0, 0];
    site.supervisor.intercept = async ({ method, path }, passOn) => {
      if (!path.includes("/config/script/")) return passOn();
      mostOpen = Math.max(mostOpen, ++open);
      const write = method === "POST" ? ++writes : 0;
      const answer = await passOn();
      if (write === 3 || write === 9) await new Promise((resolve) => held.push(resolve));
      open--;
      return write === 9 ? [502, "502: Bad Gateway"] : answer;
    };
    const page = await openPage(site, "owner", "setup");
    const install = page.getByRole("button", { name: "Install in Home Assistant" });
    await page.getByText(/\d+ to write/).waitFor();
    expect(mostOpen).toBe(1);
    await install.click();
    await page.getByText(/Writing… 3\/\d+/).waitFor();
    await expect.poll(() => held).toHaveLength(1);
    await site.world.clock.advance(45_000);
    held[0]();
    await page.getByText(/Writing… 9\/\d+/).waitFor();
    await expect.poll(() => held).toHaveLength(2);
    held[1]();
    await page.getByText("The install did not finish").waitFor();
    await install.click();
    await page.getByText("Everything is installed.").waitFor();
    expect([mostOpen, writes]).toEqual([1, Object.keys(scriptsFor("x")).length]);
  });

  it("writes the rest when Home Assistant turns one down", async () => {
    const { site, plan } = await start();
    site.supervisor.intercept = ({ method, path }, passOn) =>
      method === "POST" && path.endsWith(SCRIPT) ? [400, { message: "Message malformed" }] : passOn();
    const json = { ids: [SCRIPT, BLUEPRINT] };
    expect((await site.ask("api/install", { json, headers: AS_OWNER })).json.error).toContain(SCRIPT);
    expect((await plan()).states).toMatchObject({ [SCRIPT]: "new", [BLUEPRINT]: "current" });
  });

  it("knows a blueprint as its own when the answer to saving it never came", async () => {
    const { site, plan } = await start();
    const yaml = unpacked(assets.blueprints)[BLUEPRINT];
    new InstallRecord(site.world.service.parts.store).announce(BLUEPRINT, yaml);
    await homeAssistant.ws({ type: "blueprint/save", domain: "automation", path: BLUEPRINT, yaml });
    await site.start();
    expect((await plan()).states[BLUEPRINT]).toBe("current");
  });

  it("lets only administrators change anything", async () => {
    const { site } = await start();
    const json = { ids: [SCRIPT], values: { best_price_flex_override: 3 } };
    const send = (path, user) => site.ask(path, { json, headers: { "x-remote-user-id": user } });
    const flex = async () => (await site.state()).home.controls.find(({ key }) => key in json.values).value;
    for (const user of ["resident", "somebody-who-was-deleted"]) {
      for (const path of ["api/install", "api/overrides?home=flat"]) {
        expect(await send(path, user)).toMatchObject({
          status: 403,
          json: { error: expect.stringContaining("only an administrator") },
        });
      }
    }
    expect([read("scripts.yaml"), await flex()]).toEqual([OWN_SCRIPT, 15]);
    // An administrator who is not the owner.
    expect((await send("api/overrides?home=flat", "supervisor")).status).toBe(204);
    expect(await flex()).toBe(3);
  });

  it("lets other users look and try the sliders, and tells them why that is all", async () => {
    const { site } = await start({ ingressPeer: PEER });
    const page = await openPage(site, "resident", "setup");
    const isDisabled = (name) => page.getByRole("button", { name }).getAttribute("aria-disabled");
    await page.getByText(/\d+ to write/).waitFor();
    await page.getByText("only an administrator of Home Assistant can").waitFor();
    expect(await isDisabled("Install in Home Assistant")).toBe("true");
    await page.getByRole("link", { name: "Tuning" }).click();
    await page.locator("#best_price_flex_override").fill("3");
    await expect.poll(() => isDisabled("Discard")).toBe("false");
    expect(await isDisabled("Apply")).toBe("true");
    expect(await page.getByRole("note").textContent()).toContain("only an administrator");
    expect(page.errors).toEqual([]);
  });

  it("works from the page inside Home Assistant, which lends it its theme", async () => {
    const { site } = await start({ ingressPeer: PEER });
    const ingress = await startIngress(site.port, "owner");
    const browser = await startBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.openHomeAssistant(homeAssistant, "/profile", { colorScheme: "dark" });
    // Without a Supervisor, Home Assistant has no ingress of its own.
    await page.route(`**${PREFIX}/**`, async (route) => {
      const url = route.request().url().replace(homeAssistant.url, ingress.origin);
      await route.fulfill({ response: await route.fetch({ url, timeout: 0 }) }).catch(() => {});
    });
    await page.evaluate((src) => {
      const style = "position: fixed; inset: 0; width: 100%; height: 100%; border: 0; z-index: 9";
      document.body.append(Object.assign(document.createElement("iframe"), { id: "ingress", src, style }));
    }, `${PREFIX}/#setup`);
    const frame = page.frameLocator("#ingress");

    await frame.getByText(/\d+ to write/).waitFor();
    const count = Object.keys({ ...scriptsFor("x"), ...assets.blueprints }).length;
    expect(await frame.getByText("Will be added").count()).toBe(count);
    expect(read("scripts.yaml")).toBe(OWN_SCRIPT);
    await frame.getByRole("button", { name: "Install in Home Assistant" }).click();
    await frame.getByText("Everything is installed.").waitFor();

    const result = await homeAssistant.callForResponse("script.tibber_prices_get_chartdata", { day: ["today"] });
    expect(result.data).toHaveLength(96);
    expect(await homeAssistant.state("script.good_night")).toBe("off");
    const listed = await homeAssistant.ws({ type: "blueprint/list", domain: "automation" });
    for (const path of Object.keys(assets.blueprints)) expect(listed[path].metadata.name).toMatch(/^Tibber Prices/);
    expect(homeAssistant.complaints()).toEqual([]);

    expect(await frame.locator("html").getAttribute("data-theme")).toBe("dark");
    await page.evaluate(() => document.documentElement.style.setProperty("--primary-background-color", "#102030"));
    await expect
      .poll(() => frame.locator("body").evaluate((body) => getComputedStyle(body).backgroundColor))
      .toBe("rgb(16, 32, 48)");
    await page.unrouteAll({ behavior: "ignoreErrors" });
  });

  it("updates what is untouched, and leaves what was edited, even after the plan was shown", async () => {
    const { plan, install, upgrade } = await start();
    const blueprintFile = `blueprints/automation/${BLUEPRINT}`;
    await install();
    await upgrade();
    const shown = await plan();
    expect(new Set(Object.values(shown.states))).toEqual(new Set(["outdated"]));

    const path = `/api/config/script/config/${SCRIPT}`;
    await homeAssistant.rest("POST", path, { ...(await homeAssistant.rest("GET", path)), max: 3 });
    edit(blueprintFile, "count > 0", "count > 1");
    const { states } = await plan({ ids: Object.keys(shown.states) });

    expect(Object.entries(states).filter(([, state]) => state !== "current")).toEqual([
      [SCRIPT, "edited"],
      [BLUEPRINT, "edited"],
    ]);
    expect((await homeAssistant.rest("GET", path)).max).toBe(3);
    expect(read(blueprintFile)).toContain("count > 1");
    expect(read("scripts.yaml")).toContain("power/request/get_chartdata");
    expect(read("blueprints/automation/tibber_prices/notify_tomorrow.yaml")).toContain("stored_traces: 7");
  });

  it("writes only what was agreed to, and leaves the user's automations as they run", async () => {
    homeAssistant.writeFiles({ "automations.yaml": "- { id: draft, alias: Draft, triggers: [], actions: [] }" });
    onTestFinished(() => homeAssistant.writeFiles({ "automations.yaml": "[]" }));
    const { plan } = await start();
    const { items } = await plan({ ids: [BLUEPRINT, "good_night"] });
    expect(items.filter(({ state }) => state !== "new")).toEqual([
      { kind: "blueprint", id: BLUEPRINT, state: "current" },
    ]);
    expect(read("scripts.yaml")).toBe(OWN_SCRIPT);
    expect(await homeAssistant.entity("automation.draft")).toBeUndefined();
  });

  it("leaves scripts from the package file, and blueprints that were copied by hand", async () => {
    const files = {
      "packages/ours.yaml": readFileSync(new URL("../../addon/packages/tibber_prices.yaml", import.meta.url), "utf8"),
      [`blueprints/automation/${BLUEPRINT}`]: unpacked(assets.blueprints)[BLUEPRINT],
      "blueprints/automation/tibber_prices/notify_tomorrow.yaml": "half: [written",
    };
    homeAssistant.writeFiles(files);
    await homeAssistant.call("script.reload");
    const { states } = await (await start()).install();
    expect(states).toMatchObject({ [SCRIPT]: "elsewhere", [BLUEPRINT]: "foreign" });
    expect(read("scripts.yaml")).toBe(OWN_SCRIPT);
    for (const [file, content] of Object.entries(files)) expect(read(file)).toBe(content);
  });

  it("notices a configuration that does not include scripts.yaml", async () => {
    edit("configuration.yaml", "script: !include scripts.yaml", "");
    const { plan, install } = await start();
    expect((await install()).notLoaded).toBe(true);
    homeAssistant.writeFiles({ "configuration.yaml": configuration });
    await homeAssistant.call("script.reload");
    expect(await plan()).toMatchObject({ notLoaded: false, states: { [SCRIPT]: "current" } });
  });

  it("writes nothing when scripts.yaml cannot be read", async () => {
    homeAssistant.writeFiles({ "scripts.yaml": "half: [written" });
    const { site } = await start();
    const { json } = await site.ask("api/install", { json: { ids: [SCRIPT] }, headers: AS_OWNER });
    expect(json.error).toBe("Home Assistant cannot read its scripts.yaml");
    expect(read("scripts.yaml")).toBe("half: [written");
  });
});

import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { buildAssets } from "../../scripts/assets.js";
import { SECOND_MS } from "../../src/core/time/time.ts";
import { watchAlso } from "../support/linked-world.ts";
import { startSite } from "../web/support.ts";
import { startHomeAssistant } from "./support/home-assistant/launcher.ts";
import { lacks } from "./support/parts.ts";

const [BOILER, METER] = ["input_boolean.boiler", "sensor.late_meter"];

describe.skipIf(lacks("python"))("the link by the options", () => {
  let homeAssistant;
  let assets;
  beforeAll(async () => {
    assets = await buildAssets();
    const packages = { devices: { input_boolean: { boiler: { name: "Boiler" } } } };
    homeAssistant = await startHomeAssistant({ packages, language: "sv", currency: "SEK", banAfter: 2 });
  });
  afterAll(() => homeAssistant?.close());

  async function start(token = homeAssistant.token) {
    const site = await startSite({ options: { home_assistant: { url: homeAssistant.url, token } }, web: { assets } });
    const { link } = site.world.service;
    watchAlso(site.world, [BOILER, METER]);
    await site.world.settle();
    return { site, world: site.world, get: (id) => link.states.get(id) };
  }
  const failedLogins = () => homeAssistant.complaints(/invalid authentication/).length;
  const notices = ({ service }) => service.sharedNotices.map(({ name }) => name);

  it("brings the language and shows notifications with any user's token, which may not install", async () => {
    const { site, world, get } = await start(homeAssistant.resident.token);
    expect([world.service.config.language, get(BOILER).state]).toEqual(["sv", "off"]);
    expect(await homeAssistant.notifications()).toMatchObject([{ notification_id: "currency_differs_home-1" }]);
    expect((await site.ask("api/install")).json.error).toMatch(/not an administrator's/);
    expect(failedLogins()).toBe(0);
  });

  it("reports an entity that comes late, changes and goes", async () => {
    const { get } = await start();
    const set = (state, attributes) => homeAssistant.rest("POST", `/api/states/${METER}`, { state, attributes });
    expect(get(METER)).toBe("missing");
    await set("5", { unit_of_measurement: "kWh" });
    await expect.poll(() => get(METER)).toMatchObject({ state: "5", unit: "kWh" });
    await set("6", {});
    await expect.poll(() => get(METER)).toMatchObject({ state: "6", unit: null });
    await homeAssistant.rest("DELETE", `/api/states/${METER}`);
    await expect.poll(() => get(METER)).toBe("missing");
  });

  it("installs scripts and blueprints", async () => {
    const { site } = await start();
    const ids = (await site.ask("api/install")).json.items.map(({ id }) => id);
    const { items, notLoaded } = (await site.ask("api/install", { json: { ids } })).json;
    expect([new Set(items.map(({ state }) => state)), notLoaded]).toEqual([new Set(["current"]), false]);
  });

  it("outlasts a restart without a notice, and misses nothing that is still being set up", async () => {
    const { world, get } = await start();
    await homeAssistant.call("input_boolean.turn_on", { entity_id: BOILER });
    await homeAssistant.stop();
    await expect.poll(() => get(BOILER)).toBe("down");
    const seen = new Set();
    const starting = homeAssistant.start();
    const look = async () => {
      await world.pass(SECOND_MS / 4);
      seen.add(get(BOILER).state ?? get(BOILER));
      return get(METER);
    };
    await expect.poll(look, { timeout: 170_000 }).toBe("missing");
    await starting;
    expect([[...seen], notices(world)]).toEqual([["down", "on"], []]);
  });

  it("names a wrong token after one failed login, and is not banned", async () => {
    const { world, get } = await start("wrong-token");
    await world.runUntil("10:10");
    expect([notices(world), get(BOILER)]).toEqual([["link_rejected"], "down"]);
    await expect.poll(failedLogins).toBe(1);
    expect(await homeAssistant.state(BOILER)).toBeDefined();
  });
});

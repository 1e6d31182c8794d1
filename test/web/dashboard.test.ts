import { expect, it } from "vitest";
import { parse } from "yaml";
import { uniqueIdOf } from "../../src/home-assistant/registry.ts";
import { FLAT, HUT } from "../support/service.ts";
import { startHousehold } from "./household.ts";
import { startSite } from "./support.ts";

const BOILER = { name: "Boiler", minutes: 60, from: "22:00", to: "07:00" };
const OWN = { views: [{ title: "Mine" }] };
const PRICE = "sensor.flat_current_electricity_price";

const refusal = (code, message = code) => Object.assign(new Error(message), { code });

/** `kept` is what Home Assistant has at our address. `onSave` may stand in for the saving. */
async function start(setup) {
  const site = await startHousehold(setup);
  const kept = { entry: undefined, config: undefined, onSave: undefined };
  Object.assign(site.homeAssistant.answers, {
    "lovelace/dashboards/list": () => [{ id: "map", url_path: "map", mode: "storage" }, kept.entry ?? []].flat(),
    "lovelace/dashboards/create": (fields) => {
      if (kept.entry) return refusal("url_already_exists");
      kept.entry = { id: "tibber_prices", mode: "storage", ...fields };
    },
    "lovelace/dashboards/update": ({ title }) => Object.assign(kept.entry, { title }),
    "lovelace/config": () => kept.config ?? refusal("config_not_found"),
    "lovelace/config/save": ({ config }) => {
      if (kept.onSave) return kept.onSave(config);
      kept.config = config;
    },
  });
  const ask = (json, user = "admin") => site.ask("api/dashboard", { json, headers: { "x-remote-user-id": user } });
  return {
    site,
    kept,
    ask,
    state: async () => (await ask()).json.state,
    write: async () => (await ask({})).json.state,
    addBoiler: () => site.world.service.call("save_schedule", BOILER),
    text: () => JSON.stringify(kept.config),
  };
}

it("says what it would write, and writes it only for an administrator", async () => {
  const { kept, ask, state, write } = await start({ homes: [FLAT, HUT], options: { schedules: [BOILER] } });
  expect((await ask()).json).toMatchObject({
    state: "new",
    title: "Electricity",
    url: "/tibber-prices",
    homes: [{ name: "Flat", schedules: ["Boiler"] }, { name: "Hut" }],
  });
  expect((await ask({}, "resident")).status).toBe(403);
  expect(kept.entry).toBeUndefined();
  expect([await write(), await state()]).toEqual(["current", "current"]);
  expect(kept.entry).toMatchObject({ url_path: "tibber-prices", show_in_sidebar: true, require_admin: false });
  expect(kept.config.views.map(({ title }) => title)).toEqual(["Flat", "Hut"]);
});

it("offers an update after a schedule has come or gone, also after a restart", async () => {
  const { site, state, write, addBoiler, text } = await start();
  await write();
  await addBoiler();
  await site.start();
  expect([await state(), text().includes("Boiler")]).toEqual(["outdated", false]);
  expect([await write(), text().includes("Boiler")]).toEqual(["current", true]);
  await site.world.service.call("clear_schedule", { name: "Boiler" });
  expect(await state()).toBe("outdated");
});

it("follows renamed entities, and leaves out disabled ones and those whose id is another's", async () => {
  const { site, state, write, text } = await start();
  await write();
  const ours = (key) => ({ platform: "mqtt", unique_id: uniqueIdOf(FLAT.id, key) });
  site.homeAssistant.answers["config/entity_registry/list"] = [
    { ...ours("current_interval_price"), entity_id: "sensor.power_price", disabled_by: null },
    { ...ours("lowest_price_today"), entity_id: "sensor.flat_today_s_lowest_price", disabled_by: "user" },
    { platform: "other", unique_id: 1, entity_id: "sensor.flat_today_s_highest_price" },
  ];
  expect([await state(), await write()]).toEqual(["outdated", "current"]);
  expect(text()).toContain("sensor.power_price");
  expect(text()).not.toMatch(/current_electricity_price|lowest_price|highest_price/);
  expect(JSON.stringify(parse((await site.ask("api/dashboard/yaml")).json.yaml))).toBe(text());
});

it("follows the language, but keeps a title that the user chose", async () => {
  const { site, kept, state, write, text } = await start();
  await write();
  await site.start({ language: "de" });
  expect([await state(), await write(), kept.entry.title]).toEqual(["outdated", "current", "Strom"]);
  kept.entry.title = "Kitchen wall";
  await site.start({ language: "sv" });
  expect([await write(), kept.entry.title]).toEqual(["current", "Kitchen wall"]);
  expect(text()).toContain("Nästa perioder");
});

it("keeps an edited one, and offers it anew once it is deleted", async () => {
  const { kept, state, write, addBoiler } = await start();
  await write();
  kept.config = OWN;
  await addBoiler();
  expect([await state(), await write(), kept.config]).toEqual(["edited", "edited", OWN]);
  Object.assign(kept, { entry: undefined, config: undefined });
  expect([await state(), await write()]).toEqual(["new", "current"]);
});

it.each([
  ["the user's own", "storage", OWN, "foreign"],
  ["the user's own that is still empty", "storage", undefined, "foreign"],
  ["one in YAML mode", "yaml", OWN, "elsewhere"],
])("leaves %s alone", async (_, mode, config, state) => {
  const { kept, write } = await start();
  Object.assign(kept, { entry: { url_path: "tibber-prices", mode }, config });
  expect([await write(), kept.config]).toEqual([state, config]);
});

it("takes an exact copy that was pasted there for its own", async () => {
  const { site, kept, state, addBoiler } = await start();
  kept.entry = { url_path: "tibber-prices", mode: "storage", title: "Tibber Prices" };
  kept.config = parse((await site.ask("api/dashboard/yaml")).json.yaml);
  expect(await state()).toBe("current");
  await addBoiler();
  expect(await state()).toBe("outdated");
});

it.each([
  ["finishes one that is empty", () => undefined, "new", "current"],
  ["knows one whose answer was lost", (config) => config, "outdated", "current"],
  ["keeps one that the user has filled since", () => OWN, "foreign", "foreign"],
])("after a write that was cut short, it %s", async (_, left, before, after) => {
  const { site, kept, ask, state, write, addBoiler } = await start();
  kept.onSave = (config) => {
    kept.config = left(config);
    return refusal("error", "Stopping");
  };
  expect(await ask({})).toMatchObject({ status: 424, json: { error: expect.stringContaining("Stopping") } });
  kept.onSave = undefined;
  await addBoiler();
  await site.start();
  expect([await state(), await write()]).toEqual([before, after]);
});

it("does not take a configuration that cannot be read for an empty one", async () => {
  const { site, kept, ask } = await start();
  kept.onSave = () => refusal("error");
  await ask({});
  Object.assign(kept, { onSave: undefined, config: OWN });
  site.homeAssistant.answers["lovelace/config"] = refusal("error");
  expect([(await ask({})).status, kept.config]).toEqual([424, OWN]);
});

it("can be copied while Home Assistant is away, and written once it is back", async () => {
  const { site, ask, write } = await start();
  await site.homeAssistant.refuse();
  expect((await ask()).status).toBe(424);
  expect((await site.ask("api/dashboard/yaml")).json.yaml).toContain(PRICE);
  site.homeAssistant.accept();
  expect(await write()).toBe("current");
});

it("can only be copied without a link", async () => {
  const site = await startSite();
  expect((await site.ask("api/dashboard", { json: {} })).status).toBe(404);
  expect((await site.ask("api/dashboard/yaml")).json.yaml).toContain(PRICE);
});

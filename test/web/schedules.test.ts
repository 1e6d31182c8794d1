import { beforeAll, describe, expect, it } from "vitest";
import { buildAssets } from "../../scripts/assets.js";
import { SECOND_MS } from "../../src/core/time/time.ts";
import { at } from "../support/homes.ts";
import { BOILER, CAR, startHousehold } from "./household.ts";
import { startSite } from "./support.ts";

const key = "schedule_boiler";
const SWITCHED = { ...BOILER, device: "switch.boiler" };

const listed = async (site, query) => (await site.schedules("", query)).json.schedules;
const save = async (site, row, more) => (await site.schedules("/save", { json: { row, ...more } })).json;
const command = (site, role, value, query) => site.schedules("/command", { json: { role, value }, key, ...query });

describe("the form", () => {
  it("previews the plan that saving gives, and saves nothing by that", async () => {
    const site = await startHousehold();
    const { json: tried } = await site.schedules("/preview", { json: { row: SWITCHED } });
    expect(await listed(site)).toEqual([]);
    await save(site, SWITCHED);
    expect(tried.schedules).toMatchObject([{ key, status: "planned", runs: (await listed(site))[0].runs }]);
    await expect.poll(() => site.world.state("plan_boiler")?.state).toBe(tried.schedules[0].plan);
  });

  it("previews a car from its listed level, as if it were plugged in", async () => {
    const site = await startHousehold();
    const picked = [{ id: "sensor.battery", state: "47", unit: "%" }];
    const { json } = await site.schedules("/preview", { json: { row: CAR, picked } });
    expect(json.schedules).toMatchObject([{ status: "planned", askedMinutes: 120, level: { percent: 47 } }]);
    await save(site, CAR);
    expect(await listed(site)).toMatchObject([{ status: "waiting", runs: [] }]);
  });

  it.each([
    [{ name: "Pump", minutes: 600 }, "minutes", /540 Minuten lang/],
    [{ name: "Pump", minutes: undefined }, "minutes", /ganze Zahl von 1 bis 1\.440/],
    [{ name: "Pump", power_kw: "11,5" }, "power_kw", /mehr als die 7,5 kW/],
    [{ name: "Pump", power_kw: "viel" }, "power_kw", /Zahl von 0,001 bis 100/],
    [{ name: "Pump", min_run_minutes: 180 }, null, /min_run_minutes/],
    [{ ...CAR, minutes: undefined, power_kw: undefined }, "power_kw", /Zahl/],
    [{ name: " " }, "name", /Namen/],
    ...["BOILER!", "Boiler next start", "Floor", "Once"].map((name) => [{ name }, "name", /gibt schon/]),
  ])("words what is wrong with %j, and changes nothing", async (change, field, message) => {
    const options = { scheduling: { max_power_kw: 7.5 }, schedules: [{ ...BOILER, name: "Floor" }] };
    const site = await startHousehold({ options });
    await save(site, BOILER);
    await site.world.request("set_schedule", { name: "Once", duration: "01:00:00", must_finish_by: "07:00" });
    const before = await listed(site);
    expect(before).toHaveLength(3);
    for (const path of ["/preview", "/save"]) {
      const { json } = await site.schedules(path, { json: { row: { ...BOILER, ...change } }, lang: "de" });
      expect(json).toEqual({ fault: { field, message: expect.stringMatching(message) } });
    }
    expect(await listed(site)).toEqual(before);
  });

  it("adds only one of two that come at once under one name", async () => {
    const site = await startHousehold();
    const answers = await Promise.all([60, 90].map((minutes) => save(site, { ...BOILER, minutes })));
    expect(answers.filter(({ fault }) => fault)).toHaveLength(1);
  });

  it("edits a saved schedule, but neither one that is gone nor a row of the options", async () => {
    const site = await startHousehold({ options: { schedules: [{ ...BOILER, name: "Floor" }] } });
    expect((await save(site, BOILER, { key })).fault.message).toMatch(/no longer exists/);
    expect((await save(site, BOILER, { key: "schedule_floor" })).fault.message).toMatch(/options/);
    expect((await site.schedules("/remove", { json: {}, key: "schedule_floor" })).status).toBe(400);
    await save(site, BOILER);
    await save(site, { ...BOILER, name: "Floor", minutes: 45 }, { key });
    await site.start();
    expect(await listed(site)).toMatchObject([
      { name: "Floor", askedMinutes: 120, setup: { origin: "options" } },
      { name: "Boiler", askedMinutes: 45, setup: { origin: "saved" } },
    ]);
  });

  it("replaces a control's value, also with the row's own", async () => {
    const site = await startHousehold();
    await save(site, BOILER);
    await command(site, "minutes", "240");
    await save(site, BOILER, { key });
    expect(await listed(site)).toMatchObject([{ askedMinutes: 120 }]);
  });

  it("saves and removes without a link", async () => {
    const { ask, world } = await startSite();
    await ask("api/schedules/save?home=flat", { json: { row: BOILER } });
    await expect.poll(() => world.state(key)?.available).toBe(true);
    expect((await ask("api/schedules/candidates")).status).toBe(404);
    await ask(`api/schedules/remove?home=flat&key=${key}`, { json: {} });
    await world.settle();
    await world.runUntil("10:01");
    await expect.poll(() => world.state(key)).toBeFalsy();
  });
});

describe("the list", () => {
  it("has estimates for just the time that has no prices", async () => {
    const site = await startHousehold({ now: "10:05", options: { schedules: [BOILER] } });
    const { horizon, schedules } = (await site.schedules()).json;
    expect(schedules[0].status).toBe("provisional");
    expect(horizon.days.map(({ start }) => start)).toEqual([at("09:00"), horizon.estimates[0][0]]);
    expect(horizon.estimates).toHaveLength(11 * 4);
  });

  it("takes commands, words a refused one, and counts money", async () => {
    const site = await startHousehold({ options: { schedules: [{ ...BOILER, power_kw: 2 }] } });
    expect((await command(site, "minutes", "600", { lang: "de" })).json.error).toMatch(/nicht ins Zeitfenster/);
    expect((await command(site, "target", 50)).status).toBe(400);
    expect((await command(site, "boost", true)).json.schedules).toMatchObject([{ on: true, notices: [] }]);
    await site.world.runUntil("16:30");
    const [{ money }] = await listed(site);
    expect(money.total.cost).toBeGreaterThan(0);
    await expect.poll(() => site.world.state("cost_boiler").state).toBeCloseTo(money.month.cost, 3);
  });

  it("tells of an entity that has vanished", async () => {
    const site = await startHousehold();
    await save(site, SWITCHED);
    site.vanish("switch.boiler");
    await site.homeAssistant.received();
    await site.world.runUntil("14:06");
    await expect.poll(async () => (await listed(site))[0].notices[0]?.message).toMatch(/^Home Assistant has no switch/);
    expect((await site.schedules("/automation", { json: {}, key })).json.error).toMatch(/no switch\.boiler/);
  });
});

it("lets others look, but neither change anything nor list entities", async () => {
  const site = await startHousehold();
  await save(site, SWITCHED);
  const before = await listed(site);
  const json = { row: { ...BOILER, name: "Pump" }, role: "skip", value: true };
  for (const path of [
    "/save",
    "/command",
    "/remove",
    "/remove-with-automation",
    "/automation",
    "/automation/preview",
  ]) {
    expect((await site.schedules(path, { json, key, as: "resident" })).status, path).toBe(403);
  }
  for (const path of ["/candidates", "/automation"]) {
    expect((await site.schedules(path, { key, as: "resident" })).status, path).toBe(403);
  }
  expect(await listed(site, { as: "resident" })).toEqual(before);
});

describe("the automation", () => {
  let assets;
  beforeAll(async () => {
    assets = await buildAssets();
  });

  async function automated() {
    const site = await startHousehold({ web: { assets } });
    await save(site, SWITCHED);
    const { json: draft } = await site.schedules("/automation/preview", { json: {}, key });
    expect([draft.alias, site.automations.size]).toEqual(["Boiler: follow the schedule", 0]);
    const { json: found } = await site.schedules("/automation", { json: {}, key });
    expect(found).toMatchObject({ state: "ours", switches: ["switch.boiler"] });
    return site;
  }
  const removeBoth = (site) => site.schedules("/remove-with-automation", { json: {}, key });

  it("stays with its schedule when it cannot be removed, and both go at the next try", async () => {
    const site = await automated();
    site.fails = ({ method }) => method === "DELETE";
    expect((await removeBoth(site)).status).toBe(424);
    expect([(await listed(site)).length, site.automations.size]).toEqual([1, 1]);
    site.fails = () => false;
    expect((await removeBoth(site)).json).toEqual({ automation: "absent", leftOn: null });
    expect([await listed(site), site.automations.size]).toEqual([[], 0]);
  });

  it.each([
    ["enabled", {}, true, true],
    ["disabled", {}, false, false],
    ["on demand, where enabling would order another job", { on_demand: true }, true, false],
  ])("that cannot be removed in a run leaves the switch right for a row that is %s", async (_, row, before, after) => {
    const site = await automated();
    await save(site, { ...SWITCHED, ...row }, { key });
    await command(site, "enable", before);
    await command(site, "boost", true);
    site.fails = ({ method }) => method === "DELETE";
    expect((await removeBoth(site)).status).toBe(424);
    expect(await listed(site)).toMatchObject([{ status: after ? "planned" : "disabled", setup: { enabled: after } }]);
  });

  it("is left alone once edited", async () => {
    const site = await automated();
    for (const config of site.automations.values()) config.alias = "Mine";
    expect((await removeBoth(site)).json.automation).toBe("edited");
    expect([await listed(site), site.automations.size]).toEqual([[], 1]);
  });

  it("gets time to switch a running device off, and one that stays on is named, whatever the row names by now", async () => {
    const site = await automated();
    await save(site, BOILER, { key });
    await command(site, "boost", true);
    site.homeAssistant.set("switch.boiler", "on");
    await site.homeAssistant.received();
    const removing = removeBoth(site);
    await expect.poll(async () => (await listed(site))[0].on).toBe(false);
    expect(site.automations.size).toBe(1);
    await site.world.pass(16 * SECOND_MS);
    expect((await removing).json).toEqual({ automation: "absent", leftOn: "switch.boiler" });
  });
});

import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { FLAT, HUT, slugs, startWorld, TOKEN } from "../support/service.ts";

const topicsOf = ({ broker }, pattern) => [...broker.retained.keys()].filter((topic) => pattern.test(topic));

async function listed(world, homes) {
  world.tibber.setup.accounts[0].homes = homes;
  await world.request("refresh_user_data", { entry_id: FLAT.id });
}

describe("without rows in homes", () => {
  it("every home with prices gets a device, all from one request", async () => {
    const world = await startWorld({ homes: [{ id: "old", name: "Old", prices: null }, FLAT, HUT] });
    expect(slugs(world)).toEqual(["flat", "hut"]);
    expect(world.config("current_interval_price", "sensor", HUT.id)).toMatchObject({
      unit_of_measurement: "øre/kWh",
      device: { name: "Hut" },
    });
    expect(world.tibber.requests).toHaveLength(3);
    expect((await world.request("get_chartdata")).error.code).toBe("multiple_entries_no_entry_id");
    expect((await world.request("get_chartdata", { entry_id: "hut" })).result.metadata.currency.code).toBe("NOK");
  });

  it("a rename moves no topic and no id, and a namesake gets a number", async () => {
    const world = await startWorld();
    await listed(world, [
      { ...HUT, name: "Flat" },
      { ...FLAT, name: "Loft" },
    ]);
    await world.start();
    expect(world.config("current_interval_price")).toMatchObject({
      default_entity_id: "sensor.flat_current_electricity_price",
      device: { name: "Loft" },
    });
    expect(world.config("current_interval_price", "sensor", HUT.id).default_entity_id).toBe(
      "sensor.flat_2_current_electricity_price",
    );
  });

  it.each([
    ["lists only another", [HUT]],
    ["lists none", []],
  ])("a home stays when Tibber %s, also over a restart", async (_what, homes) => {
    const world = await startWorld();
    await listed(world, homes);
    expect(world.state("problem").attributes.problems).toEqual(["home_not_found"]);
    await world.start();
    await world.pass(10_000);
    expect(world.state("current_interval_price").available).toBe(true);
    await listed(world, [FLAT]);
    expect(world.state("problem").state).toBe("OFF");
  });

  it("a new token keeps the homes, unless it is another account's", async () => {
    const world = await startWorld();
    await world.start({ access_token: "mistyped-token" });
    expect([world.state("current_interval_price").available, world.state("connection").state]).toEqual([true, "OFF"]);
    world.tibber.setup.accounts = [{ token: "other-account", homes: [HUT] }];
    await world.start({ access_token: "other-account" });
    await world.pass(10_000);
    expect(slugs(world)).toEqual(["hut"]);
  });
});

it.each([
  ["Hütte am Sjø", "hutte_am_sjo"],
  ["a/b + #1 {{ x }}", "a_b_1_x"],
  ["🏠", "home"],
  [null, "tibber_home"],
  ["  ", "tibber_home"],
])("the name %j gives the slug %s and stays text", async (name, slug) => {
  const world = await startWorld({ homes: [{ ...FLAT, name }] });
  expect(slugs(world)).toEqual([slug]);
  expect(world.config("current_interval_price").device.name).toBe(name?.trim() || "Tibber Home");
});

it("numbers homes that have no nickname", async () => {
  const world = await startWorld({ homes: [FLAT, HUT].map((home) => ({ ...home, name: null })) });
  expect(slugs(world)).toEqual(["tibber_home", "tibber_home_2"]);
});

it("keeps accounts apart: own tokens, names and overrides, and own failures", async () => {
  const overrides = "display: {currency_display_mode: base}";
  const world = await startWorld({
    now: "12:55",
    tibber: {
      accounts: [
        { token: TOKEN, homes: [FLAT] },
        { token: "second-token", homes: [HUT] },
      ],
    },
    options: { homes: [{ id: FLAT.id }, { access_token: "second-token", name: "Cabin", overrides }] },
  });
  expect([FLAT, HUT].map(({ id }) => world.config("current_interval_price", "sensor", id).unit_of_measurement)).toEqual(
    ["ct/kWh", "kr/kWh"],
  );
  world.tibber.setup.accounts.shift();
  await world.runUntil("13:30");
  const seen = (slug) => ["connection", "tomorrow_data_available"].map((key) => world.state(key, slug).state);
  expect([seen("flat"), seen("cabin")]).toEqual([
    ["OFF", "OFF"],
    ["ON", "ON"],
  ]);
});

it("asks for each home alone after a shared request has failed", async () => {
  const intercept = ({ query, variables }) =>
    query.includes("priceInfo") && variables.homeId !== HUT.id ? { status: 504, body: "" } : undefined;
  const world = await startWorld({ homes: [FLAT, HUT], tibber: { intercept } });
  await world.pass(60_000);
  expect(slugs(world)).toEqual(["hut"]);
});

describe("nothing is orphaned", () => {
  it("when the options drop a home: its configs go first, its states once Home Assistant has let go", async () => {
    const world = await startWorld({ homes: [FLAT, HUT] });
    await world.start({ homes: [{ id: FLAT.id }] });
    expect([topicsOf(world, /home-2/), slugs(world)]).toEqual([[], ["flat", "hut"]]);
    await world.start();
    await world.pass(3000);
    expect(slugs(world)).toEqual(["flat"]);
  });

  it("when home details are turned off", async () => {
    const world = await startWorld({ options: { display: { expose_home_details: true } } });
    expect(world.state("consumption_ean").state).toBe("000000000000000001");
    await world.start({});
    await world.pass(3000);
    expect(topicsOf(world, /_ean/)).toEqual([]);
  });

  it("when base topic and discovery prefix change", async () => {
    const world = await startWorld();
    const { size } = world.broker.retained;
    await world.start({ mqtt: { base_topic: "power/prices", discovery_prefix: "ha" } });
    await world.pass(3000);
    expect([topicsOf(world, /^(tibber_prices|homeassistant)\//), world.broker.retained.size]).toEqual([[], size]);
  });

  it("and nothing stale counts, when the store is lost while Tibber is down", async () => {
    const world = await startWorld();
    await world.stop();
    for (const file of ["homes.json", "accounts.json"]) rmSync(join(world.folder, file));
    world.tibber.setup.intercept = () => ({ status: 504, body: "" });
    await world.start();
    await world.pass(10_000);
    expect(world.config("best_price_period", "binary_sensor")).toBeDefined();
    expect(world.state("best_price_period").available).toBe(false);
  });
});

it("a home that has gone does not come back while a later token is being checked", async () => {
  const world = await startWorld();
  world.tibber.setup.accounts = [{ token: "other-account", homes: [HUT] }];
  await world.start({ access_token: "other-account" });
  await world.start({ access_token: "mistyped-token" });
  await world.pass(10_000);
  expect(slugs(world)).toEqual(["hut"]);
});

it("a home stays when the first answer to a renewed token lacks it", async () => {
  const world = await startWorld({ homes: [FLAT, HUT] });
  world.tibber.setup.accounts = [{ token: "renewed-token", homes: [FLAT] }];
  await world.start({ access_token: "renewed-token" });
  await world.start();
  await world.pass(10_000);
  expect(world.state("problem", "hut")?.attributes.problems).toEqual(["home_not_found"]);
});

it("tells a caller the details of only those homes that expose them", async () => {
  const homes = [{ id: FLAT.id, overrides: "display: {expose_home_details: true}" }, { id: HUT.id }];
  const world = await startWorld({ homes: [FLAT, HUT, { id: "unused", name: "Shed" }], options: { homes } });
  const { result } = await world.request("refresh_user_data", { entry_id: "hut" });
  expect(result.homes.map((home) => [home.appNickname, "meteringPointData" in home])).toEqual([
    ["Flat", true],
    ["Hut", false],
    ["Shed", false],
  ]);
});

describe("an internal error", () => {
  const breaking = (owner, method) =>
    vi.spyOn(owner, method).mockImplementation(() => {
      throw new Error("broken");
    });
  const takeErrors = (world) => world.log.splice(0).filter((line) => line.includes("Internal error"));

  it.each([
    ["the only home", [FLAT]],
    ["the first home", [FLAT, HUT]],
    ["the last home", [HUT, FLAT]],
  ])("in %s makes that one unavailable at once, until it is over", async (_which, homes) => {
    const world = await startWorld({ homes });
    const available = () => slugs(world).filter((slug) => world.state("best_price_period", slug).available);
    const fault = breaking(
      world.service.homes.homes.find(({ id }) => id === FLAT.id),
      "view",
    );
    await world.runUntil("10:01");
    expect(takeErrors(world)).toHaveLength(1);
    expect(available()).toEqual(homes.length > 1 ? ["hut"] : []);
    fault.mockRestore();
    await world.runUntil("10:02");
    expect(available()).toEqual(slugs(world));
  });

  it.each([
    ["sources", "poll"],
    ["homes", "update"],
  ])("in %s.%s does not freeze the states", async (part, method) => {
    const world = await startWorld({ now: "10:14" });
    breaking(world.service[part], method);
    await world.runUntil("10:15");
    expect(takeErrors(world)).toHaveLength(1);
    expect(world.state("current_interval_price").valid_until).toContain("T10:32");
  });
});

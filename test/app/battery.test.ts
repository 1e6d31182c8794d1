import { expect, it } from "vitest";
import { HOUR_MS, MINUTE_MS } from "../../src/core/time/time.ts";
import { at, iso } from "../support/homes.ts";
import { nightPrices } from "../support/household.ts";
import { startLinkedWorld } from "../support/linked-world.ts";
import { FLAT } from "../support/service.ts";

const ROW = { level_sensor: "sensor.level", capacity_kwh: 10, charge_kw: 5, load_kw: 0.3 };
const prefsWith = (...entries) => ({ energy_sources: [{ type: "solar", config_entry_solar_forecast: entries }] });
/** From 07:00 to 17:00. */
const sunOf = (wh) => ({
  wh_hours: Object.fromEntries(Array.from({ length: 10 }, (_, hour) => [iso(at("07:00") + hour * HOUR_MS), wh])),
});

/** At a time when the grid is cheap, with a battery that lasts until sunrise. */
async function startBatteryWorld({ answers, row, home } = {}) {
  const prices = ({ start, end }) => nightPrices().filter((price) => price.start >= start && price.start < end);
  const world = await startLinkedWorld({
    now: "03:00",
    homes: [{ ...FLAT, prices, ...home }],
    options: { batteries: [{ ...ROW, ...row }] },
    entities: { "sensor.level": [25, "%"] },
    start: false,
  });
  Object.assign(world.homeAssistant.answers, answers);
  await world.start();
  return Object.assign(world, {
    mode: () => world.state("battery_mode"),
    chargesAhead: () => world.mode().attributes.plan.some(({ mode }) => mode === "charge"),
    modesSent: () => [
      ...new Set(world.broker.sentTo("tibber_prices/homes/flat/battery_mode").flatMap(({ state }) => state ?? [])),
    ],
    titles: () => [...world.homeAssistant.notifications.values()].map(({ title }) => title),
  });
}

it("publishes the mode with its reason and plan, and a gain that is no total", async () => {
  const world = await startBatteryWorld({ row: { load_kw: 1 } });
  expect(world.mode()).toMatchObject({
    state: "charge",
    attributes: {
      label: "Charge",
      reason: expect.stringMatching(/^Charging at 13.7 ct on average for 06:00/),
      fallback: null,
    },
  });
  expect(world.mode().attributes.plan[0]).toEqual({
    start: iso("03:00"),
    end: iso("04:45"),
    mode: "charge",
    level: 100,
  });
  expect(world.state("battery_expected_gain").state).toBeGreaterThan(0.5);
  expect(world.config("battery_mode")).toMatchObject({
    default_entity_id: "sensor.flat_battery_mode",
    expire_after: 1020,
  });
  expect(world.config("battery_expected_gain")).not.toHaveProperty("state_class");
  expect(world.titles()).toEqual([]);
});

it("does not say self-consumption in between when it restarts while charging", async () => {
  const world = await startBatteryWorld({ row: { load_kw: 1 } });
  await world.start();
  expect([world.mode().state, world.modesSent()]).toEqual(["charge", ["charge"]]);
});

it("stays switched off over a restart, ignores a bad command, and goes with its row", async () => {
  const world = await startBatteryWorld({ row: { load_kw: 1 } });
  const command = (payload) => world.send(world.config("battery_planning", "switch").command_topic, payload);
  await command("OFF");
  await world.start();
  await command("perhaps");
  expect(world.mode()).toMatchObject({ state: "self_consumption", attributes: { fallback: "off", plan: [] } });
  expect([world.state("battery_planning").state, world.state("battery_expected_gain").state]).toEqual(["OFF", 0]);
  expect(world.logged(/battery_planning: "perhaps" is not valid/)).toHaveLength(1);
  await command("ON");
  expect(world.mode().state).toBe("charge");
  await world.start({ ...world.options, batteries: [] });
  await world.pass(MINUTE_MS);
  expect([world.mode(), world.config("battery_planning", "switch")]).toEqual([undefined, undefined]);
});

it("adds up the linked forecasts, and buys nothing that the sun will bring", async () => {
  const forecast = { east: sunOf(700), west: sunOf(0) };
  const answers = { "energy/get_prefs": prefsWith("east", "west"), "energy/solar_forecast": () => forecast };
  const world = await startBatteryWorld({ answers });
  expect(world.chargesAhead()).toBe(true);
  Object.assign(forecast, { west: sunOf(700) });
  await world.runUntil("03:31");
  expect(world.chargesAhead()).toBe(false);
});

it.each([
  ["panels without a forecast", { answers: { "energy/get_prefs": prefsWith() } }],
  [
    "a forecast that does not answer",
    { answers: { "energy/get_prefs": prefsWith("roof"), "energy/solar_forecast": {} } },
  ],
  [
    "a forecast that fails",
    { answers: { "energy/get_prefs": prefsWith("roof"), "energy/solar_forecast": new Error("no") } },
  ],
  [
    "one of two forecasts",
    {
      answers: {
        "energy/get_prefs": prefsWith("shed", "roof"),
        "energy/solar_forecast": { shed: sunOf(10) },
        "config_entries/get": [{ entry_id: "shed" }, { entry_id: "roof", disabled_by: null }],
      },
    },
  ],
  ["panels that only the options know of", { row: { solar_panels: "present" } }],
])("leaves the battery to itself with %s, until there is one", async (_, setup) => {
  const world = await startBatteryWorld(setup);
  expect(world.mode()).toMatchObject({ state: "self_consumption", attributes: { fallback: "no_forecast" } });
  expect([world.modesSent(), world.titles()]).toEqual([["self_consumption"], ["Flat: The solar forecast is missing"]]);
  Object.assign(world.homeAssistant.answers, {
    "energy/get_prefs": prefsWith("roof", "deleted", "disabled"),
    "config_entries/get": [{ entry_id: "roof" }, { entry_id: "disabled", disabled_by: "user" }],
    "energy/solar_forecast": { roof: sunOf(0), deleted: "nonsense" },
  });
  await world.pass(16 * MINUTE_MS);
  expect([world.mode().attributes.fallback, world.titles()]).toEqual([null, []]);
});

it("keeps a forecast that drops out for some hours, but not for good", async () => {
  const world = await startBatteryWorld({
    answers: { "energy/get_prefs": prefsWith("roof"), "energy/solar_forecast": { roof: sunOf(1000) } },
  });
  world.homeAssistant.answers["energy/solar_forecast"] = {};
  await world.runUntil("08:45");
  expect(world.mode().attributes.fallback).toBeNull();
  await world.runUntil("09:20");
  expect(world.mode().attributes.fallback).toBe("no_forecast");
});

it("falls back while Home Assistant is away, and does not believe what it says while it starts", async () => {
  const answers = { "energy/get_prefs": prefsWith("roof"), "energy/solar_forecast": { roof: sunOf(1000) } };
  const world = await startBatteryWorld({ answers });
  const { homeAssistant } = world;
  await homeAssistant.refuse();
  await world.pass(3 * MINUTE_MS);
  expect(world.mode()).toMatchObject({ state: "self_consumption", attributes: { fallback: "no_link" } });
  homeAssistant.config.state = "NOT_RUNNING";
  delete homeAssistant.answers["energy/get_prefs"];
  homeAssistant.accept();
  await world.pass(2 * MINUTE_MS);
  expect([world.mode().attributes.fallback, world.chargesAhead()]).toEqual([null, false]);
});

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { syntheticPrices } from "../../src/cli/demo/synthetic-prices.ts";
import { LINK_TOKEN } from "../support/home-assistant.ts";
import { at, BERLIN, iso } from "../support/homes.ts";
import { nightPrices } from "../support/household.ts";
import { startLinkedWorld } from "../support/linked-world.ts";
import { FLAT } from "../support/service.ts";

const BOILER = { name: "Boiler", minutes: 120, from: "22:00", to: "07:00" };
const CAR = {
  name: "Car",
  to: "07:00",
  level_sensor: "sensor.car",
  target_level: 80,
  capacity_kwh: 75,
  power_kw: 10,
};

async function start({ schedules = [BOILER], now = "21:00", ...more } = {}) {
  const homes = [{ ...FLAT, prices: nightPrices }];
  const world = await startLinkedWorld({ now, homes, ...more, options: { schedules, ...more.options } });
  return Object.assign(world, { set: (key, value) => world.send(`tibber_prices/homes/flat/${key}/set`, value) });
}

describe("a recurring schedule", () => {
  it("is a device of its own, with the ids that it had", async () => {
    const world = await start({ schedules: [{ ...BOILER, power_kw: 3 }, CAR], entities: { "sensor.car": [50, "%"] } });
    const ids = {
      schedule_boiler: "binary_sensor.flat_schedule_boiler",
      schedule_boiler_next_start: "sensor.flat_schedule_boiler_next_start",
      enable_boiler: "switch.flat_boiler_enabled",
      skip_boiler: "switch.flat_boiler_skip",
      boost_boiler: "switch.flat_boiler_boost",
      minutes_boiler: "number.flat_boiler_minutes",
      finish_by_boiler: "time.flat_boiler_finish_by",
      plan_boiler: "sensor.flat_boiler_plan",
      cost_boiler: "sensor.flat_boiler_cost",
      saved_boiler: "sensor.flat_boiler_saved",
    };
    for (const [key, id] of Object.entries(ids)) {
      expect(world.config(key, id.split(".")[0])).toMatchObject({
        default_entity_id: id,
        unique_id: `tibber_prices_home-1_${key}`,
        device: { name: "Flat Boiler", via_device: "tibber_prices_home-1" },
      });
    }
    expect(world.config("cost_boiler")).toMatchObject({ state_class: "total", unit_of_measurement: "EUR" });
    expect(world.config("target_car", "number").default_entity_id).toBe("number.flat_car_target");
    expect(world.config("minutes_car", "number")).toBeUndefined();
    expect(world.state("schedule_car").attributes).toMatchObject({ level: 50, planned_minutes: 150 });
  });

  it("has no money without a power or a meter, and shares no key with one named Boiler boost", async () => {
    const world = await start({ schedules: [BOILER, { ...BOILER, name: "Boiler boost" }] });
    await world.set("boost_boiler", "ON");
    const states = ["cost_boiler", "schedule_boiler", "schedule_boiler_boost"].map((key) => world.state(key)?.state);
    expect(states).toEqual([undefined, "ON", "OFF"]);
  });

  it("takes commands, which outlast a restart", async () => {
    const world = await start();
    await world.set("finish_by_boiler", "03:00:00");
    await world.set("minutes_boiler", "60.0");
    await world.start();
    const states = ["finish_by", "minutes", "plan"].map((role) => world.state(`${role}_boiler`).state);
    expect(states).toEqual(["03:00:00", 60, "02:00–03:00"]);
    await world.set("skip_boiler", "ON");
    expect([world.state("skip_boiler").state, world.state("plan_boiler").state]).toEqual(["ON", "Skipped"]);
  });

  it("gives the length of a run that seems to end before it starts, as the clocks go back", async () => {
    const cheap = at("2026-10-25T02:45+02:00");
    const prices = (span) =>
      syntheticPrices(span, BERLIN).map((price) => ({ ...price, total: price.start === cheap ? 0.1 : 0.3 }));
    const homes = [{ ...FLAT, prices }];
    const world = await start({ now: "2026-10-24T21:00", homes, schedules: [{ ...BOILER, minutes: 15 }] });
    expect(world.state("plan_boiler").state).toBe("02:45–02:00 (15 min)");
  });

  it("tells why a value cannot be kept, and sends the true one again", async () => {
    const world = await start({ config: { language: "de" } });
    const sent = () => world.broker.sentTo("tibber_prices/homes/flat/minutes_boiler").map(({ state }) => state);
    const before = sent();
    await world.set("minutes_boiler", "600");
    expect(sent()).toEqual([...before, 120]);
    expect([...world.homeAssistant.notifications.values()]).toMatchObject([
      { message: expect.stringMatching(/Boiler.*Mit 600 würde die Laufzeit nicht/) },
    ]);
  });

  it("with an entity that is missing is named, and the others go on", async () => {
    const world = await start({
      schedules: [
        { ...BOILER, device: "switch.boiler" },
        { ...BOILER, name: "Pump" },
      ],
    });
    expect(world.state("problem").attributes.messages).toEqual([expect.stringContaining("no switch.boiler")]);
    expect(world.state("plan_pump").state).toBe("02:00–04:00");
    world.homeAssistant.set("switch.boiler", "off");
    await world.sync();
    expect(world.state("problem").state).toBe("OFF");
  });
});

describe("save_schedule", () => {
  it("keeps a row without a restart and over one, and watches only its entities", async () => {
    const world = await start({ schedules: [], entities: { "switch.boiler": "off", "switch.other": "on" } });
    const row = { ...BOILER, days: "mon-fri,holidays", device: "Switch.Boiler", power_kw: "2,5" };
    expect((await world.request("save_schedule", row)).result).toMatchObject({
      entity_id: "binary_sensor.flat_schedule_boiler",
      runs: [{ start: iso("2026-01-13T02:00"), end: iso("2026-01-13T04:00") }],
    });
    expect(world.homeAssistant.subscriptions()).toEqual([["switch.boiler"]]);
    await world.start();
    expect(world.state("plan_boiler").state).toBe("02:00–04:00");
    const stored = readdirSync(world.folder).map((file) => readFileSync(join(world.folder, file), "utf8"));
    expect(stored.join()).not.toContain(LINK_TOKEN);

    expect((await world.request("clear_schedule", { name: "boiler" })).result.cleared).toBe(true);
    await world.start();
    expect([world.config("boost_boiler", "switch"), world.config("finish_by_boiler", "time")]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it("replaces a saved row, whose totals and run go on", async () => {
    const world = await start({ schedules: [], now: "2026-01-13T01:59" });
    await world.request("save_schedule", { ...BOILER, power_kw: 4 });
    await world.runUntil("2026-01-13T02:20");
    const { result } = await world.request("save_schedule", { ...BOILER, power_kw: 4, minutes: 30 });
    await world.runUntil("2026-01-13T02:45");
    expect([result.running, result.remaining_minutes]).toEqual([true, 10]);
    expect(world.state("cost_boiler")).toMatchObject({
      state: 0.2,
      attributes: { energy_kwh: 2, energy_source: "power" },
    });
  });

  it("keeps the controls, and their values as far as their keys are unchanged and the rules allow", async () => {
    const world = await start({ schedules: [] });
    const states = () => ["enable", "minutes", "finish_by"].map((role) => world.state(`${role}_boiler`).state);
    await world.request("save_schedule", BOILER);
    for (const [role, value] of [
      ["enable", "OFF"],
      ["minutes", "240"],
      ["finish_by", "05:00:00"],
    ])
      await world.set(`${role}_boiler`, value);
    await world.request("save_schedule", { ...BOILER, on_demand: false, to: "06:00" });
    await expect.poll(states).toEqual(["OFF", 240, "06:00:00"]);
    await world.request("save_schedule", { ...BOILER, from: "03:00", to: "06:00" });
    await expect.poll(states).toEqual(["OFF", 120, "06:00:00"]);
  });

  it("gives way to a row of the options, and is back when that goes", async () => {
    const world = await start({ schedules: [] });
    await world.request("save_schedule", BOILER);
    await world.start({ ...world.options, schedules: [{ ...BOILER, minutes: 60 }] });
    expect([world.state("minutes_boiler").state, world.state("problem").attributes.problems]).toEqual([
      60,
      ["saved_row_unused"],
    ]);
    await world.start({ ...world.options, schedules: [] });
    expect(world.state("minutes_boiler").state).toBe(120);
  });

  it("refuses what cannot be kept, and changes nothing", async () => {
    const world = await start({ options: { scheduling: { max_power_kw: 11 } } });
    await world.request("save_schedule", { ...BOILER, name: "Pump" });
    const refusals = [
      ["save_schedule", BOILER, "schedule_is_recurring", "only the add-on's options"],
      ["clear_schedule", { name: "Boiler" }, "schedule_is_recurring", "only the add-on's options"],
      [
        "set_schedule",
        { name: "Pump", duration: "01:00", must_finish_by: "07:00" },
        "schedule_is_recurring",
        "only save_schedule",
      ],
      ["save_schedule", { ...BOILER, name: "Pump next start" }, "schedule_name_conflict", "Pump"],
      ["save_schedule", { ...BOILER, name: "Pump", minutes: 600 }, "invalid_parameter", "at most the window's 540"],
      ["save_schedule", { ...BOILER, name: "Pump", power_kw: 22 }, "power_exceeds_limit", "11"],
      ["save_schedule", { ...CAR, capacity_kwh: undefined }, "invalid_parameter", "capacity_kwh: missing"],
    ];
    for (const [action, parameters, code, words] of refusals) {
      expect((await world.request(action, parameters)).error).toMatchObject({
        code,
        message: expect.stringContaining(words),
      });
    }
    expect([world.state("minutes_pump").state, world.state("plan_car")]).toEqual([120, undefined]);
  });
});

import { readdirSync, readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { parse } from "yaml";
import { MINUTE_MS } from "../../src/prices/time.ts";
import { at, iso } from "../support/homes.ts";
import { lacks, STACK } from "./support/parts.ts";
import { startStack } from "./support/stack.ts";

const inRepository = (path) => new URL(`../../${path}`, import.meta.url);
const textOf = (path) => readFileSync(inRepository(path), "utf8");

const FOLDER = "blueprints/automation/tibber_prices";
const BLUEPRINTS = readdirSync(inRepository(`addon/${FOLDER}`));
/** The manual's automations as printed. Their devices do not exist here, so they only have to load. */
const MANUAL = [...textOf("docs/automations.md").matchAll(/```yaml\n(.*?)```/gs)].flatMap(([, yaml]) => parse(yaml));

const BOILER = "binary_sensor.flat_schedule_boiler";
const DISHES = "binary_sensor.flat_schedule_dishes_loaded";
const CAR = "binary_sensor.flat_schedule_wallbox";
const LEVEL = "sensor.flat_current_price_level";
const OFFSETS = { very_cheap: 1, cheap: 0.5, normal: 0, expensive: -1, very_expensive: -2 };

const using = (blueprint, id, input) => ({
  id,
  alias: id,
  use_blueprint: { path: `tibber_prices/${blueprint}.yaml`, input },
});
const counting = (name) => ({ action: "counter.increment", target: { entity_id: `counter.${name}` } });
const helpers = (...names) => Object.fromEntries(names.map((name) => [name, { name }]));
const patience = { seconds: 4 };

const HOUSE = {
  input_boolean: helpers(
    "boiler",
    "freezer",
    "pump",
    "dishes_loaded",
    "typo",
    "wallbox",
    "plugged_in",
    "radiator",
    "inverter",
  ),
  input_number: { car: { min: 0, max: 100 }, cellar: { min: 0, max: 100, initial: 100 } },
  counter: helpers("dishes", "messages"),
  climate: {
    platform: "generic_thermostat",
    name: "Room",
    heater: "input_boolean.radiator",
    target_sensor: "sensor.room",
    initial_hvac_mode: "heat",
    target_temp: 10,
  },
  automation: [
    using("follow_schedule", "boiler", { sensor: BOILER, devices: ["input_boolean.boiler"], patience }),
    using("follow_schedule", "freezer", {
      sensor: BOILER,
      devices: "input_boolean.freezer",
      when_unavailable: "on",
      patience,
    }),
    using("follow_schedule", "pump", {
      sensor: "binary_sensor.flat_best_price_period",
      devices: ["input_boolean.pump"],
    }),
    using("start_appliance", "dishes", {
      home: "flat",
      loaded: "input_boolean.dishes_loaded",
      start: [counting("dishes")],
    }),
    using("start_appliance", "typo", { home: "falt", loaded: "input_boolean.typo", start: [] }),
    using("thermostat_offset", "room", { level: LEVEL, thermostat: "climate.room", usual: 20, patience }),
    using("charge_by_deadline", "car", {
      home: "flat",
      charger: "input_boolean.wallbox",
      battery: "input_number.car",
      plugged_in: ["input_boolean.plugged_in"],
      capacity: 50,
      power: 11,
    }),
    using("charge_by_deadline", "cellar", {
      home: "Flat",
      charger: "input_boolean.inverter",
      battery: "input_number.cellar",
      finish_by: "09:00:00",
      capacity: 10,
      power: 2,
    }),
    using("notify_tomorrow", "tomorrow", {
      complete: "binary_sensor.flat_tomorrow_s_data_available",
      average: "sensor.flat_price_tomorrow",
      lowest: "sensor.flat_tomorrow_s_lowest_price",
      highest: "sensor.flat_tomorrow_s_highest_price",
      send: [counting("messages"), { action: "persistent_notification.create", data: { message: "{{ message }}" } }],
    }),
    ...MANUAL.map((each) => ({ ...each, alias: `Manual ${each.alias}`, initial_state: false })),
  ],
};

// One story from Monday noon on, so the tests depend on their order.
describe.skipIf(lacks(...STACK))("the blueprints in Home Assistant", () => {
  let stack;
  let ha;

  beforeAll(async () => {
    stack = await startStack({
      now: "12:30",
      options: { schedules: [{ name: "Boiler", minutes: 60, from: "15:00", to: "20:00", most_expensive: true }] },
      homeAssistant: {
        packages: { house: HOUSE, tibber_prices: textOf("addon/packages/tibber_prices.yaml") },
        files: Object.fromEntries(BLUEPRINTS.map((name) => [`${FOLDER}/${name}`, textOf(`addon/${FOLDER}/${name}`)])),
      },
    });
    ha = stack.homeAssistant;
  });
  afterEach(() => expect(ha.complaints(/automation|blueprint|template|script/i)).toEqual([]));
  afterAll(() => stack?.close());

  const attributes = async (id) => (await ha.entity(id))?.attributes;
  const becomes = (id, state) => expect.poll(() => ha.state(id), { message: id }).toBe(state);
  const turn = (name, state) => ha.call(`input_boolean.turn_${state}`, { entity_id: `input_boolean.${name}` });
  const setCar = (value) => ha.call("input_number.set_value", { entity_id: "input_number.car", value });
  const messages = async () => (await ha.notifications()).map(({ message }) => message);
  const temperature = async () => (await attributes("climate.room")).temperature;

  /** Resolves once no automation is running, so that what has not happened by then will not. */
  async function settled() {
    await stack.delivered();
    const busy = async () => Object.values(await ha.entities()).filter((each) => each.attributes.current > 0);
    await expect.poll(busy).toEqual([]);
  }

  async function jumpTo(time) {
    await stack.jumpTo(time);
    await settled();
  }

  /** Stands in for the five-minute trigger, whose timer does not follow a jump of the clock. */
  const tick = (...ids) =>
    ha.call("automation.trigger", { entity_id: ids.map((id) => `automation.${id}`), skip_condition: false });

  async function stopAddOn() {
    await stack.addOn.stop("SIGKILL");
    await becomes(BOILER, "unavailable");
  }

  async function startAddOn() {
    stack.addOn.start();
    await stack.ready();
    await settled();
  }

  async function restartHomeAssistant(signal) {
    await ha.stop(signal);
    await ha.start();
    await stack.ready();
    await settled();
  }

  async function firstRun(schedule) {
    const [{ start, end }] = (await attributes(schedule)).runs;
    return { start: at(start), end: at(end) };
  }

  it("load, as do the manual's examples", async () => {
    const loaded = await ha.ws({ type: "blueprint/list", domain: "automation" });
    expect(BLUEPRINTS.filter((name) => loaded[`tibber_prices/${name}`]?.metadata)).toHaveLength(5);
    const entities = await ha.entities();
    const automations = Object.values(entities).filter(({ entity_id }) => entity_id.startsWith("automation."));
    expect(automations.filter(({ state }) => state !== "unavailable")).toHaveLength(HOUSE.automation.length);
    const named = JSON.stringify(MANUAL).match(/\w+\.flat_\w+/g);
    expect(named.filter((id) => !entities[id])).toEqual([]);
  });

  it("send tomorrow's prices when they come", async () => {
    expect(await ha.state("counter.messages")).toBe("0");
    await stack.jumpTo("13:45");
    await expect.poll(messages).toEqual([expect.stringMatching(/^Electricity tomorrow: [\d.]+ ct\/kWh on average/)]);
    const { state, attributes } = await ha.entity("sensor.flat_tomorrow_s_lowest_price");
    expect((await messages())[0]).toContain(
      `${Number(state).toFixed(1)} ct/kWh at ${attributes.timestamp.slice(11, 16)}`,
    );
  });

  it("switch a device with its schedule, and shift the thermostat with the level", async () => {
    const { start } = await firstRun(BOILER);
    await jumpTo(start - MINUTE_MS);
    expect(await ha.state("input_boolean.boiler")).toBe("off");
    await jumpTo(start);
    expect(await ha.state("input_boolean.boiler")).toBe("on");
    const level = await ha.state(LEVEL);
    expect(level).not.toBe("normal");
    expect(await temperature()).toBe(20 + OFFSETS[level]);
  });

  it("ride out a short outage, fall back in a long one, and pick up again", async () => {
    const shifted = await temperature();
    const { last_changed } = await ha.entity("input_boolean.boiler");
    for (const status of ["offline", "online"]) {
      await ha.call("mqtt.publish", { topic: "tibber_prices/status", payload: status, retain: true });
      if (status === "offline") await stack.delivered();
    }
    await settled();
    expect(await ha.entity("input_boolean.boiler")).toMatchObject({ state: "on", last_changed });

    await turn("freezer", "off");
    await stopAddOn();
    await becomes("input_boolean.boiler", "off");
    await becomes("input_boolean.freezer", "on");
    await expect.poll(temperature).toBe(20);

    await startAddOn();
    expect(await ha.state("input_boolean.boiler")).toBe("on");
    expect(await temperature()).toBe(shifted);
    expect(await ha.state("counter.messages")).toBe("1");
    await jumpTo((await firstRun(BOILER)).end);
    expect(await ha.state("input_boolean.boiler")).toBe("off");
  });

  it("plan an appliance once it is loaded, and say so if they cannot", async () => {
    await jumpTo("21:07");
    await turn("dishes_loaded", "on");
    await expect
      .poll(() => attributes(DISHES))
      .toMatchObject({ window_start: iso("21:15"), window_end: iso("2026-01-13T07:00"), planned_minutes: 120 });

    await turn("typo", "on");
    await expect.poll(messages).toContainEqual(expect.stringContaining('"falt" is no home'));
    await turn("typo", "off");
  });

  it("keep that plan through a restart of Home Assistant, and send no second message", async () => {
    await restartHomeAssistant();
    expect(await attributes(DISHES)).toMatchObject({ planned_minutes: 120, window_end: iso("2026-01-13T07:00") });
    expect([await ha.state("counter.dishes"), await ha.state("counter.messages")]).toEqual(["0", "1"]);
  });

  it("start the appliance at the planned time, and not again after an outage or a crash", async () => {
    const { start } = await firstRun(DISHES);
    await jumpTo(start - MINUTE_MS);
    expect(await ha.state("counter.dishes")).toBe("0");
    await jumpTo(start);
    expect(await ha.state("counter.dishes")).toBe("1");

    await stopAddOn();
    await startAddOn();
    expect(await ha.state("counter.dishes")).toBe("1");
    await ha.call("counter.reset", { entity_id: "counter.dishes" });
    await restartHomeAssistant("SIGKILL");
    expect(await ha.state(DISHES)).toBe("on");
    expect([await ha.state("counter.dishes"), await ha.state("input_boolean.dishes_loaded")]).toEqual(["0", "off"]);
  });

  it("switch a device with the best price period", async () => {
    await jumpTo("2026-01-13T09:00");
    expect(await ha.state("input_boolean.pump")).toBe("off");
    await jumpTo(await ha.state("sensor.flat_best_price_next_start_time"));
    expect(await ha.state("input_boolean.pump")).toBe("on");
  });

  it("charge a car at the planned time, on through an outage, and not twice for a level that lags", async () => {
    await jumpTo("2026-01-13T19:00");
    await becomes("counter.messages", "2");
    await setCar(60);
    await turn("plugged_in", "on");
    // 20 % of 50 kWh at 90 % of 11 kW take 61 minutes.
    await expect.poll(() => attributes(CAR)).toMatchObject({ planned_minutes: 75, status: "planned" });
    const { runs } = await attributes(CAR);
    await jumpTo(at(runs[0].start) - MINUTE_MS);
    expect(await ha.state("input_boolean.wallbox")).toBe("off");
    await jumpTo(runs[0].start);
    const charging = await ha.entity("input_boolean.wallbox");
    expect(charging.state).toBe("on");

    await stopAddOn();
    await startAddOn();
    expect(await ha.entity("input_boolean.wallbox")).toEqual(charging);

    for (const time of runs.flatMap(({ start, end }) => [start, end]).slice(1)) await jumpTo(time);
    await tick("car");
    expect(await attributes(CAR)).toMatchObject({ runs, remaining_minutes: 0 });
    expect(await ha.state("input_boolean.wallbox")).toBe("off");
  });

  it("top the car up when it reports too little, and stop at the target", async () => {
    await setCar(77);
    await expect.poll(() => attributes(CAR)).toMatchObject({ planned_minutes: 15 });
    await jumpTo(Math.max((await firstRun(CAR)).start, stack.clock.now()));
    expect(await ha.state("input_boolean.wallbox")).toBe("on");
    await setCar(80);
    await becomes("input_boolean.wallbox", "off");
  });

  it("still meet the deadlines when the add-on is down all night", async () => {
    await jumpTo("2026-01-14T20:00");
    await stopAddOn();
    await setCar(60);
    await turn("dishes_loaded", "on");
    const statesAt = async (time) => {
      stack.clock.set(`2026-01-15T${time}`);
      await tick("dishes", "car");
      return [await ha.state("counter.dishes"), await ha.state("input_boolean.wallbox")];
    };
    expect(await statesAt("04:55")).toEqual(["0", "off"]);
    expect(await statesAt("05:00")).toEqual(["1", "off"]);
    expect(await statesAt("05:45")).toEqual(["1", "on"]);
    await setCar(80);
    await becomes("input_boolean.wallbox", "off");

    await startAddOn();
    expect(await statesAt("06:00")).toEqual(["1", "off"]);
  });

  it("charge a battery that is always connected up to the deadline, if time is short", async () => {
    await jumpTo("2026-01-15T07:50");
    await ha.call("input_number.set_value", { entity_id: "input_number.cellar", value: 5 });
    await expect
      .poll(() => attributes("binary_sensor.flat_schedule_inverter"))
      .toMatchObject({ runs: [{ start: iso("2026-01-15T08:00"), end: iso("2026-01-15T09:00") }] });
    await settled();
    // Home Assistant looks before the add-on has announced the run.
    stack.clock.set("2026-01-15T08:00:01");
    await tick("cellar");
    await jumpTo("2026-01-15T08:00:10");
    expect(await attributes("binary_sensor.flat_schedule_inverter")).toMatchObject({ planned_minutes: 60 });
    expect(await ha.state("input_boolean.inverter")).toBe("on");
  });

  it("rest on one-off schedules, whose names stay text and whose entities go when they are cleared", async () => {
    const name = "Wäsche 🧺 {{ 1 + 1 }}";
    const { result } = await stack.request("set_schedule", { name, duration: 900, must_finish_by: "2026-01-15T20:00" });
    await expect.poll(() => attributes(result.entity_id)).toMatchObject({ friendly_name: `Flat Schedule ${name}` });
    await ha.call("script.tibber_prices_clear_schedule", { name: "wasche 1 1" });
    await becomes(result.entity_id, undefined);
  });

  it("still charge by the deadline when yesterday's plan cannot be replaced", async () => {
    await jumpTo("2026-01-15T20:00");
    await ha.rest("DELETE", "/api/states/script.tibber_prices_set_schedule");
    await setCar(60);
    await expect.poll(messages).toContainEqual(expect.stringContaining("is not installed"));
    const wallboxAt = async (time) => {
      await jumpTo(`2026-01-16T${time}`);
      await tick("car");
      return ha.state("input_boolean.wallbox");
    };
    expect([await wallboxAt("05:40"), await wallboxAt("05:45")]).toEqual(["off", "on"]);
    expect(await ha.state(CAR)).toBe("off");
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { parse } from "yaml";
import { buildAssets } from "../../scripts/assets.js";
import { Scheduler } from "../../src/app/scheduler.ts";
import { systemClock } from "../../src/base/clock.ts";
import { Http } from "../../src/base/http.ts";
import { ScheduleAutomations } from "../../src/home-assistant/automations/automations.ts";
import { listCandidates } from "../../src/home-assistant/candidates.ts";
import { Installer } from "../../src/home-assistant/install/installer.ts";
import { HomeAssistantApi } from "../../src/inputs/link/api.ts";
import { routeTo } from "../../src/inputs/link/route.ts";
import { DataFolder } from "../../src/inputs/store/data-folder.ts";
import { deviceId } from "../../src/mqtt/topics.ts";
import { unpacked } from "../../src/web/assets.ts";
import { startHomeAssistant } from "./support/home-assistant/launcher.ts";
import { startMosquitto } from "./support/mosquitto.ts";
import { lacks } from "./support/parts.ts";
import { makeFolder, removeFolder } from "./support/processes.ts";

const HOME = "home-1";
const DEVICES = {
  input_boolean: { boiler: { name: "Boiler" }, pump: { name: "Pump" }, dryer: { name: "Dryer" } },
  input_button: { oven: { name: "Oven" } },
  input_number: { battery: { name: "Car", min: 0, max: 100, initial: 40, unit_of_measurement: "%" } },
  script: { mower: { sequence: [{ action: "input_button.press", target: { entity_id: "input_button.oven" } }] } },
};

describe.skipIf(lacks("mosquitto", "python"))("the automation of a schedule", () => {
  let broker, client, homeAssistant, folder, timers, api, automations, presses;

  beforeAll(async () => {
    const { blueprints } = await buildAssets();
    broker = await startMosquitto();
    client = await broker.connect();
    homeAssistant = await startHomeAssistant({ broker, packages: { devices: DEVICES } });
    folder = makeFolder("automations");
    timers = new Scheduler(systemClock(), console);
    api = new HomeAssistantApi(routeTo(homeAssistant.url, homeAssistant.token), new Http(timers), timers);
    const store = new DataFolder(folder, console);
    const installer = new Installer({ api, store, scripts: () => ({}), blueprints: () => unpacked(blueprints) });
    automations = new ScheduleAutomations({ api, installer, clock: timers });
    presses = [];
    await client.on("message", (topic) => presses.push(topic)).subscribeAsync("press/#");
  });
  afterEach(() => expect(homeAssistant.complaints(/automation|template|script/i)).toEqual([]));
  afterAll(async () => {
    api?.close();
    timers?.stop();
    await homeAssistant?.close();
    await broker?.close();
    if (folder) removeFolder(folder);
  });

  const publish = (topic, payload) =>
    client.publishAsync(topic, typeof payload === "string" ? payload : JSON.stringify(payload), {
      qos: 1,
      retain: true,
    });
  const stateOf = (id) => expect.poll(() => homeAssistant.state(id));
  const file = (path) => readFileSync(join(homeAssistant.folder, path), "utf8");
  const rename = (entity_id, new_entity_id) =>
    homeAssistant.ws({ type: "config/entity_registry/update", entity_id, new_entity_id });

  /** A schedule's sensor, played by hand. */
  function schedule(name, role, entityId) {
    const [key, topic] = [`schedule_${name}`, `played/${name}`];
    const default_entity_id = `binary_sensor.flat_${key}`;
    const played = {
      sensor: default_entity_id,
      wish: { homeId: HOME, key, name, role, entityId, language: "en" },
      announce: () =>
        publish(`homeassistant/binary_sensor/${name}/config`, {
          unique_id: `${deviceId(HOME)}_${key}`,
          default_entity_id,
          state_topic: topic,
          value_template: "{{ value_json.state }}",
          json_attributes_topic: topic,
          json_attributes_template: "{{ value_json.attributes | to_json }}",
          availability: [{ topic, value_template: "{{ 'offline' if value_json.state == 'AWAY' else 'online' }}" }],
        }),
      async set(state, started_at = null) {
        await publish(topic, {
          state: state === "unavailable" ? "AWAY" : state.toUpperCase(),
          attributes: { started_at, default_entity_id },
        });
        await stateOf(played.sensor).toBe(state);
      },
    };
    return played;
  }

  /** An appliance with a start button, and the automation for it. */
  async function appliance(name) {
    const button = `button.${name}`;
    const played = schedule(name, "starter", button);
    const topics = { command_topic: `press/${name}`, availability_topic: `there/${name}` };
    await publish(`homeassistant/button/${name}/config`, { unique_id: name, default_entity_id: button, ...topics });
    async function plug(isIn) {
      await publish(topics.availability_topic, isIn ? "online" : "offline");
      await expect
        .poll(async () => ((await homeAssistant.state(button)) ?? "unavailable") !== "unavailable")
        .toBe(isIn);
    }
    await plug(true);
    await played.announce();
    await played.set("off");
    const { entityId } = await automations.create(played.wish);

    /** Waits for that many, and then for whatever else the automation has begun. */
    async function expectStarts(count) {
      const starts = () => presses.filter((topic) => topic === topics.command_topic).length;
      await expect.poll(starts).toBeGreaterThanOrEqual(count);
      await expect.poll(async () => (await homeAssistant.entity(entityId)).attributes.current).toBe(0);
      const marker = `press/marker_${presses.length}`;
      await homeAssistant.call("mqtt.publish", { topic: marker, payload: "x" });
      await expect.poll(() => presses).toContain(marker);
      expect(starts()).toBe(count);
    }
    return Object.assign(played, { plug, expectStarts });
  }
  const ago = (seconds) => new Date(Date.now() - seconds * 1000).toISOString();

  it("is written as described, once its sensor has appeared, and joins a run in progress", async () => {
    const boiler = schedule("boiler", "device", "input_boolean.boiler");
    const draft = await automations.describe(boiler.wish, boiler.sensor);
    expect(draft).toMatchObject({ blueprint: { state: "new" }, found: { state: "absent", loaded: false } });
    expect(parse(file("automations.yaml"))).toEqual([]);
    await publish("played/boiler", { state: "ON", attributes: {} });
    const creating = automations.create(boiler.wish);
    await automations.lookUp(boiler.wish);
    await boiler.announce();
    expect(await creating).toMatchObject({
      state: "ours",
      role: "device",
      switches: ["input_boolean.boiler"],
      loaded: true,
    });
    expect(parse(file("automations.yaml"))).toEqual(parse(draft.yaml));
    await stateOf("input_boolean.boiler").toBe("on");
    await boiler.set("off");
    await stateOf("input_boolean.boiler").toBe("off");
  });

  it("is replaced and removed while it is ours, and keeps an edited blueprint", async () => {
    const path = "blueprints/automation/tibber_prices/follow_schedule.yaml";
    const edited = file(path).replace("max: 200", "max: 100");
    homeAssistant.writeFiles({ [path]: edited });
    await homeAssistant.call("automation.reload");
    const { wish, sensor } = schedule("boiler", "device", "input_boolean.pump");
    await rename(sensor, "binary_sensor.hot_water");
    await homeAssistant.call("input_boolean.turn_on", { entity_id: "input_boolean.pump" });
    expect(await automations.create(wish)).toMatchObject({ state: "ours", switches: ["input_boolean.pump"] });
    await stateOf("input_boolean.pump").toBe("off");
    expect(parse(file("automations.yaml"))).toMatchObject([
      { use_blueprint: { input: { sensor: "binary_sensor.hot_water" } } },
    ]);
    expect(file(path)).toBe(edited);
    await rename("binary_sensor.hot_water", "binary_sensor.tank");
    await expect.poll(() => automations.lookUp(wish)).toMatchObject({ lostSensor: "binary_sensor.hot_water" });
    expect(await automations.create(wish)).toMatchObject({ lostSensor: null });
    expect(await automations.remove(wish)).toMatchObject({ state: "absent", loaded: false });
    expect(await automations.remove(wish)).toMatchObject({ state: "absent" });
  });

  it("is left alone once it has been edited", async () => {
    const { wish } = schedule("boiler", "device", "input_boolean.boiler");
    const { id, entityId } = await automations.create(wish);
    await homeAssistant.call("automation.turn_off", { entity_id: entityId });
    expect(await automations.lookUp(wish)).toMatchObject({ state: "ours", loaded: true, enabled: false });
    const config = await homeAssistant.rest("GET", `/api/config/automation/config/${id}`);
    config.use_blueprint.input.devices.push("input_boolean.pump");
    await homeAssistant.rest("POST", `/api/config/automation/config/${id}`, config);
    const found = { state: "edited", switches: ["input_boolean.boiler", "input_boolean.pump"] };
    expect([await automations.create(wish), await automations.remove(wish)]).toMatchObject([found, found]);
    expect(parse(file("automations.yaml"))).toEqual([config]);
  });

  it("starts an appliance once for each job, whatever interrupts it", async () => {
    const washer = await appliance("washer");
    const job = ago(300);
    await washer.set("on");
    await washer.expectStarts(0);
    for (const state of ["on", "off", "on", "unavailable", "on"]) {
      await washer.set(state, job);
      await washer.expectStarts(1);
    }
    await washer.plug(false);
    await washer.plug(true);
    await homeAssistant.call("automation.reload");
    await washer.expectStarts(1);
    await washer.set("on", ago(0));
    await washer.expectStarts(2);
    await washer.set("off");
    await washer.set("on", ago(0));
    await washer.expectStarts(3);
  });

  it("starts it when its button comes back, and follows a renamed sensor", async () => {
    const dishes = await appliance("dishes");
    await rename(dishes.sensor, "binary_sensor.kitchen");
    dishes.sensor = "binary_sensor.kitchen";
    await dishes.plug(false);
    await dishes.set("on", ago(50));
    await dishes.expectStarts(0);
    await dishes.plug(true);
    await dishes.expectStarts(1);
  });

  it.each([
    ["input_boolean.dryer", "input_boolean.dryer"],
    ["input_button.oven", "input_button.oven"],
    ["script.mower", "input_button.oven"],
  ])("sets off %s for a job that began before the automation was there", async (starter, witness) => {
    const played = schedule(starter.split(".")[1], "starter", starter);
    const before = await homeAssistant.state(witness);
    await played.announce();
    await played.set("on", ago(200));
    await automations.create(played.wish);
    await stateOf(witness).not.toBe(before);
  });

  it("after a power cut starts the job that was missed, and not the one that was started", async () => {
    const [started, missed] = [await appliance("started"), await appliance("missed")];
    await started.set("on", ago(30));
    await started.expectStarts(1);
    // Home Assistant restores an entity by its registry entry, and takes some seconds to save a new one.
    await expect.poll(() => file(".storage/core.entity_registry")).toContain("automation.missed_start_on_schedule");
    await homeAssistant.stop("SIGKILL");
    await publish("played/missed", { state: "ON", attributes: { started_at: ago(300) } });
    await homeAssistant.start();
    await stateOf(started.sensor).toBe("on");
    await stateOf("button.started").not.toBe("unavailable");
    await missed.expectStarts(1);
    await started.expectStarts(1);
  });

  it("can be given the entities that fit, but none of ours", async () => {
    await homeAssistant.rest("POST", "/api/states/sensor.meter", {
      state: "7",
      attributes: { unit_of_measurement: "Wh" },
    });
    const { device, starter, condition, level, energy } = await listCandidates(api, "en");
    const ids = (choices) => choices.map(({ id }) => id);
    expect(ids(device)).toEqual(["input_boolean.boiler", "input_boolean.dryer", "input_boolean.pump"]);
    expect(ids(condition)).toEqual(ids(device));
    expect(ids(starter)).toEqual(expect.arrayContaining(["button.washer", "input_button.oven", "script.mower"]));
    expect(level).toEqual([{ id: "input_number.battery", name: "Car", state: "40.0", unit: "%" }]);
    expect(energy).toEqual([{ id: "sensor.meter", name: "sensor.meter", state: "7", unit: "Wh" }]);
  });

  it("is known not to be loaded where the configuration does not include its file", async () => {
    homeAssistant.writeFiles({
      "configuration.yaml": file("configuration.yaml").replace("!include automations.yaml", "[]"),
    });
    const pump = schedule("pump", "device", "input_boolean.pump");
    await pump.announce();
    expect(await automations.create(pump.wish)).toMatchObject({ state: "ours", loaded: false });
  });
});

import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { nightPrices } from "../support/household.ts";
import { lacks, STACK } from "./support/parts.ts";
import { FLAT, startStack } from "./support/stack.ts";

const BOILER = { name: "Boiler", minutes: 120, from: "22:00", to: "07:00", power_kw: 3 };
const SENSOR = "binary_sensor.flat_schedule_boiler";

describe.skipIf(lacks(...STACK))("a schedule's controls in Home Assistant", () => {
  let stack;
  let ha;
  const shows = (id) => expect.poll(() => ha.state(id));
  const deviceOf = async (id) => {
    const [entities, devices] = await Promise.all([ha.registry(), ha.ws({ type: "config/device_registry/list" })]);
    return devices.find((device) => device.id === entities.find(({ entity_id }) => entity_id === id).device_id);
  };

  beforeAll(async () => {
    stack = await startStack({ now: "2026-01-12T18:00", homes: [{ ...FLAT, prices: nightPrices }] });
    ha = stack.homeAssistant;
  });
  afterEach(() => expect(ha.complaints()).toEqual([]));
  afterAll(() => stack?.close());

  it("are on a device of its own, to which a sensor of the home's device moves with its id", async () => {
    await stack.request("set_schedule", { name: "Boiler", duration: "02:00", must_finish_by: "07:00" });
    await shows(SENSOR).toBe("off");
    const home = await deviceOf(SENSOR);
    await stack.request("save_schedule", BOILER);
    await shows("sensor.flat_boiler_plan").toBe("02:00–04:00");
    expect(await deviceOf("switch.flat_boiler_boost")).toMatchObject({ name: "Flat Boiler", via_device_id: home.id });
    await ha.stop();
    await ha.start();
    await stack.ready();
    expect((await deviceOf(SENSOR)).name).toBe("Flat Boiler");
    expect((await ha.entity(SENSOR)).attributes.friendly_name).toBe("Flat Boiler Schedule");
  });

  it("change the plan, or say why not", async () => {
    await ha.call("time.set_value", { entity_id: "time.flat_boiler_finish_by", time: "03:00:00" });
    await ha.call("number.set_value", { entity_id: "number.flat_boiler_minutes", value: 60 });
    await shows("sensor.flat_boiler_plan").toBe("02:00–03:00");
    await shows("time.flat_boiler_finish_by").toBe("03:00:00");
    await ha.call("number.set_value", { entity_id: "number.flat_boiler_minutes", value: 600 });
    await expect.poll(() => ha.notifications()).toMatchObject([{ title: "Flat: A change was not made" }]);
    expect(await ha.state("number.flat_boiler_minutes")).toBe("60");
    await ha.call("switch.turn_on", { entity_id: "switch.flat_boiler_skip" });
    await shows("sensor.flat_boiler_plan").toBe("Skipped");
  });

  it("boost, and count the money with statistics", async () => {
    await ha.call("switch.turn_on", { entity_id: "switch.flat_boiler_boost" });
    await shows(SENSOR).toBe("on");
    await stack.jumpTo("2026-01-12T18:45");
    await stack.jumpTo("2026-01-12T19:30");
    await shows("switch.flat_boiler_boost").toBe("off");
    await stack.jumpTo("2026-01-12T19:45");
    expect(await ha.entity("sensor.flat_boiler_cost")).toMatchObject({ state: "0.9", attributes: { energy_kwh: 3 } });
    expect(await ha.ws({ type: "recorder/list_statistic_ids", statistic_type: "sum" })).toContainEqual(
      expect.objectContaining({ statistic_id: "sensor.flat_boiler_saved", statistics_unit_of_measurement: "EUR" }),
    );
  });

  it("leave a taken id to the older entity", async () => {
    await ha.rest("POST", "/api/states/sensor.flat_pump_plan", { state: "mine" });
    await stack.request("save_schedule", { ...BOILER, name: "Pump" });
    await shows("sensor.flat_pump_plan_2").toBe("02:00–04:00");
    expect(await ha.state("sensor.flat_pump_plan")).toBe("mine");
  });

  it("go with their device when the schedule is cleared", async () => {
    await stack.request("clear_schedule", { name: "Boiler" });
    const names = async () => (await ha.ws({ type: "config/device_registry/list" })).map(({ name }) => name);
    await expect.poll(names).not.toContain("Flat Boiler");
    expect((await ha.registry()).filter(({ entity_id }) => entity_id.includes("boiler"))).toEqual([]);
  });
});

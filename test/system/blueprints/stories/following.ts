// The two blueprints that follow a sensor: follow_schedule and thermostat_offset.
import { beforeAll, expect, it } from "vitest";
import { MINUTE_MS } from "../../../../src/core/time/time.ts";
import { device, radioThermostat } from "../devices.ts";
import { using } from "../house.ts";

export const SCHEDULES = [
  { name: "Boiler", minutes: 60, from: "15:00", to: "20:00", most_expensive: true },
  { name: "Night", minutes: 60, from: "02:00", to: "04:00" },
];

const BOILER = "binary_sensor.flat_schedule_boiler";
const LEVEL = "sensor.flat_current_price_level";
const OFFSETS = { very_cheap: 1, cheap: 0.5, normal: 0, expensive: -1, very_expensive: -2 };

const [boiler, rod, freezer, lamp, pump] = ["boiler", "rod", "freezer", "lamp", "pump"].map(device);
const room = radioThermostat("living_room");
/** Its state is unknown until it has been switched. */
const socket = { name: "socket", command_topic: "socket", state_topic: "socket" };
export const PARTS = [boiler, rod, freezer, lamp, pump, room, { config: { mqtt: [{ switch: socket }] } }];

export function tell(house) {
  const patience = { seconds: 3 };
  const temperature = async () => room.temperature(await house.ha.entities());
  const shifted = async () => 20 + OFFSETS[await house.ha.state(LEVEL)];
  let run;

  beforeAll(async () => {
    await house.goToEvening("2026-01-14T14:00");
    await room.setByHand(house, 10);
    await house.automate([
      using("follow_schedule", "boiler", { sensor: BOILER, devices: [boiler.entity, rod.entity], patience }),
      using("follow_schedule", "freezer", {
        sensor: BOILER,
        devices: freezer.entity,
        when_unavailable: "on",
        patience,
      }),
      using("follow_schedule", "socket", { sensor: BOILER, devices: ["switch.socket"] }),
      using("follow_schedule", "lamp", { sensor: "binary_sensor.flat_schedule_night", devices: lamp.entity, patience }),
      using("follow_schedule", "pump", { sensor: "binary_sensor.flat_best_price_period", devices: [pump.entity] }),
      using("thermostat_offset", "room", { level: LEVEL, thermostat: room.entity, usual: 20, patience }),
    ]);
    [run] = await house.runsOf(BOILER);
  });

  it("switches with the schedule and shifts with the level, also what comes back in the middle", async () => {
    await Promise.all([rod.leave(house), room.leave(house)]);
    await house.jumpTo(run.start - MINUTE_MS);
    expect(await house.ha.state(boiler.relay)).toBe("off");
    await house.jumpTo(run.start);
    await house.becomes(boiler.relay, "on");
    expect([await house.ha.state(rod.relay), await temperature()]).toEqual(["off", 10]);

    await Promise.all([rod.back(house), room.back(house)]);
    await house.becomes(rod.relay, "on");
    expect(await shifted()).not.toBe(20);
    await expect.poll(temperature).toBe(await shifted());
  });

  it("switches a device that has never told its state", () => house.becomes("switch.socket", "on"));

  it("falls back in a long outage and picks up again, under a new name too", async () => {
    await house.rename(BOILER);
    await house.turn(freezer.relay, "off");
    await house.turn(lamp.relay, "on");
    await house.stop("addOn");
    await house.becomes(boiler.relay, "off");
    await house.becomes(freezer.relay, "on");
    await expect.poll(temperature).toBe(20);

    await house.start("addOn");
    await house.becomes(boiler.relay, "on");
    await expect.poll(temperature).toBe(await shifted());
    expect(await house.ha.state(lamp.relay)).toBe("on");
    await expect.poll(house.messages).toEqual([]);
  });

  it("switches off what was out of reach when the run ended", async () => {
    await house.becomes(rod.relay, "on");
    await rod.leave(house);
    await house.jumpTo((await house.runsOf(`${BOILER}_renamed`)).at(-1).end);
    await house.becomes(boiler.relay, "off");
    expect(await house.ha.state(rod.relay)).toBe("on");
    await rod.back(house);
    await house.becomes(rod.relay, "off");
  });

  it("leaves a thermostat that is off, and shifts it once it heats again", async () => {
    await house.ha.call("mqtt.publish", { topic: "thermostats/living_room/mode", payload: "off" });
    await house.becomes(room.entity, "off");
    const before = await temperature();
    await house.goTo("2026-01-15T03:00");
    expect(await shifted()).not.toBe(before);
    expect(await temperature()).toBe(before);
    await house.ha.call("mqtt.publish", { topic: "thermostats/living_room/mode", payload: "heat" });
    await expect.poll(temperature).toBe(await shifted());
  });

  it("switches a device with the best price period", async () => {
    await house.goToEvening("2026-01-15T19:00");
    await house.becomes(pump.relay, "off");
    await house.jumpTo(await house.ha.state("sensor.flat_best_price_next_start_time"));
    await house.becomes(pump.relay, "on");
  });
}

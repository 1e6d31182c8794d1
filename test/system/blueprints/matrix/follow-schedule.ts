import { device, mirror } from "../devices.ts";
import { AS_PLANNED, MADE_UP_FOR, NEVER } from "./afternoon.ts";

export const SCHEDULES = [
  { name: "Boiler", minutes: 60, from: "13:00", to: "17:00" },
  { name: "Pool", minutes: 60, from: "13:00", to: "17:00" },
  { name: "Night", minutes: 60, from: "02:00", to: "04:00" },
];

const POOL = "binary_sensor.flat_schedule_pool";
const THROUGHOUT = "#########";

function build(schedule, { id, input, patience }) {
  const own = input === "sensor" ? mirror(`${id}_sensor`, schedule) : { entity: schedule };
  const sensor = input === "schedule" ? { entity: POOL, rename: (house) => house.rename(POOL) } : own;
  const [first, second] = [device(id), device(`${id}_other`)];
  return {
    parts: { [input === "schedule" ? input : "sensor"]: sensor, device: first, "other device": second },
    input: { sensor: sensor.entity, devices: [first.entity, second.entity], patience },
    device: first,
    sign: (entities) => (entities[first.relay].state === "on" ? "#" : "."),
  };
}

export const followSchedule = {
  name: "follow_schedule",
  build: (cell) => build("binary_sensor.flat_schedule_boiler", cell),
  expected: {
    broker: { missing: NEVER, late: MADE_UP_FOR, restarting: AS_PLANNED },
    "add-on": { missing: NEVER, late: MADE_UP_FOR, renamed: AS_PLANNED, restarting: AS_PLANNED },
    // The add-on cannot make up for a run that it takes to have been heard.
    "Home Assistant": { missing: ".----....", late: ".----##..", renamed: AS_PLANNED, restarting: AS_PLANNED },
    sensor: { missing: NEVER, late: NEVER, renamed: [NEVER, /Not found: binary_sensor/], restarting: AS_PLANNED },
    schedule: { renamed: AS_PLANNED },
    device: { missing: NEVER, late: NEVER, renamed: [NEVER, /Not found: switch/], restarting: AS_PLANNED },
    "other device": {
      missing: AS_PLANNED,
      late: AS_PLANNED,
      renamed: [AS_PLANNED, /Not found: switch/],
      restarting: AS_PLANNED,
    },
  },
};

/** Its schedule has no run this afternoon. */
export const switchedByHand = {
  name: "follow_schedule",
  variant: "switched on by hand",
  build(cell) {
    const built = build("binary_sensor.flat_schedule_night", cell);
    const { device } = built;
    return {
      ...built,
      parts: { ...built.parts, device: { ...device, restart: device.reconnect } },
      "12:30": (house) => house.turn(device.relay, "on"),
    };
  },
  expected: {
    broker: { late: THROUGHOUT, restarting: THROUGHOUT },
    "add-on": { late: THROUGHOUT, renamed: THROUGHOUT, restarting: THROUGHOUT },
    // Nothing tells Home Assistant whether a run has ended while it was away.
    "Home Assistant": { renamed: THROUGHOUT, restarting: "###......" },
    sensor: { late: THROUGHOUT, restarting: THROUGHOUT },
    device: { restarting: THROUGHOUT },
    "other device": { missing: THROUGHOUT, late: THROUGHOUT, restarting: THROUGHOUT },
  },
};

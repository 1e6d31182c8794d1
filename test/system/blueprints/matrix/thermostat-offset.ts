import { mirror, radioThermostat, thermostat } from "../devices.ts";
import { AS_PLANNED, NEVER } from "./afternoon.ts";

const LEVEL = "sensor.flat_current_price_level";
const SIGNS = { 20: ".", 21: "#", 25: "h" };

function build({ id, input, patience }) {
  const level = input === "level" ? mirror(`${id}_level`, LEVEL) : { entity: LEVEL };
  const device = input === "device" ? radioThermostat(id) : thermostat(id);
  return {
    parts: { level, device },
    input: { level: level.entity, thermostat: device.entity, usual: 20, patience },
    prepare: (house) => device.setByHand(house, 20),
    sign: (entities) => SIGNS[device.temperature(entities)] ?? "?",
  };
}

export const thermostatOffset = {
  name: "thermostat_offset",
  build,
  expected: {
    broker: { missing: NEVER, late: NEVER, restarting: AS_PLANNED },
    "add-on": { missing: NEVER, late: NEVER, renamed: AS_PLANNED, restarting: AS_PLANNED },
    "Home Assistant": { missing: ".----....", late: ".----....", renamed: AS_PLANNED, restarting: AS_PLANNED },
    level: { missing: NEVER, late: NEVER, renamed: [NEVER, /Not found: sensor/], restarting: AS_PLANNED },
    device: { missing: NEVER, late: NEVER, renamed: [NEVER, /Not found: climate/], restarting: AS_PLANNED },
  },
};

/** Set to 25° just after the level has turned very cheap. */
export const setByHand = {
  name: "thermostat_offset",
  variant: "set by hand",
  build(cell) {
    const built = build(cell);
    const { level, device } = built.parts;
    return {
      ...built,
      parts: { level, device: { ...device, restart: device.reconnect } },
      "13:45": (house) => device.setByHand(house, 25),
    };
  },
  expected: {
    broker: { restarting: "..#h....." },
    "add-on": { restarting: "..#h....." },
    "Home Assistant": { restarting: AS_PLANNED },
    level: { restarting: "..#h....." },
    device: { restarting: "..#h....." },
  },
};

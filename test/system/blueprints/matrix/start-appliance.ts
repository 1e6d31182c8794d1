import { device } from "../devices.ts";
import { DEADLINE, NEVER } from "./afternoon.ts";

// A sign is the number of starts so far.
const AS_PLANNED = "..1111111";
const MADE_UP_FOR = ".....1111";
const AT_THE_LAST_MOMENT = ".......11";

export const startAppliance = {
  name: "start_appliance",
  build({ id, input, fault }) {
    const loaded = `input_boolean.${id}_loaded`;
    const deleted = input === "toggle" && fault === "missing";
    const socket = device(id);
    const toggle = {
      config: deleted ? {} : { input_boolean: { [`${id}_loaded`]: { name: id } } },
      leave() {},
      rename: (house) => house.rename(loaded),
      restart: (house) => house.ha.call("input_boolean.reload"),
    };
    const schedule = { rename: (house) => house.rename(`binary_sensor.flat_schedule_${id}_loaded`) };
    const start = [{ action: "switch.turn_on", target: { entity_id: socket.entity } }];
    return {
      parts: { toggle, schedule, device: socket },
      input: { home: "flat", loaded, minutes: 60, finish_by: DEADLINE, start },
      "12:30": (house) => deleted || house.turn(loaded, "on"),
      sign: (entities) => entities[socket.starts].state.replace("0", "."),
    };
  },
  expected: {
    broker: { missing: AT_THE_LAST_MOMENT, late: MADE_UP_FOR, restarting: AS_PLANNED },
    "add-on": { missing: AT_THE_LAST_MOMENT, late: MADE_UP_FOR, renamed: AS_PLANNED, restarting: AS_PLANNED },
    "Home Assistant": {
      missing: ".----1111",
      late: ".----1111",
      renamed: [AT_THE_LAST_MOMENT, /set_schedule is not installed or was renamed/],
      restarting: AS_PLANNED,
    },
    // A helper is there as soon as Home Assistant is, and the schedule as soon as the add-on is.
    toggle: {
      missing: [NEVER, /Not found: input_boolean/],
      renamed: [NEVER, /Not found: input_boolean/],
      restarting: AS_PLANNED,
    },
    schedule: { renamed: AS_PLANNED },
    device: {
      missing: [NEVER, /Unavailable or renamed: switch/],
      late: MADE_UP_FOR,
      renamed: [NEVER, /Unavailable or renamed: switch/],
      restarting: AS_PLANNED,
    },
  },
};

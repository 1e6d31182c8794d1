import { device, level, plug } from "../devices.ts";
import { AS_PLANNED, AT_THE_LAST_MOMENT, DEADLINE, MADE_UP_FOR, NEVER } from "./afternoon.ts";

/** The car needs an hour, or two if it is empty. Its level lags, so nothing but the plan ends the charge. */
export const chargeByDeadline = {
  name: "charge_by_deadline",
  build({ id }) {
    const parts = {
      level: level(`${id}_level`, 40),
      plug: plug(`${id}_plug`),
      schedule: { rename: (house) => house.rename(`binary_sensor.flat_schedule_${id}`) },
      device: device(id),
    };
    const entities = { charger: parts.device.entity, battery: parts.level.entity, plugged_in: [parts.plug.entity] };
    return {
      parts,
      input: { home: "flat", ...entities, finish_by: DEADLINE, capacity: 25, power: 10, efficiency: 100 },
      device: parts.device,
      "12:30": (house) => parts.plug.set(house, "on"),
      sign: (entities) => (entities[parts.device.relay].state === "on" ? "#" : "."),
    };
  },
  expected: {
    broker: { missing: AT_THE_LAST_MOMENT, late: MADE_UP_FOR, restarting: AS_PLANNED },
    "add-on": { missing: AT_THE_LAST_MOMENT, late: MADE_UP_FOR, renamed: AS_PLANNED, restarting: AS_PLANNED },
    "Home Assistant": {
      missing: ".----##..",
      late: ".----##..",
      renamed: [AT_THE_LAST_MOMENT, /set_schedule is not installed or was renamed/],
      restarting: AS_PLANNED,
    },
    level: {
      missing: ["..##.##..", /planned for an empty battery/],
      late: AS_PLANNED,
      renamed: [AS_PLANNED, /Not found: sensor/],
      restarting: AS_PLANNED,
    },
    plug: {
      missing: AT_THE_LAST_MOMENT,
      late: MADE_UP_FOR,
      renamed: [AS_PLANNED, /Not found: binary_sensor/],
      restarting: AS_PLANNED,
    },
    // It is there as soon as the add-on is.
    schedule: { renamed: AS_PLANNED },
    device: {
      missing: [NEVER, /switch\.\w+ is unavailable/],
      late: MADE_UP_FOR,
      renamed: [NEVER, /Not found: switch/],
      restarting: AS_PLANNED,
    },
  },
};

import { device, level, plug } from "../devices.ts";
import { using } from "../house.ts";

/** A car at 60 %. Its missing 20 % of 50 kWh take 61 minutes at 90 % of 11 kW, so 75 are planned. */
export function car(id, input) {
  const parts = { wallbox: device(id), level: level(`${id}_level`, 60), plug: plug(`${id}_plug`) };
  const entities = { charger: parts.wallbox.entity, battery: parts.level.entity, plugged_in: [parts.plug.entity] };
  return {
    ...parts,
    parts: Object.values(parts),
    job: `binary_sensor.flat_schedule_${id}`,
    automation: using("charge_by_deadline", id, { home: "flat", ...entities, capacity: 50, power: 11, ...input }),
    charging: async (house) => (await house.ha.state(parts.wallbox.relay)) === "on",
  };
}

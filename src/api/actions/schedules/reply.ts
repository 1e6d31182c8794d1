import type { HomeView } from "../../../home/view.ts";
import { entityId } from "../../entities/entity.ts";
import { describeSchedule } from "../../entities/schedules.ts";

/** For a schedule that has just been set or saved. */
export function planReply(key: string, view: HomeView) {
  const schedule = view.schedules.find((each) => each.key === key);
  if (!schedule) throw new Error(`The schedule ${key} is missing right after it was set`);
  return {
    success: true,
    home_id: view.id,
    name: schedule.name,
    entity_id: entityId({ platform: "binary_sensor", key }, view.slug),
    running: schedule.on,
    price_unit: view.unit.label,
    ...describeSchedule(schedule, view),
  };
}

// Which names a request may give a schedule.
import { shown } from "../../../base/text/faults.ts";
import type { HomeView } from "../../../home/view.ts";
import { keysClash, scheduleKey } from "../../../inputs/settings/schedule-key.ts";
import { MAX_SCHEDULES } from "../../../inputs/settings/schedules.ts";
import { ActionError } from "../../action-error.ts";

const CHANGED_BY = { options: "the add-on's options", saved: "save_schedule" };

/** Throws an `ActionError` if the name belongs to a row of one of these origins. */
export function refuseRowsOf(
  origins: readonly (keyof typeof CHANGED_BY)[],
  name: string,
  { schedules }: HomeView,
): void {
  const { setup } = schedules.find(({ key }) => key === scheduleKey(name)) ?? {};
  if (!setup || !origins.includes(setup.origin)) return;
  throw new ActionError(
    "schedule_is_recurring",
    `name: ${shown(name)} means the schedule ${shown(setup.row.name)}, which only ${CHANGED_BY[setup.origin]} can change; choose a name of its own`,
  );
}

/** The key of a schedule that is to be set or saved. Throws an `ActionError` unless there is room for it. */
export function keyWithRoom(name: string, { schedules }: HomeView): string {
  const key = scheduleKey(name);
  const others = schedules.filter((each) => each.key !== key);
  const rival = others.find((each) => keysClash(key, each.key));
  if (rival) {
    const message = `name: ${shown(name)} would share an entity key with the schedule ${shown(rival.name)}; choose another`;
    throw new ActionError("schedule_name_conflict", message);
  }
  if (others.length === schedules.length && others.length >= MAX_SCHEDULES) {
    const message = `A home can have ${MAX_SCHEDULES} schedules, finished one-offs included; remove one with clear_schedule`;
    throw new ActionError("too_many_schedules", message);
  }
  return key;
}

import { shown } from "../../../base/text/faults.ts";
import type { HomeView } from "../../../home/view.ts";
import { scheduleKey } from "../../../inputs/settings/schedule-key.ts";
import { ActionError } from "../../action-error.ts";

/** The key for a one-off of this name. Throws an `ActionError` if the name belongs to a recurring schedule. */
export function oneOffKey(name: string, { schedules }: HomeView): string {
  const key = scheduleKey(name);
  const recurring = schedules.find((each) => each.key === key && each.recurring);
  if (!recurring) return key;
  throw new ActionError(
    "schedule_is_recurring",
    `name: ${shown(name)} means the schedule ${shown(recurring.name)}, which only the add-on's options can change; a one-off needs a name of its own`,
  );
}

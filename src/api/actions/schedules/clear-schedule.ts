import { name } from "../../../base/text/fields.ts";
import { scheduleKey } from "../../../inputs/settings/schedule-key.ts";
import { defineAction } from "../action.ts";
import { refuseRowsOf } from "./names.ts";

export const clearSchedule = defineAction({
  name: "clear_schedule",
  title: "Clear a schedule",
  description:
    "Removes a schedule that set_schedule or save_schedule made, with its entities and totals, even while it runs.",
  example: { name: "Dryer" },
  parameters: { name: name().describe("The name that it was set or saved with.") },
  run({ name }, { home, view }) {
    const cleared = home.schedules.clear(scheduleKey(name));
    if (!cleared) refuseRowsOf(["options"], name, view);
    home.advance(view.now);
    return { success: true, home_id: view.id, name, cleared };
  },
});

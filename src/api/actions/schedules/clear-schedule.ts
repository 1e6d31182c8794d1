import { name } from "../../../base/text/fields.ts";
import { defineAction } from "../action.ts";
import { oneOffKey } from "./one-off.ts";

export const clearSchedule = defineAction({
  name: "clear_schedule",
  title: "Clear a one-off schedule",
  description: "Removes a schedule that set_schedule made, with its entities, even while it runs.",
  example: { name: "Dishwasher" },
  parameters: { name: name().describe("The name that it was set with.") },
  run({ name }, { home, view }) {
    const key = oneOffKey(name, view);
    const cleared = view.schedules.some((each) => each.key === key);
    if (cleared) home.schedules.clear(key);
    home.advance(view.now);
    return { success: true, home_id: view.id, name, cleared };
  },
});

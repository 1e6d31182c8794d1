import { fits } from "../../../core/planning/sharing.ts";
import type { HomeView } from "../../../home/view.ts";
import { rowFields, type ScheduleRow, savedRow } from "../../../inputs/settings/schedule-row.ts";
import { typedRow } from "../../../inputs/settings/typed-rows.ts";
import { ActionError, readParameters } from "../../action-error.ts";
import { defineAction } from "../action.ts";
import { keyWithRoom, refuseRowsOf } from "./names.ts";
import { planReply } from "./reply.ts";

/** A row as it was typed, if this home can save it. Throws an `ActionError`. */
export function rowToSave(typed: unknown, view: HomeView): { row: ScheduleRow; key: string } {
  const row = readParameters(savedRow, typed);
  const { max_power_kw: limit } = view.settings.scheduling;
  if (row.power_kw && limit && !fits(row.power_kw, limit)) {
    const message = `power_kw: ${row.power_kw} is not valid; allowed: at most the ${limit} of scheduling.max_power_kw`;
    throw new ActionError("power_exceeds_limit", message);
  }
  refuseRowsOf(["options"], row.name, view);
  return { row, key: keyWithRoom(row.name, view) };
}

export const saveSchedule = defineAction({
  name: "save_schedule",
  title: "Save a schedule",
  description:
    "Keeps a recurring or on-demand schedule, as a row of the options would, with no restart. It replaces a saved one of that name.",
  example: { name: "Water heater", minutes: 180, from: "22:00", to: "07:00" },
  parameters: rowFields,
  run(fields, { home, view }) {
    const { row, key } = rowToSave(typedRow(fields), view);
    home.schedules.save(row);
    home.advance(view.now);
    return planReply(key, home.view(view.now));
  },
});

import type * as z from "zod";
import { integer, list } from "../../../base/text/fields.ts";
import type { Power } from "../../../core/planning/charging-problem.ts";
import { ascending } from "../../../core/prices/statistics.ts";
import { ActionError } from "../../action-error.ts";
import { watts } from "./fields.ts";

export const CHARGER_PARAMETERS = {
  max_charge_power_w: watts.describe("The charger's highest power. Given alone, the charger is either off or at this."),
  min_charge_power_w: watts.optional().describe("For a charger that can be set freely: its lowest power."),
  charge_power_steps_w: list(watts, 20, 1)
    .optional()
    .describe("For a charger with fixed settings: the power of each, such as [4140, 6900, 11040]."),
  grid_import_limit_w: watts.optional().describe("The most that charging may draw from the grid."),
  min_charge_duration_minutes: integer(15, 240).optional().describe("The shortest time to charge at a stretch."),
  max_cycles_per_day: integer(1, 20)
    .optional()
    .describe("How often charging may start. It counts for the whole plan, even one that spans two days."),
};

type ChargerRequest = z.output<z.ZodObject<typeof CHARGER_PARAMETERS>>;

/** Throws an `ActionError`. */
export function powerOf(request: ChargerRequest): Power {
  const { max_charge_power_w: max, min_charge_power_w: least, charge_power_steps_w: given } = request;
  if (least !== undefined && given) {
    throw new ActionError("power_strategy_conflict", "Give min_charge_power_w or charge_power_steps_w, not both");
  }
  const limit = Math.min(max, request.grid_import_limit_w ?? max);
  const min = least ?? Math.min(...(given ?? [limit]));
  if (min > limit) {
    const key = limit < max ? "grid_import_limit_w" : "max_charge_power_w";
    throw new ActionError("grid_limit_too_low", `${key} (${limit}) is below the charger's lowest power (${min} W)`);
  }
  if (least !== undefined) return { min, top: limit, steps: null };
  const steps = ascending([...new Set(given ?? [limit])].filter((step) => step <= limit));
  return { min, top: Math.max(...steps), steps };
}

export const chargerReport = (request: ChargerRequest, power: Power) => ({
  mode: request.charge_power_steps_w ? "stepped" : power.steps ? "fixed" : "continuous",
  charge_power_w: request.max_charge_power_w,
  min_charge_power_w: request.min_charge_power_w ?? null,
  charge_power_steps_w: request.charge_power_steps_w ?? null,
  grid_import_limit_w: request.grid_import_limit_w ?? null,
  effective_max_charge_power_w: power.top,
});

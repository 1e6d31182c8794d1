import type * as z from "zod";
import { number } from "../../../base/text/fields.ts";
import { toWattSlots, WATT_SLOTS_PER_KWH } from "../../../core/planning/charging-problem.ts";
import { round } from "../../../core/prices/rounding.ts";
import { EPSILON } from "../../../core/prices/statistics.ts";
import { ActionError } from "../../action-error.ts";

const percent = number(0, 100).optional();
const kwh = number(0, 1_000_000).optional();

export const BATTERY_PARAMETERS = {
  battery_capacity_kwh: number(0.1, 1000).optional().describe("The usable capacity. Needed for any charge in percent."),
  current_soc_percent: percent.describe("The charge now. Give this or current_soc_kwh."),
  current_soc_kwh: kwh.describe("The charge now, in kWh."),
  target_soc_percent: percent.describe("The charge to reach by the end of the search. Give this or target_soc_kwh."),
  target_soc_kwh: kwh.describe("The charge to reach, in kWh."),
  must_reach_soc_percent: percent.describe(
    "A charge between the current one and the target that is needed earlier, by must_reach_by or must_reach_by_event.",
  ),
  must_reach_soc_kwh: kwh.describe("That earlier charge, in kWh."),
  charging_efficiency: number(0.5, 1).default(1).describe("The share of the energy bought that the battery stores."),
};

type BatteryRequest = z.output<z.ZodObject<typeof BATTERY_PARAMETERS>>;

/** Charges are in kWh. */
export interface Battery {
  readonly capacity: number | null;
  readonly current: number;
  readonly target: number;
  readonly mustReach: number | null;
  readonly efficiency: number;
}

export const energyKwh = (amount: number): number => round(amount, 6);

function chargeOf(request: BatteryRequest, name: "current_soc" | "target_soc" | "must_reach_soc"): number | null {
  const [share, amount] = [request[`${name}_percent`], request[`${name}_kwh`]];
  if (share === undefined) return amount ?? null;
  if (amount !== undefined)
    throw new ActionError("ambiguous_soc_input", `Give ${name}_percent or ${name}_kwh, not both`);
  if (request.battery_capacity_kwh === undefined) {
    throw new ActionError("capacity_required_for_percent", `${name}_percent needs battery_capacity_kwh`);
  }
  return (request.battery_capacity_kwh * share) / 100;
}

/** Throws an `ActionError`. */
export function batteryOf(request: BatteryRequest): Battery {
  const required = (name: "current_soc" | "target_soc") => {
    const charge = chargeOf(request, name);
    if (charge === null) throw new ActionError(`missing_${name}`, `${name}_percent or ${name}_kwh is needed`);
    return charge;
  };
  const [current, target] = [required("current_soc"), required("target_soc")];
  const capacity = request.battery_capacity_kwh ?? null;
  if (capacity !== null && target > capacity + EPSILON) {
    throw new ActionError(
      "target_exceeds_capacity",
      `target_soc_kwh (${target}) is more than battery_capacity_kwh (${capacity})`,
    );
  }
  const mustReach = chargeOf(request, "must_reach_soc");
  if (mustReach !== null && (mustReach < current - EPSILON || mustReach > target + EPSILON)) {
    throw new ActionError(
      "invalid_must_reach_soc",
      `must_reach_soc (${energyKwh(mustReach)} kWh) must lie between the current charge (${energyKwh(current)} kWh) and the target (${energyKwh(target)} kWh)`,
    );
  }
  return { capacity, current, target, mustReach, efficiency: request.charging_efficiency };
}

/** The watt-slots to buy for a charge. */
export const energyFor = ({ current, efficiency }: Battery, charge: number): number =>
  toWattSlots((charge - current) / efficiency);

/** The kWh that reach the battery of the watt-slots bought. */
export const storedOf = ({ efficiency }: Battery, bought: number): number => (bought / WATT_SLOTS_PER_KWH) * efficiency;

/** A charge as `<name>_kwh` and, with a capacity, as `<name>_percent`. Nothing for null. */
export function chargeFields({ capacity }: Battery, name: string, charge: number | null): Record<string, number> {
  if (charge === null) return {};
  return {
    [`${name}_kwh`]: energyKwh(charge),
    ...(capacity !== null && { [`${name}_percent`]: round((charge / capacity) * 100, 2) }),
  };
}

/** The battery after `bought` watt-slots. */
export const batteryReport = (battery: Battery, bought: number) => ({
  ...(battery.capacity !== null && { capacity_kwh: battery.capacity }),
  ...chargeFields(battery, "current_soc", battery.current),
  ...chargeFields(battery, "target_soc", battery.target),
  ...chargeFields(battery, "achieved_soc", battery.current + storedOf(battery, bought)),
  ...chargeFields(battery, "must_reach_soc", battery.mustReach),
  energy_needed_kwh: energyKwh(Math.max(0, battery.target - battery.current) / battery.efficiency),
  charging_efficiency: battery.efficiency,
  target_met: bought >= energyFor(battery, battery.target),
});

import type * as z from "zod";
import { boolean, number } from "../../../base/text/fields.ts";
import { round } from "../../../core/prices/rounding.ts";
import type { Slot } from "../../../core/prices/slot.ts";
import { EPSILON } from "../../../core/prices/statistics.ts";
import { ActionError } from "../../action-error.ts";
import { type Battery, energyKwh } from "./battery.ts";

const price = number(-100_000, 100_000).optional();

export const ECONOMIC_PARAMETERS = {
  max_cost_per_kwh: price.describe("Never charge above this price, in the reply's price_unit. It is never relaxed."),
  expected_discharge_price: price.describe("What a kWh from the battery will be worth, in the reply's price_unit."),
  discharging_efficiency: number(0.5, 1).default(1).describe("The share of the stored energy that can be used again."),
  reserve_for_discharge: boolean()
    .default(false)
    .describe("Charge only at prices that pay off after both losses. It needs expected_discharge_price."),
};

/**
 * Whether charging pays. Prices and costs here are in the request's unit, `factor` to one major unit. Throws an
 * `ActionError`.
 */
export function economicsOf(
  request: z.output<z.ZodObject<typeof ECONOMIC_PARAMETERS>>,
  battery: Battery,
  factor: number,
) {
  const { max_cost_per_kwh: maxCost = null, expected_discharge_price: worth = null, reserve_for_discharge } = request;
  if (reserve_for_discharge && worth === null) {
    throw new ActionError("invalid_parameter", "reserve_for_discharge needs expected_discharge_price");
  }
  const roundTrip = battery.efficiency * request.discharging_efficiency;
  const breakEven = worth === null ? null : worth * roundTrip;
  const exceeds = (limit: number | null) => (slot: Slot) => limit !== null && slot.total * factor > limit + EPSILON;
  const tooDear = exceeds(maxCost);
  const unprofitable = exceeds(reserve_for_discharge ? breakEven : null);
  const asked = maxCost !== null || worth !== null;
  const terms = {
    reserve_for_discharge,
    expected_discharge_price: round(worth, 4),
    break_even_price: round(breakEven, 4),
    max_cost_per_kwh: round(maxCost, 4),
  };
  return {
    allows: (slot: Slot) => !tooDear(slot) && !unprofitable(slot),

    filterReport(slots: readonly Slot[]) {
      if (!asked) return null;
      return {
        ...terms,
        filtered_out_by_cost: slots.filter(tooDear).length,
        filtered_out_by_profitability: slots.filter((slot) => !tooDear(slot) && unprofitable(slot)).length,
      };
    },

    /** `cost` is in major units. */
    report(boughtKwh: number, cost: number) {
      if (!asked) return null;
      const revenue = breakEven === null ? null : boughtKwh * breakEven;
      return {
        ...terms,
        round_trip_efficiency: round(roundTrip, 4),
        expected_revenue: round(revenue, 4),
        expected_net_savings: revenue === null ? null : round(revenue - cost * factor, 4),
        total_grid_energy_kwh: energyKwh(boughtKwh),
        total_stored_energy_kwh: energyKwh(boughtKwh * battery.efficiency),
      };
    },
  };
}

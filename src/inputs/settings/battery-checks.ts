// Figures of a battery that are each in their range, and yet do not go together.
import { type Contract, hasFeedIn } from "../../core/prices/terms.ts";
import type { BatteryFigures } from "./batteries.ts";
import type { Row, RowNotice } from "./row-notices.ts";

type Rates = Pick<BatteryFigures, "capacity_kwh" | "charge_kw" | "discharge_kw">;

/** No home battery is filled or emptied in less time or more: a figure is in another unit. */
const HOURS = { least: 1 / 6, most: 100 };

export const impossibleRates = (figures: Rates) =>
  (["charge_kw", "discharge_kw"] as const).flatMap((option) => {
    const { [option]: value, capacity_kwh: capacity } = figures;
    const impossible = value !== undefined && (capacity / value < HOURS.least || capacity / value > HOURS.most);
    return impossible ? { option, value, capacity } : [];
  });

export function checkBattery(
  battery: Rates & { readonly row: Row; readonly allow_export: boolean },
  contract: Contract,
): RowNotice[] {
  const { row } = battery;
  return [
    ...impossibleRates(battery).map((rate): RowNotice => ({ name: "battery_implausible", row, ...rate })),
    ...(battery.allow_export && !hasFeedIn(contract) ? [{ name: "battery_export_unpaid", row } as const] : []),
  ];
}

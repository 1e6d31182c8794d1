// A row's battery: how full it is, and how long it takes to its target.
import { aimFor, type LevelReading, levelAfter, minutesToReach } from "../../core/devices/level.ts";
import type { Span } from "../../core/time/time.ts";
import type { ScheduleRow } from "../../inputs/settings/schedule-row.ts";

export interface BatteryState {
  readonly percent: number;
  readonly lackingMinutes: number;
}

/** Undefined for a row without a level. With no reading ever, the battery was empty at `emptyAt`. */
export function batteryOf(
  { level_sensor, target_level, capacity_kwh, power_kw, efficiency }: ScheduleRow,
  reading: LevelReading | undefined,
  charged: readonly Span[],
  emptyAt: number,
): BatteryState | undefined {
  if (!level_sensor || !target_level || !capacity_kwh || !power_kw) return undefined;
  const charger = { capacity_kwh, power_kw, efficiency };
  const percent = levelAfter(reading ?? { level: 0, at: emptyAt }, charged, charger);
  return { percent, lackingMinutes: minutesToReach(aimFor(target_level, reading), percent, charger) };
}

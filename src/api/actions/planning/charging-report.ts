import type { Load } from "../../../core/planning/block.ts";
import { WATT_SLOTS_PER_KWH } from "../../../core/planning/charging-problem.ts";
import { SLOT_MINUTES } from "../../../core/planning/grid.ts";
import type { Slot } from "../../../core/prices/slot.ts";
import { sum } from "../../../core/prices/statistics.ts";
import { type Battery, chargeFields, energyFor, energyKwh, storedOf } from "./battery.ts";
import type { Deadline } from "./deadline.ts";
import { costOf, interval, money, segmented, stats, timeText } from "./report.ts";
import type { Search } from "./search.ts";

/** The slots in which to charge, and the watts in each. */
export interface Charging {
  readonly slots: readonly Slot[];
  readonly load: Load;
}

export function chargingReport(search: Search, battery: Battery, { slots, load }: Charging) {
  const intervals = slots.map((slot, index) => {
    const watts = load[index] ?? 0;
    const stored = energyKwh(storedOf(battery, watts));
    return {
      ...interval(search, slot),
      power_w: watts,
      grid_energy_kwh: energyKwh(watts / WATT_SLOTS_PER_KWH),
      stored_energy_kwh: stored,
      energy_kwh: stored,
      ...chargeFields(battery, "soc_after", battery.current + storedOf(battery, sum(load.slice(0, index + 1)))),
    };
  });
  const boughtKwh = sum(load) / WATT_SLOTS_PER_KWH;
  const cost = costOf(slots, load);
  return {
    total_duration_minutes: slots.length * SLOT_MINUTES,
    total_energy_kwh: energyKwh(boughtKwh),
    stored_energy_kwh: energyKwh(storedOf(battery, sum(load))),
    total_cost: money(search, cost),
    avg_price_per_kwh: money(search, cost / boughtKwh),
    schedule: { ...stats(search, slots, load), ...segmented(search, slots, intervals) },
  };
}

export function deadlineReport(search: Search, battery: Battery, deadline: Deadline, charging: Charging | null) {
  const asked = { must_reach_by: timeText(search, deadline.time), source: deadline.source };
  if (!charging) return asked;
  const bought = sum(charging.load.slice(0, charging.slots.filter(({ end }) => end <= deadline.time).length));
  return {
    ...asked,
    ...chargeFields(battery, "must_reach_soc", battery.mustReach),
    ...chargeFields(battery, "achieved_soc", battery.current + storedOf(battery, bought)),
    deadline_met: bought >= energyFor(battery, battery.mustReach ?? battery.current),
  };
}

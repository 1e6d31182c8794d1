import { planCharging as solve } from "../../../core/planning/charging.ts";
import { type ChargingProblem, WATT_SLOTS_PER_KWH } from "../../../core/planning/charging-problem.ts";
import { slotsToSpare } from "../../../core/planning/constraints.ts";
import { positionOf, SLOT_MINUTES, slotsFor } from "../../../core/planning/grid.ts";
import type { Slot } from "../../../core/prices/slot.ts";
import { sum } from "../../../core/prices/statistics.ts";
import { ActionError } from "../../action-error.ts";
import { defineAction } from "../action.ts";
import { BATTERY_PARAMETERS, batteryOf, batteryReport, energyFor } from "./battery.ts";
import { CHARGER_PARAMETERS, chargerReport, powerOf } from "./charger.ts";
import { chargingReport, deadlineReport } from "./charging-report.ts";
import { checkDeadline, DEADLINE_PARAMETERS, deadlineOf } from "./deadline.ts";
import { ECONOMIC_PARAMETERS, economicsOf } from "./economics.ts";
import { comparison, costOf, head, unitFactor, unitFields } from "./report.ts";
import { DISTANCE_PARAMETER, openSearch, queryOf, relaxUntilFound, SEARCH_PARAMETERS, type Search } from "./search.ts";

const MAX_PRICED_SLOTS = 200;

const NO_PLAN = {
  intervals_found: false,
  charging: null,
  deadline: null,
  economics: null,
  economics_filter: null,
  warnings: null,
};

/** Only the last attempt can be slow: one that fails is seen to be impossible before any search. */
function findPlan(search: Search, problem: Omit<ChargingProblem, "grid">, allows: (slot: Slot) => boolean) {
  const { energy, dueEnergy, power, minRun } = problem;
  const spareSlots = slotsToSpare(Math.ceil(energy / power.top), minRun, search.request.duration_flexibility_minutes);
  let considered: readonly Slot[] = [];
  const tooClose = "selection_above_distance_threshold";
  const found = relaxUntilFound(search, { spareSlots, tooClose }, (usable, shortenedBy) => {
    considered = usable;
    const affordable = usable.filter(allows);
    if (affordable.length === 0) return "no_intervals_after_economic_filter";
    const reduced = Math.max(dueEnergy, energy - shortenedBy * power.top);
    const plan = solve({ ...problem, grid: search.gridFor(affordable), energy: reduced });
    if (typeof plan === "string") return plan;
    const positions = plan.watts.flatMap((watts, position) => (watts > 0 ? position : []));
    return { slots: search.slotsAt(positions), load: plan.watts.filter((watts) => watts > 0), optimal: plan.optimal };
  });
  return { ...found, considered };
}

export const planCharging = defineAction({
  name: "plan_charging",
  title: "Plan charging",
  description: "Plans when, and at what power, to charge a car or home battery to a target at the least cost.",
  example: { battery_capacity_kwh: 60, current_soc_percent: 50, target_soc_percent: 80, max_charge_power_w: 11_000 },
  fetches: true,
  parameters: {
    ...BATTERY_PARAMETERS,
    ...DEADLINE_PARAMETERS,
    ...CHARGER_PARAMETERS,
    ...ECONOMIC_PARAMETERS,
    ...SEARCH_PARAMETERS,
    ...DISTANCE_PARAMETER,
  },
  async run(request, context) {
    const { view } = context;
    const battery = batteryOf(request);
    checkDeadline(request, battery);
    const power = powerOf(request);
    const economics = economicsOf(request, battery, unitFactor({ request, view }));
    const query = queryOf(request, view);
    const energy = energyFor(battery, battery.target);
    const uncharged = { ...NO_PLAN, battery: batteryReport(battery, 0) };
    if (energy === 0) {
      const known = { success: true, home_id: view.id, ...unitFields({ request, view }), relaxation_applied: false };
      return { ...known, reason: "already_at_target", ...uncharged };
    }

    const deadline = deadlineOf(request, query.range, view);
    const search = await openSearch(query, "cheapest", context);
    if (search.slots.length > MAX_PRICED_SLOTS) {
      throw new ActionError(
        "range_too_large",
        `Charging is planned over ${MAX_PRICED_SLOTS} priced quarter-hours at most, but the search has ${search.slots.length}`,
      );
    }
    const problem = {
      power,
      energy,
      dueEnergy: Math.min(energy, energyFor(battery, battery.mustReach ?? battery.current)),
      deadline: deadline ? Math.floor(positionOf(deadline.time, search.range)) : 0,
      minRun: slotsFor(request.min_charge_duration_minutes ?? SLOT_MINUTES),
      maxRuns: request.max_cycles_per_day ?? Number.POSITIVE_INFINITY,
    };
    const { result, step, considered } = findPlan(search, problem, economics.allows);
    const limits = {
      deadline: deadline && deadlineReport(search, battery, deadline, typeof result === "string" ? null : result),
      economics_filter: economics.filterReport(considered),
    };
    if (typeof result === "string") return { ...head(search, 0), reason: result, ...uncharged, ...limits };

    const bought = sum(result.load);
    return {
      ...head(search, step),
      intervals_found: true,
      optimal: result.optimal,
      warnings: bought < energy ? ["target_reduced_by_relaxation"] : null,
      battery: batteryReport(battery, bought),
      charging: { ...chargerReport(request, power), ...chargingReport(search, battery, result) },
      ...limits,
      economics: economics.report(bought / WATT_SLOTS_PER_KWH, costOf(result.slots, result.load)),
      price_comparison: comparison(search, result.slots, 1),
    };
  },
});

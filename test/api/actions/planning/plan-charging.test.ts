import { describe, expect, it } from "vitest";
import { at, iso, pricesFrom, resultAt, viewAt } from "../../../support/homes.ts";
import { callDuringOutage, callWith, clockSpan, normal } from "./scenes.ts";

/** 1 kWh for each quarter-hour. */
const TWO_KWH = { current_soc_kwh: 0, target_soc_kwh: 2, max_charge_power_w: 4000 };
const charge = (prices, parameters) => callWith(prices, "plan_charging", { ...TWO_KWH, ...parameters });
const wattsOf = ({ charging }) => charging.schedule.intervals.map((each) => each.power_w);
const dueAt = (time, kwh) => ({ must_reach_by: iso(time), must_reach_soc_kwh: kwh });

describe("plan_charging", () => {
  it("describes the battery, the plan, its deadline and what it earns, in the display unit", async () => {
    const scene = { now: "00:00", prices: pricesFrom("00:00", [0.3, 0.5, 0.1, 0.2, 0.9]) };
    const result = await resultAt(scene, "plan_charging", {
      battery_capacity_kwh: 10,
      current_soc_percent: 20,
      target_soc_percent: 36,
      must_reach_soc_percent: 24,
      must_reach_by: iso("00:40"),
      max_charge_power_w: 5000,
      min_charge_power_w: 1000,
      grid_import_limit_w: 4000,
      charging_efficiency: 0.8,
      discharging_efficiency: 0.9,
      max_cost_per_kwh: 60,
      expected_discharge_price: 50,
      reserve_for_discharge: true,
    });
    expect(result).toMatchObject({ success: true, intervals_found: true, optimal: true, warnings: null });
    expect(result.battery).toEqual({
      capacity_kwh: 10,
      current_soc_kwh: 2,
      current_soc_percent: 20,
      target_soc_kwh: 3.6,
      target_soc_percent: 36,
      achieved_soc_kwh: 3.6,
      achieved_soc_percent: 36,
      must_reach_soc_kwh: 2.4,
      must_reach_soc_percent: 24,
      energy_needed_kwh: 2,
      charging_efficiency: 0.8,
      target_met: true,
    });
    expect(result.charging).toMatchObject({
      mode: "continuous",
      charge_power_w: 5000,
      min_charge_power_w: 1000,
      charge_power_steps_w: null,
      grid_import_limit_w: 4000,
      effective_max_charge_power_w: 4000,
      total_duration_minutes: 45,
      total_energy_kwh: 2,
      stored_energy_kwh: 1.6,
      total_cost: 35,
      avg_price_per_kwh: 17.5,
      schedule: { segment_count: 2, price_mean: 20, estimated_total_cost: 35 },
    });
    expect(wattsOf(result)).toEqual([2000, 4000, 2000]);
    expect(result.charging.schedule.segments[1].intervals[0]).toMatchObject({
      starts_at: iso("00:30"),
      price: 10,
      grid_energy_kwh: 1,
      stored_energy_kwh: 0.8,
      energy_kwh: 0.8,
      soc_after_kwh: 3.2,
      soc_after_percent: 32,
    });
    expect(result.deadline).toEqual({
      must_reach_by: iso("00:40"),
      source: "explicit",
      must_reach_soc_kwh: 2.4,
      must_reach_soc_percent: 24,
      achieved_soc_kwh: 2.4,
      achieved_soc_percent: 24,
      deadline_met: true,
    });
    const terms = {
      reserve_for_discharge: true,
      expected_discharge_price: 50,
      break_even_price: 36,
      max_cost_per_kwh: 60,
    };
    expect(result.economics).toEqual({
      ...terms,
      round_trip_efficiency: 0.72,
      expected_revenue: 72,
      expected_net_savings: 37,
      total_grid_energy_kwh: 2,
      total_stored_energy_kwh: 1.6,
    });
    expect(result.economics_filter).toEqual({ ...terms, filtered_out_by_cost: 1, filtered_out_by_profitability: 1 });
    expect(result.price_comparison).toEqual({ comparison_price_mean: 56.6667, price_difference: 36.6667 });
  });

  it.each([
    [[1, 9, 9, 2, 3], { max_cycles_per_day: 1 }],
    [[1, 8, 9, 2, 3], { min_charge_duration_minutes: 30 }],
  ])("passes over the cheapest of %j with %o", async (prices, parameters) => {
    const result = await charge(prices, parameters);
    expect(result.charging.schedule.segments.map(clockSpan)).toEqual(["00:45-01:15"]);
    expect(result).toMatchObject({
      charging: { mode: "fixed", total_cost: 5, total_energy_kwh: 2 },
      deadline: null,
      economics: null,
      economics_filter: null,
    });
    expect(result.battery).not.toHaveProperty("achieved_soc_percent");
  });

  it("uses only the steps within the grid limit", async () => {
    const steps = { charge_power_steps_w: [11_000, 2000, 6000], max_charge_power_w: 11_000, grid_import_limit_w: 8000 };
    const result = await charge([2, 1, 3], steps);
    expect(wattsOf(result)).toEqual([2000, 6000]);
    expect(result.charging).toMatchObject({ mode: "stepped", effective_max_charge_power_w: 6000 });
  });

  it("fills whole quarter-hours at a fixed power", async () => {
    expect((await charge([1, 1, 1], { target_soc_kwh: 1.1 })).battery).toMatchObject({ achieved_soc_kwh: 2 });
  });

  it("charges at exactly the highest price allowed", async () => {
    const result = await charge([0.07, 0.07], { use_base_unit: false, max_cost_per_kwh: 7 });
    expect(result.economics).toMatchObject({ break_even_price: null, expected_net_savings: null });
  });

  it("says so when the request was too large for the exact search, and still keeps to it", async () => {
    const steps = [1381, 4143, 6907, 11_041];
    const { optimal, battery, charging } = await resultAt({ now: "14:00" }, "plan_charging", {
      ...TWO_KWH,
      target_soc_kwh: 60,
      max_charge_power_w: 22_000,
      charge_power_steps_w: steps,
      max_cycles_per_day: 2,
    });
    expect([optimal, battery.target_met]).toEqual([false, true]);
    expect(charging.total_energy_kwh).toBeLessThan(60 + 11.041 / 4);
    expect(charging.schedule.segment_count).toBeLessThanOrEqual(2);
    expect(steps).toEqual(expect.arrayContaining(wattsOf({ charging })));
  });

  it("warns when relaxation lowered the target, and only then", async () => {
    expect(await charge([1, 1, 1], { target_soc_kwh: 4 })).toMatchObject({
      relaxation_steps: 1,
      warnings: ["target_reduced_by_relaxation"],
      battery: { achieved_soc_kwh: 3, energy_needed_kwh: 4, target_met: false },
    });
    const dearer = await charge([normal(1), normal(1)], { max_price_level: "cheap" });
    expect(dearer).toMatchObject({ relaxation_steps: 1, warnings: null });
  });

  it("has nothing to do for a full battery", async () => {
    const result = await charge([1], { current_soc_kwh: 3 });
    expect(result).toMatchObject({
      success: true,
      intervals_found: false,
      reason: "already_at_target",
      charging: null,
      battery: { energy_needed_kwh: 0, achieved_soc_kwh: 3, target_met: true },
    });
    expect(result).not.toHaveProperty("search_start");
  });

  it.each([
    ["no_data_in_range", [], {}],
    ["no_intervals_matching_level_filter", [normal(1)], { max_price_level: "cheap", allow_relaxation: false }],
    ["no_intervals_after_economic_filter", [2, 2], { max_cost_per_kwh: 1, max_price_level: "cheap" }],
    ["energy_unreachable_by_deadline", [1, 1, 1, 1], { target_soc_kwh: 4, ...dueAt("00:59", 4) }],
    ["energy_unreachable", [1], {}],
    ["insufficient_intervals_for_constraints", [1, null, 1], { max_cycles_per_day: 1 }],
    ["selection_above_distance_threshold", [1, 1], { min_distance_from_avg: 5, allow_relaxation: false }],
  ])("finds no plan and says %s", async (reason, prices, parameters) => {
    expect(await charge(prices, parameters)).toMatchObject({
      success: true,
      intervals_found: false,
      reason,
      charging: null,
      battery: { achieved_soc_kwh: 0, target_met: false },
    });
  });

  it("says when prices are unavailable", async () => {
    const result = await callDuringOutage({ now: "10:00", prices: [] }, "plan_charging", TWO_KWH);
    expect(result).toMatchObject({ success: false, reason: "price_data_unavailable", charging: null });
  });

  it("takes its deadline from an event", async () => {
    const scene = { now: "14:00" };
    const { best_price, peak_price } = viewAt(scene).snapshot.periods;
    const times = {
      midnight: at("2026-01-13"),
      next_peak_period: peak_price.find(({ start }) => start > at("14:00")).start,
      next_best_period_end: best_price.find(({ end }) => end > at("14:00")).end,
    };
    for (const [source, time] of Object.entries(times)) {
      const parameters = { ...TWO_KWH, must_reach_soc_kwh: 1, must_reach_by_event: source };
      const { deadline } = await resultAt(scene, "plan_charging", parameters);
      expect(deadline).toMatchObject({ source, must_reach_by: iso(time), deadline_met: true });
    }
  });

  it("plans over 200 priced quarter-hours, and no more", async () => {
    const until = (search_end) =>
      resultAt({ now: "14:00" }, "plan_charging", { ...TWO_KWH, search_start: "2026-01-11", search_end });
    expect((await until("2026-01-13T02:00")).intervals_found).toBe(true);
    await expect(until("2026-01-13T02:15")).rejects.toMatchObject({ code: "range_too_large" });
  });

  it.each([
    ["missing_current_soc", { current_soc_kwh: undefined }],
    ["missing_target_soc", { target_soc_kwh: undefined }],
    ["ambiguous_soc_input", { target_soc_percent: 80, battery_capacity_kwh: 10 }],
    ["capacity_required_for_percent", { current_soc_kwh: undefined, current_soc_percent: 0 }],
    ["target_exceeds_capacity", { battery_capacity_kwh: 1.9 }],
    ["invalid_must_reach_soc", dueAt("06:00", 2.1)],
    ["invalid_must_reach_soc", { current_soc_kwh: 1, ...dueAt("06:00", 0.9) }],
    ["deadline_conflict", { ...dueAt("06:00", 1), must_reach_by_event: "midnight" }],
    ["missing_deadline_for_must_reach", { must_reach_soc_kwh: 1 }],
    ["missing_must_reach_soc", { must_reach_by_event: "midnight" }],
    ["deadline_event_not_available", { must_reach_soc_kwh: 1, must_reach_by_event: "next_peak_period" }],
    ["deadline_outside_search_range", dueAt("00:00", 1)],
    ["deadline_outside_search_range", { ...dueAt("06:01", 1), search_end_time: "06:00" }],
    ["power_strategy_conflict", { min_charge_power_w: 1000, charge_power_steps_w: [1000] }],
    ["grid_limit_too_low", { min_charge_power_w: 1400, grid_import_limit_w: 1399 }],
    ["grid_limit_too_low", { charge_power_steps_w: 4001 }],
    ["invalid_parameter", { max_charge_power_w: 3.7 }],
  ])("is refused with %s for %o", async (code, parameters) => {
    await expect(charge([1, 1], parameters)).rejects.toMatchObject({ code });
  });
});

it("refuses to reserve for discharge without a price, rather than charge at any", async () => {
  await expect(charge([1, 2], { reserve_for_discharge: true })).rejects.toMatchObject({
    code: "invalid_parameter",
    message: "reserve_for_discharge needs expected_discharge_price",
  });
});

import { describe, expect, it } from "vitest";
import { iso } from "../../../support/homes.ts";
import { callDuringOutage, callWith, cheap, clockSpan, expensive, normal } from "./scenes.ts";

/** Tasks called a, b, … that take so many quarter-hours. */
const tasksOf = (...lengths) => lengths.map((slots, index) => ({ name: "abcde"[index], duration: slots * 900 }));
const schedule = (prices, tasks, parameters) => callWith(prices, "find_cheapest_schedule", { tasks, ...parameters });
const timesOf = ({ tasks }) => tasks.map((task) => `${task.name} ${clockSpan(task)}`);

describe("find_cheapest_schedule", () => {
  it("shares the cheapest stretch between two tasks", async () => {
    const result = await schedule([3, 1, 1, 3, 9], tasksOf(2, 2));
    expect(timesOf(result)).toEqual(["a 00:00-00:30", "b 00:30-01:00"]);
    expect(result).toMatchObject({
      success: true,
      sequential: false,
      all_tasks_scheduled: true,
      reason: null,
      unscheduled_tasks: null,
      total_estimated_cost: 8 / 4,
      relaxation_applied: false,
    });
    expect(result.tasks[0]).toMatchObject({
      duration_minutes_requested: 30,
      duration_minutes: 30,
      estimated_total_cost: 1,
      intervals: [{ price: 3 }, { price: 1 }],
      price_comparison: { comparison_price_mean: 6, price_difference: 4, comparison_window_start: iso("00:45") },
    });
  });

  it("leaves room for the rest of a sequence", async () => {
    const result = await schedule([2, 3, 1, 1], tasksOf(2, 1), { sequential: true });
    expect([timesOf(result), result.total_estimated_cost]).toEqual([["a 00:15-00:45", "b 00:45-01:00"], 5 / 4]);
  });

  it("keeps the gap on both sides", async () => {
    const result = await schedule([2, 1, 1, 5, 4], tasksOf(2, 1), { gap_minutes: 5 });
    expect([timesOf(result), result.total_estimated_cost]).toEqual([["a 00:15-00:45", "b 01:00-01:15"], 6 / 4]);
  });

  it("gives the cheaper slot to the hungrier task, and lists tasks by start", async () => {
    const [small, large] = tasksOf(1, 1);
    const result = await schedule([1, 2], [small, { ...large, power_profile: [4000] }]);
    expect([timesOf(result), result.total_estimated_cost]).toEqual([["b 00:00-00:15", "a 00:15-00:30"], 1.5]);
  });

  it("relaxes the level until all fit", async () => {
    const result = await schedule([cheap(3), normal(2), normal(4), expensive(1)], tasksOf(1, 1), {
      max_price_level: "cheap",
    });
    expect([timesOf(result), result.relaxation_steps]).toEqual([["a 00:00-00:15", "b 00:15-00:30"], 1]);
  });

  it("shortens all tasks alike, unless one has a profile", async () => {
    const prices = Array(9).fill(1);
    const [short, long] = tasksOf(4, 6);
    expect((await schedule(prices, [short, long])).tasks).toMatchObject([
      { duration_minutes_requested: 60, duration_minutes: 45 },
      { duration_minutes_requested: 90, duration_minutes: 75 },
    ]);
    expect((await schedule(prices, [{ ...short, power_profile: [1, 1, 1, 1] }, long])).unscheduled_tasks).toEqual([
      "b",
    ]);
  });

  it.each([
    ["no_data_in_range", [], {}, ["a", "b"]],
    ["no_intervals_matching_level_filter", [normal(1)], { max_price_level: "cheap" }, ["a", "b"]],
    ["insufficient_contiguous_window", [1, null, 1], {}, ["a", "b"]],
    [
      "insufficient_contiguous_window_for_some_tasks",
      [cheap(1), cheap(1), normal(1)],
      { max_price_level: "cheap" },
      ["b"],
    ],
    ["relaxation_exhausted", [normal(1), normal(1)], { max_price_level: "cheap" }, ["b"]],
  ])("says %s", async (reason, prices, parameters, unscheduled) => {
    const result = await schedule(prices, tasksOf(2, 2), parameters);
    expect(result).toMatchObject({
      success: true,
      all_tasks_scheduled: false,
      reason,
      unscheduled_tasks: unscheduled,
      relaxation_applied: reason === "relaxation_exhausted",
      total_estimated_cost: unscheduled.length === 2 ? null : 0.5,
    });
    expect(result.tasks).toHaveLength(2 - unscheduled.length);
  });

  it("says when prices are unavailable", async () => {
    const result = await callDuringOutage({ now: "10:00", prices: [] }, "find_cheapest_schedule", {
      tasks: tasksOf(1),
    });
    expect(result).toMatchObject({ success: false, reason: "price_data_unavailable", tasks: [] });
  });

  it("needs no gap after the last task", async () => {
    const result = await schedule([1, 1, 1], tasksOf(1, 1), { gap_minutes: 15, search_end_time: "00:45" });
    expect(result.all_tasks_scheduled).toBe(true);
  });

  it.each([
    ["duplicate_task_names", [...tasksOf(1), ...tasksOf(2)], {}],
    ["tasks_exceed_search_window", tasksOf(1, 1), { gap_minutes: 16, search_end_time: "00:45" }],
    ["power_profile_length_mismatch", [{ name: "a", duration: 1800, power_profile: 500 }], {}],
    ["invalid_parameter", [], {}],
    ["invalid_parameter", tasksOf(1, 1, 1, 1, 1), {}],
    ["invalid_parameter", tasksOf(1), { min_distance_from_avg: 5 }],
  ])("is refused with %s for %j %o", async (code, tasks, parameters) => {
    await expect(schedule([1], tasks, parameters)).rejects.toMatchObject({ code });
  });
});

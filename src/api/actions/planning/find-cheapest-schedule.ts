import { shown } from "../../../base/text/faults.ts";
import { boolean, group, integer, list, name } from "../../../base/text/fields.ts";
import type { Load } from "../../../core/planning/block.ts";
import { meetsLevels, slotsToSpare } from "../../../core/planning/constraints.ts";
import { SLOT_MINUTES, slotsFor } from "../../../core/planning/grid.ts";
import { type Placement, placeTasks, type TaskRules } from "../../../core/planning/tasks.ts";
import { sum } from "../../../core/prices/statistics.ts";
import { minutesOf, type Span } from "../../../core/time/time.ts";
import { ActionError } from "../../action-error.ts";
import { defineAction } from "../action.ts";
import { loadOf } from "./fields.ts";
import { RUN_PARAMETERS } from "./find-block.ts";
import { comparison, costOf, extent, head, interval, money, stats } from "./report.ts";
import { ladderOf, openSearch, queryOf, SEARCH_PARAMETERS, type Search } from "./search.ts";

interface Task {
  readonly name: string;
  readonly duration: number;
  readonly power_profile?: Load;
  readonly load: Load;
}

function checkTasks(tasks: readonly Task[], gap: number, range: Span): void {
  const repeated = tasks.find((task, index) => tasks.slice(0, index).some((other) => other.name === task.name));
  if (repeated) throw new ActionError("duplicate_task_names", `tasks: the name ${shown(repeated.name)} is used twice`);
  const needed = (sum(tasks.map(({ load }) => load.length + gap)) - gap) * SLOT_MINUTES;
  if (needed > minutesOf(range)) {
    throw new ActionError(
      "tasks_exceed_search_window",
      `The tasks and their gaps take ${needed} minutes, but the search spans only ${minutesOf(range)}`,
    );
  }
}

/** The first step of relaxation that places the most tasks. */
function bestAttempt(search: Search, tasks: readonly Task[], rules: TaskRules) {
  const shortest = Math.min(...tasks.map(({ load }) => load.length));
  const flexibility = tasks.some((task) => task.power_profile) ? 0 : search.request.duration_flexibility_minutes;
  let best: { placements: Placement[]; step: number } = { placements: [], step: 0 };
  for (const [step, constraints] of ladderOf(search, slotsToSpare(shortest, 1, flexibility)).entries()) {
    const grid = search.gridFor(search.slots.filter((slot) => meetsLevels(slot, constraints)));
    const loads = tasks.map(({ load }) => load.slice(constraints.shortenedBy));
    const placements = placeTasks(grid, loads, rules);
    if (placements.length > best.placements.length) best = { placements, step };
    if (placements.length === tasks.length) break;
  }
  return best;
}

function whyNotAll(search: Search, placed: number, step: number): string {
  if (placed > 0) return step > 0 ? "relaxation_exhausted" : "insufficient_contiguous_window_for_some_tasks";
  const anyUsable = search.slots.some((slot) => meetsLevels(slot, search.strict));
  return search.emptiness ?? (anyUsable ? "insufficient_contiguous_window" : "no_intervals_matching_level_filter");
}

export const findCheapestSchedule = defineAction({
  name: "find_cheapest_schedule",
  title: "Find the cheapest schedule",
  description: "Finds the cheapest times for up to four appliances that must not run at once.",
  example: {
    tasks: [
      { name: "washer", duration: "01:30:00" },
      { name: "dryer", duration: "01:00:00" },
    ],
    sequential: true,
    gap_minutes: 15,
  },
  fetches: true,
  parameters: {
    tasks: list(
      group({ name: name().describe("Identifies the task in the reply."), ...RUN_PARAMETERS }),
      4,
      1,
    ).describe("One to four runs, each with a name, a duration of 12 hours at most, and optionally a power_profile."),
    gap_minutes: integer(0, 120).default(0).describe("The least time between two tasks, rounded up to quarter-hours."),
    sequential: boolean().default(false).describe("Run the tasks in the order given, such as washer before dryer."),
    ...SEARCH_PARAMETERS,
  },
  async run(request, context) {
    const tasks = request.tasks.map((task, index) => ({
      ...task,
      load: loadOf(task.duration, task.power_profile, `tasks[${index}].power_profile`),
    }));
    const rules = { gap: slotsFor(request.gap_minutes), sequential: request.sequential };
    const query = queryOf(request, context.view);
    checkTasks(tasks, rules.gap, query.range);
    const search = await openSearch(query, "cheapest", context);

    const { placements, step } = bestAttempt(search, tasks, rules);
    const placed = placements.flatMap(({ task: index, positions }) => {
      const task = tasks[index];
      return task ? { task, slots: search.slotsAt(positions) } : [];
    });
    const left = tasks.filter((task) => !placed.some((each) => each.task === task));
    const cost = sum(placed.map(({ task, slots }) => costOf(slots, task.load)));
    return {
      ...head(search, step),
      sequential: rules.sequential,
      all_tasks_scheduled: left.length === 0,
      reason: left.length === 0 ? null : whyNotAll(search, placed.length, step),
      unscheduled_tasks: left.length === 0 ? null : left.map((task) => task.name),
      total_estimated_cost: placed.length === 0 ? null : money(search, cost),
      tasks: placed.map(({ task, slots }) => ({
        name: task.name,
        ...extent(search, slots),
        duration_minutes_requested: task.duration,
        ...stats(search, slots, task.power_profile),
        intervals: slots.map((slot) => interval(search, slot)),
        price_comparison: comparison(search, slots),
      })),
    };
  },
});

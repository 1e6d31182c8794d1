import { defineAction } from "../action.ts";
import { findHours, HOURS_PARAMETERS } from "./find-hours.ts";

export const findMostExpensiveHours = defineAction({
  name: "find_most_expensive_hours",
  title: "Find the most expensive hours",
  description: "Finds the dearest quarter-hours, adjacent or not, in which to save power or discharge a battery.",
  example: { duration: "02:00:00" },
  fetches: true,
  parameters: HOURS_PARAMETERS,
  run: (request, context) => findHours("most_expensive", request, context),
});

import { defineAction } from "../action.ts";
import { findHours, HOURS_PARAMETERS } from "./find-hours.ts";

export const findCheapestHours = defineAction({
  name: "find_cheapest_hours",
  title: "Find the cheapest hours",
  description: "Finds the cheapest quarter-hours for a device that may pause, such as a water heater or pool pump.",
  example: { duration: "03:00:00", min_segment_duration: "00:30:00" },
  fetches: true,
  parameters: HOURS_PARAMETERS,
  run: (request, context) => findHours("cheapest", request, context),
});

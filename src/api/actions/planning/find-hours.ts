import type * as z from "zod";
import { type Goal, SLOT_MINUTES, slotsFor } from "../../../core/planning/grid.ts";
import { cheapestHours } from "../../../core/planning/slots.ts";
import { ActionError } from "../../action-error.ts";
import type { ActionContext } from "../action.ts";
import { duration, loadOf, powerProfile } from "./fields.ts";
import { comparison, head, interval, segmented, stats } from "./report.ts";
import { DISTANCE_PARAMETER, openSearch, queryOf, SEARCH_PARAMETERS } from "./search.ts";
import { select } from "./selection.ts";

export const HOURS_PARAMETERS = {
  duration: duration(24).describe("The time needed in all, 24 hours at most. It is rounded up to quarter-hours."),
  min_segment_duration: duration(4)
    .optional()
    .describe("The shortest time that the device may be on at a stretch, 4 hours at most. Without it, 15 minutes."),
  power_profile: powerProfile(24),
  ...SEARCH_PARAMETERS,
  ...DISTANCE_PARAMETER,
};

export async function findHours(
  goal: Goal,
  request: z.output<z.ZodObject<typeof HOURS_PARAMETERS>>,
  context: ActionContext,
) {
  const { duration: minutes, min_segment_duration: segmentMinutes = SLOT_MINUTES, power_profile: profile } = request;
  const load = loadOf(minutes, profile);
  const minRun = slotsFor(segmentMinutes);
  if (minRun > load.length) {
    throw new ActionError(
      "min_segment_exceeds_duration",
      `min_segment_duration (${segmentMinutes} minutes) is longer than duration (${minutes} minutes)`,
    );
  }
  const search = await openSearch(queryOf(request, context.view), goal, context);
  const chosen = select(search, {
    load,
    fixedLength: profile !== undefined,
    minRun,
    solve: (grid, shortened) => cheapestHours(grid, shortened, minRun),
    noFit: "insufficient_intervals_for_constraints",
    noun: "selection",
  });
  const asked = {
    total_minutes_requested: minutes,
    total_minutes: load.length * SLOT_MINUTES,
    min_segment_minutes_requested: segmentMinutes,
    min_segment_minutes: minRun * SLOT_MINUTES,
  };
  if ("reason" in chosen) return { ...head(search, 0), ...asked, intervals_found: false, ...chosen, schedule: null };

  const { slots, step } = chosen;
  const total = { total_minutes: slots.length * SLOT_MINUTES };
  const intervals = slots.map((slot) => interval(search, slot));
  return {
    ...head(search, step),
    ...asked,
    ...total,
    intervals_found: true,
    schedule: {
      ...total,
      interval_count: slots.length,
      ...stats(search, slots, profile),
      ...segmented(search, slots, intervals),
    },
    price_comparison: comparison(search, slots, minRun),
  };
}

import type * as z from "zod";
import { cheapestBlock } from "../../../core/planning/block.ts";
import { type Goal, SLOT_MINUTES } from "../../../core/planning/grid.ts";
import type { ActionContext } from "../action.ts";
import { duration, loadOf, powerProfile } from "./fields.ts";
import { comparison, extent, head, interval, stats } from "./report.ts";
import { DISTANCE_PARAMETER, openSearch, queryOf, SEARCH_PARAMETERS } from "./search.ts";
import { select } from "./selection.ts";

export const RUN_PARAMETERS = {
  duration: duration(12).describe("How long the run takes, 12 hours at most. It is rounded up to quarter-hours."),
  power_profile: powerProfile(12),
};

export const BLOCK_PARAMETERS = { ...RUN_PARAMETERS, ...SEARCH_PARAMETERS, ...DISTANCE_PARAMETER };

export async function findBlock(
  goal: Goal,
  request: z.output<z.ZodObject<typeof BLOCK_PARAMETERS>>,
  context: ActionContext,
) {
  const profile = request.power_profile;
  const load = loadOf(request.duration, profile);
  const search = await openSearch(queryOf(request, context.view), goal, context);
  const chosen = select(search, {
    load,
    fixedLength: profile !== undefined,
    minRun: 1,
    solve: cheapestBlock,
    noFit: "insufficient_contiguous_window",
    noun: "window",
  });
  const asked = { duration_minutes_requested: request.duration, duration_minutes: load.length * SLOT_MINUTES };
  if ("reason" in chosen) return { ...head(search, 0), ...asked, window_found: false, ...chosen, window: null };

  const { slots, step } = chosen;
  return {
    ...head(search, step),
    ...asked,
    duration_minutes: slots.length * SLOT_MINUTES,
    window_found: true,
    window: {
      ...extent(search, slots),
      interval_count: slots.length,
      ...stats(search, slots, profile),
      intervals: slots.map((slot) => interval(search, slot)),
    },
    price_comparison: comparison(search, slots),
  };
}

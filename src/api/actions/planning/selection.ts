import type { Load } from "../../../core/planning/block.ts";
import { slotsToSpare } from "../../../core/planning/constraints.ts";
import type { Grid } from "../../../core/planning/grid.ts";
import type { Slot } from "../../../core/prices/slot.ts";
import { relaxUntilFound, type Search } from "./search.ts";

interface Wanted {
  readonly load: Load;
  /** A load from the user's profile is never shortened. */
  readonly fixedLength: boolean;
  readonly minRun: number;
  solve(grid: Grid, load: Load): number[] | null;
  /** The reason if `solve` finds nothing. */
  readonly noFit: string;
  /** How the reason for a missed distance begins. */
  readonly noun: "window" | "selection";
}

/** The slots for one device, as the block and hours actions choose them, or the reason why there are none. */
export function select(search: Search, wanted: Wanted): { slots: readonly Slot[]; step: number } | { reason: string } {
  const flexibility = wanted.fixedLength ? 0 : search.request.duration_flexibility_minutes;
  const spareSlots = slotsToSpare(wanted.load.length, wanted.minRun, flexibility);
  const tooClose = `${wanted.noun}_${search.goal === "cheapest" ? "above" : "below"}_distance_threshold`;
  const { result, step } = relaxUntilFound(search, { spareSlots, tooClose }, (usable, shortenedBy) => {
    const load = wanted.load.slice(shortenedBy);
    if (usable.length < load.length) return "insufficient_intervals_after_filter";
    const positions = wanted.solve(search.gridFor(usable), load);
    return positions ? { slots: search.slotsAt(positions) } : wanted.noFit;
  });
  if (typeof result !== "string") return { slots: result.slots, step };
  return { reason: step > 0 ? "relaxation_exhausted" : result };
}

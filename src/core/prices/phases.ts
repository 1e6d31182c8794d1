import type { Span } from "../time/time.ts";
import { type Slot, totalsOf } from "./slot.ts";
import { EPSILON, mean } from "./statistics.ts";
import type { Turn } from "./turns.ts";

export const PHASE_TYPES = ["rising", "falling", "flat"] as const;
export type PhaseType = (typeof PHASE_TYPES)[number];

/** The share of the day's range under which a phase is flat. */
const FLAT_SHARE = 0.05;

/** The part of a day between two turns. */
export interface Phase extends Span {
  readonly type: PhaseType;
  readonly min: number;
  readonly max: number;
  readonly mean: number;
}

/** Cuts a day's slots at its turns. A phase's prices include that of the turn at which it ends. */
export function phasesOf(slots: readonly Slot[], turns: readonly Turn[], range: number): Phase[] {
  const cuts = [0, ...turns.map(({ index }) => index)];
  return cuts.flatMap((from, position) => {
    const turn = cuts[position + 1];
    const first = slots[from];
    const last = slots[turn ?? slots.length - 1];
    if (!first || !last) return [];
    const prices = totalsOf(slots.slice(from, (turn ?? slots.length) + 1));
    const min = Math.min(...prices);
    const max = Math.max(...prices);
    const flat = range < EPSILON || max - min < FLAT_SHARE * range - EPSILON;
    const slope = last.total > first.total + EPSILON ? "rising" : "falling";
    const end = turn === undefined ? last.end : last.start;
    return { type: flat ? "flat" : slope, start: first.start, end, min, max, mean: mean(prices) };
  });
}

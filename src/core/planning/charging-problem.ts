import { BARRED, type Grid } from "./grid.ts";

/** What a charger can draw when it is on, in whole watts. */
export interface Power {
  readonly min: number;
  readonly top: number;
  /** Ascending from `min` to `top`. Null allows every watt between them. */
  readonly steps: readonly number[] | null;
}

/** Energy counts in watt-slots: one watt for a quarter-hour. */
export interface ChargingProblem {
  readonly grid: Grid;
  readonly power: Power;
  /** Above 0. */
  readonly energy: number;
  /** The part of `energy` that must be bought at positions before `deadline`; 0 for none. */
  readonly dueEnergy: number;
  readonly deadline: number;
  readonly minRun: number;
  /** Infinity for no limit. */
  readonly maxRuns: number;
}

export const WATT_SLOTS_PER_KWH = 4000;

/** Rounded up, blind to float noise. */
export const toWattSlots = (kwh: number): number => Math.max(0, Math.ceil(kwh * WATT_SLOTS_PER_KWH - 1e-6));

/** How much more than needed a plan may buy, unless its constraints force more on it. */
export const allowedSurplus = ({ steps, top }: Power): number => (steps ? top - 1 : 0);

export type Obstacle =
  "energy_unreachable_by_deadline" | "energy_unreachable" | "insufficient_intervals_for_constraints";

/** The longest unbroken stretches of usable slots, each with the number of its slots before the deadline. */
export function stretchesOf({ grid, deadline }: ChargingProblem): { start: number; length: number; due: number }[] {
  const stretches = [];
  for (let start = 0, end = 0; start < grid.length; start = ++end) {
    while ((grid[end] ?? BARRED) !== BARRED) end++;
    if (end > start) stretches.push({ start, length: end - start, due: Math.max(0, Math.min(end, deadline) - start) });
  }
  return stretches;
}

/** Why there is no plan, or null if there is one. That is so just when top power in whole stretches would do. */
export function obstacleTo(problem: ChargingProblem): Obstacle | null {
  const { power, energy, dueEnergy, minRun, maxRuns } = problem;
  const all = stretchesOf(problem);
  const meetsDeadline = (used: typeof all) => used.reduce((slots, { due }) => slots + due, 0) * power.top >= dueEnergy;
  const meetsTarget = (used: typeof all) => used.reduce((slots, { length }) => slots + length, 0) * power.top >= energy;
  if (!meetsDeadline(all)) return "energy_unreachable_by_deadline";
  if (!meetsTarget(all)) return "energy_unreachable";

  const long = all.filter(({ length }) => length >= minRun).sort((a, b) => b.length - a.length);
  const before = long.filter(({ due, length }) => due === length);
  const across = long.filter(({ due, length }) => due > 0 && due < length);
  const after = long.filter(({ due }) => due === 0);
  for (const middle of [across, []]) {
    const runs = maxRuns - middle.length;
    for (let early = Math.min(runs, before.length); early >= 0; early--) {
      const used = [...before.slice(0, early), ...middle, ...after.slice(0, runs - early)];
      if (meetsDeadline(used) && meetsTarget(used)) return null;
    }
  }
  return "insufficient_intervals_for_constraints";
}

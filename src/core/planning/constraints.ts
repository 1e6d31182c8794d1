import { LEVELS, type Level, levelValue } from "../prices/levels.ts";
import { round } from "../prices/rounding.ts";
import { type Slot, totalsOf } from "../prices/slot.ts";
import { EPSILON, mean } from "../prices/statistics.ts";
import { type Goal, SLOT_MINUTES, signOf } from "./grid.ts";

/** What relaxation may loosen. Null stands for no such demand. */
export interface Constraints {
  /** In percent of the range's average. */
  readonly distance: number | null;
  readonly minLevel: Level | null;
  readonly maxLevel: Level | null;
  /** Slots taken off what was asked for. */
  readonly shortenedBy: number;
}

export const meetsLevels = ({ level }: Slot, { minLevel, maxLevel }: Constraints): boolean =>
  levelValue(level) >= levelValue(minLevel ?? level) && levelValue(level) <= levelValue(maxLevel ?? level);

/** Whether the chosen slots' mean lies far enough from that of all. */
export function keepsDistance(chosen: readonly Slot[], all: readonly Slot[], goal: Goal, distance: number | null) {
  const average = mean(totalsOf(all));
  if (distance === null || Math.abs(average) < EPSILON) return true;
  return signOf(goal) * (average - mean(totalsOf(chosen))) >= (distance / 100) * Math.abs(average) - EPSILON;
}

/** By how many slots relaxation may shorten `count`, given the user's own limit, if any. */
export function slotsToSpare(count: number, minRun: number, flexibilityMinutes: number | undefined): number {
  const usual = count <= 3 ? 0 : Math.min(4, Math.max(1, Math.floor(count / 5)));
  const allowed = flexibilityMinutes === undefined ? usual : Math.floor(flexibilityMinutes / SLOT_MINUTES);
  return Math.max(0, Math.min(allowed, count - Math.max(2, minRun)));
}

/** The constraints as given, then each step of relaxation. A step keeps what those before it gave up. */
export function ladderFrom(strict: Constraints, goal: Goal, spareSlots: number): Constraints[] {
  const ladder = [strict];
  const loosen = (change: Partial<Constraints>) => ladder.push({ ...strict, ...ladder.at(-1), ...change });

  if (strict.distance !== null) {
    const half = round(strict.distance / 2, 1);
    if (half < strict.distance) loosen({ distance: half });
    loosen({ distance: null });
  }

  const [bound, levels] =
    goal === "cheapest" ? (["maxLevel", LEVELS] as const) : (["minLevel", LEVELS.toReversed()] as const);
  const given = strict[bound];
  if (given) for (const level of levels.slice(levels.indexOf(given) + 1)) loosen({ [bound]: level });
  if (strict.minLevel && strict.maxLevel) loosen({ [bound]: null });
  if (strict.minLevel || strict.maxLevel) loosen({ minLevel: null, maxLevel: null });

  for (let shortenedBy = 1; shortenedBy <= spareSlots; shortenedBy++) loosen({ shortenedBy });
  return ladder;
}

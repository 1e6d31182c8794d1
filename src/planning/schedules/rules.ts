import { SLOT_MINUTES, slotsFor } from "../grid.ts";

export const SCHEDULE_MODES = ["block", "split"] as const;

/** What a schedule asks of each of its windows, under the names that users type. */
export interface Rules {
  readonly minutes: number;
  readonly mode: (typeof SCHEDULE_MODES)[number];
  readonly min_run_minutes?: number | undefined;
  readonly max_gap_minutes?: number | undefined;
  readonly max_price?: number | undefined;
  readonly most_expensive: boolean;
}

/** The rules in quarter-hours, each rounded so that it still holds: running times up, pauses down. */
export const inSlots = ({ minutes, min_run_minutes = 1, max_gap_minutes = Number.POSITIVE_INFINITY }: Rules) => ({
  wanted: slotsFor(minutes),
  minRun: slotsFor(min_run_minutes),
  maxGap: Math.floor(max_gap_minutes / SLOT_MINUTES),
});

export interface Conflict {
  readonly rule: "minutes" | "min_run_minutes" | "max_gap_minutes";
  /** The values of that rule that would go with the others. */
  readonly allowed: string;
}

/** Why no plan can keep these rules in a window of this length, whatever the prices; null if one can. */
export function conflictIn(rules: Rules, windowMinutes: number): Conflict | null {
  const { wanted, minRun, maxGap } = inSlots(rules);
  const idle = windowMinutes / SLOT_MINUTES - wanted;
  if (idle < 0) return { rule: "minutes", allowed: `at most the window's ${windowMinutes} minutes` };
  if ((rules.min_run_minutes ?? 0) > rules.minutes) {
    return { rule: "min_run_minutes", allowed: `at most the ${rules.minutes} minutes that the schedule runs` };
  }
  const runs = rules.mode === "block" ? 1 : Math.floor(wanted / minRun);
  const leastGap = Math.ceil(idle / (runs + 1));
  if (maxGap >= leastGap) return null;
  const around =
    rules.mode === "block" ? "one block (mode split makes more)" : `at most ${runs} run${runs > 1 ? "s" : ""}`;
  return {
    rule: "max_gap_minutes",
    allowed: `at least ${leastGap * SLOT_MINUTES}, as ${idle * SLOT_MINUTES} minutes of pause must fit around ${around}`,
  };
}

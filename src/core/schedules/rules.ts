import { SLOT_MINUTES, slotsFor } from "../planning/grid.ts";
import { EPSILON, sum } from "../prices/statistics.ts";
import { minutesOf, type Span } from "../time/time.ts";

export const SCHEDULE_MODES = ["block", "split"] as const;

/** What a schedule asks of each of its windows, under the names that users type. */
export interface Rules {
  readonly minutes: number;
  readonly mode: (typeof SCHEDULE_MODES)[number];
  readonly min_run_minutes?: number | undefined;
  readonly max_gap_minutes?: number | undefined;
  readonly max_price?: number | undefined;
  readonly min_price?: number | undefined;
  readonly most_expensive: boolean;
}

export type PriceLimits = Pick<Rules, "max_price" | "min_price">;

/** The rules in quarter-hours, each rounded so that it still holds: running times up, pauses down. */
export const inSlots = ({ minutes, min_run_minutes = 1, max_gap_minutes = Number.POSITIVE_INFINITY }: Rules) => ({
  wanted: slotsFor(minutes),
  minRun: slotsFor(min_run_minutes),
  maxGap: Math.floor(max_gap_minutes / SLOT_MINUTES),
});

export const wantedMinutes = (rules: Rules): number => inSlots(rules).wanted * SLOT_MINUTES;

export const totalMinutes = (runs: readonly Span[]): number => sum(runs.map(minutesOf));

/** Without any price, nothing is known to keep a limit. */
export const affordable = (price: number | null, { max_price, min_price }: PriceLimits): boolean =>
  (max_price === undefined || (price !== null && price <= max_price + EPSILON)) &&
  (min_price === undefined || (price !== null && price >= min_price - EPSILON));

export const isLimited = ({ max_price, min_price }: PriceLimits): boolean => (max_price ?? min_price) !== undefined;

/** By how much the pauses that `runs` leave in `span` exceed their limit, in all. */
export function overlongMinutes(runs: readonly Span[], span: Span, { max_gap_minutes }: Rules): number {
  if (max_gap_minutes === undefined) return 0;
  const pauses = [...runs, { start: span.end }].map(({ start }, index) =>
    minutesOf({ start: runs[index - 1]?.end ?? span.start, end: start }),
  );
  return sum(pauses.map((pause) => Math.max(0, pause - max_gap_minutes)));
}

export interface Conflict {
  readonly rule: "minutes" | "min_run_minutes" | "max_gap_minutes" | "min_price";
  /** The values of that rule that would go with the others. */
  readonly allowed: string;
}

function mostRuns(rules: Rules): number {
  const { wanted, minRun } = inSlots(rules);
  return rules.mode === "block" ? 1 : Math.floor(wanted / minRun);
}

/** The least `max_gap_minutes` that windows of this length can keep when each begins where the last one ends. */
export const leastGapAcross = (rules: Rules, windowMinutes: number): number =>
  Math.ceil((windowMinutes / SLOT_MINUTES - inSlots(rules).wanted) / mostRuns(rules)) * SLOT_MINUTES;

/** Why no plan can keep these rules in a window of this length, whatever the prices; null if one can. */
export function conflictIn(rules: Rules, windowMinutes: number): Conflict | null {
  const { wanted, maxGap } = inSlots(rules);
  const { min_price = Number.NEGATIVE_INFINITY, max_price = Number.POSITIVE_INFINITY } = rules;
  if (min_price > max_price) return { rule: "min_price", allowed: `at most the max_price of ${max_price}` };
  const idle = windowMinutes / SLOT_MINUTES - wanted;
  if (idle < 0) return { rule: "minutes", allowed: `at most the window's ${windowMinutes} minutes` };
  if ((rules.min_run_minutes ?? 0) > rules.minutes) {
    return { rule: "min_run_minutes", allowed: `at most the ${rules.minutes} minutes that the schedule runs` };
  }
  const runs = mostRuns(rules);
  const leastGap = Math.ceil(idle / (runs + 1));
  if (maxGap >= leastGap) return null;
  const around =
    rules.mode === "block" ? "one block (mode split makes more)" : `at most ${runs} run${runs > 1 ? "s" : ""}`;
  return {
    rule: "max_gap_minutes",
    allowed: `at least ${leastGap * SLOT_MINUTES}, as ${idle * SLOT_MINUTES} minutes of pause must fit around ${around}`,
  };
}

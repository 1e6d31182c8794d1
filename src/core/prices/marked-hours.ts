import { HOUR_MS, QUARTER_MS, type Span } from "../time/time.ts";
import { byClockHour } from "./clock-hours.ts";
import { totalsOf } from "./slot.ts";
import { lowestBy, mean } from "./statistics.ts";

const QUARTERS_PER_HOUR = HOUR_MS / QUARTER_MS;

export type Extreme = "lowest" | "highest";

export interface MarkedHour extends Span {
  readonly mean: number;
  readonly mark: Extreme | null;
}

/**
 * The hours of one day that have all their quarters, with the lowest and the highest marked. Ties go to the earliest;
 * where all are equal, none is marked.
 */
export function markedHours(day: readonly (Span & { readonly total: number })[], timeZone: string): MarkedHour[] {
  const hours = byClockHour(day, timeZone)
    .filter(({ quarters }) => quarters.length === QUARTERS_PER_HOUR)
    .map(({ start, end, quarters }) => ({ start, end, mean: mean(totalsOf(quarters)) }));
  const lowest = lowestBy(hours, (hour) => hour.mean);
  const highest = lowestBy(hours, (hour) => -hour.mean);
  const markOf = (hour: Span): Extreme | null => {
    if (lowest === highest) return null;
    if (hour === lowest) return "lowest";
    return hour === highest ? "highest" : null;
  };
  return hours.map((hour) => ({ ...hour, mark: markOf(hour) }));
}

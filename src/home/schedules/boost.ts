// How long a boost runs.
import { HOUR_MS, MINUTE_MS, type Span } from "../../core/time/time.ts";
import { MAX_MINUTES } from "../../inputs/settings/schedule-row.ts";
import type { StoredControls } from "./file.ts";

/** A boost whose device does not follow is given up this long after it should have ended. */
const GRACE_MS = HOUR_MS;

type Boost = NonNullable<StoredControls["boost"]>;

/** The time in which it is to get its minutes. */
export const boostSpan = ({ since, minutes }: Boost): Span => ({
  start: since,
  end: since + minutes * MINUTE_MS + GRACE_MS,
});

/**
 * How much of what it is `lacking` it may run at `now`; 0 ends it. A battery that `isFilling` may take longer than was
 * reckoned. A mistyped power can ask for years, so the run grows as it goes.
 */
export function boostMinutes(boost: Boost, lacking: number, now: number, isFilling: boolean): number {
  const { start, end } = boostSpan(boost);
  return isFilling || Math.abs(now - start) < end - start ? Math.max(0, Math.min(lacking, MAX_MINUTES)) : 0;
}

// When a row's job began. An automation starts an appliance once for each new such time, and nothing stops it then.
import type { BegunRun } from "../../core/schedules/record.ts";
import { MINUTE_MS, overlaps, type Span } from "../../core/time/time.ts";
import type { ScheduleRow } from "../../inputs/settings/schedule-row.ts";
import type { StoredControls } from "./file.ts";

/** An appliance that was started by a press runs on, whatever its schedule says. */
export const isFirm = (row: ScheduleRow): boolean => row.on_demand === true && !row.device;

/** One in pieces can pause, and so can a charger. */
export const runsThrough = (row: ScheduleRow): boolean => isFirm(row) && row.mode === "block" && !row.level_sensor;

/** The runs as such an appliance has had them: no outage cuts one whose start has had a minute to be heard. */
export const uncut = (begun: readonly BegunRun[]): Span[] =>
  begun.map(({ start, end, heardAt = start, resumeUntil = end }, index) => ({
    start,
    end: heardAt > start ? Math.max(end, Math.min(resumeUntil, begun[index + 1]?.start ?? resumeUntil)) : end,
  }));

/** A job is all that one demand brings, or one window, or a boost that has no window's job to go on with. */
export function jobStart(
  row: ScheduleRow,
  { enabled, demand, boost, jobSince }: StoredControls,
  begun: readonly BegunRun[],
  window: Span,
  now: number,
): number | null {
  const firstSince = (since: number, runs = begun) => runs.find(({ end }) => end > since)?.start ?? null;
  if (row.on_demand && enabled && demand) return firstSince(Math.min(demand.since, demand.start));
  if (boost) return firstSince(jobSince ?? boost.since);
  const own = row.on_demand ? [] : begun.filter((run) => overlaps(run, window));
  return firstSince(jobSince !== undefined && jobSince <= now ? jobSince : 0, own);
}

/** With the time for which an appliance is at work whose job has just been published as on. */
export function withStart(row: ScheduleRow, controls: StoredControls, start: number, now: number): StoredControls {
  if (!runsThrough(row) || !row.minutes || controls.atWork?.start === start) return controls;
  return { ...controls, atWork: { start, end: now + row.minutes * MINUTE_MS } };
}

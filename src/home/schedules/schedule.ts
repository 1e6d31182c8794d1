import type { Money } from "../../core/devices/account.ts";
import type { Progress } from "../../core/schedules/tracker.ts";
import type { ScheduleRow } from "../../inputs/settings/schedule-row.ts";

/** What a recurring or on-demand schedule has beyond a one-off. */
export interface RowSetup {
  /** A saved row can be changed while running; one of the options cannot. */
  readonly origin: "options" | "saved";
  /** With its controls' values. */
  readonly row: ScheduleRow;
  readonly enabled: boolean;
  readonly skip: boolean;
  readonly boost: boolean;
}

/** What moves all the time, and so is no news. */
export interface Gauges {
  /** In percent, with what was charged since the last reading. `known` is false while an empty battery is assumed. */
  readonly level?: { readonly percent: number; readonly known: boolean } | undefined;
  /** Only with a power or a meter. */
  readonly money?: Money | undefined;
}

/** A schedule at one instant, in the window that is open or comes next. A one-off stays in its only window. */
export interface Schedule extends Progress {
  /** That of its binary sensor. */
  readonly key: string;
  readonly name: string;
  readonly recurring: boolean;
  /** When its job first began; null until then. */
  readonly startedAt: number | null;
  readonly setup?: RowSetup;
  readonly gauges?: Gauges;
}

const news = new WeakMap<Schedule, string>();

/** Differs when it is worth telling: the remaining minutes and the gauges only follow the time. */
export function newsOf(schedule: Schedule): string {
  const text = news.get(schedule) ?? JSON.stringify({ ...schedule, remainingMinutes: 0, gauges: 0, asked: 0 });
  news.set(schedule, text);
  return text;
}

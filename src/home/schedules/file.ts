import * as z from "zod";
import { SCHEDULE_MODES } from "../../core/schedules/rules.ts";

const span = z.object({ start: z.int(), end: z.int() });

const rules = z.object({
  minutes: z.int().nonnegative(),
  mode: z.enum(SCHEDULE_MODES),
  min_run_minutes: z.int().positive().optional(),
  max_gap_minutes: z.int().nonnegative().optional(),
  max_price: z.number().optional(),
  min_price: z.number().optional(),
  most_expensive: z.boolean(),
});

const begunRun = span.extend({
  priced: z.boolean(),
  over: z.boolean(),
  heardAt: z.int().optional(),
  limit: z.number().optional(),
  floor: z.number().optional(),
  boost: z.boolean().optional(),
  cut: z.boolean().optional(),
  resumeUntil: z.int().optional(),
});

const record = z.object({
  begun: z.array(begunRun).readonly(),
  plan: z
    .object({ window: span, since: z.int(), minutes: z.int().optional(), runs: z.array(span).readonly() })
    .nullable(),
  missed: z.object({ window: span, got: z.number(), wanted: z.int(), seenAt: z.int() }).optional(),
});

const replaced = z.object({ value: z.number(), configured: z.number() }).optional();

const controls = z.object({
  /** Left out, a recurring schedule is enabled and one on demand is not. */
  enabled: z.boolean().optional(),
  skip: span.optional(),
  boost: z.object({ since: z.int(), minutes: z.int() }).optional(),
  /** The window of the latest job on demand, and when that was asked for. */
  demand: span.extend({ since: z.int() }).optional(),
  /** From when runs belong to the job of the latest boost. */
  jobSince: z.int().optional(),
  /** The latest job of an appliance that cannot be stopped. */
  atWork: span.optional(),
  minutes: replaced,
  target_level: replaced,
  to: replaced,
  /** Its time has been changed while the add-on ran, so a run in progress follows that. */
  adjusted: z.boolean().optional(),
});

const meterMark = z.object({ kwh: z.number(), at: z.number() });

const watch = z.object({
  onTime: z
    .object({
      spans: z.array(z.object({ start: z.number(), end: z.number() })).readonly(),
      until: z.number(),
      on: z.boolean().optional(),
    })
    .optional(),
  /** The last known state of `only_while`. */
  gate: z.object({ id: z.string(), on: z.boolean() }).optional(),
  level: z.object({ id: z.string(), level: z.number(), at: z.number(), carried: z.number().optional() }).optional(),
  account: z
    .object({
      months: z.record(z.string(), z.object({ kwh: z.number(), cost: z.number(), saved: z.number() })),
      open: z.array(z.object({ start: z.number(), kwh: z.number(), window: span.optional() })).readonly(),
      countedUntil: z.number(),
      meter: meterMark.extend({ id: z.string(), movedAt: z.number(), before: meterMark.optional() }).optional(),
    })
    .optional(),
});

/** A home's schedules as they are stored. Records, controls and what was seen go by a schedule's key. */
export const scheduleFile = z.object({
  oneOffs: z.array(z.object({ name: z.string(), rules, window: span })),
  records: z.record(z.string(), record),
  /** The rows of `save_schedule`, as an options file would have them. */
  saved: z.array(z.looseObject({ name: z.string() })).optional(),
  controls: z.record(z.string(), controls).optional(),
  watches: z.record(z.string(), watch).optional(),
});

export type ScheduleFile = z.output<typeof scheduleFile>;
export type OneOff = ScheduleFile["oneOffs"][number];
export type StoredControls = z.output<typeof controls>;
export type StoredWatch = z.output<typeof watch>;

export const NO_SCHEDULES: ScheduleFile = { oneOffs: [], records: {} };

const isEmpty = (value: object) => Object.values(value).every((each) => each === undefined);

/** Leaves out what is empty, so that a home that uses none of it has the file that it always had. */
export function filled<T extends object>(entries: readonly (readonly [string, T])[]): Record<string, T> | undefined {
  const some = entries.filter(([, value]) => !isEmpty(value));
  return some.length > 0 ? Object.fromEntries(some) : undefined;
}

import * as z from "zod";
import { SCHEDULE_MODES } from "../../core/schedules/rules.ts";

const span = z.object({ start: z.int(), end: z.int() });

const rules = z.object({
  minutes: z.int().nonnegative(),
  mode: z.enum(SCHEDULE_MODES),
  min_run_minutes: z.int().positive().optional(),
  max_gap_minutes: z.int().nonnegative().optional(),
  max_price: z.number().optional(),
  most_expensive: z.boolean(),
});

const begunRun = span.extend({
  priced: z.boolean(),
  over: z.boolean(),
  heardAt: z.int().optional(),
  limit: z.number().optional(),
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

/** A home's schedules as they are stored. Records go by a schedule's key. */
export const scheduleFile = z.object({
  oneOffs: z.array(z.object({ name: z.string(), rules, window: span })),
  records: z.record(z.string(), record),
});

export type ScheduleFile = z.output<typeof scheduleFile>;
export type OneOff = ScheduleFile["oneOffs"][number];

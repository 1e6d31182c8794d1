// One recurring or on-demand schedule, as the options and `save_schedule` take it.
import type * as z from "zod";
import { choice, group, ifValid, integer, name, number } from "../../base/text/fields.ts";
import { SLOT_MINUTES } from "../../core/planning/grid.ts";
import { type Conflict, conflictIn, type Rules, SCHEDULE_MODES } from "../../core/schedules/rules.ts";
import { usualMinutes } from "../../core/schedules/windows.ts";
import { timeOfDay, weekdays } from "./calendar-fields.ts";
import { entityField } from "./entity-field.ts";
import { onOff } from "./switch.ts";

export const MAX_MINUTES = 1440;

/** What a row and `set_schedule` have in common. */
export const ruleFields = {
  mode: choice(SCHEDULE_MODES).default("block").describe("block runs in one piece; split may pause between runs."),
  min_run_minutes: integer(1, MAX_MINUTES).optional().describe("No run is shorter than this."),
  max_gap_minutes: integer(0, MAX_MINUTES)
    .optional()
    .describe("No pause is longer than this, not even at the start or end of the window."),
  max_price: number(-100, 100)
    .optional()
    .describe("Never run at a higher price per kWh, in euros or kronor, not cents. It may leave the schedule short."),
  most_expensive: onOff.default(false).describe("Choose the dearest time instead, such as for emptying a battery."),
  min_price: number(-100, 100)
    .optional()
    .describe("Never run at a lower price per kWh, in euros or kronor, not cents. It may leave the schedule short."),
};

const entity = (example: string) => entityField(example).optional();

export const ENTITY_KEYS = ["device", "only_while", "level_sensor", "energy_sensor"] as const;
export type EntityKey = (typeof ENTITY_KEYS)[number];

export const rowFields = {
  name: name().describe("It names the entities: Boiler gives binary_sensor.<home>_schedule_boiler."),
  minutes: integer(1, MAX_MINUTES).optional().describe("The running time in each window. Not with level_sensor."),
  from: timeOfDay.optional().describe("When the window opens. On demand or with level_sensor it may be left out."),
  to: timeOfDay.describe("When the window closes."),
  days: weekdays.optional().describe("The days on which it opens, such as mon-fri or workdays. Without it: all."),
  ...ruleFields,
  on_demand: onOff.optional().describe("Run once each time that it is enabled."),
  device: entity("switch.boiler").describe("The entity that is switched. Only the time in which it is on counts."),
  only_while: entity("binary_sensor.car_plugged_in").describe("There are no runs while this entity is off."),
  level_sensor: entity("sensor.car_battery").describe("A battery's level in percent, which gives the running time."),
  target_level: number(1, 100).optional().describe("The level to reach, in percent."),
  capacity_kwh: number(0.1, 1000).optional().describe("The battery's size."),
  efficiency: number(10, 100)
    .optional()
    .describe("The percent of the energy that reaches the battery. Without it: 90."),
  power_kw: number(0.001, 100).optional().describe("What the device draws, for money and the shared limit."),
  energy_sensor: entity("sensor.boiler_energy").describe("The device's meter, for money."),
};

export type ScheduleRow = z.output<z.ZodObject<typeof rowFields>>;

const LEVEL_NEEDS = {
  target_level: "a percentage from 1 to 100",
  capacity_kwh: "the battery's size in kWh, from 0.1 to 1000",
  power_kw: "the charging power in kW, from 0.001 to 100",
};

/** Without `from`, a window opens as the last one closes. */
export const timesOf = ({ from, to }: Pick<ScheduleRow, "from" | "to">) => ({ from: from ?? to, to });

/** A job on demand is not worth beginning in part. With a level, the minutes come from that. */
export function rulesOf(row: ScheduleRow): Rules {
  const { minutes = 0, mode, max_gap_minutes, max_price, min_price, most_expensive } = row;
  const { min_run_minutes = row.on_demand && mode === "block" ? row.minutes : undefined } = row;
  return { minutes, mode, min_run_minutes, max_gap_minutes, max_price, min_price, most_expensive };
}

export function conflictInRow(row: ScheduleRow): Conflict | null {
  const rules = rulesOf(row);
  const anyLength = { minutes: SLOT_MINUTES, min_run_minutes: undefined, max_gap_minutes: undefined };
  return conflictIn(row.level_sensor ? { ...rules, ...anyLength } : rules, usualMinutes(timesOf(row)));
}

export function checkRow(row: ScheduleRow, context: z.core.$RefinementCtx): void {
  const faults: [key: string, allowed: string][] = [];
  if (row.level_sensor) {
    if (row.minutes !== undefined) faults.push(["minutes", "none beside level_sensor, which gives the running time"]);
    for (const [key, allowed] of Object.entries(LEVEL_NEEDS)) {
      if (Reflect.get(row, key) === undefined) faults.push([key, `${allowed}, which level_sensor needs`]);
    }
  } else if ((row.target_level ?? row.capacity_kwh ?? row.efficiency) !== undefined) {
    faults.push([
      "level_sensor",
      "an entity id such as sensor.car_battery, which a target, capacity or efficiency needs",
    ]);
  } else {
    if (row.minutes === undefined) faults.push(["minutes", `a whole number from 1 to ${MAX_MINUTES}, or level_sensor`]);
    if (row.from === undefined && !row.on_demand)
      faults.push(["from", 'a time such as "22:00", unless it is on_demand']);
  }
  const conflict = faults.length === 0 && conflictInRow(row);
  if (conflict) faults.push([conflict.rule, conflict.allowed]);
  for (const [key, message] of faults) context.addIssue({ code: "custom", path: [key], message });
}

export const savedRow = group(rowFields).superRefine(checkRow, ifValid);

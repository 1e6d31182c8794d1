// The switches, numbers and times of a schedule: their keys, and what a command may say.
import { shown } from "../../base/text/faults.ts";
import { integer, number } from "../../base/text/fields.ts";
import { InputError } from "../../base/text/input-error.ts";
import { SLOT_MINUTES } from "../../core/planning/grid.ts";
import { floorTo } from "../../core/time/time.ts";
import type { CommandFault } from "../../inputs/settings/row-notices.ts";
import { conflictInRow, MAX_MINUTES, type ScheduleRow } from "../../inputs/settings/schedule-row.ts";
import { onOff } from "../../inputs/settings/switch.ts";
import { refusalText } from "../notices/devices.texts.ts";
import type { StoredControls } from "./file.ts";

export const ROLES = ["enable", "skip", "boost", "minutes", "target", "finish_by"] as const;
export type Role = (typeof ROLES)[number];

/** What a role's value replaces in the row. */
const REPLACED = { minutes: "minutes", target: "target_level", finish_by: "to" } as const;

export const scheduleSlug = (key: string): string => key.slice("schedule_".length);

/** The role comes first, so that "Boiler" and "Boiler boost" share no key. */
export const roleKey = (role: string, key: string): string => `${role}_${scheduleSlug(key)}`;

export const rolesOf = (row: ScheduleRow): Role[] =>
  ROLES.filter((role) => role !== (row.level_sensor ? "minutes" : "target"));

/** A command that changes nothing. */
export class RefusedCommand extends InputError {
  readonly fault: CommandFault;

  constructor(fault: CommandFault) {
    super(refusalText(fault, "en"));
    this.fault = fault;
  }
}

const unreadable = (role: Role, command: unknown, allowed: string) =>
  new RefusedCommand({ role, why: "unreadable", value: shown(command), allowed });

export function readSwitch(role: Role, command: unknown): boolean {
  const { data } = onOff.safeParse(command);
  if (data === undefined) throw unreadable(role, command, "ON, OFF");
  return data;
}

function readValue(role: keyof typeof REPLACED, command: unknown): number {
  if (role === "finish_by") {
    const [, hour, minute] = /^([01]?\d|2[0-3]):([0-5]\d)(?::[0-5]\d(?:\.\d+)?)?$/.exec(String(command).trim()) ?? [];
    if (!hour) throw unreadable(role, command, "00:00 – 23:59");
    // To be done by the quarter-hour before is to be done by then.
    return floorTo(Number(hour) * 60 + Number(minute), SLOT_MINUTES);
  }
  const { data } = (role === "minutes" ? integer(1, MAX_MINUTES) : number(1, 100)).safeParse(command);
  if (data === undefined) throw unreadable(role, command, `1 – ${role === "minutes" ? MAX_MINUTES : 100}`);
  return data;
}

/** Without the values whose key has been edited in the row since. */
export function controlsFor(row: ScheduleRow, stored: StoredControls): StoredControls {
  const outdated = Object.values(REPLACED).filter((key) => stored[key] && stored[key].configured !== row[key]);
  return { ...stored, ...Object.fromEntries(outdated.map((key) => [key, undefined])) };
}

export const withoutValues = ({ minutes, target_level, to, ...switches }: StoredControls): StoredControls => switches;

/** The row with the controls' values. A window of a whole day stays one. */
export function withValues(row: ScheduleRow, { minutes, target_level, to }: StoredControls): ScheduleRow {
  const wholeDay = row.from !== undefined && (row.to - row.from) % MAX_MINUTES === 0;
  return {
    ...row,
    ...(minutes && { minutes: minutes.value }),
    ...(target_level && { target_level: target_level.value }),
    ...(to && { to: to.value, ...(wholeDay && { from: to.value }) }),
  };
}

/** Throws a `RefusedCommand` unless the row's rules can be kept with the value. */
export function withValue(
  row: ScheduleRow,
  controls: StoredControls,
  role: keyof typeof REPLACED,
  command: unknown,
): StoredControls {
  const [key, value] = [REPLACED[role], readValue(role, command)];
  const next = { ...controls, adjusted: true, [key]: value === row[key] ? undefined : { value, configured: row[key] } };
  const conflict = conflictInRow(withValues(row, next));
  if (!conflict) return next;
  const { rule } = conflict;
  const given = { role, value: String(command) };
  throw new RefusedCommand(rule === "minutes" ? { ...given, why: "too_long" } : { ...given, why: "conflict", rule });
}

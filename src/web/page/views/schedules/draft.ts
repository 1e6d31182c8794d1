// What has been typed into the form, and the row that it makes.
import type { FormRow } from "../../../schedules/model.ts";

export const KINDS = ["boiler", "car", "appliance"] as const;
export type DeviceKind = (typeof KINDS)[number];

const START = {
  name: "",
  device: "",
  starter: "",
  only_while: "",
  level_sensor: "",
  target_level: "80",
  capacity_kwh: "60",
  minutes: "180",
  from: "22:00",
  to: "07:00",
  power_kw: "",
  energy_sensor: "",
  days: "",
  mode: "block",
};

export type FieldName = keyof typeof START;
export const FIELD_NAMES = Object.keys(START) as FieldName[];

const PRESETS: Record<DeviceKind, Partial<typeof START>> = {
  boiler: {},
  car: { minutes: "240", power_kw: "11", mode: "split" },
  appliance: { minutes: "120" },
};

export interface Draft {
  readonly kind: DeviceKind;
  /** Of the schedule that is being edited. */
  readonly key?: string;
  /** What the form has no field for stays as it is here. */
  readonly base: FormRow;
  readonly values: Record<FieldName, string>;
}

export const newDraft = (kind: DeviceKind, name: string): Draft => ({
  kind,
  base: kind === "appliance" ? { on_demand: true } : {},
  values: { ...START, ...PRESETS[kind], name },
});

function kindOf({ level_sensor, only_while, on_demand }: FormRow): DeviceKind {
  if (level_sensor || only_while) return "car";
  return on_demand ? "appliance" : "boiler";
}

export function draftOf(key: string, base: FormRow): Draft {
  const values = { ...START };
  for (const name of FIELD_NAMES) values[name] = String(base[name] ?? START[name]);
  return { kind: kindOf(base), key, base, values };
}

/** The fields that apply to what has been picked so far. */
export function fieldsOf({ kind, key, base, values }: Draft): FieldName[] {
  const level = values.level_sensor !== "";
  const mayLackFrom = (row: FormRow) => Boolean(row.on_demand || row.level_sensor);
  const hadFrom = base.from !== undefined;
  const applies: Partial<Record<FieldName, boolean>> = {
    name: key === undefined,
    device: kind !== "appliance" || base.device !== undefined,
    starter: kind === "appliance" && key === undefined,
    only_while: kind === "car",
    level_sensor: kind === "car",
    target_level: level,
    capacity_kwh: level,
    minutes: !level,
    from: hadFrom || !mayLackFrom({ ...base, level_sensor: level }),
    days: kind !== "appliance" || base.days !== undefined,
    mode: kind !== "appliance" || base.mode === "split",
  };
  return FIELD_NAMES.filter((name) => applies[name] ?? true);
}

export function rowOfDraft(draft: Draft): FormRow {
  const { base, values } = draft;
  const used = fieldsOf(draft);
  const typed = FIELD_NAMES.map((name) => [name, (used.includes(name) && values[name].trim()) || undefined]);
  const efficiency = values.level_sensor ? base.efficiency : undefined;
  return { ...base, ...Object.fromEntries(typed), efficiency, starter: undefined };
}

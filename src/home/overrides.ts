import * as z from "zod";
import { shown } from "../base/text/faults.ts";
import { boolean, number } from "../base/text/fields.ts";
import { InputError } from "../base/text/input-error.ts";
import { sameItems } from "../core/lists/same-items.ts";
import { PERIOD_KINDS, type PeriodKind } from "../core/periods/period.ts";
import type { Settings } from "../inputs/settings/settings.ts";
import type { Store, Stored } from "../inputs/store/store.ts";

export interface SliderRange {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

const slider = (min: number, max: number, step = 1): SliderRange => ({ min, max, step });

/** `negativeFor` is the kind whose slider runs below zero; only the size of a value matters. */
const CONTROLS = {
  flex: { option: "flex", range: slider(0, 50), negativeFor: "peak_price" },
  min_distance: { option: "min_distance_from_avg", range: slider(0, 50), negativeFor: "best_price" },
  min_period_length: { option: "min_period_length", range: slider(15, 180, 15), negativeFor: null },
  min_periods: { option: "min_periods", range: slider(1, 10), negativeFor: null },
  relaxation_attempts: { option: "relaxation_attempts", range: slider(1, 12), negativeFor: null },
  relaxation_limit: { option: "relaxation_limit", range: slider(10, 100), negativeFor: null },
  gap_count: { option: "max_level_gap_count", range: slider(0, 8), negativeFor: null },
  enable_relaxation: { option: "enable_min_periods", range: null, negativeFor: null },
} as const;

export type ControlName = keyof typeof CONTROLS;
export const CONTROL_NAMES = Object.keys(CONTROLS) as ControlName[];

export const overrideKey = (kind: PeriodKind, name: ControlName): string => `${kind}_${name}_override`;

/** A period setting that can be changed while running, as its number or switch shows it. */
export interface Control {
  readonly key: string;
  readonly kind: PeriodKind;
  readonly name: ControlName;
  readonly option: (typeof CONTROLS)[ControlName]["option"];
  readonly value: number | boolean;
  readonly configured: number | boolean;
  /** Null for a switch. Wide enough for the configured value, which Home Assistant would refuse otherwise. */
  readonly range: SliderRange | null;
  /** When the value took effect. */
  readonly since: number;
}

const value = z.union([z.number(), z.boolean()]);
const storedSchema = z.record(z.string(), z.object({ value, configured: value, since: z.number() }));

const SWITCH = boolean(new Map(Object.entries({ on: true, off: false })));

function configuredControl(settings: Settings, kind: PeriodKind, name: ControlName, since: number): Control {
  const { option, range, negativeFor } = CONTROLS[name];
  const setting = settings[kind][option];
  const base = { key: overrideKey(kind, name), kind, name, option, since };
  if (typeof setting === "boolean" || !range) return { ...base, value: setting, configured: setting, range: null };
  const size = Math.abs(setting);
  const max = Math.max(range.max, Math.ceil(size / range.step) * range.step);
  if (negativeFor !== kind) return { ...base, value: size, configured: size, range: { ...range, max } };
  return { ...base, value: 0 - size, configured: 0 - size, range: { ...range, min: -max, max: 0 } };
}

/** Reads a command for a control. Throws an `InputError` that says what is allowed. */
function readCommand({ key, range, configured }: Control, command: unknown): number | boolean {
  if (!range) {
    const { data } = SWITCH.safeParse(command);
    if (data === undefined) throw new InputError(`${key}: ${shown(command)} is not valid; allowed: ON or OFF`);
    return data;
  }
  const { min, max, step } = range;
  const { data } = number(min, max).safeParse(command);
  if (data !== undefined && (data % step === 0 || data === configured)) return data + 0;
  throw new InputError(`${key}: ${shown(command)} is not valid; allowed: ${min} to ${max} in steps of ${step}`);
}

/** The controls after these commands, by control key; one that stays as it is, is the same object. Throws an `InputError`. */
export function commanded(
  controls: readonly Control[],
  commands: ReadonlyMap<string, unknown>,
  now: number,
): Control[] {
  const unknown = [...commands.keys()].find((key) => !controls.some((control) => control.key === key));
  if (unknown !== undefined) throw new InputError(`${shown(unknown)} is no number or switch`);
  return controls.map((control) => {
    const next = commands.has(control.key) ? readCommand(control, commands.get(control.key)) : control.value;
    return next === control.value ? control : { ...control, value: next, since: now };
  });
}

/** The settings with these controls' values in place of the configured ones. */
export function withControls(
  settings: Settings,
  controls: readonly Pick<Control, "kind" | "option" | "value">[],
): Settings {
  const values = (kind: PeriodKind) =>
    Object.fromEntries(controls.filter((each) => each.kind === kind).map(({ option, value }) => [option, value]));
  return {
    ...settings,
    best_price: { ...settings.best_price, ...values("best_price") },
    peak_price: { ...settings.peak_price, ...values("peak_price") },
  };
}

/** A home's runtime overrides. One ends when it is set to the configured value, or when that option is edited. */
export class Overrides {
  readonly #configured: Settings;
  readonly #stored: Stored<z.output<typeof storedSchema>>;
  #controls: readonly Control[];
  #settings: Settings;

  constructor(configured: Settings, store: Store, name: string, now: number) {
    this.#configured = configured;
    this.#stored = store.open(name, storedSchema, {});
    this.#settings = configured;
    this.#controls = [];
    const restored = (control: Control): Control => {
      const saved = this.#stored.value[control.key];
      const holds = saved?.configured === control.configured && typeof saved.value === typeof control.value;
      return holds ? { ...control, value: saved.value, since: saved.since } : control;
    };
    this.#adopt(
      PERIOD_KINDS.flatMap((kind) =>
        CONTROL_NAMES.map((each) => restored(configuredControl(configured, kind, each, now))),
      ),
    );
  }

  get controls(): readonly Control[] {
    return this.#controls;
  }

  /** The effective settings; a new object after each change. */
  get settings(): Settings {
    return this.#settings;
  }

  /** Applies all commands, by control key, or none. Throws an `InputError`. */
  apply(commands: ReadonlyMap<string, unknown>, now: number): void {
    const controls = commanded(this.#controls, commands, now);
    if (!sameItems(controls, this.#controls)) this.#adopt(controls);
  }

  #adopt(controls: readonly Control[]): void {
    const changed = controls.filter((control) => control.value !== control.configured);
    this.#controls = controls;
    this.#settings = withControls(this.#configured, changed);
    this.#stored.save(
      Object.fromEntries(changed.map(({ key, value, configured, since }) => [key, { value, configured, since }])),
    );
  }
}

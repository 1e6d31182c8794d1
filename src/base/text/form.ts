// What a form shows for a field. The builders in `fields.ts` declare it; the scripts' fields, the add-on's options
// and both references read it.
import * as z from "zod";

type Schema = z.core.$ZodType;

export type FormControl = {
  /** In the words of the field's error message. */
  readonly allowed: string;
} & (
  | { readonly kind: "boolean" | "number_or_none" | "text" | "entity" | "password" | "duration" | "time" | "datetime" }
  | { readonly kind: "number"; readonly min: number; readonly max: number; readonly whole: boolean }
  | { readonly kind: "choice"; readonly options: readonly string[] }
  | { readonly kind: "list"; readonly item: Schema }
  | { readonly kind: "group"; readonly shape: z.ZodRawShape }
);

export interface FormField {
  readonly key: string;
  readonly control: FormControl;
  /** From `describe()`. Options have theirs in five languages instead, apart from the schema. */
  readonly description: string;
  readonly required: boolean;
  /** Only if it can be typed: a duration's `default(30)` is in minutes, and a typed 30 would be seconds. */
  readonly default: string | number | boolean | undefined;
}

/** Typed by `shownAs`: the registry's own type would rewrite those of the schemas within a control. */
const controls = z.registry<{ control: unknown }>();

/** Declares a schema's control. It holds on through checks, `describe`, `optional`, `default` and `prefault`. */
export function shownAs<T extends Schema>(control: FormControl, schema: T): T {
  controls.add(schema, { control });
  return schema;
}

const hasDefault = (schema: Schema) => schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault;

const mayBeLeftOut = (schema: Schema) => schema instanceof z.ZodOptional || hasDefault(schema);

/** From the outside in. */
const layersOf = (schema: Schema): Schema[] => [schema, ...(mayBeLeftOut(schema) ? layersOf(schema.unwrap()) : [])];

/** `key` names the field in the error. */
export function controlOf(schema: Schema, key = "A field"): FormControl {
  const declared = layersOf(schema)
    .map((layer) => controls.get(layer))
    .find(Boolean);
  if (!declared) throw new Error(`${key} has no form control: build it with fields.ts, or wrap it in shownAs()`);
  return declared.control as FormControl;
}

function typedDefault(value: unknown, { kind }: FormControl): FormField["default"] {
  if (kind === "number") return typeof value === "number" ? value : undefined;
  if (kind === "boolean") return typeof value === "boolean" ? value : undefined;
  return typeof value === "string" ? value : undefined;
}

export const fieldsIn = ({ shape }: { readonly shape: z.ZodRawShape }): FormField[] =>
  Object.entries(shape).map(([key, schema]) => {
    const layers = layersOf(schema);
    const control = controlOf(schema, key);
    return {
      key,
      control,
      description: layers.map((layer) => z.globalRegistry.get(layer)?.description).find(Boolean) ?? "",
      required: !mayBeLeftOut(schema),
      default: typedDefault(layers.find(hasDefault)?.def.defaultValue, control),
    };
  });

import * as z from "zod";

/** What a caller may put into a parameter. */
export type Input =
  | { readonly kind: "boolean" | "text" | "duration" | "time" | "datetime" | "any" }
  | { readonly kind: "number"; readonly min: number | null; readonly max: number | null; readonly whole: boolean }
  | { readonly kind: "choice"; readonly options: readonly string[] }
  | { readonly kind: "list"; readonly item: Input; readonly itemAllowed: string }
  | { readonly kind: "group"; readonly fields: readonly ParameterInfo[] };

export interface ParameterInfo {
  readonly name: string;
  readonly description: string;
  readonly required: boolean;
  /** In a form that a caller could give. */
  readonly default: string | number | boolean | undefined;
  readonly input: Input;
  /** In the words of its error message. */
  readonly allowed: string;
}

type Schema = z.core.$ZodType;

/** The schema and those that it wraps, from the outside in. */
function layersOf(schema: Schema): Schema[] {
  if (schema instanceof z.ZodPipe) {
    return [schema, ...layersOf(schema.in instanceof z.ZodTransform ? schema.out : schema.in)];
  }
  const wraps =
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodNullable ||
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault;
  return wraps ? [schema, ...layersOf(schema.unwrap())] : [schema];
}

const accepts = (schema: Schema, value: unknown) => z.safeParse(schema, value).success;

const allowedIn = (schema: Schema) => z.safeParse(schema, Symbol("nothing")).error?.issues[0]?.message ?? "anything";

/** Durations and times are read by code, so their type does not tell. Trying what Home Assistant's pickers give does. */
function pickerFor(schema: Schema): Input | undefined {
  if (accepts(schema, { hours: 1 }) && !accepts(schema, {})) return { kind: "duration" };
  if (accepts(schema, "some words")) return undefined;
  if (accepts(schema, "2026-01-12 07:00:00")) return { kind: "datetime" };
  return accepts(schema, "07:00:00") ? { kind: "time" } : undefined;
}

function inputOf(schema: Schema): Input {
  const core = layersOf(schema).at(-1);
  if (core instanceof z.ZodArray) {
    return { kind: "list", item: inputOf(core.element), itemAllowed: allowedIn(core.element) };
  }
  const picker = pickerFor(schema);
  if (picker) return picker;
  if (core instanceof z.ZodObject) return { kind: "group", fields: parametersOf(core) };
  if (core instanceof z.ZodEnum) return { kind: "choice", options: core.options.map(String) };
  if (core instanceof z.ZodNumber) return { kind: "number", min: core.minValue, max: core.maxValue, whole: core.isInt };
  if (core instanceof z.ZodBoolean) return { kind: "boolean" };
  return { kind: core instanceof z.ZodString ? "text" : "any" };
}

/** A default counts only if giving it has the same effect: that of a duration, in minutes, would be read as seconds. */
function defaultOf(schema: Schema): ParameterInfo["default"] {
  const { data } = z.safeParse(schema, undefined);
  const plain = typeof data === "string" || typeof data === "number" || typeof data === "boolean";
  return plain && z.safeParse(schema, data).data === data ? data : undefined;
}

/** Reads a schema for the scripts' fields and the action reference. */
export const parametersOf = ({ shape }: z.ZodObject): ParameterInfo[] =>
  Object.entries<Schema>(shape).map(([name, schema]) => ({
    name,
    description:
      layersOf(schema)
        .map((layer) => z.globalRegistry.get(layer)?.description)
        .find(Boolean) ?? "",
    required: !accepts(schema, undefined),
    default: defaultOf(schema),
    input: inputOf(schema),
    allowed: allowedIn(schema),
  }));

// Schema parts for what people type: options and action parameters. Each takes the usual spellings of its type, and
// declares its form control. Its one error message says what is allowed, which `faults.ts` puts into a sentence.
import * as z from "zod";
import { controlOf, shownAs } from "./form.ts";

const NUMERIC = /^[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** 3,700 could be 3.7 or 3700. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

function numeric(value: unknown): unknown {
  if (typeof value !== "string") return value;
  const text = value.trim().replace("−", "-");
  return text.length <= 40 && NUMERIC.test(text) && !AMBIGUOUS.test(text) ? Number(text.replace(",", ".")) : value;
}

/** `unit` is named where people tend to type another. */
export function number(min: number, max: number, unit?: string) {
  const error = `a number from ${min} to ${max}${unit ? `, in ${unit}` : ""}`;
  const schema = z.preprocess(numeric, z.number({ error }).min(min, error).max(max, error));
  return shownAs({ kind: "number", min, max, whole: false, allowed: error }, schema);
}

const token = (value: unknown) => (typeof value === "string" ? value.trim().toLowerCase() : value);

/** YAML 1.1 reads `off` and `no` as false, and the Supervisor hands that on as text. */
const NONE: readonly unknown[] = ["none", "off", "no", "false", false];

/** Null for `none`, which takes back a number that was set elsewhere. */
export function numberOrNone(min: number, max: number) {
  const error = `a number from ${min} to ${max}, or none`;
  const schema = z.preprocess(
    (value) => (NONE.includes(token(value)) ? null : numeric(value)),
    z.number({ error }).min(min, error).max(max, error).nullable(),
  );
  return shownAs({ kind: "number_or_none", allowed: error }, schema);
}

export function integer(min: number, max: number) {
  const error = `a whole number from ${min} to ${max}`;
  const schema = z.preprocess(numeric, z.int({ error }).min(min, error).max(max, error));
  return shownAs({ kind: "number", min, max, whole: true, allowed: error }, schema);
}

const TRUTHS = new Map<unknown, boolean>([
  ["true", true],
  ["false", false],
]);

export function boolean(spellings: ReadonlyMap<unknown, boolean> = TRUTHS) {
  const error = "true or false";
  const spelt = (value: unknown) => spellings.get(token(value)) ?? TRUTHS.get(token(value)) ?? value;
  return shownAs({ kind: "boolean", allowed: error }, z.preprocess(spelt, z.boolean({ error })));
}

/** One of `values`, in any letter case. */
export function choice<const T extends readonly [string, ...string[]]>(values: T) {
  const error = `one of ${values.join(", ")}`;
  const spelt = (value: unknown) => values.find((allowed) => allowed.toLowerCase() === token(value)) ?? value;
  return shownAs({ kind: "choice", options: values, allowed: error }, z.preprocess(spelt, z.enum(values, { error })));
}

export function text(maxLength: number) {
  const error = `text of 1 to ${maxLength} characters`;
  return shownAs({ kind: "text", allowed: error }, z.string({ error }).min(1, error).max(maxLength, error));
}

const PASSWORD = "text, in quotes if it looks like a number";
export const password = shownAs({ kind: "password", allowed: PASSWORD }, z.string({ error: PASSWORD }));

/** `field` with its control, for values that `prepare` has tidied first. */
export const prepared = <T extends z.ZodType>(prepare: (value: unknown) => unknown, field: T) =>
  shownAs(controlOf(field), z.preprocess(prepare, field));

/** A name as people type it: trimmed, and a bare number counts as text. */
export const name = (maxLength = 64) =>
  prepared(
    (value) => (typeof value === "string" || typeof value === "number" ? String(value).trim() : value),
    text(maxLength),
  );

/** A lone string or number counts as a list of one. */
export function list<T extends z.ZodType>(item: T, maxLength: number, minLength = 0) {
  const error = `a list of ${minLength > 0 ? `${minLength} to` : "at most"} ${maxLength} items`;
  const schema = z.preprocess(
    (value, context) => {
      // Refused before the items are looked at, so that a huge list costs nothing.
      if (Array.isArray(value) && value.length > maxLength)
        context.addIssue({ code: "custom", message: error, continue: false });
      return typeof value === "string" || typeof value === "number" ? [value] : value;
    },
    z.array(item, { error }).min(minLength, error).max(maxLength, error),
  );
  return shownAs({ kind: "list", item, allowed: error }, schema);
}

/** Text that `read` turns into a value, or into null to refuse it. `kind` may name a picker that gives such text. */
export function parsed<T>(
  allowed: string,
  read: (text: string) => T | null,
  { maxLength = 200, kind = "text" }: { maxLength?: number; kind?: "text" | "entity" | "time" | "datetime" } = {},
) {
  const schema = z.string({ error: allowed }).transform((typed, context) => {
    const value = typed.length <= maxLength ? read(typed.trim()) : null;
    if (value !== null) return value;
    context.addIssue({ code: "custom", message: allowed });
    return z.NEVER;
  });
  return shownAs({ kind, allowed }, schema);
}

/** For a check between values, which would only repeat a fault that one of them has by itself. */
export const ifValid = { when: ({ issues }: z.core.ParsePayload) => issues.length === 0 };

/** Named settings; an unknown key is a fault. */
export function group<T extends z.ZodRawShape>(shape: T) {
  const keys = Object.keys(shape).join(", ");
  const allowed = `named values (${keys})`;
  const schema = z.strictObject(shape, {
    error: ({ code }) => (code === "unrecognized_keys" ? keys || "none" : allowed),
  });
  return shownAs({ kind: "group", shape, allowed }, schema);
}

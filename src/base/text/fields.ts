// Schema parts for what people type: options and action parameters. Each takes the usual spellings of its type, and
// its one error message says what is allowed, which `faults.ts` puts into a sentence.
import * as z from "zod";

const NUMERIC = /^[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** 3,700 could be 3.7 or 3700. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

function numeric(value: unknown): unknown {
  if (typeof value !== "string") return value;
  const text = value.trim().replace("−", "-");
  return text.length <= 40 && NUMERIC.test(text) && !AMBIGUOUS.test(text) ? Number(text.replace(",", ".")) : value;
}

export function number(min: number, max: number) {
  const error = `a number from ${min} to ${max}`;
  return z.preprocess(numeric, z.number({ error }).min(min, error).max(max, error));
}

export function integer(min: number, max: number) {
  const error = `a whole number from ${min} to ${max}`;
  return z.preprocess(numeric, z.int({ error }).min(min, error).max(max, error));
}

const token = (value: unknown) => (typeof value === "string" ? value.trim().toLowerCase() : value);

const TRUTHS = new Map<unknown, boolean>([
  ["true", true],
  ["false", false],
]);

export const boolean = (spellings: ReadonlyMap<unknown, boolean> = TRUTHS) =>
  z.preprocess(
    (value) => spellings.get(token(value)) ?? TRUTHS.get(token(value)) ?? value,
    z.boolean({ error: "true or false" }),
  );

/** One of `values`, in any letter case. */
export function choice<const T extends readonly [string, ...string[]]>(values: T) {
  const spelt = (value: unknown) => values.find((allowed) => allowed.toLowerCase() === token(value)) ?? value;
  return z.preprocess(spelt, z.enum(values, { error: `one of ${values.join(", ")}` }));
}

export function text(maxLength: number) {
  const error = `text of 1 to ${maxLength} characters`;
  return z.string({ error }).min(1, error).max(maxLength, error);
}

/** A name as people type it: trimmed, and a bare number counts as text. */
export const name = (maxLength = 64) =>
  z.preprocess(
    (value) => (typeof value === "string" || typeof value === "number" ? String(value).trim() : value),
    text(maxLength),
  );

/** A lone string or number counts as a list of one. */
export function list<T extends z.ZodType>(item: T, maxLength: number, minLength = 0) {
  const error = `a list of ${minLength > 0 ? `${minLength} to` : "at most"} ${maxLength} items`;
  return z.preprocess(
    (value, context) => {
      // Refused before the items are looked at, so that a huge list costs nothing.
      if (Array.isArray(value) && value.length > maxLength)
        context.addIssue({ code: "custom", message: error, continue: false });
      return typeof value === "string" || typeof value === "number" ? [value] : value;
    },
    z.array(item, { error }).min(minLength, error).max(maxLength, error),
  );
}

/** Text that `read` turns into a value, or into null to refuse it. */
export const parsed = <T>(allowed: string, read: (text: string) => T | null, maxLength = 200) =>
  z.string({ error: allowed }).transform((typed, context) => {
    const value = typed.length <= maxLength ? read(typed.trim()) : null;
    if (value !== null) return value;
    context.addIssue({ code: "custom", message: allowed });
    return z.NEVER;
  });

/** Named settings; an unknown key is a fault. */
export function group<T extends z.ZodRawShape>(shape: T) {
  const keys = Object.keys(shape).join(", ");
  return z.strictObject(shape, {
    error: ({ code }) => (code === "unrecognized_keys" ? keys || "none" : `named values (${keys})`),
  });
}

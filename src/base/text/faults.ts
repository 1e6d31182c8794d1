import type * as z from "zod";

const SECRET_KEYS: readonly PropertyKey[] = [
  "access_token",
  "token",
  "password",
  "url",
  "mqtt",
  "home_assistant",
  "homes",
  "overrides",
];
const MAX_SHOWN = 60;
const MAX_FAULTS = 50;

const shortened = (text: string) => (text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text);

/** A value as a message shows it: quoted, short and on one line. Lists and groups may hold secrets and stay closed. */
export function shown(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "object" && value !== null) return "a group";
  return typeof value === "string" ? JSON.stringify(shortened(value)) : String(value);
}

/** Without a space after its colon, YAML takes a value for part of the key, and the value may be a secret. */
const plain = (key: PropertyKey) =>
  /^[\w%-]{1,60}$/.test(String(key)) ? String(key) : shown(String(key).replace(/([:=]).+/s, "$1…"));

function nameOf(path: readonly PropertyKey[]): string {
  return path
    .map((key, depth) => (typeof key === "number" ? `[${key}]` : `${depth > 0 ? "." : ""}${plain(key)}`))
    .join("");
}

const child = (parent: unknown, key: PropertyKey): unknown =>
  typeof parent === "object" && parent !== null ? Reflect.get(parent, key) : parent;

/** Says which row of a list a fault is in, as people count and by its name. */
function rowOf(path: readonly PropertyKey[], input: unknown): string {
  const depth = path.findLastIndex((key) => typeof key === "number");
  const row = path.slice(0, depth + 1).reduce(child, input);
  if (depth < 0 || typeof row !== "object") return "";
  const name = child(row, "name");
  return ` (row ${Number(path[depth]) + 1}${typeof name === "string" ? `, ${shown(name)}` : ""})`;
}

/** One line per fault: the key, the value unless it may be secret, and what is allowed. */
export function describeFaults(error: z.ZodError, input: unknown, within: readonly PropertyKey[] = []): string[] {
  const lines = error.issues.slice(0, MAX_FAULTS).flatMap((issue) => {
    const { path, message } = issue;
    const where = (keys: readonly PropertyKey[]) =>
      `${nameOf([...within, ...keys]) || "top level"}${rowOf(keys, input)}`;
    if (issue.code === "unrecognized_keys") {
      return issue.keys.slice(0, MAX_FAULTS).map((key) => `${where([...path, key])}: unknown key; allowed: ${message}`);
    }
    // A check across fields may be about a default, which the input does not hold.
    const { value = path.reduce(child, input) } = (issue.code === "custom" && issue.params) || {};
    if (value === undefined) return `${where(path)}: missing; allowed: ${message}`;
    const key = path.findLast((part) => typeof part === "string");
    const secret = key === undefined || SECRET_KEYS.includes(key);
    return `${where(path)}: ${secret ? "the value" : shown(value)} is not valid; allowed: ${message}`;
  });
  return [...new Set(lines)].slice(0, MAX_FAULTS);
}

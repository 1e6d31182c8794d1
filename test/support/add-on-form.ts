// The add-on's options form, read back from config.yaml and translations/ by the Supervisor's rules.
import { readFileSync } from "node:fs";
import { parse } from "yaml";

/** The Supervisor reads YAML 1.1, where a bare `off` is false and `22:00` is 1320. */
export const readAddOnYaml = (path: string) =>
  parse(readFileSync(new URL(`../../${path}`, import.meta.url), "utf8"), { version: "1.1" });

type Schema = { readonly [key: string]: string | [string] | Schema | [Schema] };
type Words = Record<string, { name: string; description: string; fields?: Words } | undefined>;

export interface Field {
  readonly key: string;
  /** One of the Supervisor's types, or `group` or `rows` for those that have `fields`. */
  readonly type: string;
  readonly optional: boolean;
  /** A list of such values. */
  readonly multiple?: boolean;
  readonly range?: readonly [min: number, max: number];
  readonly choices?: readonly string[];
  readonly default?: unknown;
  readonly name?: string;
  readonly description?: string;
  readonly fields?: readonly Field[];
}

/** The part of the Supervisor's grammar that we use. */
const TYPE =
  /^(?:bool|str|password|match\(\.\*\)|(?:int|float)\((?<min>-?[\d.]+),(?<max>-?[\d.]+)\)|list\((?<choices>[\w|-]+)\))\??$/;

function typeOf(text: string): Omit<Field, "key"> {
  const parts = TYPE.exec(text)?.groups;
  if (!parts) throw new Error(`config.yaml: "${text}" is no known type`);
  return {
    type: text.replace(/\W.*/, ""),
    optional: text.endsWith("?"),
    range: parts.min ? [Number(parts.min), Number(parts.max)] : undefined,
    choices: parts.choices?.split("|"),
  };
}

function fieldsOf(schema: Schema, defaults: object = {}, words: Words = {}): Field[] {
  return Object.entries(schema).map(([key, type]) => {
    const { fields: inner, ...texts } = words[key] ?? { fields: undefined };
    const usual = Reflect.get(defaults, key);
    const common = { key, ...texts, default: usual };
    if (typeof type === "string") return { ...common, ...typeOf(type) };
    if (!Array.isArray(type))
      return { ...common, type: "group", optional: false, fields: fieldsOf(type, usual, inner) };
    const [item] = type;
    if (typeof item === "string") return { ...common, ...typeOf(item), multiple: true };
    return { ...common, type: "rows", optional: false, fields: fieldsOf(item, {}, inner) };
  });
}

export function formFields(language = "en"): Field[] {
  const { schema, options } = readAddOnYaml("config.yaml");
  return fieldsOf(schema, options, readAddOnYaml(`translations/${language}.yaml`).configuration);
}

import type * as z from "zod";
import type { Environment } from "../../base/environment.ts";
import { describeFaults } from "../../base/text/faults.ts";
import { InputError } from "../../base/text/input-error.ts";
import { readTextFile } from "../../base/text/text-file.ts";
import { isRecord, parseYaml } from "../../base/text/yaml.ts";
import { type Settings, settingsSchema } from "../settings/settings.ts";
import { SOURCES } from "../sources/list.ts";
import type { HomeRow } from "../sources/tibber/choose-homes.ts";
import { optionsSchema } from "./schema.ts";

const MAX_FILE_MEBIBYTES = 0.25;
const MAX_DEPTH = 8;

type Parsed = z.output<typeof optionsSchema>;

export interface Options extends Omit<Parsed, keyof Settings | "homes"> {
  readonly homes: readonly HomeRow[];
  readonly settings: Settings;
}

/** An emptied form field, or a YAML key with nothing after it, means "not set". */
function withoutBlanks(value: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) return value;
  if (Array.isArray(value)) return value.map((item) => withoutBlanks(item, depth + 1));
  if (!isRecord(value)) return value;
  const filled = Object.entries(value).filter(([, item]) => item !== undefined && item !== null && item !== "");
  return Object.fromEntries(filled.map(([key, item]) => [key, withoutBlanks(item, depth + 1)]));
}

/** Groups merge key by key; lists are replaced. */
function overlaid(base: unknown, top: unknown): unknown {
  if (!isRecord(base) || !isRecord(top)) return top;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(top).map(([key, value]) => [key, overlaid(base[key], value)])),
  };
}

function settingsAndRest<T extends object>(options: T) {
  const part = (isSetting: boolean) =>
    Object.fromEntries(
      Object.entries(options).filter(([key]) => Object.hasOwn(settingsSchema.shape, key) === isSetting),
    );
  return [part(true), part(false)] as [Pick<T, keyof T & keyof Settings>, Omit<T, keyof Settings>];
}

function validated<T extends z.ZodType>(schema: T, input: unknown, within?: PropertyKey[]): z.output<T> {
  const result = schema.safeParse(input);
  if (!result.success) throw new InputError(...describeFaults(result.error, input, within));
  return result.data;
}

/** Two rows that could mean the same home leave it open whose name and overrides count. */
function checkDistinct(options: Options): void {
  const { homes, access_token } = options;
  const seen = new Map<string, number>();
  const faults = homes.flatMap((row, index) => {
    const token = row.access_token ?? access_token;
    const identity = row.id ?? `every home of ${token}`;
    const earlier = seen.get(identity);
    seen.set(identity, index);
    if (!token && hasPriceSource(options)) {
      return `homes[${index}].access_token (row ${index + 1}): missing; allowed: a token here or in access_token`;
    }
    if (earlier === undefined) return [];
    return `homes[${index}].id (row ${index + 1}): means the same home as row ${earlier + 1}; allowed: a different id in each row`;
  });
  if (faults.length > 0) throw new InputError(...faults);
}

/** Checks options as they were typed, and fills in defaults. Throws an `InputError` with one line per fault. */
export function parseOptions(typed: unknown, environment: Environment = {}): Options {
  const fromEnvironment = { access_token: environment.TIBBER_TOKEN, mqtt: { url: environment.MQTT_URL } };
  const input = overlaid(withoutBlanks(fromEnvironment), withoutBlanks(typed ?? {}));
  const parsed = validated(optionsSchema, input);
  const [settings, { homes: rows, ...rest }] = settingsAndRest(parsed);
  checkDistinct({ ...rest, settings, homes: rows.map((row) => ({ ...row, settings })) });

  const [general] = settingsAndRest(input ?? {});
  const homes = rows.map(({ overrides, ...row }, index) => {
    if (overrides === undefined) return { ...row, settings };
    const own = typeof overrides === "string" ? parseYaml(overrides, `homes[${index}].overrides`) : overrides;
    const merged = overlaid(general, withoutBlanks(own ?? {}));
    return { ...row, settings: validated(settingsSchema, merged, ["homes", index, "overrides"]) };
  });
  return { ...rest, homes, settings };
}

/** Reads an options file, JSON or YAML, as it was typed. */
export function readOptionsFile(path: string): unknown {
  const text = readTextFile(path, MAX_FILE_MEBIBYTES);
  const undecodable = text.split("\n").findIndex((line) => line.includes("\uFFFD") && !/^\s*#/.test(line));
  if (undecodable >= 0) throw new InputError(`${path}: line ${undecodable + 1} is not UTF-8; save the file as UTF-8`);
  return parseYaml(text, path);
}

export const hasPriceSource = (options: Options): boolean => SOURCES.some((source) => source.isUsed(options));

/** The texts that must never reach a log, a topic or a page. */
export function secretsOf(options: Options): string[] {
  const { url, password } = options.mqtt;
  const ofSources = SOURCES.flatMap((source) => source.secrets?.(options) ?? []);
  const own = [options.home_assistant.token, password, url && new URL(url).password];
  return [...ofSources, ...own].filter((secret): secret is string => Boolean(secret));
}

import { TERM_KEYS } from "../src/core/prices/terms.ts";
import type { FormOption } from "./options-form.ts";

const MARKER = "<!-- `npm run generate` writes the rest of this page from the options' schema and texts. -->";

/** More would make their column as wide as the page. */
const MAX_CHOICES = 10;

/** The form can show a default only as such a sentence. Here it has a column. */
const IF_EMPTY = /\s*Empty (?:means|counts as) (.+?)\.(?=\s|$)/;

const code = (value: unknown) => `\`${value}\``;

const isSection = ({ control }: FormOption) => control.kind === "group";

function valuesOf({ control }: FormOption): string {
  switch (control.kind) {
    case "number":
      return `${control.whole ? "whole number, " : ""}${control.min} to ${control.max}`;
    case "choice":
      return control.options.length > MAX_CHOICES ? "text" : control.options.map(code).join(", ");
    case "boolean":
      return "`true`, `false`";
    case "number_or_none":
      return control.allowed.replace("a number from ", "").replace("none", code);
    case "entity":
      return "entity id";
    case "group":
      return "the keys below";
    default:
      return "text";
  }
}

function meaningOf({ text, control }: FormOption): string {
  const { en } = text.description;
  const said = IF_EMPTY.exec(en)?.[0] ?? "";
  // It stays where a further sentence may build on it.
  const meaning = (en.endsWith(said) ? en.replace(said, "") : en).replace(/\{.*\}/, code);
  const long = control.kind === "choice" && control.options.length > MAX_CHOICES;
  return long ? `${meaning} One of ${control.options.join(", ")}.` : meaning;
}

function defaultOf({ required, ifEmpty, text, control }: FormOption): string {
  if (required) return "required";
  if (ifEmpty !== undefined) return code(ifEmpty);
  const said = IF_EMPTY.exec(text.description.en)?.[1] ?? "";
  return /^[\d.]+$/.test(said) ? code(said) : said || (control.kind === "boolean" ? code(false) : "");
}

/** A row of `tariff_changes` takes the keys of `tariff`, and leaves alone those that it does not give. */
const changesTerm = (section: string, key: string) =>
  section === "tariff_changes" && TERM_KEYS.some((term) => term === key);

function rowsOf(option: FormOption, section: string, prefix = ""): string[] {
  const { key, isList, text, fields } = option;
  const values = `${isList ? "a list, each: " : ""}${valuesOf(option)}`;
  const [meaning, usual] = changesTerm(section, key)
    ? [`As in ${code("tariff")}.`, "unchanged"]
    : [meaningOf(option), defaultOf(option)];
  return [
    `|**${text.name.en}**<br>${code(prefix + key)}|${meaning}|${values}|${usual}|`,
    ...fields.flatMap((field) => rowsOf(field, section, `${prefix}${key}${isList ? "[]" : ""}.`)),
  ];
}

const tableOf = (options: readonly FormOption[], section = "") =>
  ["|Option|Meaning|Values|Default|", "|-|-|-|-|", ...options.flatMap((option) => rowsOf(option, section))].join("\n");

/** The page with its written part kept and the reference after it renewed. */
export function withOptionReference(page: string, form: readonly FormOption[]): string {
  const [written = ""] = page.split(MARKER);
  const sections = form.filter(isSection).flatMap(({ key, isList, text, fields }) => {
    const inYaml = `In YAML: the ${isList ? "list" : "group"} ${code(key)}.`;
    return [`## ${text.name.en}`, `${text.description.en} ${inYaml}`, tableOf(fields, key)];
  });
  const general = tableOf(form.filter((option) => !isSection(option)));
  return `${[written.trimEnd(), MARKER, "## General", general, ...sections].join("\n\n")}\n`;
}

import type { FormOption } from "./options-form.ts";

const MARKER = "<!-- `npm run generate` writes the rest of this page from the options' schema and texts. -->";

/** More would make their column as wide as the page. */
const MAX_CHOICES = 10;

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
    case "group":
      return "the keys below";
    default:
      return "text";
  }
}

function meaningOf({ text, control }: FormOption): string {
  const meaning = text.description.en.replace(/\{.*\}/, code);
  const long = control.kind === "choice" && control.options.length > MAX_CHOICES;
  return long ? `${meaning} One of ${control.options.join(", ")}.` : meaning;
}

function rowsOf(option: FormOption, prefix = ""): string[] {
  const { key, isList, required, default: usual, fields } = option;
  const values = `${isList ? "a list, each: " : ""}${valuesOf(option)}`;
  const ifLeftOut = usual === undefined ? "" : code(usual);
  return [
    `|${code(prefix + key)}|${values}|${required ? "required" : ifLeftOut}|${meaningOf(option)}|`,
    ...fields.flatMap((field) => rowsOf(field, `${prefix}${key}${isList ? "[]" : ""}.`)),
  ];
}

const tableOf = (options: readonly FormOption[]) =>
  ["|Key|Values|Default|Meaning|", "|-|-|-|-|", ...options.flatMap((option) => rowsOf(option))].join("\n");

/** The page with its written part kept and the reference after it renewed. */
export function withOptionReference(page: string, form: readonly FormOption[]): string {
  const [written = ""] = page.split(MARKER);
  const sections = form.filter(isSection).flatMap(({ key, isList, text, fields }) => {
    const holds = isList ? "is a list of rows with these keys" : "holds these keys";
    return [`## ${text.name.en}`, `${text.description.en} ${code(key)} ${holds}:`, tableOf(fields)];
  });
  const general = tableOf(form.filter((option) => !isSection(option)));
  return `${[written.trimEnd(), MARKER, "## General", general, ...sections].join("\n\n")}\n`;
}

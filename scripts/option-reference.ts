import { type Field, formFields } from "./options-form.ts";

const MARKER = "<!-- `npm run generate` writes the rest of this page from config.yaml and translations/en.yaml. -->";

const code = (value: unknown) => `\`${value}\``;

function valuesOf({ type, range, choices }: Field): string {
  if (range) return `${type === "int" ? "whole number, " : ""}${range.join(" to ")}`;
  if (choices) return choices.map(code).join(", ");
  return type === "bool" ? "`true`, `false`" : "text";
}

/** The form has no columns for range and default, so its descriptions end in them. */
const meaningOf = ({ description = "" }: Field) =>
  description.replace(/ From \S+ to \S+( default \S+)?\.$/, "").replace(/\{.*\}/, code);

function tableOf(fields: readonly Field[]): string {
  const rows = fields.map((field) => {
    const usual = field.default === undefined || field.default === "" ? "" : code(field.default);
    // A long list would make its column as wide as the page.
    const long = (field.choices?.length ?? 0) > 10;
    const meaning = long ? `${meaningOf(field)} One of ${field.choices?.join(", ")}.` : meaningOf(field);
    return `|${code(field.key)}|${long ? "text" : valuesOf(field)}|${field.optional ? usual : "required"}|${meaning}|`;
  });
  return ["|Key|Values|Default|Meaning|", "|-|-|-|-|", ...rows].join("\n");
}

/** The page with its written part kept and the reference after it renewed. */
export function withOptionReference(page: string): string {
  const [written = ""] = page.split(MARKER);
  const form = formFields();
  const sections = form.flatMap(({ key, type, name, description, fields }) => {
    const holds = type === "rows" ? "is a list of rows with these keys" : "holds these keys";
    return fields ? [`## ${name}`, `${description} ${code(key)} ${holds}:`, tableOf(fields)] : [];
  });
  const general = tableOf(form.filter(({ fields }) => !fields));
  return `${[written.trimEnd(), MARKER, "## General", general, ...sections].join("\n\n")}\n`;
}

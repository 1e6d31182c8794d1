import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { formFields } from "./add-on-form.ts";

export const FORM_TABLE = /^\| Under +\| Enter +\|\n(?:\|.*\n)+/gm;

function rowsOf(text) {
  const [names, , ...lines] = (text.match(/^\|.*\|$/gm) ?? []).map((line) =>
    line
      .slice(1, -1)
      .trim()
      .split(/ +\| +/),
  );
  return lines.map((cells) => Object.fromEntries(cells.map((cell, column) => [names[column], cell])));
}

function labelled(fields, label) {
  const field = fields.find(({ name }) => name === label);
  if (!field) throw new Error(`The options form has no "${label}"`);
  return field;
}

/** The options that the add-on's form gives when it is filled in as a table of "Under" and "Enter" says. */
export function optionsEntered(table) {
  const options = {};
  for (const { Under, Enter } of rowsOf(table)) {
    const { key, type, fields } = labelled(formFields(), Under);
    const entries = [...Enter.matchAll(/(\w[^`]*) `([^`]*)`/g)].map(([, label, typed]) => {
      const field = labelled(fields, label);
      return [field.key, ["int", "float"].includes(field.type) ? Number(typed) : typed];
    });
    const values = Object.fromEntries(entries);
    options[key] = type === "rows" ? [...(options[key] ?? []), values] : values;
  }
  return options;
}

/**
 * What stands between a heading of a page in docs/ and the next heading: its YAML example, the options that it enters
 * into the form, and its other table's rows.
 */
export function sectionOf(page, heading) {
  const text = readFileSync(resolve(import.meta.dirname, "../../docs", page), "utf8");
  const section = text.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`));
  return {
    yaml: /```yaml\n(.*?)```/s.exec(section)?.[1],
    entered: optionsEntered(section.match(FORM_TABLE)?.[0] ?? ""),
    rows: rowsOf(section.replace(FORM_TABLE, "")),
  };
}

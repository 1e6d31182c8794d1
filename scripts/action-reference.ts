import type { Action } from "../src/api/actions/action.ts";
import { ACTIONS } from "../src/api/actions/catalogue.ts";
import { inFormOrder, isRare } from "../src/api/scripts/order.ts";
import { scriptId } from "../src/api/scripts/scripts.ts";
import { controlOf, type FormControl, type FormField, fieldsIn } from "../src/base/text/form.ts";
import { toYaml } from "../src/base/text/to-yaml.ts";

const MARKER = "<!-- `npm run generate` writes the rest of this page from the actions' schemas. -->";

/** Fewer are not worth folding away. */
const MANY_RARE = 4;

const code = (value: unknown) => `\`${value}\``;
const cell = (text: string) => text.replace(/[|<]/g, "\\$&");

/** An error message spells out each way to write a time. Here one is enough. */
const briefly = (allowed: string) =>
  allowed
    .replace(/, as "HH:MM" in quotes, .*/, ', as "HH:MM"')
    .replace(/ \(without them .*\)/, "")
    .replace(/^a number from /, "")
    .replace(/^a whole number from /, "whole number, ");

function valuesOf(control: FormControl): string {
  if (control.kind === "choice") return control.options.map(code).join(", ");
  if (control.kind === "boolean") return "`true`, `false`";
  if (control.kind !== "list") return briefly(control.allowed);
  const item = controlOf(control.item);
  if (item.kind === "choice") return `a list of ${valuesOf(item)}`;
  return item.kind === "group" ? control.allowed : `${control.allowed}, each ${item.allowed}`;
}

function rowsOf({ key, required, default: usual, description, control }: FormField, prefix = ""): string[] {
  const ifLeftOut = usual === undefined ? "" : code(usual);
  const cells = [code(prefix + key), description, valuesOf(control), required ? "required" : ifLeftOut];
  const [inner, path] = control.kind === "list" ? [controlOf(control.item), `${key}[].`] : [control, `${key}.`];
  const nested = inner.kind === "group" ? fieldsIn(inner).flatMap((field) => rowsOf(field, prefix + path)) : [];
  return [`|${cells.map(cell).join("|")}|`, ...nested];
}

const tableOf = (fields: readonly FormField[]) =>
  ["|Field|Meaning|Values|Default|", "|-|-|-|-|", ...fields.flatMap((field) => rowsOf(field))].join("\n");

/** All of them, in the order of the script's form. */
function fieldTables({ parameters }: Action): string[] {
  const fields = inFormOrder(fieldsIn(parameters));
  const rare = fields.filter(isRare);
  if (rare.length < MANY_RARE) return [tableOf(fields)];
  const summary = `<details>\n<summary>${rare.length} fields that few calls need</summary>`;
  return [tableOf(fields.filter((field) => !isRare(field))), summary, tableOf(rare), "</details>"];
}

function sectionOf(action: Action, response = ""): string {
  const { name, description, example } = action;
  const data = Object.keys(example).length > 0 ? example : undefined;
  const call = toYaml({ action: `script.${scriptId(action)}`, data, response_variable: "result" });
  const parts = [`## ${name}`, description, `\`\`\`yaml\n${call}\`\`\``, response];
  return [...parts, ...fieldTables(action)].join("\n\n");
}

/** The page with its written part kept and the reference after it renewed. `responses` are by action. */
export function withActionReference(page: string, responses: Readonly<Record<string, string>>): string {
  const [written = ""] = page.split(MARKER);
  const index = ACTIONS.map(({ name, title }) => `|${title}|[${name}](#${name})|`);
  const sections = ACTIONS.map((action) => sectionOf(action, responses[action.name]));
  const table = ["|Script|Action|", "|-|-|", ...index].join("\n");
  return `${[written.trimEnd(), MARKER, "## All actions", table, ...sections].join("\n\n")}\n`;
}

import type { Action } from "../src/api/actions/action.ts";
import { ACTIONS } from "../src/api/actions/catalogue.ts";
import { scriptId } from "../src/api/scripts/scripts.ts";
import { controlOf, type FormControl, type FormField, fieldsIn } from "../src/base/text/form.ts";
import { toYaml } from "../src/base/text/to-yaml.ts";

const MARKER = "<!-- `npm run generate` writes the rest of this page from the actions' schemas. -->";

const cell = (text: string) => text.replace(/[|<]/g, "\\$&");

function valuesOf(control: FormControl): string {
  const code = (options: readonly string[]) => options.map((option) => `\`${option}\``).join(", ");
  if (control.kind === "choice") return code(control.options);
  if (control.kind !== "list") return control.allowed;
  const item = controlOf(control.item);
  if (item.kind === "choice") return `a list of ${code(item.options)}`;
  return item.kind === "group" ? control.allowed : `${control.allowed}, each ${item.allowed}`;
}

function rowsOf({ key, required, default: usual, description, control }: FormField, prefix = ""): string[] {
  const ifLeftOut = usual === undefined ? "" : `\`${usual}\``;
  const cells = [`\`${prefix}${key}\``, valuesOf(control), required ? "required" : ifLeftOut, description];
  const [inner, path] = control.kind === "list" ? [controlOf(control.item), `${key}[].`] : [control, `${key}.`];
  const nested = inner.kind === "group" ? fieldsIn(inner).flatMap((field) => rowsOf(field, prefix + path)) : [];
  return [`|${cells.map(cell).join("|")}|`, ...nested];
}

const tableRows = ({ parameters }: Action) =>
  fieldsIn(parameters).map((parameter) => ({ name: parameter.key, rows: rowsOf(parameter).join("\n") }));

const TABLES = new Map(ACTIONS.map((action) => [action, tableRows(action)]));

const linkTo = ({ name }: Action) => `[${name}](#${name})`;

/** A parameter that several actions share word for word is described at the first of them. */
function parameterText(action: Action): string[] {
  const own: string[] = [];
  const shared = new Map<Action, string[]>();
  for (const { name, rows } of tableRows(action)) {
    const first = ACTIONS.find((other) => TABLES.get(other)?.some((row) => row.rows === rows)) ?? action;
    if (first === action || rows.includes("|required|")) own.push(rows);
    else shared.set(first, [...(shared.get(first) ?? []), `\`${name}\``]);
  }
  const table = ["|Parameter|Values|Default|Meaning|", "|-|-|-|-|", ...own].join("\n");
  const references = [...shared].map(([first, names]) => `As for ${linkTo(first)}: ${names.join(", ")}.`);
  return own.length > 0 ? [table, ...references] : references;
}

function sectionOf(action: Action): string {
  const { name, description, example } = action;
  const data = Object.keys(example).length > 0 ? example : undefined;
  const call = toYaml({ action: `script.${scriptId(action)}`, data, response_variable: "result" });
  return [`### ${name}`, description, `\`\`\`yaml\n${call}\`\`\``, ...parameterText(action)].join("\n\n");
}

/** The page with its written part kept and the reference after it renewed. */
export function withActionReference(page: string): string {
  const [written = ""] = page.split(MARKER);
  const index = ACTIONS.map(linkTo).join(" · ");
  return `${[written.trimEnd(), MARKER, "## Reference", index, ...ACTIONS.map(sectionOf)].join("\n\n")}\n`;
}

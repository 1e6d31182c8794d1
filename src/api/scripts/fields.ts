import { controlOf, type FormControl, type FormField, fieldsIn } from "../../base/text/form.ts";
import type { Action } from "../actions/action.ts";
import { type FormHome, homeSelector, type Label } from "../forms.ts";
import { inFormOrder } from "./order.ts";

/** One language's. */
export interface ScriptWords {
  readonly actions: Readonly<Record<string, Label>>;
  /** By parameter, or by `action.parameter` where it means something else in that action. */
  readonly fields: Readonly<Record<string, Label>>;
  /** By value in lower case, or by `parameter.value`. */
  readonly choices: Readonly<Record<string, string>>;
  /** Whether a field without a description of its own shows its parameter's, which is English. */
  readonly keepsDescriptions: boolean;
}

export interface ScriptForm {
  /** Without them, the form shows the parameters as they are declared. */
  readonly words?: ScriptWords | undefined;
  /** With none, a home can be typed. */
  readonly homes?: readonly FormHome[];
}

const DECLARED: ScriptWords = { actions: {}, fields: {}, choices: {}, keepsDescriptions: true };

/** Another name for `minor_currency`. */
const SYNONYM = "subunit_currency";

/** An action whose parameters are those of another, and mean the same. */
const TWINS: Readonly<Record<string, string>> = { find_most_expensive_hours: "find_cheapest_hours" };

const formOf = (fields: readonly FormField[], words: ScriptWords) =>
  Object.fromEntries(
    fields.map(({ key, required, control }) => [
      key,
      { label: words.fields[key]?.[0] ?? key, required, selector: selectorOf(key, control, words) },
    ]),
  );

/** A selector without settings is null: Home Assistant drops an empty mapping when it merges a package. */
function selectorOf(key: string, control: FormControl, words: ScriptWords): object {
  const labelled = (values: readonly string[]) =>
    values.map((value) => ({
      value,
      label: words.choices[`${key}.${value}`] ?? words.choices[value.toLowerCase()] ?? value,
    }));
  switch (control.kind) {
    case "number":
      return { number: { min: control.min, max: control.max, step: control.whole ? 1 : "any", mode: "box" } };
    case "choice":
      return { select: { options: labelled(control.options) } };
    case "password":
      return { text: { type: "password" } };
    case "group":
      return { object: { fields: formOf(fieldsIn(control), words) } };
    case "list": {
      const item = controlOf(control.item);
      if (item.kind === "choice") return { select: { options: labelled(item.options), multiple: true } };
      if (item.kind === "group") return { object: { fields: formOf(fieldsIn(item), words), multiple: true } };
      return item.kind === "text" ? { text: { multiple: true } } : { object: null };
    }
    default:
      return { [control.kind]: null };
  }
}

/** Home Assistant uses a `default` only to fill in the form. */
function fieldOf({ name: action, example }: Action, field: FormField, words: ScriptWords) {
  const { key, required, default: usual, control } = field;
  const declared = words.keepsDescriptions ? field.description : undefined;
  const [name = key, description = declared] =
    words.fields[`${TWINS[action] ?? action}.${key}`] ?? words.fields[key] ?? [];
  return {
    name,
    ...(description && { description }),
    ...(required && { required }),
    ...(usual !== undefined && { default: usual }),
    ...(key in example && { example: typeof example[key] === "string" ? example[key] : JSON.stringify(example[key]) }),
    selector: selectorOf(key, control, words),
  };
}

/** An action's parameters as the `fields` of a script. Of several homes one is chosen first; one alone needs no field. */
export function fieldsOf(action: Action, { words = DECLARED, homes = [] }: ScriptForm): Record<string, object> {
  const shown = inFormOrder(fieldsIn(action.parameters)).filter(({ key }) => key !== SYNONYM);
  const fields = Object.fromEntries(shown.map((field) => [field.key, fieldOf(action, field, words)]));
  if (homes.length === 0) return fields;
  const { entry_id, ...others } = fields;
  if (homes.length === 1) return others;
  return { entry_id: { ...entry_id, required: true, selector: homeSelector(homes) }, ...others };
}

import { controlOf, type FormControl, type FormField, fieldsIn } from "../../base/text/form.ts";
import type { Action } from "../actions/action.ts";

const labelOf = (name: string) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

const formOf = (fields: readonly FormField[]) =>
  Object.fromEntries(
    fields.map(({ key, required, control }) => [key, { label: labelOf(key), required, selector: selectorOf(control) }]),
  );

/** A selector without settings is null: Home Assistant drops an empty mapping when it merges a package. */
function selectorOf(control: FormControl): object {
  switch (control.kind) {
    case "number":
      return { number: { min: control.min, max: control.max, step: control.whole ? 1 : "any", mode: "box" } };
    case "choice":
      return { select: { options: control.options } };
    case "password":
      return { text: { type: "password" } };
    case "group":
      return { object: { fields: formOf(fieldsIn(control)) } };
    case "list": {
      const item = controlOf(control.item);
      if (item.kind === "choice") return { select: { options: item.options, multiple: true } };
      if (item.kind === "group") return { object: { fields: formOf(fieldsIn(item)), multiple: true } };
      return item.kind === "text" ? { text: { multiple: true } } : { object: null };
    }
    default:
      return { [control.kind]: null };
  }
}

/** An action's parameters as the `fields` of a script. Home Assistant uses a `default` only to fill in the form. */
export function fieldsOf({ parameters, example }: Action): Record<string, object> {
  return Object.fromEntries(
    fieldsIn(parameters).map(({ key: name, description, required, default: usual, control }) => [
      name,
      {
        name: labelOf(name),
        description,
        ...(required && { required }),
        ...(usual !== undefined && { default: usual }),
        ...(name in example && {
          example: typeof example[name] === "string" ? example[name] : JSON.stringify(example[name]),
        }),
        selector: selectorOf(control),
      },
    ]),
  );
}

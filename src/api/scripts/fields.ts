import type { Action } from "../actions/action.ts";
import { type Input, type ParameterInfo, parametersOf } from "../actions/parameter-info.ts";

const labelOf = (name: string) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

const formOf = (fields: readonly ParameterInfo[]) =>
  Object.fromEntries(
    fields.map(({ name, required, input }) => [name, { label: labelOf(name), required, selector: selectorOf(input) }]),
  );

/** A selector without settings is null: Home Assistant drops an empty mapping when it merges a package. */
function selectorOf(input: Input): object {
  switch (input.kind) {
    case "number": {
      const { min, max, whole } = input;
      const range = Number.isFinite(min) && Number.isFinite(max) && { min, max };
      return { number: { ...range, step: whole ? 1 : "any", mode: "box" } };
    }
    case "choice":
      return { select: { options: input.options } };
    case "group":
      return { object: { fields: formOf(input.fields) } };
    case "list": {
      const { item } = input;
      if (item.kind === "choice") return { select: { options: item.options, multiple: true } };
      if (item.kind === "group") return { object: { fields: formOf(item.fields), multiple: true } };
      return item.kind === "text" ? { text: { multiple: true } } : { object: null };
    }
    case "any":
      return { object: null };
    default:
      return { [input.kind]: null };
  }
}

/** An action's parameters as the `fields` of a script. Home Assistant uses a `default` only to fill in the form. */
export function fieldsOf({ parameters, example }: Action): Record<string, object> {
  return Object.fromEntries(
    parametersOf(parameters).map(({ name, description, required, default: usual, input }) => [
      name,
      {
        name: labelOf(name),
        description,
        ...(required && { required }),
        ...(usual !== undefined && { default: usual }),
        ...(name in example && {
          example: typeof example[name] === "string" ? example[name] : JSON.stringify(example[name]),
        }),
        selector: selectorOf(input),
      },
    ]),
  );
}

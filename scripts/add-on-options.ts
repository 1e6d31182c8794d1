// The options form as the Supervisor reads it, from config.yaml and translations/.
import { decimal, type Language, translated } from "../src/base/language.ts";
import { toYaml } from "../src/base/text/to-yaml.ts";
import type { FormOption } from "./options-form.ts";

const MARKER = "# `npm run generate` writes the rest of this file from the options' schema in src/inputs.";

const RANGE_WORDS = translated(
  { from: "From", to: "to", usual: "default" },
  {
    de: { from: "Von", to: "bis", usual: "Standard" },
    nb: { from: "Fra", to: "til", usual: "standard" },
    nl: { from: "Van", to: "tot", usual: "standaard" },
    sv: { from: "Från", to: "till", usual: "standard" },
  },
);

/** Leaves out those for which `value` has none. */
const byKey = (options: readonly FormOption[], value: (option: FormOption) => unknown) =>
  Object.fromEntries(options.map((option) => [option.key, value(option)]).filter(([, each]) => each !== undefined));

function typeOf({ control }: FormOption): string {
  switch (control.kind) {
    case "number":
      return `${control.whole ? "int" : "float"}(${control.min},${control.max})`;
    case "choice":
      return `list(${control.options.join("|")})`;
    case "boolean":
      return "bool";
    // As `str`, the Supervisor would refuse a number without quotes.
    case "number_or_none":
      return "match(.*)";
    case "password":
      return "password";
    default:
      return "str";
  }
}

function schemaOf(option: FormOption): unknown {
  const { control, required, isList, fields } = option;
  const one = control.kind === "group" ? byKey(fields, schemaOf) : `${typeOf(option)}${required ? "" : "?"}`;
  return isList ? [one] : one;
}

/** The Supervisor demands every group and list of rows, so they are there even if empty. */
function defaultOf(option: FormOption): unknown {
  if (option.isList) return [];
  return option.control.kind === "group" ? byKey(option.fields, defaultOf) : option.default;
}

/** config.yaml with its written part kept and the options after it renewed. */
export function withOptions(config: string, form: readonly FormOption[]): string {
  const [written = ""] = config.split(MARKER);
  return `${written.trimEnd()}

${MARKER}

# The form hides an optional key that has no value here, and null would block the start. Empty counts as not set.
${toYaml({ options: { access_token: "", ...byKey(form, defaultOf) } })}
# A key with a default is optional too, so that emptying its field brings the default back.
${toYaml({ schema: byKey(form, schemaOf) })}`;
}

/** A number's box shows neither its range nor its default, so its description ends in them. */
function descriptionOf({ text, control, default: value }: FormOption, language: Language): string {
  if (control.kind !== "number") return text.description[language];
  const { from, to, usual } = RANGE_WORDS[language];
  const figure = (number: number) => decimal(number, String(number).split(".")[1]?.length ?? 0, language);
  const ifEmpty = typeof value === "number" ? `, ${usual} ${figure(value)}` : "";
  return `${text.description[language]} ${from} ${figure(control.min)} ${to} ${figure(control.max)}${ifEmpty}.`;
}

export function translationOf(form: readonly FormOption[], language: Language): object {
  const wordsOf = (option: FormOption): object => ({
    name: option.text.name[language],
    description: descriptionOf(option, language),
    ...(option.fields.length > 0 && { fields: byKey(option.fields, wordsOf) }),
  });
  return { configuration: byKey(form, wordsOf) };
}

// The add-on's options form: the schema joined with its texts.
import { readdirSync } from "node:fs";
import type * as z from "zod";
import { LANGUAGES } from "../src/base/language.ts";
import { controlOf, type FormControl, type FormField, fieldsIn } from "../src/base/text/form.ts";
import type { OptionText } from "../src/inputs/settings/option-texts.ts";

/** The form begins with what most people set and ends with what few do. Any other option stands between. */
const FIRST = [
  "access_token",
  "language",
  "schedules",
  "scheduling",
  "best_price",
  "peak_price",
  "display",
  "rating",
  "volatility",
  "trend",
  "ticker",
  "tariff",
  "fees",
  "tariff_changes",
];
const LAST = ["mqtt", "web", "log_level"];

type Texts = NonNullable<OptionText["fields"]>;

export interface FormOption extends Pick<FormField, "key" | "required" | "default"> {
  /** Also for a row's keys, for which the form can have no `default`. */
  readonly ifEmpty: FormField["default"];
  /** For a list, that of its items. */
  readonly control: Exclude<FormControl, { kind: "list" }>;
  readonly isList: boolean;
  readonly text: OptionText;
  /** Empty unless it is a group or a list of rows. */
  readonly fields: readonly FormOption[];
}

/** The `OPTION_TEXTS` of every `*.texts.ts` below `folder`, as one. */
export async function findOptionTexts(folder = new URL("../src/inputs/", import.meta.url)): Promise<Texts> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".texts.ts"));
  const found: Record<string, OptionText> = {};
  for (const file of files.sort()) {
    const { OPTION_TEXTS = {} }: { OPTION_TEXTS?: Texts } = await import(new URL(file, folder).href);
    const twice = Object.keys(OPTION_TEXTS).find((key) => key in found);
    if (twice) throw new Error(`${twice} has texts in ${file} and in another file`);
    Object.assign(found, OPTION_TEXTS);
  }
  return found;
}

function checked(text: OptionText | undefined, path: string): OptionText {
  if (!text) throw new Error(`${path} has no texts: add them to OPTION_TEXTS in the .texts.ts file beside its schema`);
  for (const part of ["name", "description"] as const) {
    const lacking = LANGUAGES.filter((language) => !text[part]?.[language]);
    if (lacking.length > 0) throw new Error(`${path} has no ${part} in ${lacking.join(", ")}`);
  }
  return text;
}

function optionOf(field: FormField, words: OptionText | undefined, path: string, inRow: boolean): FormOption {
  const { key, required } = field;
  const text = checked(words, path);
  const isList = field.control.kind === "list";
  const control = field.control.kind === "list" ? controlOf(field.control.item, path) : field.control;
  if (control.kind === "list") throw new Error(`${path} is a list of lists, which the Supervisor does not have`);
  if (control.kind === "group" && inRow && !required) {
    throw new Error(`${path} cannot be optional: the Supervisor demands a group or a list of rows in every row`);
  }
  const shape = control.kind === "group" ? control.shape : {};
  const fields = optionsOf(shape, text.fields ?? {}, `${path}.`, inRow || isList);
  return {
    key,
    required,
    default: inRow ? undefined : field.default,
    ifEmpty: field.default,
    control,
    isList,
    text,
    fields,
  };
}

/** In the order of their texts. */
function optionsOf(shape: z.ZodRawShape, texts: Texts, prefix: string, inRow: boolean): FormOption[] {
  const keys = Object.keys(texts);
  const stray = keys.find((key) => !(key in shape));
  if (stray) throw new Error(`${prefix}${stray} has texts, but is no option`);
  return fieldsIn({ shape })
    .map((field) => optionOf(field, texts[field.key], prefix + field.key, inRow))
    .sort((a, b) => keys.indexOf(a.key) - keys.indexOf(b.key));
}

/** Throws if an option lacks a text, or if the Supervisor could not take it. */
export function optionsForm({ shape }: z.ZodObject, texts: Texts): FormOption[] {
  const between = Object.keys(shape).filter((key) => !FIRST.includes(key) && !LAST.includes(key));
  const order = [...FIRST, ...between, ...LAST];
  return optionsOf(shape, texts, "", false).sort((a, b) => order.indexOf(a.key) - order.indexOf(b.key));
}

// A blueprint's file begins with its form, under `blueprint:`. Only that is rewritten; the body stays to the letter.
import { parse } from "yaml";
import { toYaml } from "../../base/text/to-yaml.ts";
import { type FormHome, homeSelector, type Label } from "../forms.ts";

/** One language's. What has none stays as it is in the file. */
export interface BlueprintWords {
  readonly blueprints: Readonly<Record<string, Label>>;
  readonly inputs: Readonly<Record<string, Label>>;
}

export interface BlueprintForm {
  readonly words?: BlueprintWords | undefined;
  /** With none, a home is typed. */
  readonly homes?: readonly FormHome[];
}

/** The blueprint itself, a section or an input. */
interface BlueprintPart {
  readonly name: string;
  readonly input?: Readonly<Record<string, BlueprintPart>>;
  readonly selector?: { readonly select?: { readonly options: readonly { value: string; label: string }[] } };
}

/** The first line after `blueprint:` that is not indented. */
const BODY = /(?<=\n)(?=\S)/;

const worded = ([name, description]: Label | readonly [] = []) => ({
  ...(name && { name }),
  ...(description && { description }),
});

/** The text of one of our files in addon/blueprints, with its form in the given words and with a choice of homes. */
export function blueprintFor(path: string, yaml: string, { words, homes = [] }: BlueprintForm): string {
  const id = path.replace(/^.*\/|\.yaml$/g, "");
  const labels = words?.inputs ?? {};

  function inputOf(key: string, part: BlueprintPart): object {
    const named = { ...part, ...worded(labels[`${id}.${key}`] ?? labels[key]) };
    // No default even for a single home: automations would not store it, and would lose it when homes change.
    if (key === "home") return homes.length > 0 ? { ...named, selector: homeSelector(homes) } : part;
    if (part.input) return { ...named, input: inputsOf(part) };
    const select = part.selector?.select;
    if (!select) return named;
    const options = select.options.map(({ value, label }) => ({
      value,
      label: labels[`${key}.${value}`]?.[0] ?? label,
    }));
    return { ...named, selector: { select: { ...select, options } } };
  }
  const inputsOf = ({ input = {} }: BlueprintPart) =>
    Object.fromEntries(Object.entries(input).map(([key, part]) => [key, inputOf(key, part)]));

  const bodyAt = yaml.search(BODY);
  const { blueprint }: { blueprint: BlueprintPart } = parse(yaml.slice(0, bodyAt));
  const title = words?.blueprints[id];
  const form = {
    ...blueprint,
    ...(title && { ...worded(title), name: `Tibber Prices: ${title[0]}` }),
    input: inputsOf(blueprint),
  };
  if (JSON.stringify(form) === JSON.stringify(blueprint)) return yaml;
  return `${toYaml({ blueprint: form })}\n${yaml.slice(bodyAt)}`;
}

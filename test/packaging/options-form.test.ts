import { posix } from "node:path";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { LANGUAGES } from "../../src/base/language.ts";
import { parseOptions } from "../../src/inputs/options/options.ts";
import { optionsSchema } from "../../src/inputs/options/schema.ts";
import { formFields, readAddOnYaml } from "../support/add-on-form.ts";
import { readText, repositoryFiles } from "./repository.ts";

const { options: defaults } = readAddOnYaml("config.yaml");

/** Every field by its path, such as `rating.hysteresis`. */
const byPath = (fields, prefix = "") =>
  Object.assign(
    {},
    ...fields.map((field) => ({
      [prefix + field.key]: field,
      ...byPath(field.fields ?? [], `${prefix}${field.key}.`),
    })),
  );

/** What the form must say about a zod schema, in the shape of `formFields`. */
function formOf({ shape }) {
  return Object.entries(shape).map(([key, schema]) => {
    let inner = schema;
    // A pipe either prepares its input for a schema, or turns text into a value.
    while (inner.def.innerType || inner instanceof z.ZodPipe) {
      inner = inner.def.innerType ?? (inner.in instanceof z.ZodTransform ? inner.out : inner.in);
    }
    if (inner instanceof z.ZodObject) return { key, type: "group", optional: false, fields: formOf(inner) };
    const field = { key, optional: schema.safeParse(undefined).success };
    if (inner instanceof z.ZodArray) {
      const [item] = formOf({ shape: { [key]: inner.element } });
      return item.fields ? { ...item, type: "rows" } : { ...item, ...field, multiple: true };
    }
    if (inner instanceof z.ZodBoolean) return { ...field, type: "bool" };
    if (inner instanceof z.ZodEnum) return { ...field, type: "list", choices: inner.options };
    // Only `match` takes a number as well as a word.
    if (inner instanceof z.ZodNumber && schema.safeParse("none").success) return { ...field, type: "match" };
    if (inner instanceof z.ZodNumber)
      return { ...field, type: inner.isInt ? "int" : "float", range: [inner.minValue, inner.maxValue] };
    return { ...field, type: /token|password/.test(key) ? "password" : "str" };
  });
}

describe("the options in config.yaml", () => {
  it("are those that the service reads, with the same types, ranges and choices", () => {
    const rules = (fields) =>
      Object.fromEntries(
        Object.entries(byPath(fields)).map(([path, { type, optional, multiple, range, choices }]) => [
          path,
          { type, optional, multiple, range, choices },
        ]),
      );
    expect(rules(formFields())).toEqual(rules(formOf(optionsSchema)));
  });

  it("have all the service's defaults, and no others", () => {
    expect(defaults).toEqual({ ...optionsSchema.parse({}), access_token: "" });
  });

  it("mean the same as no options at all", () => {
    expect(parseOptions(defaults)).toEqual(parseOptions({}));
  });

  it("show the token first, without the switch for unused options, and start without it", () => {
    expect(formFields()[0]).toMatchObject({ key: "access_token", type: "password", optional: true, default: "" });
  });

  it("are all in the manual", () => {
    const page = readText("docs/options.md");
    const listed = [...page.matchAll(/^\| \*\*.*?\*\*<br>`([\w.[\]]+)`/gm)].map(([, path]) => path.split(".").at(-1));
    const sections = [...page.matchAll(/In YAML: the (?:list|group) `(\w+)`\.$/gm)].map(([, key]) => key);
    const keys = Object.values(byPath(formFields())).map(({ key }) => key);
    expect([...listed, ...sections].sort()).toEqual(keys.sort());
  });

  it("have texts that the service does not import, so that they take none of its memory", () => {
    const sources = repositoryFiles("src/").filter((file) => file.endsWith(".ts"));
    const texts = sources.filter((file) => readText(file).includes("export const OPTION_TEXTS"));
    const imported = sources.flatMap((file) =>
      [...readText(file).matchAll(/from "(\..+)";/g)].map(([, path]) => posix.join(file, "..", path)),
    );
    expect(texts).not.toEqual([]);
    expect(imported).toContain("src/inputs/options/schema.ts");
    expect(texts.filter((file) => imported.includes(file))).toEqual([]);
  });
});

describe.each(LANGUAGES)("the form in %s", (language) => {
  const fields = Object.entries(byPath(formFields(language)));
  const english = byPath(formFields());

  it("has words for exactly the options", () => {
    const pathsIn = (words, prefix = "") =>
      Object.entries(words).flatMap(([key, { fields = {} }]) => [prefix + key, ...pathsIn(fields, `${prefix}${key}.`)]);
    expect(pathsIn(readAddOnYaml(`translations/${language}.yaml`).configuration)).toEqual(Object.keys(english));
  });

  it("names and describes each in its own language", () => {
    for (const [path, { name, description }] of fields) {
      expect(name, path).toMatch(/\S/);
      expect(description, path).toMatch(/\.$/);
      if (language !== "en") expect(description, path).not.toBe(english[path].description);
    }
  });

  it("ends a number's description with its range and default, which its box does not show", () => {
    for (const [path, { range, default: usual, description }] of fields.filter(([, { range }]) => range)) {
      const lastSentence = description.split(". ").at(-1);
      const numbers = lastSentence.match(/-?\d+([.,]\d+)?/g)?.map((text) => Number(text.replace(",", ".")));
      expect(numbers, path).toEqual(usual === undefined ? range : [...range, usual]);
    }
  });
});

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { scriptWords } from "../src/api/scripts/scripts.texts.ts";
import { scriptsFor } from "../src/api/scripts/scripts.ts";
import { LANGUAGES } from "../src/base/language.ts";
import { toYaml } from "../src/base/text/to-yaml.ts";
import { parseOptions } from "../src/inputs/options/options.ts";
import { optionsSchema } from "../src/inputs/options/schema.ts";
import { withActionReference } from "./action-reference.ts";
import { describeResponses } from "./action-responses.ts";
import { translationOf, withOptions } from "./add-on-options.ts";
import { entityReference } from "./entity-reference.ts";
import { EXAMPLE_DASHBOARD } from "./example-dashboard.ts";
import { withOptionReference } from "./option-reference.ts";
import { findOptionTexts, optionsForm } from "./options-form.ts";

export const inRepository = (path: string): URL => new URL(`../${path}`, import.meta.url);

export const textOf = (path: string): string => readFileSync(inRepository(path), "utf8");

const yamlFile = (comments: readonly string[], content: unknown) =>
  `${[...comments, "Written by `npm run generate`."].map((line) => `# ${line}\n`).join("")}${toYaml(content)}`;

/** As `npm run format` would leave it. */
function formatted(markdown: string): string {
  const biome = fileURLToPath(inRepository("node_modules/@biomejs/biome/bin/biome"));
  const options = { cwd: inRepository(""), input: markdown, encoding: "utf8" } as const;
  return execFileSync(process.execPath, [biome, "format", "--stdin-file-path=docs/page.md"], options);
}

const { base_topic } = parseOptions({}).mqtt;

const form = optionsForm(optionsSchema, await findOptionTexts());
const responses = await describeResponses();

/** The files that derive from the code, each with what it should hold. */
export const GENERATED_FILES: Readonly<Record<string, () => string>> = {
  "config.yaml": () => withOptions(textOf("config.yaml"), form),
  ...Object.fromEntries(
    LANGUAGES.map((language) => [
      `translations/${language}.yaml`,
      () =>
        yamlFile(
          ["The words of the add-on's options, from the *.texts.ts files in src/inputs."],
          translationOf(form, language),
        ),
    ]),
  ),
  "addon/packages/tibber_prices.yaml": () =>
    yamlFile(
      [
        "A Home Assistant package with one script for each action of Tibber Prices. See Actions in the manual.",
        `If you changed the option mqtt.base_topic, replace "${base_topic}/" with your topic and a slash.`,
      ],
      { script: scriptsFor(base_topic, { words: scriptWords("en") }) },
    ),
  "addon/dashboards/tibber_prices.yaml": () =>
    yamlFile(
      [
        "An example dashboard. It needs apexcharts-card and config-template-card. See the manual.",
        'It is for a home called Flat with prices in ct/kWh: replace ".flat_" and the unit with yours.',
      ],
      EXAMPLE_DASHBOARD,
    ),
  "docs/actions.md": () => formatted(withActionReference(textOf("docs/actions.md"), responses)),
  "docs/options.md": () => formatted(withOptionReference(textOf("docs/options.md"), form)),
  "docs/entities.md": entityReference,
};

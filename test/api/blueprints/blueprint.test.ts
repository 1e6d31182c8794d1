import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { inRepository, textOf } from "../../../scripts/generated-files.ts";
import { blueprintFor } from "../../../src/api/blueprints/blueprint.ts";
import { blueprintWords } from "../../../src/api/blueprints/blueprints.texts.ts";
import { BATTERY_MODE_LABELS } from "../../../src/api/entities/battery.texts.ts";
import { FAMILIES } from "../../../src/api/entities/catalogue.ts";
import { LANGUAGES } from "../../../src/base/language.ts";

const FOLDER = "addon/blueprints/automation/tibber_prices";
const RELEASED = "test/fixtures/installed-1/blueprints/automation/tibber_prices";
const FLAT = { slug: "flat", name: "Flat" };

const installed = (file, language, homes = [FLAT]) =>
  blueprintFor(`tibber_prices/${file}`, textOf(`${FOLDER}/${file}`), { words: blueprintWords(language), homes });

const read = (yaml) => parse(yaml, { customTags: [{ tag: "!input", resolve: (name) => `!input ${name}` }] });

/** Sections and inputs by key. */
const partsOf = ({ input = {} }) =>
  Object.assign({}, ...Object.entries(input).map(([key, part]) => ({ [key]: part, ...partsOf(part) })));
const inputsOf = (yaml) => partsOf(read(yaml).blueprint);

const defaultsOf = (yaml) =>
  Object.fromEntries(
    Object.entries(inputsOf(yaml)).flatMap(([key, part]) => (part.input ? [] : [[key, part.default]])),
  );

describe.each(readdirSync(inRepository(FOLDER)))("%s", (file) => {
  const original = textOf(`${FOLDER}/${file}`);
  const { blueprint: english, ...body } = read(original);

  test("stays as it is in English without homes", () => {
    expect(installed(file, "en", [])).toBe(original);
  });

  test.each(LANGUAGES)("keeps its body, inputs and defaults in %s", (language) => {
    const yaml = installed(file, language);
    const { blueprint, ...rest } = read(yaml);
    expect([rest, blueprint.domain, blueprint.homeassistant]).toEqual([body, english.domain, english.homeassistant]);
    expect(defaultsOf(yaml)).toStrictEqual(defaultsOf(original));
  });

  test.each(LANGUAGES.slice(1))("has all its words in %s", (language) => {
    const { blueprint } = read(installed(file, language));
    const { inputs } = blueprintWords(language);
    expect(blueprint.name).toMatch(/^Tibber Prices: /);
    expect(blueprint.name).not.toBe(english.name);
    expect(blueprint.description).not.toBe(english.description);
    for (const [key, { description, selector }] of Object.entries(partsOf(english))) {
      const part = partsOf(blueprint)[key];
      expect(part.name, key).toBe((inputs[file.replace("yaml", key)] ?? inputs[key])?.[0]);
      if (description) expect(part.description, key).not.toBe(description);
      for (const option of selector?.select?.options ?? []) {
        expect(part.selector.select.options.find(({ value }) => value === option.value).label).not.toBe(option.label);
      }
    }
  });
});

test.each(readdirSync(inRepository(RELEASED)))(
  "%s keeps the inputs and defaults of 1.0.0, and needs no more",
  (file) => {
    const released = defaultsOf(textOf(`${RELEASED}/${file}`));
    const oldOrRequired = Object.entries(defaultsOf(installed(file, "de"))).filter(
      ([key, value]) => key in released || value === undefined,
    );
    expect(Object.fromEntries(oldOrRequired)).toStrictEqual(released);
  },
);

test.each(["Flat", "on", "!input home", "{{ 1 + 1 }}", 'a: "b"\nactions: [] # $&'])(
  "the home %j is offered as text",
  (name) => {
    const { home } = inputsOf(installed("start_appliance.yaml", "de", [{ slug: "12", name }]));
    expect(home.selector).toEqual({ select: { options: [{ value: "12", label: name }], custom_value: true } });
  },
);

test.each(LANGUAGES)("entities are called in %s as on the device's page", (language) => {
  const nameOf = (key) =>
    FAMILIES.flatMap(({ entities }) => entities)
      .find((entity) => entity.key === key)
      .text(language).name;
  const inputs = (name) => inputsOf(installed(`${name}.yaml`, language));
  const { complete, average, lowest, highest } = inputs("notify_tomorrow");
  expect([complete, average, lowest, highest].map(({ name }) => name)).toEqual(
    ["tomorrow_data_available", "average_price_tomorrow", "lowest_price_tomorrow", "highest_price_tomorrow"].map(
      nameOf,
    ),
  );
  expect(inputs("thermostat_offset").level.description).toContain(nameOf("current_interval_price_level"));
  expect(inputs("follow_schedule").sensor.description).toContain(nameOf("best_price_period"));
  const { blueprint } = read(installed("follow_battery_plan.yaml", language));
  expect(blueprint.description).toContain(nameOf("battery_planning"));
  expect(blueprint.input.sensor.name).toBe(nameOf("battery_mode"));
  for (const [mode, label] of Object.entries(BATTERY_MODE_LABELS[language])) {
    expect(blueprint.input[mode].name).toBe(label);
  }
});

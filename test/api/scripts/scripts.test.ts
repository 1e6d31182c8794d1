import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { ACTIONS } from "../../../src/api/actions/catalogue.ts";
import { scriptWords } from "../../../src/api/scripts/scripts.texts.ts";
import { scriptsFor } from "../../../src/api/scripts/scripts.ts";
import { LANGUAGES } from "../../../src/base/language.ts";
import { fieldsIn } from "../../../src/base/text/form.ts";

const FLAT = { slug: "flat", name: "Flat" };
const scriptsIn = (language, homes = []) => scriptsFor("home/prices", { words: scriptWords(language), homes });
const scripts = scriptsIn("en");

test.each(ACTIONS)("$name has a script with a described field for each parameter", ({ name, parameters }) => {
  const { fields, sequence } = scripts[`tibber_prices_${name}`];
  const shown = Object.keys(parameters.shape).filter((key) => key !== "subunit_currency");
  expect(Object.keys(fields).sort()).toEqual(shown.sort());
  expect(Object.keys(fields).filter((key) => !fields[key].description)).toEqual([]);
  const topics = JSON.stringify(sequence).match(/(?<="topic":")[^"]+/g);
  expect(topics).toContain(`home/prices/request/${name}`);
  expect(topics.filter((topic) => !topic.startsWith("home/prices/"))).toEqual([]);
});

test.each(ACTIONS)("$name has no parameter that a script's own variables would hide", ({ parameters }) => {
  const own = ["this", "context", "request_id", "json", "published", "wait"];
  expect(Object.keys(parameters.shape).filter((key) => own.includes(key))).toEqual([]);
});

test.each([
  ["get_price", "start_time", { required: true, selector: { datetime: null } }],
  [
    "get_chartdata",
    "day",
    { selector: { select: { options: [{}, { value: "today", label: "Today" }, {}], multiple: true } } },
  ],
  [
    "get_chartdata",
    "rating_level_filter",
    { selector: { select: { options: [{ value: "LOW", label: "Low" }, {}, {}] } } },
  ],
  ["get_chartdata", "round_decimals", { selector: { number: { min: 0, max: 10, step: 1 } } }],
  ["get_chartdata", "price_field", { default: "price_per_kwh", selector: { text: null } }],
  ["get_apexcharts_yaml", "highlight_best_price", { default: true, selector: { boolean: null } }],
  ["find_cheapest_block", "duration", { required: true, selector: { duration: null } }],
  ["find_cheapest_block", "search_end_time", { selector: { time: null } }],
  ["plan_charging", "charging_efficiency", { selector: { number: { min: 0.5, max: 1, step: "any" } } }],
  [
    "find_cheapest_schedule",
    "tasks",
    {
      selector: { object: { multiple: true, fields: { duration: { required: true, selector: { duration: null } } } } },
    },
  ],
])("%s types its field %s", (action, name, field) => {
  expect(scripts[`tibber_prices_${action}`].fields[name]).toMatchObject(field);
});

describe.each(LANGUAGES)("the forms in %s", (language) => {
  const forms = scriptsIn(language);

  test.each(ACTIONS)("have words for all of $name", ({ name }) => {
    const { alias, description, fields } = forms[`tibber_prices_${name}`];
    const english = scripts[`tibber_prices_${name}`];
    const names = Object.values(fields).map((field) => field.name);
    expect(new Set(names).size).toBe(names.length);
    for (const [key, field] of Object.entries(fields)) {
      const { select, object } = field.selector;
      const inner = Object.values(object?.fields ?? {});
      // What lacks a word shows its key or its value.
      for (const text of [field.name, ...[...(select?.options ?? []), ...inner].map(({ label }) => label)]) {
        expect(text, key).toMatch(/^\p{Lu}\P{Lu}/u);
      }
      if (language === "en") continue;
      expect(field.description, key).not.toBe(english.fields[key].description);
      if (!/_(field|key)$|^capacity_kwh$/.test(key)) expect(field.description, key).toMatch(/\.$/);
    }
    expect([alias, description].filter((text) => text === english.alias || text === english.description)).toHaveLength(
      language === "en" ? 2 : 0,
    );
  });

  test("change nothing in what a script does, nor do the homes", () => {
    const steps = (all) => Object.values(all).map(({ sequence }) => sequence);
    expect(steps(scriptsIn(language, [FLAT]))).toEqual(steps(scripts));
  });
});

test("parameters share a translation only where they mean the same", () => {
  const german = scriptsIn("de");
  const meanings = new Map();
  for (const { name, parameters } of ACTIONS) {
    for (const { key, description } of fieldsIn(parameters)) {
      const words = `${key}: ${german[`tibber_prices_${name}`].fields[key]?.description}`;
      expect(description, words).toBe(meanings.get(words) ?? description);
      meanings.set(words, description);
    }
  }
});

test.each([
  ["find_cheapest_block", ["duration", "must_finish_by", "search_scope"], "include_comparison_details"],
  [
    "plan_charging",
    ["battery_capacity_kwh", "current_soc_percent", "target_soc_percent", "max_charge_power_w"],
    "include_comparison_details",
  ],
  ["get_chartdata", ["day", "resolution", "minor_currency"], "tax_field"],
  ["save_schedule", ["name", "minutes", "from", "to"], "min_price"],
])("%s begins with what most calls need, and ends with what few do", (action, first, last) => {
  const keys = Object.keys(scriptsIn("en", [FLAT])[`tibber_prices_${action}`].fields);
  expect([keys.slice(0, first.length), keys.at(-1)]).toEqual([first, last]);
});

describe("the home", () => {
  const fieldsWith = (...homes) => Object.entries(scriptsIn("en", homes).tibber_prices_clear_schedule.fields);

  test("is not asked for where there is one", () => {
    expect(fieldsWith(FLAT).map(([key]) => key)).toEqual(["name"]);
  });

  test("is chosen first among several, which namesakes do not confuse", () => {
    const [[key, field]] = fieldsWith({ slug: "hut", name: "Hut" }, { ...FLAT, slug: "flat_2" }, FLAT);
    expect([key, field.required]).toEqual(["entry_id", true]);
    expect(field.selector.select.options).toEqual([
      { value: "flat", label: "Flat (flat)" },
      { value: "flat_2", label: "Flat (flat_2)" },
      { value: "hut", label: "Hut" },
    ]);
  });

  test("can be typed last where the homes are not known", () => {
    expect(fieldsWith().at(-1)).toMatchObject(["entry_id", { selector: { text: null } }]);
  });
});

test("every field of 1.0.0 is still passed on", () => {
  const released = parse(readFileSync(new URL("../../fixtures/installed-1/scripts.yaml", import.meta.url), "utf8"));
  const current = scriptsIn("de", [FLAT]);
  expect(Object.keys(released)).not.toEqual([]);
  for (const [id, { fields }] of Object.entries(released)) {
    const steps = JSON.stringify(current[id].sequence);
    expect(
      Object.keys(fields).filter((key) => !steps.includes(`('${key}', ${key})`)),
      id,
    ).toEqual([]);
  }
});

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { parse } from "yaml";
import { translationOf, withOptions } from "../../scripts/add-on-options.ts";
import { withOptionReference } from "../../scripts/option-reference.ts";
import { findOptionTexts, optionsForm } from "../../scripts/options-form.ts";
import { LANGUAGES } from "../../src/base/language.ts";
import { choice, group, integer, list, name, number } from "../../src/base/text/fields.ts";
import { date } from "../../src/inputs/settings/calendar-fields.ts";

const inAll = (text) => Object.fromEntries(LANGUAGES.map((language) => [language, `${text} (${language}).`]));
const words = (text, fields = undefined) => ({ name: inAll(text), description: inAll(text), fields });

describe("a group with a list, rows and a group within", () => {
  const trip = group({ day: date, share: number(0, 1).default(0.5), people: list(name(), 9).optional() });
  const car = group({
    trips: list(trip, 9).default([]),
    charger: group({ kw: number(1.4, 22).default(3.7), phases: choice(["on", "off"]).default("off") }).prefault({}),
    plugs: list(name(), 9).default([]),
  });
  const form = optionsForm(group({ car: car.prefault({}) }), {
    car: words("Car", {
      charger: words("Charger", { kw: words("Power"), phases: words("Phases") }),
      plugs: words("Plugs"),
      trips: words("Trips", { day: words("Day"), share: words("Share"), people: words("People") }),
    }),
  });
  const config = withOptions("# Kept.\nname: Cars\n", form);
  const { options, schema } = parse(config, { version: "1.1" });

  it("gets the Supervisor's types, in the order of its texts", () => {
    expect(Object.entries(schema.car)).toEqual([
      ["charger", { kw: "float(1.4,22)?", phases: "list(on|off)?" }],
      ["plugs", ["str?"]],
      ["trips", [{ day: "str", share: "float(0,1)?", people: ["str?"] }]],
    ]);
  });

  it("gets defaults that YAML 1.1 reads rightly", () => {
    expect(options.car).toEqual({ charger: { kw: 3.7, phases: "off" }, plugs: [], trips: [] });
  });

  it("leaves the written part of config.yaml as it is, however often it is renewed", () => {
    expect(config).toMatch(/^# Kept\.\nname: Cars\n/);
    expect(withOptions(config, form)).toBe(config);
  });

  it("has ranges in each language's figures, and no default in a row", () => {
    const { charger, trips } = translationOf(form, "de").configuration.car.fields;
    expect(charger.fields.kw.description).toBe("Power (de). Von 1,4 bis 22, Standard 3,7.");
    expect(trips.fields.share.description).toBe("Share (de). Von 0 bis 1.");
  });

  it("is in the reference down to its innermost keys, with a row's defaults", () => {
    expect(withOptionReference("", form).split("\n")).toEqual(
      expect.arrayContaining([
        "|**Power (en).**<br>`charger.kw`|Power (en).|1.4 to 22|`3.7`|",
        "|**Plugs (en).**<br>`plugs`|Plugs (en).|a list, each: text||",
        "|**Day (en).**<br>`trips[].day`|Day (en).|text|required|",
        "|**Share (en).**<br>`trips[].share`|Share (en).|0 to 1|`0.5`|",
      ]),
    );
  });
});

it("puts an option that has no set place before those that few people need", () => {
  const shape = { log_level: name(), car: name(), language: name() };
  const form = optionsForm(group(shape), { car: words("Car"), log_level: words("Log"), language: words("Language") });
  expect(form.map(({ key }) => key)).toEqual(["language", "car", "log_level"]);
});

const seats = integer(1, 9).optional();

it.each([
  [{ seats }, {}, "cars.seats has no texts"],
  [{ seats }, { seats: { ...words("Seats"), name: { en: "Seats", de: "Sitze" } } }, "has no name in nb, nl, sv"],
  [{}, { seats: words("Seats") }, "cars.seats has texts, but is no option"],
  [{ grid: list(list(name(), 9), 9) }, { grid: words("Grid") }, "cars.grid is a list of lists"],
  [{ inner: group({}).prefault({}) }, { inner: words("Inner") }, "cars.inner cannot be optional"],
])("refuses a faulty declaration: %$", (row, fields, message) => {
  const schema = group({ cars: list(group(row), 9).default([]) });
  expect(() => optionsForm(schema, { cars: words("Cars", fields) })).toThrow(message);
});

describe("the options' texts", () => {
  function folderWith(files) {
    const folder = mkdtempSync(join(tmpdir(), "option-texts-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [path, source] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), source);
    }
    return pathToFileURL(`${folder}/`);
  }
  const car = `export const OPTION_TEXTS = ${JSON.stringify({ car: words("Car") })};`;

  it("are found in any folder, among other texts", async () => {
    const folder = folderWith({ "sources/new/options.texts.ts": car, "notices.texts.ts": "export const WORDS = {};" });
    expect(await findOptionTexts(folder)).toEqual({ car: words("Car") });
  });

  it("may not be given twice", async () => {
    const folder = folderWith({ "a.texts.ts": car, "b.texts.ts": car });
    await expect(findOptionTexts(folder)).rejects.toThrow("car has texts in b.texts.ts and in another file");
  });
});

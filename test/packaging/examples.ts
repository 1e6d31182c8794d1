// The manual's pages, and its YAML examples told apart by their shape.
import { parse } from "yaml";
import { optionsSchema } from "../../src/inputs/options/schema.ts";
import { readText, repositoryFiles } from "./repository.ts";

export const PAGES = repositoryFiles().filter((path) => /^(docs\/)?[^/]+\.md$/.test(path));

const FENCED = /^( *)```(\w*)\n(.*?)^ *```$/gms;

export const withoutCode = (text) => text.replace(FENCED, "");

const DOMAINS = /^(automation|homeassistant|input_\w+|logbook|recorder|script|template)$/;
const STEPS = ["action", "choose", "condition", "delay", "if", "repeat", "variables", "wait_template"];

/**
 * - `options`: ours. `configuration`: for Home Assistant's configuration.yaml.
 * - `automation`, `action`: one, or a list of them.
 * - `result`: what an action returns. `evcc`: that program's configuration.
 */
function kindOf(value) {
  const keys = Object.keys([value].flat()[0]);
  const has = (...names) => names.some((name) => keys.includes(name));
  if (has("triggers", "use_blueprint")) return "automation";
  if (has(...STEPS)) return "action";
  if (has("success")) return "result";
  if (has("tariffs")) return "evcc";
  if (keys.every((key) => key in optionsSchema.shape)) return "options";
  return keys.every((key) => DOMAINS.test(key)) ? "configuration" : undefined;
}

/** `value` is what Home Assistant and the Supervisor read, which is YAML 1.1. */
export const EXAMPLES = PAGES.flatMap((page) => {
  const whole = readText(page);
  return [...whole.matchAll(FENCED)]
    .filter(([, , language]) => language === "yaml")
    .map(({ 1: indent, 3: indented, index }) => {
      const text = indented.replace(new RegExp(`^${indent}`, "gm"), "");
      const value = parse(text, { version: "1.1", logLevel: "error" });
      return { where: `${page}:${whole.slice(0, index).split("\n").length}`, text, value, kind: kindOf(value) };
    });
});

export const examplesOf = (wanted) => EXAMPLES.filter(({ kind }) => kind === wanted);

/** The entity ids of the manual's home. */
export const entitiesIn = (text) => text.match(/\b(?:sensor|binary_sensor|number|switch)\.flat_\w+\b(?![<…*])/g) ?? [];

/** As the walk-throughs set them up on the web page. */
const WALKED_THROUGH = [
  { name: "Boiler", minutes: 180, from: "22:00", to: "07:00", power_kw: 3 },
  { name: "Car", to: "07:00", level_sensor: "sensor.car_battery", target_level: 80, capacity_kwh: 60, power_kw: 11 },
  { name: "Dishwasher", minutes: 120, to: "07:00", on_demand: true },
];

/** Options under which the home has every entity, with each schedule that the manual sets up. */
export const WITH_EVERYTHING = {
  display: { expose_home_details: true },
  tariff: { feed_in_factor: 1 },
  schedules: Object.values(
    Object.fromEntries(
      [...examplesOf("options").flatMap(({ value }) => value.schedules ?? []), ...WALKED_THROUGH].map((row) => [
        row.name,
        row,
      ]),
    ),
  ),
};

import { expect, test } from "vitest";
import { ACTIONS } from "../../../src/api/actions/catalogue.ts";
import { scriptsFor } from "../../../src/api/scripts/scripts.ts";

const scripts = scriptsFor("home/prices");

test.each(ACTIONS)("$name has a script with a described field for each parameter", ({ name, parameters }) => {
  const { fields, sequence } = scripts[`tibber_prices_${name}`];
  expect(Object.keys(fields)).toEqual(Object.keys(parameters.shape));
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
  ["get_chartdata", "day", { selector: { select: { options: ["yesterday", "today", "tomorrow"], multiple: true } } }],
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

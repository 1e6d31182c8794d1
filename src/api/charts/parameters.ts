import type * as z from "zod";
import { shown } from "../../base/text/faults.ts";
import { boolean, choice, integer, list, text } from "../../base/text/fields.ts";
import { PERIOD_KINDS } from "../../core/periods/period.ts";
import { priceUnit } from "../../core/prices/currency.ts";
import { LEVELS } from "../../core/prices/levels.ts";
import { RATINGS } from "../../core/prices/ratings.ts";
import { DAY_NAMES } from "../../core/snapshot.ts";
import { ActionError } from "../action-error.ts";
import type { ChartQuery, Field } from "./chart-data.ts";
import { NULL_MODES } from "./marks.ts";
import { PRICE_SOURCES, RESOLUTIONS } from "./points.ts";

const MAX_COLUMNS = 16;

const flag = (description: string) => boolean().default(false).describe(description);
const outputName = (usual: string, what: string) => text(64).default(usual).describe(`The name of ${what}.`);

export const chartParameters = {
  day: list(choice(DAY_NAMES), 20)
    .optional()
    .describe("The days to show. Without it: today and tomorrow once tomorrow has prices, else yesterday and today."),
  resolution: choice(RESOLUTIONS).default("interval").describe("One point per quarter-hour, or each hour's mean."),
  output_format: choice(["array_of_objects", "array_of_arrays"])
    .default("array_of_objects")
    .describe("Whether an item has named fields or is a plain list."),
  minor_currency: boolean().optional().describe("Give prices in ct, øre or öre instead of € or kr."),
  subunit_currency: boolean().optional().describe("Another name for minor_currency."),
  round_decimals: integer(0, 10).optional().describe("Decimals of each price. Without it: 4, or 2 in minor units."),
  price_source: choice(PRICE_SOURCES)
    .default("total")
    .describe("The part of the price that the price field, the average and the metadata use."),
  include_level: flag("Add the price level."),
  include_rating_level: flag("Add the rating."),
  include_average: flag("Add the mean price of the point's whole day."),
  include_energy: flag("Add the energy part of the price."),
  include_tax: flag("Add the part of the price that is taxes and fees."),
  level_filter: list(choice(LEVELS), 20).optional().describe("Keep only points with one of these levels."),
  rating_level_filter: list(choice(RATINGS), 20).optional().describe("Keep only points with one of these ratings."),
  period_filter: choice(PERIOD_KINDS).optional().describe("Return these periods, each with its median price."),
  insert_nulls: choice(NULL_MODES)
    .default("none")
    .describe(
      "With a filter: none drops the other points, all keeps them with a null price, and segments closes each run and puts a null after it.",
    ),
  connect_segments: flag("With segments: add the vertical edges that join a run to its neighbours."),
  add_trailing_null: flag("End with a null, so that a chart does not drag the last price on."),
  array_fields: text(1024)
    .optional()
    .describe("The columns of array_of_arrays, each name in braces. Without it: start time and price."),
  metadata: choice(["include", "only", "none"])
    .default("include")
    .describe("Whether to return currency, statistics and a suggested axis. With only, filters are ignored."),
  data_key: outputName("data", "the list in the result"),
  start_time_field: outputName("start_time", "the start time"),
  end_time_field: outputName("end_time", "a period's end time"),
  price_field: outputName("price_per_kwh", "the price"),
  level_field: outputName("level", "the level"),
  rating_level_field: outputName("rating_level", "the rating"),
  average_field: outputName("average", "the day's mean"),
  energy_field: outputName("energy_price", "the energy part"),
  tax_field: outputName("tax", "the tax part"),
};

export type ChartParameters = z.output<z.ZodObject<typeof chartParameters>>;

const PERIOD_EXTRAS = ["level", "rating_level"] as const;
const EXTRAS = [...PERIOD_EXTRAS, "average", "energy", "tax"] as const;
const FIELDS: readonly Field[] = ["start_time", "end_time", "price", ...EXTRAS];

function refuse(code: string, message: string): never {
  throw new ActionError(code, message);
}

function checkNames(parameters: ChartParameters): void {
  if (parameters.data_key === "metadata") {
    refuse("invalid_parameter", 'data_key: "metadata" is not valid; allowed: any other name');
  }
  const owners = new Map<string, Field>();
  for (const field of FIELDS) {
    const name = parameters[`${field}_field`];
    const owner = owners.get(name);
    if (owner) {
      refuse(
        "invalid_parameter",
        `${owner}_field and ${field}_field are both ${shown(name)}; allowed: different names`,
      );
    }
    owners.set(name, field);
  }
}

function checkCombination(parameters: ChartParameters): void {
  const { insert_nulls: nulls, period_filter: period, connect_segments: connect } = parameters;
  const { minor_currency: minor, subunit_currency: subunit } = parameters;
  if (minor !== undefined && subunit !== undefined && minor !== subunit) {
    refuse("invalid_parameter", "minor_currency and subunit_currency differ; allowed: one of them, or the same value");
  }
  if (nulls !== "none" && !period && !parameters.level_filter?.length && !parameters.rating_level_filter?.length) {
    refuse(
      "insert_nulls_requires_filter",
      `insert_nulls: ${nulls} needs level_filter, rating_level_filter or period_filter`,
    );
  }
  if (nulls === "all" && period) {
    refuse(
      "insert_nulls_all_with_period_filter",
      "insert_nulls: all does not go with period_filter; allowed: none, segments",
    );
  }
  if (connect && nulls !== "segments") {
    refuse("connect_segments_requires_segments_mode", "connect_segments needs insert_nulls: segments");
  }
  if (connect && period) {
    refuse(
      "connect_segments_with_period_filter",
      "connect_segments does not go with period_filter; allowed: one of them",
    );
  }
  if (parameters.array_fields !== undefined && parameters.output_format !== "array_of_arrays") {
    refuse("array_fields_requires_array_format", "array_fields needs output_format: array_of_arrays");
  }
}

function namedFields(template: string, parameters: ChartParameters): Field[] {
  const offered = FIELDS.filter((field) => field !== "end_time" || parameters.period_filter);
  const fail = (fault: string) => {
    const allowed = offered.map((field) => `{${parameters[`${field}_field`]}}`).join(", ");
    return refuse("invalid_array_fields", `array_fields: ${fault}; allowed: 1 to ${MAX_COLUMNS} of ${allowed}`);
  };
  const names = [...template.matchAll(/\{([^{}]+)\}/g)].map(([, name = ""]) => name);
  if (names.length === 0 || names.length > MAX_COLUMNS) fail(`${shown(template)} names ${names.length} fields`);
  const fieldCalled = (name: string) => offered.find((field) => parameters[`${field}_field`] === name);
  return names.map((name) => fieldCalled(name) ?? fieldCalled(name.trim()) ?? fail(`${shown(name)} is no field`));
}

function fieldsOf(parameters: ChartParameters): Field[] {
  const { array_fields, period_filter, output_format } = parameters;
  if (output_format === "array_of_arrays") {
    const named = array_fields === undefined ? undefined : namedFields(array_fields, parameters);
    return named && !period_filter ? named : ["start_time", "price"];
  }
  const included = (field: (typeof EXTRAS)[number]) => parameters[`include_${field}`];
  return period_filter
    ? ["start_time", "end_time", "price", ...PERIOD_EXTRAS.filter(included)]
    : ["start_time", "price", ...EXTRAS.filter(included)];
}

/** What the parameters ask for. Throws an `ActionError` if they contradict each other. */
export function queryOf(parameters: ChartParameters, currency: string): ChartQuery {
  checkNames(parameters);
  checkCombination(parameters);
  const unit = priceUnit(currency, (parameters.minor_currency ?? parameters.subunit_currency) ? "subunit" : "base");
  return {
    days: parameters.day ?? [],
    resolution: parameters.resolution,
    source: parameters.price_source,
    filter: { levels: parameters.level_filter ?? [], ratings: parameters.rating_level_filter ?? [] },
    period: parameters.period_filter,
    nulls: parameters.insert_nulls,
    connect: parameters.connect_segments,
    unit,
    decimals: parameters.round_decimals ?? unit.decimals,
    asArrays: parameters.output_format === "array_of_arrays",
    columns: fieldsOf(parameters).map((field) => ({ field, name: parameters[`${field}_field`] })),
    trailingNull: parameters.add_trailing_null,
  };
}

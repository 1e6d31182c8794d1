import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { callAction } from "../../../src/api/actions/dispatch.ts";
import { CARD_MODES } from "../../../src/api/cards/card.ts";
import { entitiesOf } from "../../../src/api/entities/catalogue.ts";
import { entityId } from "../../../src/api/entities/entity.ts";
import { render } from "../../../src/api/entities/state.ts";
import { LEVELS } from "../../../src/core/prices/levels.ts";
import { RATINGS } from "../../../src/core/prices/ratings.ts";
import { at, homeAt, pricesAround } from "../../support/homes.ts";

/** A home's actions, and its enabled entities as a browser sees them. */
function open(scene) {
  const home = homeAt(scene);
  const view = home.view(at(scene.now));
  const enabled = entitiesOf(view).filter(({ disabled }) => !disabled);
  const states = Object.fromEntries(enabled.map((each) => [entityId(each, view.slug), render(each, view).message]));
  const reply = (action, parameters) => callAction(action, parameters, { homes: [home], loading: false }, view.now);
  return {
    states: JSON.parse(JSON.stringify(states)),
    reply,
    card: async (parameters) => (await reply("get_apexcharts_yaml", parameters)).result,
  };
}

const drawn = ({ data_generator, entity }, states) =>
  new Function("entity", `'use strict'; ${data_generator}`)(states[entity]);

/** The inner card as config-template-card works it out at `now`. */
function evaluated({ card, variables }, states, now) {
  const scope = {
    states,
    Date: Object.assign(Date.bind(null, at(now)), { now: () => at(now) }),
  };
  for (const [name, code] of Object.entries(variables)) scope[name] = runInNewContext(code, scope);
  return JSON.parse(JSON.stringify(card), (_, value) =>
    typeof value === "string" && value.includes("${") ? runInNewContext(value.slice(2, -1), scope) : value,
  );
}

describe("the generators draw what get_chartdata returns", () => {
  const patchy = pricesAround("14:00")
    .filter(({ start }) => start >= at("2026-01-10T09:00") && (start < at("03:15") || start >= at("05:30")))
    .map((price, index) => (index % 7 === 0 ? { ...price, energy: null } : price));

  test.each([
    ["a morning", { now: "09:00" }],
    ["the short day", { now: "2026-03-29T14:00" }],
    ["the long day", { now: "2025-10-26T14:00" }],
    ["the eve of the long day", { now: "2025-10-25T14:00" }],
    ["the morning after the short day", { now: "2026-03-30T08:00" }],
    ["holes and missing ratings", { now: "14:00", prices: patchy }],
    ["no prices", { now: "14:00", prices: [] }],
    [
      "fees in major units",
      {
        now: "14:00",
        options: { display: { currency_display_mode: "base" }, fees: [{ name: "Grid", amount: 0.0333333 }] },
      },
    ],
  ])("on %s", async (_, scene) => {
    const { states, reply, card } = open(scene);
    const variants = CARD_MODES.flatMap((day) =>
      ["interval", "hourly"].flatMap((resolution) =>
        ["total", "energy", "tax"].map((price_source) => ({ day, resolution, price_source })),
      ),
    );
    for (const { day, ...shared } of variants) {
      const points = async (filter) => {
        const { result } = await reply("get_chartdata", {
          ...shared,
          ...filter,
          day: day.startsWith("rolling") ? [] : day,
          output_format: "array_of_arrays",
          insert_nulls: "segments",
          minor_currency: !scene.options,
        });
        return result.data.map(([time, price]) => [
          Date.parse(time),
          filter.period_filter && price !== null ? 1 : price,
        ]);
      };
      for (const [level_type, classes] of Object.entries({ level: LEVELS, rating_level: RATINGS })) {
        const config = await card({ day, ...shared, level_type, highlight_peak_price: true });
        const filters = [
          { period_filter: "best_price" },
          { period_filter: "peak_price" },
          ...classes.map((each) => ({ [`${level_type}_filter`]: each, connect_segments: true })),
        ];
        const lines = (config.card ?? config).series.map((series) => drawn(series, states));
        expect(lines, JSON.stringify([day, shared, level_type])).toEqual(await Promise.all(filters.map(points)));
      }
    }
  });
});

describe("the rolling modes", () => {
  async function innerCard(now, parameters, states) {
    const home = open({ now });
    return evaluated(await home.card(parameters), states ?? home.states, now);
  }

  test.each([
    ["09:00", { start: "day", offset: "-1440min" }, "2880min"],
    ["14:00", { start: "day" }, "2880min"],
    ["2025-10-27T09:00", { start: "day", offset: "-1500min" }, "2940min"],
    ["2026-03-28T14:00", { start: "day" }, "2820min"],
  ])("show two whole days at %s", async (now, span, graph_span) => {
    const card = await innerCard(now, {});
    expect([card.span, card.graph_span]).toEqual([span, graph_span]);
  });

  test.each([
    ["00:00", 26],
    ["06:00", 20],
    ["18:14", 8],
    ["23:45", 2.25],
    ["2025-10-26T00:00", 27],
  ])("zoom at %s to %d hours", async (now, hours) => {
    expect((await innerCard(now, { day: "rolling_window_autozoom" })).graph_span).toBe(`${hours * 60}min`);
  });

  test.each(["rolling_window", "rolling_window_autozoom"])("%s survives missing entities", async (day) => {
    const card = await innerCard("14:00", { day }, {});
    expect(card.graph_span).toMatch(/^\d+min$/);
    const unavailable = { [card.series[0].entity]: { state: "unavailable", attributes: {} } };
    expect(card.series.flatMap((series) => drawn(series, unavailable))).toEqual([]);
  });
});

test("a card names only entities that exist, whatever the home is called", async () => {
  const { states, card } = open({ now: "14:00", options: { homes: [{ name: `Jo's "$\{x}" Hütte` }] } });
  const { entities, card: inner } = await card({ day: "rolling_window_autozoom" });
  expect(entities).toHaveLength(3);
  expect(Object.keys(states)).toEqual(expect.arrayContaining([...entities, inner.series[0].entity]));
  expect(inner.series[0].entity).toBe("sensor.jo_s_x_hutte_price_chart");
});

test.each(CARD_MODES)("in %s all prices share an axis whose limits are left to ApexCharts", async (day) => {
  const result = await open({ now: "14:00", options: { language: "de" } }).card({ day });
  const { series, apex_config, yaxis } = result.card ?? result;
  const [prices, periods] = apex_config.yaxis;
  expect([...periods.seriesName, ...prices.seriesName]).toEqual(series.map(({ name }) => name));
  const run = (code) => runInNewContext(code.replace("EVAL:", ""));
  expect([[1, -8].map(run(periods.min)), [1, 30].map(run(periods.max))]).toEqual([
    [0, -8],
    [1, 30],
  ]);
  expect([yaxis, prices.min, prices.max, prices.tickAmount].filter((value) => value !== undefined)).toEqual([]);
  const label = run(prices.labels.formatter);
  expect([30, 0.1 + 0.2, -1e-17, -0.05, null].map(label)).toEqual(["30", "0,3", "0", "-0,05", ""]);
});

test("a card speaks the user's language and unit", async () => {
  const { card } = open({ now: "14:00", options: { language: "sv" }, currency: "SEK" });
  const { header, series, color_list } = await card({ day: "today", level_type: "level", resolution: "hourly" });
  expect(header.title).toBe("Prisnivå - I dag (Ø per timme)");
  expect(series[1]).toMatchObject({ name: "Mycket billigt", unit: "öre/kWh" });
  expect(color_list).toEqual(["#2ecc71", "#1e8449", "#2ecc71", "#3498db", "#e67e22", "#e74c3c"]);
});

test.each(CARD_MODES)("the text for %s is the card in both versions of YAML", async (day) => {
  const { result, yaml } = await open({ now: "14:00" }).reply("get_apexcharts_yaml", { day });
  expect(parse(yaml)).toEqual(result);
  expect(parse(yaml, { version: "1.1" })).toEqual(result);
});

import { cardFor } from "../src/api/cards/card.ts";
import { priceUnit } from "../src/core/prices/currency.ts";

const LEVEL = "sensor.flat_current_price_level";
const BEST = "binary_sensor.flat_best_price_period";

const heading = (text: string) => ({ type: "heading", heading: text });
const tile = (entity: string, name: string, color: string, more = {}) => ({
  type: "tile",
  entity,
  name,
  color,
  ...more,
});
const whileIn = (entity: string, state: string | string[]) => ({ visibility: [{ condition: "state", entity, state }] });
const unlessIn = (entity: string, state_not: string[]) => ({ visibility: [{ condition: "state", entity, state_not }] });

/** A tile has one fixed colour, so there is one for each, and the level decides which is seen. */
const byLevel = (entity: string, name: string, more = {}) => [
  tile(entity, name, "green", { ...more, ...whileIn(LEVEL, ["very_cheap", "cheap"]) }),
  tile(entity, name, "blue", { ...more, ...unlessIn(LEVEL, ["very_cheap", "cheap", "expensive", "very_expensive"]) }),
  tile(entity, name, "red", { ...more, ...whileIn(LEVEL, ["expensive", "very_expensive"]) }),
];

const chart = cardFor(
  { mode: "rolling_window", levelType: "rating_level", bands: ["best_price"], resolution: "interval", source: "total" },
  { slug: "flat", language: "en", unit: priceUnit("EUR", "auto") },
);

const now = [
  heading("Now"),
  ...byLevel("sensor.flat_current_electricity_price", "Price"),
  ...byLevel(LEVEL, "Level", { state_content: "label" }),
  tile("sensor.flat_today_s_lowest_price", "Lowest today", "green"),
  tile("sensor.flat_today_s_highest_price", "Highest today", "red"),
];

const WHEN_CHEAP = `\
{% set start = state_attr('${BEST}', 'start') %}
{% if start %}
{% set start, end = as_datetime(start), as_datetime(state_attr('${BEST}', 'end')) %}
**{{ start.strftime('%H:%M') }}–{{ end.strftime('%H:%M') }}**{{ ' tomorrow' if start.date() > now().date() }} at {{ state_attr('${BEST}', 'price_mean') }} ct/kWh
{% else %}
None ahead yet
{% endif %}
`;

const periods = [
  heading("Cheap period"),
  tile("sensor.flat_best_price_next_start_time", "Starts", "amber", whileIn(BEST, "off")),
  tile("sensor.flat_best_price_remaining_minutes", "Time left", "green", whileIn(BEST, "on")),
  tile(BEST, "Cheap now", "green"),
  { type: "markdown", content: WHEN_CHEAP, grid_options: { columns: 12, rows: 1 } },
];

export const EXAMPLE_DASHBOARD = {
  views: [
    {
      title: "Electricity",
      path: "electricity",
      type: "sections",
      max_columns: 2,
      sections: [
        { type: "grid", cards: now },
        { type: "grid", cards: periods },
        { type: "grid", column_span: 2, cards: [{ ...chart, grid_options: { columns: "full" } }] },
      ],
    },
  ],
};

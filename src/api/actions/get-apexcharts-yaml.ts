import { boolean, choice } from "../../base/text/fields.ts";
import { toYaml } from "../../base/text/to-yaml.ts";
import { PERIOD_KINDS } from "../../core/periods/period.ts";
import { CARD_MODES, cardFor, LEVEL_TYPES } from "../cards/card.ts";
import { chartParameters } from "../charts/parameters.ts";
import { defineAction } from "./action.ts";

export const getApexchartsYaml = defineAction({
  name: "get_apexcharts_yaml",
  title: "Get ApexCharts card",
  description: "Returns a price chart to paste into a dashboard. It needs apexcharts-card.",
  example: { day: "today", level_type: "level" },
  parameters: {
    day: choice(CARD_MODES)
      .default("rolling_window")
      .describe("One day, or a window that moves with the prices. The rolling ones also need config-template-card."),
    level_type: choice(LEVEL_TYPES)
      .default("rating_level")
      .describe("Colour by the three ratings, or by the five price levels."),
    highlight_best_price: boolean().default(true).describe("Shade the best price periods."),
    highlight_peak_price: boolean()
      .default(false)
      .describe("Offer the peak price periods too. A click in the legend shows them."),
    resolution: chartParameters.resolution,
    price_source: chartParameters.price_source.describe("The part of the price to draw."),
  },
  run(parameters, { view }) {
    const { day: mode, level_type: levelType, resolution, price_source: source } = parameters;
    const bands = PERIOD_KINDS.filter((kind) => parameters[`highlight_${kind}`]);
    return cardFor({ mode, levelType, bands, resolution, source }, view);
  },
  beside: (card) => ({ yaml: toYaml(card) }),
});

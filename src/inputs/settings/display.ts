import { choice, group, text } from "../../base/text/fields.ts";
import { DISPLAY_MODES } from "../../core/prices/currency.ts";
import { onOff } from "./switch.ts";

export const display = group({
  currency_display_mode: choice(DISPLAY_MODES).default("auto"),
  average_sensor_display: choice(["median", "mean"]).default("median"),
  attributes: choice(["full", "lean"]).default("full"),
  extended_descriptions: onOff.default(false),
  expose_home_details: onOff.default(false),
  chart_data_config: text(8192).optional(),
});

// The option groups that shape entities and periods: the one source of their defaults and ranges.
import type * as z from "zod";
import { choice, group, integer, number, text } from "../../base/text/fields.ts";
import { DISPLAY_MODES } from "../../core/prices/currency.ts";
import { onOff } from "./switch.ts";

/** Demands that each of `keys` is greater than the one before it. Either of the two may be the one to mend. */
const ascending =
  <K extends string>(...keys: K[]) =>
  (values: Record<K, number>, context: z.RefinementCtx) => {
    keys.forEach((key, index) => {
      const lower = keys[index - 1];
      if (!lower || values[key] > values[lower]) return;
      const message = `a number above ${lower} (${values[lower]})`;
      context.addIssue({ code: "custom", path: [key], message, params: { value: values[key] } });
    });
  };

export const display = group({
  currency_display_mode: choice(DISPLAY_MODES).default("auto"),
  average_sensor_display: choice(["median", "mean"]).default("median"),
  extended_descriptions: onOff.default(false),
  expose_home_details: onOff.default(false),
  chart_data_config: text(8192).optional(),
});

export const rating = group({
  threshold_low: number(-50, -5).default(-10),
  threshold_high: number(5, 50).default(10),
  hysteresis: number(0, 5).default(2),
  gap_tolerance: integer(0, 4).default(1),
  level_gap_tolerance: integer(0, 4).default(1),
});

const band = (flex: number, minutes: number) => ({
  flex: number(-100, 100).default(flex),
  min_distance_from_avg: number(-20, 20).default(5),
  min_period_length: integer(15, 240).default(minutes),
});

const relaxation = {
  max_level_gap_count: integer(0, 10).default(0),
  enable_min_periods: onOff.default(true),
  min_periods: integer(1, 10).default(2),
  relaxation_attempts: integer(1, 12).default(11),
  relaxation_limit: integer(10, 100).default(60),
  limit_period_share: onOff.default(true),
};

export const bestPrice = group({
  ...band(15, 60),
  max_level: choice(["any", "cheap", "very_cheap"]).default("any"),
  ...relaxation,
});

export const peakPrice = group({
  ...band(-15, 30),
  min_level: choice(["any", "expensive", "very_expensive"]).default("any"),
  ...relaxation,
});

export const volatility = group({
  threshold_moderate: number(5, 25).default(15),
  threshold_high: number(20, 40).default(30),
  threshold_very_high: number(35, 80).default(50),
}).superRefine(ascending("threshold_moderate", "threshold_high", "threshold_very_high"));

export const trend = group({
  threshold_rising: number(1, 50).default(3),
  threshold_strongly_rising: number(2, 100).default(9),
  threshold_falling: number(-50, -1).default(-3),
  threshold_strongly_falling: number(-100, -2).default(-9),
  min_price_change: number(0, 0.05).default(0.005),
  min_price_change_strongly: number(0, 0.1).default(0.015),
  change_confirmation: integer(2, 6).default(3),
})
  .superRefine(ascending("threshold_rising", "threshold_strongly_rising"))
  .superRefine(ascending("threshold_strongly_falling", "threshold_falling"));

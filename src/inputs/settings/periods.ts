import { choice, group, integer, number } from "../../base/text/fields.ts";
import { onOff } from "./switch.ts";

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

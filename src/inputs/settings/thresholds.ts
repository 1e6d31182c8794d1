// Where one rating, volatility or trend ends and the next begins.
import type * as z from "zod";
import { group, integer, number } from "../../base/text/fields.ts";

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

export const rating = group({
  threshold_low: number(-50, -5).default(-10),
  threshold_high: number(5, 50).default(10),
  hysteresis: number(0, 5).default(2),
  gap_tolerance: integer(0, 4).default(1),
  level_gap_tolerance: integer(0, 4).default(1),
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

import type * as z from "zod";
import { group, list } from "../../base/text/fields.ts";
import { display } from "./display.ts";
import { bestPrice, peakPrice } from "./periods.ts";
import { scheduleRows } from "./schedules.ts";
import { feeRow, tariff } from "./tariff.ts";
import { rating, trend, volatility } from "./thresholds.ts";

/** The groups that a home may override. */
export const settingsSchema = group({
  display: display.prefault({}),
  rating: rating.prefault({}),
  best_price: bestPrice.prefault({}),
  peak_price: peakPrice.prefault({}),
  volatility: volatility.prefault({}),
  trend: trend.prefault({}),
  tariff: tariff.prefault({}),
  fees: list(feeRow, 500).default([]),
  schedules: scheduleRows.default([]),
});

export type Settings = z.output<typeof settingsSchema>;

/** Whether a fee or schedule row is for this home. */
export const appliesTo = (
  row: { readonly home?: string },
  home: { readonly id: string; readonly slug: string },
): boolean => row.home === undefined || row.home === home.id || row.home.toLowerCase() === home.slug;

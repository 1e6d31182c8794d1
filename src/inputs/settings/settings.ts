import type * as z from "zod";
import { group, list } from "../../base/text/fields.ts";
import { batteryRows } from "./batteries.ts";
import { display } from "./display.ts";
import { appliesTo } from "./home-key.ts";
import { bestPrice, peakPrice } from "./periods.ts";
import { scheduleRows, scheduling } from "./schedules.ts";
import { changeRow, feeRow, tariff, wholeSubsidies } from "./tariff.ts";
import { rating, trend, volatility } from "./thresholds.ts";
import { ticker } from "./ticker.ts";

/** The groups that a home may override. */
export const settingsSchema = group({
  display: display.prefault({}),
  rating: rating.prefault({}),
  best_price: bestPrice.prefault({}),
  peak_price: peakPrice.prefault({}),
  volatility: volatility.prefault({}),
  trend: trend.prefault({}),
  ticker: ticker.prefault({}),
  tariff: tariff.prefault({}),
  fees: list(feeRow, 500).default([]),
  tariff_changes: list(changeRow, 100).default([]),
  schedules: scheduleRows.default([]),
  scheduling: scheduling.prefault({}),
  batteries: batteryRows.default([]),
}).check(wholeSubsidies);

export type Settings = z.output<typeof settingsSchema>;

/** The lists whose rows may name a home. */
export const ROW_LISTS = ["fees", "tariff_changes", "schedules", "batteries"] as const;

/** With only the rows that hold for this home. */
export const settingsOf = (settings: Settings, home: { readonly id: string; readonly slug: string }): Settings => ({
  ...settings,
  ...Object.fromEntries(ROW_LISTS.map((key) => [key, settings[key].filter((row) => appliesTo(row, home))])),
});

import { inUnit, type PriceUnit } from "../../core/prices/currency.ts";
import { quartilesOf } from "../../core/prices/quartiles.ts";
import { round } from "../../core/prices/rounding.ts";
import { coefficientOfVariation, percentDifference } from "../../core/prices/statistics.ts";
import { volatilityOf } from "../../core/prices/volatility.ts";
import type { HomeView } from "../../home/view.ts";
import { VOLATILITY_LABELS } from "../labels.texts.ts";
import { type Entity, sensor } from "./entity.ts";
import { priceText } from "./prices.texts.ts";
import { VOLATILITY_SCALE } from "./scales.ts";
import { inSuffix, leanOf, needsOf, WINDOWS, type WindowName } from "./windows.ts";

function typicalSpread(prices: readonly number[], median: number, unit: PriceUnit) {
  const quartiles = quartilesOf(prices);
  return (
    quartiles && {
      price_median: inUnit(median, unit),
      price_q25: inUnit(quartiles.lower, unit),
      price_q75: inUnit(quartiles.upper, unit),
      price_typical_spread: inUnit(quartiles.spread, unit),
      "price_typical_spread_%": round(percentDifference(median + quartiles.spread, median), 2) ?? undefined,
      price_spike_count: quartiles.spikeCount,
    }
  );
}

function eachDay(view: HomeView) {
  const today = WINDOWS.today(view).totals;
  const tomorrow = WINDOWS.tomorrow(view).totals;
  return {
    today_volatility: volatilityOf(today, view.settings.volatility),
    interval_count_today: today.length,
    ...(tomorrow.length > 0 && {
      tomorrow_volatility: volatilityOf(tomorrow, view.settings.volatility),
      interval_count_tomorrow: tomorrow.length,
    }),
  };
}

const volatilitySensor = (window: WindowName, name: string = window) =>
  sensor(`${name}_volatility`, {
    kind: "enum",
    suffix: `${name === window ? inSuffix(window) : name}_price_volatility`,
    text: priceText("volatility", window),
    labels: VOLATILITY_LABELS,
    icon: VOLATILITY_SCALE.unknown.icon,
    disabled: window !== "today",
    needs: needsOf(window),
    lean: leanOf(window, "price_volatility"),
    read(view) {
      const { totals, summary, timestamp } = WINDOWS[window](view);
      const state = volatilityOf(totals, view.settings.volatility);
      const { icon, color } = VOLATILITY_SCALE[state ?? "unknown"];
      return {
        state,
        timestamp,
        icon,
        attributes: {
          price_volatility: state,
          "price_coefficient_variation_%": round(coefficientOfVariation(totals), 2),
          price_spread: inUnit(summary?.spread, view.unit),
          price_min: inUnit(summary?.min, view.unit),
          price_max: inUnit(summary?.max, view.unit),
          price_mean: inUnit(summary?.mean, view.unit),
          ...(summary && typicalSpread(totals, summary.median, view.unit)),
          interval_count: totals.length,
          ...(window === "today_tomorrow" && eachDay(view)),
          icon_color: color,
        },
      };
    },
  });

export const VOLATILITY_ENTITIES: readonly Entity[] = [
  volatilitySensor("today"),
  volatilitySensor("tomorrow"),
  volatilitySensor("leading", "next_24h"),
  volatilitySensor("today_tomorrow"),
];

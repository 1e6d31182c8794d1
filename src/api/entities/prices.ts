import { inUnit, type PriceUnit, priceUnit } from "../../core/prices/currency.ts";
import { medianLevel } from "../../core/prices/levels.ts";
import { round } from "../../core/prices/rounding.ts";
import { type Slot, totalsOf } from "../../core/prices/slot.ts";
import { lowestBy, percentDifference, summarise } from "../../core/prices/statistics.ts";
import { contains } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";
import { resolutionOf } from "./diagnostics.ts";
import { type Entity, type Reading, sensor } from "./entity.ts";
import { priceText } from "./prices.texts.ts";
import { LEVEL_SCALE, token } from "./scales.ts";
import {
  HORIZONS,
  inSuffix,
  leanOf,
  needsOf,
  type PriceWindow,
  quarters,
  WINDOWS,
  type WindowName,
} from "./windows.ts";

type Attributes = Reading["attributes"];

const levelLook = ({ slots }: PriceWindow) => LEVEL_SCALE[token(medianLevel(slots)) ?? "unknown"];

const partsOf = (slot: Slot | undefined, unit: PriceUnit) => ({
  energy_price: inUnit(slot?.energy, unit) ?? undefined,
  tax: inUnit(slot?.tax, unit) ?? undefined,
  fees: inUnit(slot?.fees, unit) ?? undefined,
});

function intervalPrice(window: PriceWindow, unit: PriceUnit, details?: Attributes): Reading {
  const [slot] = window.slots;
  const { icon, color } = levelLook(window);
  return {
    state: slot?.total ?? null,
    timestamp: window.timestamp,
    icon,
    attributes: { ...partsOf(slot, unit), ...details, icon_color: color },
  };
}

const INTERVAL = { kind: "price", precise: true, icon: LEVEL_SCALE.unknown.icon } as const;

const INTERVAL_PRICES = [
  sensor("current_interval_price", {
    ...INTERVAL,
    suffix: "current_electricity_price",
    text: priceText("price", "current_interval"),
    measurement: true,
    lean: { keeps: ["resolution"] },
    read: (view) =>
      intervalPrice(WINDOWS.current_interval(view), view.unit, {
        resolution: resolutionOf(view),
        attribution: view.credit ?? undefined,
      }),
  }),
  sensor("current_interval_price_base", {
    ...INTERVAL,
    kind: "price_major",
    suffix: "current_electricity_price_energy_dashboard",
    text: priceText("dashboard", "current_interval"),
    measurement: true,
    read: (view) => intervalPrice(WINDOWS.current_interval(view), priceUnit(view.unit.code, "base")),
  }),
  sensor("next_interval_price", {
    ...INTERVAL,
    suffix: "next_electricity_price",
    text: priceText("price", "next_interval"),
    read: (view) => intervalPrice(WINDOWS.next_interval(view), view.unit),
  }),
  sensor("previous_interval_price", {
    ...INTERVAL,
    suffix: "previous_electricity_price",
    text: priceText("price", "previous_interval"),
    icon: "cash-refund",
    disabled: true,
    read: (view) => ({ ...intervalPrice(WINDOWS.previous_interval(view), view.unit), icon: undefined }),
  }),
];

function average(
  window: PriceWindow,
  { unit, settings }: HomeView,
  prices?: Attributes,
  details?: Attributes,
): Reading {
  const { summary } = window;
  const mean = inUnit(summary?.mean, unit);
  return {
    state: summary?.[settings.display.average_sensor_display] ?? null,
    timestamp: window.timestamp,
    attributes: {
      price_mean: mean,
      price_median: inUnit(summary?.median, unit),
      price_avg: mean,
      ...prices,
      interval_count: window.totals.length,
      ...details,
    },
  };
}

function averageParts({ slots }: PriceWindow, unit: PriceUnit): Attributes {
  const energy = summarise(slots.map((slot) => slot.energy).filter((price) => price !== null));
  const tax = summarise(slots.map((slot) => slot.tax).filter((price) => price !== null));
  return {
    ...(energy && { energy_price_mean: inUnit(energy.mean, unit), energy_price_median: inUnit(energy.median, unit) }),
    ...(tax && { tax_mean: inUnit(tax.mean, unit), tax_median: inUnit(tax.median, unit) }),
  };
}

const AVERAGE = { kind: "price", icon: "chart-line" } as const;

const AVERAGES = [
  ...(["today", "tomorrow"] as const).map((day) =>
    sensor(`average_price_${day}`, {
      ...AVERAGE,
      suffix: `price_${day}`,
      text: priceText("average", day),
      needs: needsOf(day),
      measurement: day === "today",
      lean: leanOf(day),
      read: (view) => average(WINDOWS[day](view), view, averageParts(WINDOWS[day](view), view.unit)),
    }),
  ),
  ...(["trailing", "leading"] as const).map((window) =>
    sensor(`${window}_price_average`, {
      ...AVERAGE,
      ...(window === "leading" && { icon: "chart-line-variant", disabled: true }),
      suffix: `price_${window}_24h`,
      text: priceText("average", window),
      read: (view) => average(WINDOWS[window](view), view),
    }),
  ),
  ...(["current", "next"] as const).map((which) =>
    sensor(`${which}_hour_average_price`, {
      kind: "price",
      suffix: `hourly_price_${which}`,
      text: priceText("average", `${which}_hour`),
      icon: LEVEL_SCALE.unknown.icon,
      read(view) {
        const window = WINDOWS[`${which}_hour`](view);
        const { icon, color } = levelLook(window);
        return { ...average(window, view, {}, { icon_color: color }), icon };
      },
    }),
  ),
  ...HORIZONS.map(({ hours, disabled }) => {
    const window = quarters(1, 4 * hours);
    return sensor(`next_avg_${hours}h`, {
      ...AVERAGE,
      suffix: `price_next_${hours}h`,
      text: priceText("average", hours),
      disabled,
      lean: { keeps: ["hours"] },
      read: (view) => average(window(view), view, {}, { hours }),
    });
  }),
];

const EXTREMES = [
  { word: "lowest", short: "min", sign: 1, icon: "arrow-collapse-down" },
  { word: "highest", short: "max", sign: -1, icon: "arrow-collapse-up" },
] as const;

function extreme(name: WindowName, sign: 1 | -1, view: HomeView, withParts: boolean): Reading {
  const { slots, timestamp } = WINDOWS[name](view);
  const slot = lowestBy(slots, ({ total }) => sign * total);
  const day = slot && view.snapshot.days.find((each) => contains(each, slot.start));
  const lowest = day?.known ? Math.min(...totalsOf(day.slots)) : null;
  const comparable = slot !== undefined && lowest !== null;
  return {
    state: slot?.total ?? null,
    timestamp: slot?.start ?? timestamp,
    attributes: {
      ...(withParts && partsOf(slot, view.unit)),
      price_diff_from_daily_min: comparable ? inUnit(slot.total - lowest, view.unit) : null,
      "price_diff_from_daily_min_%": comparable ? round(percentDifference(slot.total, lowest), 2) : null,
      interval_count: slots.length,
    },
  };
}

const DAILY_EXTREMES = (["today", "tomorrow"] as const).flatMap((day) =>
  EXTREMES.map(({ word, sign, icon }) =>
    sensor(`${word}_price_${day}`, {
      kind: "price",
      suffix: `${inSuffix(day)}_${word}_price`,
      text: priceText(word, day),
      icon,
      needs: needsOf(day),
      lean: leanOf(day),
      read: (view) => extreme(day, sign, view, true),
    }),
  ),
);

const ROLLING_EXTREMES = (["trailing", "leading"] as const).flatMap((window) =>
  EXTREMES.map(({ word, short, sign, icon }) =>
    sensor(`${window}_price_${short}`, {
      kind: "price",
      suffix: `${window}_24h_${short}imum_price`,
      text: priceText(word, window),
      icon,
      disabled: true,
      lean: { keeps: ["timestamp"] },
      read: (view) => extreme(window, sign, view, false),
    }),
  ),
);

export const PRICE_ENTITIES: readonly Entity[] = [
  ...INTERVAL_PRICES,
  ...AVERAGES,
  ...DAILY_EXTREMES,
  ...ROLLING_EXTREMES,
];

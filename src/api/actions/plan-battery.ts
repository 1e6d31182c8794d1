import { list, number } from "../../base/text/fields.ts";
import { planBattery as plan } from "../../core/battery/plan.ts";
import { perEuro } from "../../core/prices/currency.ts";
import { round } from "../../core/prices/rounding.ts";
import { mean } from "../../core/prices/statistics.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { floorTo, MINUTE_MS, QUARTER_MS } from "../../core/time/time.ts";
import { percentOf, storedAt } from "../../home/battery/status.ts";
import { batterySteps, meanLoadKw } from "../../home/battery/steps.ts";
import {
  type BatteryFigures,
  batteryFault,
  batteryFields,
  batteryOf,
  loadKw,
} from "../../inputs/settings/batteries.ts";
import { impossibleRates } from "../../inputs/settings/battery-checks.ts";
import { isImplausibleAmount } from "../../inputs/settings/row-checks.ts";
import { ActionError } from "../action-error.ts";
import { defineAction } from "./action.ts";

/** Three days, one of them with a clock change. */
const MAX_VALUES = 292;
const DAY_VALUES = 96;

const series = list(loadKw, MAX_VALUES, 1).optional();

/** A list that ends early goes on as it did a day before, and one shorter than a day with `rest`. */
function valueIn(values: readonly number[], index: number, rest: number): number {
  if (values.length === 1) return values[0] as number;
  if (index < values.length) return values[index] as number;
  return values.length >= DAY_VALUES ? valueIn(values, index - DAY_VALUES, rest) : rest;
}

function check(figures: BatteryFigures, currency: string): void {
  const refuse = (key: string, allowed: string) => {
    throw new ActionError(
      "invalid_parameter",
      `${key}: ${Reflect.get(figures, key)} is not valid; allowed: ${allowed}`,
    );
  };
  const fault = batteryFault(figures);
  if (fault) refuse(...fault);
  for (const { option, capacity } of impossibleRates(figures)) {
    refuse(option, `a power in kW that fills a capacity_kwh of ${capacity} in 10 minutes to 100 hours`);
  }
  if (isImplausibleAmount(figures.wear_cost ?? 0, currency))
    refuse("wear_cost", `${currency} per kWh, not cents or øre`);
}

export const planBattery = defineAction({
  name: "plan_battery",
  title: "Plan a home battery",
  description:
    "Returns the cheapest mode of a home battery for each quarter-hour with a known price. It switches and keeps nothing.",
  example: { level: 40, capacity_kwh: 10, charge_kw: 5 },
  parameters: {
    level: number(0, 100).describe("The battery's level now, in percent."),
    ...batteryFields,
    load_kw: series.describe(
      "The house's load: one number, or one for each quarter-hour from the current one. Without it: by Tibber's estimate of the year, else 0.45.",
    ),
    solar_kw: series.describe("The solar power: one number, or one for each quarter-hour from the current one."),
    end_value: number(-100, 100)
      .optional()
      .describe("What a kWh left in the battery after the last known price is worth. Without it: by the estimates."),
  },
  run({ level, load_kw, solar_kw = [0], end_value, ...figures }, { home, view }) {
    const { now, unit, details, snapshot } = view;
    check(figures, unit.code);
    const battery = batteryOf(figures, unit.code);
    const load = load_kw ?? [meanLoadKw(details)];
    const usual = mean(load);
    const netKw = (_: number, index: number) => valueIn(load, index, usual) - valueIn(solar_kw, index, 0);
    const steps = batterySteps(home.batteryPricing(now), now, netKw, end_value === undefined);
    const time = (instant: number) => formatTime(instant, snapshot.timeZone);
    if (steps.length === 0) {
      const [start, end] = [floorTo(now, MINUTE_MS), floorTo(now, QUARTER_MS) + QUARTER_MS].map(time);
      const unknown = { cost: null, cost_without_plan: null, gain: null, currency: unit.code };
      return { plan: [{ start, end, mode: "self_consumption", level: null }], ...unknown, reason: "no_price" };
    }
    const storedKwh = storedAt(level, battery);
    const found = plan({ battery, steps, storedKwh, endValue: end_value, perEuro: perEuro(unit.code) });
    return {
      plan: found.steps.map(({ start, end, mode, storedKwh: stored }) => ({
        start: time(start),
        end: time(end),
        mode,
        level: round(percentOf(stored, battery), 2),
      })),
      cost: round(found.cost, 4),
      cost_without_plan: round(found.costWithoutPlan, 4),
      gain: round(found.gain, 4),
      currency: unit.code,
    };
  },
});

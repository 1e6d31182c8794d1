import { controlLabel, controlText } from "../api/entities/controls.texts.ts";
import { periodReason } from "../api/entities/period-reason.ts";
import { SIGNAL_LABELS } from "../api/entities/ticker.texts.ts";
import { type TickerHour, tickerOf } from "../api/entities/ticker.ts";
import type { Language } from "../base/language.ts";
import { PERIOD_KINDS, type Periods } from "../core/periods/period.ts";
import { inUnit, type PriceUnit } from "../core/prices/currency.ts";
import { byStart } from "../core/prices/price.ts";
import { publicationOn, slotsIfKnown } from "../core/prices/price-day.ts";
import { slotsIn, totalsOf } from "../core/prices/slot.ts";
import { mean, median } from "../core/prices/statistics.ts";
import { DAY_NAMES, type DayName } from "../core/snapshot.ts";
import type { Control, ControlName } from "../home/overrides.ts";
import type { HomeView } from "../home/view.ts";
import { pageBattery } from "./battery-model.ts";
import type { PageControl, PageDay, PageHome, PageHour, PagePeriod, PageTicker } from "./model.ts";

const UNITS: Partial<Record<ControlName, string>> = {
  flex: "%",
  min_distance: "%",
  min_period_length: "min",
  relaxation_limit: "%",
};

const averagesOf = (totals: readonly number[], unit: PriceUnit) => ({
  mean: inUnit(mean(totals), unit),
  median: inUnit(median(totals), unit),
});

/** Those from yesterday on, in time order. */
export function pagePeriods(periods: Periods, view: HomeView): PagePeriod[] {
  const { snapshot, unit } = view;
  return PERIOD_KINDS.flatMap((kind) =>
    periods[kind]
      .filter(({ end }) => end > snapshot.yesterday.start)
      .map((period) => ({
        kind,
        start: period.start,
        end: period.end,
        ...averagesOf(totalsOf(slotsIn(snapshot.slots, period)), unit),
        reason: periodReason(period, kind, view),
      })),
  ).sort(byStart);
}

function pageDay(id: DayName, { snapshot, unit }: HomeView): PageDay {
  const { start, end, slots, known } = snapshot[id];
  if (!known) return { id, start, end, prices: null };
  const totals = totalsOf(slots);
  const prices = {
    lowest: inUnit(Math.min(...totals), unit),
    ...averagesOf(totals, unit),
    highest: inUnit(Math.max(...totals), unit),
  };
  return { id, start, end, prices };
}

function pageControl({ key, kind, name, value, configured, range }: Control, language: Language): PageControl {
  const text = controlText(name, kind)(language);
  return {
    key,
    kind,
    label: controlLabel(name, language),
    help: `${text.description} ${text.tips}`,
    unit: UNITS[name] ?? "",
    value,
    configured,
    range,
  };
}

function pageTicker(view: HomeView): PageTicker {
  const { unit, status } = view;
  const ticker = tickerOf(view);
  const hourOf = ({ start, quarters, price, signal, mark }: TickerHour): PageHour => ({
    start: Date.parse(start),
    quarters: quarters.map((quarter) => inUnit(quarter, unit)),
    price: inUnit(price, unit),
    signal,
    mark,
  });
  return {
    signal: ticker.signal,
    signalLabel: ticker.signal && SIGNAL_LABELS[view.language][ticker.signal],
    currentQuarter: ticker.current_quarter,
    nextHours: ticker.next_hours.map(hourOf),
    hours: ticker.hours.map(hourOf),
    dataDay: ticker.data_day,
    lastUpdate: status.fetchedAt,
    successRate: ticker.success_rate,
    source: ticker.source,
  };
}

export function pageHome(view: HomeView): PageHome {
  const { slug, name, unit, credit, snapshot, language } = view;
  const shown = [...snapshot.yesterday.slots, ...snapshot.today.slots, ...slotsIfKnown(snapshot.tomorrow)];
  return {
    slug,
    name,
    unit: { label: unit.label, decimals: unit.decimals },
    credit,
    average: view.settings.display.average_sensor_display,
    lean: view.lean,
    days: DAY_NAMES.map((day) => pageDay(day, view)),
    publication: publicationOn(snapshot.today),
    slots: shown.map(({ start, total, level }) => [start, inUnit(total, unit), level]),
    periods: pagePeriods(snapshot.periods, view),
    schedules: view.schedules.map(({ name, on, status, runs, priceMean }) => ({
      name,
      on,
      status,
      runs,
      mean: inUnit(priceMean, unit),
    })),
    battery: pageBattery(view),
    controls: view.controls.map((control) => pageControl(control, language)),
    ticker: pageTicker(view),
  };
}

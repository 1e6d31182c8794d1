// All that a price display shows, worked out here so that the device only draws it.

import { byClockHour, clockHourAt, totalsByQuarter } from "../../core/prices/clock-hours.ts";
import { inUnit, priceUnit } from "../../core/prices/currency.ts";
import { type Level, medianLevel } from "../../core/prices/levels.ts";
import { type Extreme, markedHours } from "../../core/prices/marked-hours.ts";
import { type PriceDay, slotsIfKnown } from "../../core/prices/price-day.ts";
import { round } from "../../core/prices/rounding.ts";
import { type Signal, signalByLevel, signalOf } from "../../core/prices/signal.ts";
import { slotAt, slotsIn } from "../../core/prices/slot.ts";
import { meanOfKnown } from "../../core/prices/statistics.ts";
import { formatClock, formatTime } from "../../core/time/calendar.ts";
import { HOUR_MS, QUARTER_MS, SECOND_MS, type Span } from "../../core/time/time.ts";
import { perRevision } from "../../home/memo.ts";
import type { HomeView } from "../../home/view.ts";
import { type Entity, type HomeTopic, sensor } from "./entity.ts";
import { COLORS } from "./scales.ts";
import { validUntil } from "./state.ts";
import { SIGNAL_LABELS, SIGNAL_TEXT } from "./ticker.texts.ts";

const HOURS_SHOWN = 3;
/** What the topic has left for the credit, if it is to stay under 1 KB. */
const MAX_CREDIT_BYTES = 350;

export interface TickerHour {
  readonly start: string;
  /** `HH:MM` */
  readonly time: string;
  readonly quarters: readonly (number | null)[];
  /** The mean; null unless all four quarters are known. */
  readonly price: number | null;
  readonly signal: Signal | null;
  readonly mark: Extreme | null;
}

/** Prices are rounded, in major units per kWh, and null where unknown. Times are ISO 8601 in the home's zone. */
export interface Ticker {
  readonly currency: string;
  readonly price: number | null;
  readonly signal: Signal | null;
  /** 1 to 4. */
  readonly current_quarter: number;
  /** This hour and the next two, known or not. */
  readonly next_hours: readonly TickerHour[];
  /** Every hour that has a price: those of today, and of tomorrow once that is known. */
  readonly hours: readonly TickerHour[];
  /** The mean of today's complete hours, if today is known. */
  readonly day_mean: number | null;
  /** Today's date, if a price of today is known. */
  readonly data_day: string | null;
  readonly last_update: string | null;
  /** Percent of the requests since the start. */
  readonly success_rate: number | null;
  readonly source: string;
  readonly credit: string | null;
  readonly valid_until: string;
}

const signalFor = (price: number, level: Level, { settings, unit }: HomeView): Signal =>
  settings.ticker.bands === "levels" ? signalByLevel(price, level) : signalOf(price, unit.code);

const hoursOf = perRevision((view) => {
  const { snapshot, unit } = view;
  const { slots, today, tomorrow, timeZone } = snapshot;
  const major = priceUnit(unit.code, "base");
  const hoursOn = (day: PriceDay) =>
    markedHours(day.slots, timeZone).map((hour) => (day.known ? hour : { ...hour, mark: null }));
  const todays = hoursOn(today);
  const complete = [...todays, ...hoursOn(tomorrow)];
  const describe = (hour: Span): TickerHour => {
    const { mean, mark = null } = complete.find(({ start }) => start === hour.start) ?? {};
    const level = medianLevel(slotsIn(slots, hour));
    return {
      start: formatTime(hour.start, timeZone),
      time: formatClock(hour.start, timeZone),
      quarters: totalsByQuarter(slots, hour).map((total) => inUnit(total, major)),
      price: inUnit(mean, major),
      signal: mean === undefined || level === null ? null : signalFor(mean, level, view),
      mark,
    };
  };
  return {
    describe,
    known: byClockHour([...today.slots, ...slotsIfKnown(tomorrow)], timeZone).map(describe),
    dayMean: today.known ? inUnit(meanOfKnown(todays.map(({ mean }) => mean)), major) : null,
  };
});

export function tickerOf(view: HomeView): Ticker {
  const { now, snapshot, status, unit } = view;
  const { timeZone, today } = snapshot;
  const { describe, known, dayMean } = hoursOf(view);
  const slot = slotAt(snapshot.slots, now);
  return {
    currency: unit.code,
    price: inUnit(slot?.total, priceUnit(unit.code, "base")),
    signal: slot ? signalFor(slot.total, slot.level, view) : null,
    current_quarter: Math.floor((now - clockHourAt(now, timeZone).start) / QUARTER_MS) + 1,
    next_hours: Array.from({ length: HOURS_SHOWN }, (_, ahead) =>
      describe(clockHourAt(now + ahead * HOUR_MS, timeZone)),
    ),
    hours: known,
    day_mean: dayMean,
    data_day: today.slots.length > 0 ? today.date : null,
    last_update: status.fetchedAt === null ? null : formatTime(status.fetchedAt, timeZone),
    success_rate: status.successRate === null ? null : round(status.successRate * 100, 0),
    source: view.source.publisher,
    credit: view.credit,
    valid_until: validUntil(now, timeZone),
  };
}

/** No lists and no nesting, and the deadline also as a number: a microcontroller reads this. */
function flatTicker(view: HomeView) {
  const { next_hours, hours: _all, credit, ...values } = tickerOf(view);
  const quarters = next_hours[0]?.quarters.map((price, index) => [`quarter_${index + 1}`, price]) ?? [];
  const hours = next_hours.flatMap(({ time, price, mark }, index) =>
    Object.entries({ time, price, mark }).map(([name, value]) => [`hour_${index + 1}_${name}`, value]),
  );
  return {
    ...Object.fromEntries([...quarters, ...hours]),
    ...values,
    valid_until_unix: Date.parse(values.valid_until) / SECOND_MS,
    credit: Buffer.byteLength(JSON.stringify(credit)) <= MAX_CREDIT_BYTES ? credit : values.source,
  };
}

const SIGNAL_COLORS: Readonly<Record<Signal, string>> = {
  negative: COLORS.info,
  very_low: COLORS.success,
  low: COLORS.success,
  medium: COLORS.grey,
  high: COLORS.warning,
  very_high: COLORS.error,
  extreme: COLORS.error,
};

export const TICKER_ENTITIES: readonly Entity[] = [
  sensor("price_signal", {
    kind: "enum",
    icon: "traffic-light",
    labels: SIGNAL_LABELS,
    text: (language) => SIGNAL_TEXT[language],
    read: (view) => {
      const { snapshot, now, unit, credit } = view;
      const slot = slotAt(snapshot.slots, now);
      if (!slot) return "unavailable";
      const signal = signalFor(slot.total, slot.level, view);
      return {
        state: signal,
        attributes: {
          price: inUnit(slot.total, unit),
          attribution: credit ?? undefined,
          icon_color: SIGNAL_COLORS[signal],
        },
      };
    },
  }),
];

export const TICKER_TOPICS: readonly HomeTopic[] = [{ key: "ticker", payload: flatTicker }];

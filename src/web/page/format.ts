import { contains, DAY_MS, HOUR_MS, MINUTE_MS, type Span } from "../../core/time/time.ts";
import type { PageState } from "../model.ts";
import { FRAME_WORDS } from "./frame.texts.ts";

export const UNKNOWN = "–";

/** Numbers in the page's language, and times on the home's clock, wherever the browser is. */
export function formatOf({ language, timeZone, home }: PageState) {
  const locale = language === "en" ? "en-GB" : language;
  const dates = (options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locale, { timeZone, ...options });
  const clockOptions = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" } as const;
  const plainClock = dates(clockOptions).format;
  const zonedClock = dates({ ...clockOptions, timeZoneName: "short" }).format;
  const date = dates({ weekday: "short", day: "numeric", month: "short" }).format;
  const { decimals = 2, label: unit = "" } = home?.unit ?? {};
  const signed = (options: Intl.NumberFormatOptions) => {
    const { format } = new Intl.NumberFormat(locale, options);
    return (value: number) => format(value + 0).replace("-", "−");
  };
  const fixed = signed({ minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const price = (value: number | null | undefined) => (typeof value === "number" ? fixed(value) : UNKNOWN);

  /** The hour that autumn repeats gets its zone's name. */
  function clock(time: number): string {
    const repeated = [time - HOUR_MS, time + HOUR_MS].some((other) => plainClock(other) === plainClock(time));
    return repeated ? zonedClock(time) : plainClock(time);
  }

  function day(time: number): string {
    const known = home?.days.find((each) => contains(each, time));
    return known ? FRAME_WORDS[language].days[known.id] : date(time);
  }

  /** As `day`, within a sentence. A date keeps its capitals. */
  function dayInSentence(time: number): string {
    return home?.days.some((each) => contains(each, time)) ? day(time).toLowerCase() : date(time);
  }

  /** To stand within a sentence; today goes without saying. */
  function moment(time: number): string {
    const known = home?.days.find((each) => contains(each, time));
    if (known?.id === "today") return clock(time);
    return `${dayInSentence(time)} ${clock(time)}`;
  }

  function duration(lengthMs: number): string {
    const days = lengthMs < 3 * DAY_MS ? 0 : Math.floor(lengthMs / DAY_MS);
    const parts = [
      [days, "day"],
      [Math.floor((lengthMs - days * DAY_MS) / HOUR_MS), "hour"],
      [Math.floor((lengthMs % HOUR_MS) / MINUTE_MS), "minute"],
    ] as const;
    const shown = lengthMs < MINUTE_MS ? parts.slice(2) : parts.filter(([count]) => count > 0).slice(0, 2);
    return shown.map(([count, name]) => count.toLocaleString(locale, { style: "unit", unit: name })).join(" ");
  }

  return {
    unit,
    price,
    priceWithUnit: (value: number | null | undefined) => `${price(value)}\u00a0${unit}`,
    number: signed({ maximumFractionDigits: 4 }),
    money: (amount: number, currency: string) =>
      signed({ style: "currency", currency })(Math.round(amount * 100) / 100),
    plainClock,
    clock,
    date,
    /** Of a date such as `2027-01-01`. */
    longDate: (text: string) => dates({ dateStyle: "long", timeZone: "UTC" }).format(Date.parse(text)),
    day,
    dayInSentence,
    moment,
    duration,
    span: ({ start, end }: Span) => `${clock(start)}–${clock(end)}`,
  };
}

export type Format = ReturnType<typeof formatOf>;

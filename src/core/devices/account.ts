// What a schedule's energy has cost and saved.
import { round } from "../prices/rounding.ts";
import { minutesIn, type Outlook, quartersOf } from "../schedules/outlook.ts";
import { totalMinutes } from "../schedules/rules.ts";
import { dateAt } from "../time/calendar.ts";
import { clipped } from "../time/spans.ts";
import { ceilTo, contains, DAY_MS, floorTo, HOUR_MS, MINUTE_MS, QUARTER_MS, type Span } from "../time/time.ts";
import { type MeterMark, markAt, meterStep } from "./meter.ts";

/** Energy waits this long for its real prices, and then takes the estimate. */
const LONGEST_WAIT_MS = 3 * DAY_MS;
/** A meter that is away this long gives way to the power. */
const METER_PATIENCE_MS = 12 * HOUR_MS;
/** A device that is not seen may have been used by hand since a run, so only a meter this late is still the run's. */
const UNSEEN_LATE_MS = 2 * HOUR_MS;
/** A device may draw this much more than it is said to without its meter being taken for late. */
const USUAL_EXCESS = 1.5;
/** A clock this far past the last price shows a wrong date. */
const BELIEVED_DAYS = 30;
/** Prices are not kept this long, so a clock that shows a time with a price cannot be so far behind. */
const SURELY_AHEAD_MS = 20 * DAY_MS;
const DECIMALS = 8;

export interface Sums {
  readonly kwh: number;
  readonly cost: number;
  readonly saved: number;
}

/** The energy of one quarter-hour. Outside a window there is nothing to compare with, and nothing is saved. */
export interface Use {
  readonly start: number;
  readonly kwh: number;
  readonly window?: Span | undefined;
}

export interface MoneyAccount {
  /** By currency and month, as in `EUR 2026-12`. */
  readonly months: Readonly<Record<string, Sums>>;
  /** Not in the months yet, as a price is missing. */
  readonly open: readonly Use[];
  /** All energy before this time is in one of the two. */
  readonly countedUntil: number;
  readonly meter?: (MeterMark & { readonly id: string }) | undefined;
}

export interface Valuation {
  readonly outlook: Outlook;
  readonly currency: string;
}

/** What there is to count at one look. */
export interface Usage {
  readonly now: number;
  /** When the device was on. That is final up to `finalUntil`. */
  readonly on: readonly Span[];
  readonly finalUntil: number;
  /** False where `on` is only what was published. */
  readonly seesDevice: boolean;
  readonly powerKw: number | undefined;
  /** Its reading is undefined while it has none, and has stood `since` then. */
  readonly meter?:
    | { readonly id: string; readonly kwh: number | undefined; readonly since?: number | undefined }
    | undefined;
  readonly windowAt: (time: number) => Span;
}

const NOTHING: Sums = { kwh: 0, cost: 0, saved: 0 };

export const accountFrom = (now: number): MoneyAccount => ({ months: {}, open: [], countedUntil: now });

const plus = (a: Sums, b: Sums): Sums => ({
  kwh: round(a.kwh + b.kwh, DECIMALS),
  cost: round(a.cost + b.cost, DECIMALS),
  saved: round(a.saved + b.saved, DECIMALS),
});

const monthOf = (time: number, { outlook, currency }: Valuation) =>
  `${currency} ${dateAt(time, outlook.timeZone).slice(0, 7)}`;

function booked(months: MoneyAccount["months"], uses: readonly Use[], pricing: Valuation): MoneyAccount["months"] {
  const { outlook } = pricing;
  const result = { ...months };
  for (const { start, kwh, window } of uses) {
    const price = outlook.priceAt(start) ?? 0;
    const usual = (window && outlook.meanOver([window])) ?? price;
    const month = monthOf(start, pricing);
    result[month] = plus(result[month] ?? NOTHING, { kwh, cost: kwh * price, saved: kwh * (usual - price) });
  }
  return result;
}

/** Spreads energy evenly over `spans`. */
function usesOf(kwh: number, spans: readonly Span[], { windowAt }: Usage): Use[] {
  if (kwh <= 0) return [];
  const minutes = totalMinutes(spans);
  return spans.flatMap((span) =>
    quartersOf(span).map((start) => {
      const window = windowAt(start);
      return { start, kwh: (kwh * minutesIn(span, start)) / minutes, ...(contains(window, start) && { window }) };
    }),
  );
}

function byPower(account: MoneyAccount, until: number, usage: Usage): MoneyAccount {
  const spans = clipped(usage.on, { start: account.countedUntil, end: until });
  const last = spans.at(-1);
  if (!last) return account;
  const kwh = ((usage.powerKw ?? 0) * totalMinutes(spans)) / 60;
  return { ...account, open: [...account.open, ...usesOf(kwh, spans, usage)], countedUntil: last.end };
}

/**
 * When a rise was used: while the device was on, if it was at all. Where the time since the `last` mark cannot explain
 * it, the meter has reported late, and it is of all the time since that last moved.
 */
function timesOfRise(kwh: number, last: MeterMark, end: number, { on, powerKw, seesDevice }: Usage): Span[] {
  const between = { start: Math.max(last.at, end - LONGEST_WAIT_MS), end };
  const lately = clipped(on, between);
  if (lately.length > 0 && (!powerKw || kwh <= (USUAL_EXCESS * powerKw * totalMinutes(lately)) / 60)) return lately;
  const stoodSince = Math.max(last.movedAt, end - (seesDevice ? LONGEST_WAIT_MS : UNSEEN_LATE_MS));
  const meanwhile = clipped(on, { start: Math.min(stoodSince, between.start), end });
  return meanwhile.length > 0 ? meanwhile : [between];
}

function byMeter(account: MoneyAccount, { id, kwh: reading }: { id: string; kwh: number }, usage: Usage): MoneyAccount {
  const at = floorTo(usage.now, MINUTE_MS);
  const last = account.meter?.id === id ? account.meter : undefined;
  if (!last || at < last.at) {
    return { ...byPower(account, usage.now, usage), meter: { id, ...markAt(reading, at) } };
  }
  if (floorTo(at, QUARTER_MS) <= last.at) return account;
  const { mark, kwh } = meterStep(last, reading, at, usage.powerKw);
  // What was used between the meter's report and this look is still to come, with its next report.
  const reportedAt = Math.min(at, Math.max(last.at, ceilTo(usage.meter?.since ?? at, MINUTE_MS)));
  const meter = { id, ...mark, ...(mark.movedAt === at && { movedAt: reportedAt }) };
  if (kwh === null) return { ...byPower(account, usage.now, usage), meter };
  const uses = usesOf(kwh, timesOfRise(kwh, last, at, usage), usage);
  return {
    ...account,
    open: [...account.open, ...uses],
    countedUntil: Math.max(account.countedUntil, usage.now),
    meter,
  };
}

function counted(account: MoneyAccount, usage: Usage): MoneyAccount {
  const { meter, now, finalUntil, powerKw } = usage;
  if (meter?.kwh !== undefined) return byMeter(account, { id: meter.id, kwh: meter.kwh }, usage);
  const last = account.meter;
  if (last && last.id === meter?.id && (!powerKw || now - last.at < METER_PATIENCE_MS)) return account;
  return byPower(last ? { ...account, meter: undefined } : account, floorTo(finalUntil, QUARTER_MS), usage);
}

const clockIsBelieved = (now: number, outlook: Outlook) =>
  Array.from({ length: BELIEVED_DAYS }, (_, days) => now - days * DAY_MS).some((start) =>
    outlook.knows({ start, end: start + 1 }),
  );

/** With what a clock that was ahead has dated later than `now` moved to the present. */
export function accountBackAt(account: MoneyAccount, now: number): MoneyAccount {
  const open = account.open.map((use) => (use.start > now ? { start: floorTo(now, QUARTER_MS), kwh: use.kwh } : use));
  return { ...account, open, countedUntil: Math.min(account.countedUntil, now) };
}

/** The account with all whole quarter-hours counted. It is the same object while there is nothing new. */
export function accountAt(last: MoneyAccount, usage: Usage, pricing: Valuation): MoneyAccount {
  const { outlook } = pricing;
  const wasAhead =
    last.countedUntil > usage.now + SURELY_AHEAD_MS && outlook.knows({ start: usage.now, end: usage.now + 1 });
  const account = counted(wasAhead ? accountBackAt(last, usage.now) : last, usage);
  if (account !== last && !clockIsBelieved(usage.now, outlook)) return last;
  const isDue = ({ start, window = { start, end: start + QUARTER_MS } }: Use) =>
    outlook.knows(window) || (usage.now - start > LONGEST_WAIT_MS && clockIsBelieved(usage.now, outlook));
  const due = account.open.filter(isDue);
  if (due.length === 0) return account;
  const open = account.open.filter((use) => !due.includes(use));
  return { ...account, open, months: booked(account.months, due, pricing) };
}

export interface Money {
  readonly source: "meter" | "power";
  readonly month: Sums;
  readonly total: Sums;
}

/** Energy whose price is still missing counts at its estimate. */
export function moneyIn(account: MoneyAccount, now: number, pricing: Valuation): Money {
  const months = booked(account.months, account.open, pricing);
  const own = Object.entries(months).filter(([key]) => key.startsWith(`${pricing.currency} `));
  return {
    source: account.meter ? "meter" : "power",
    month: months[monthOf(now, pricing)] ?? NOTHING,
    total: own.reduce((total, [, sums]) => plus(total, sums), NOTHING),
  };
}

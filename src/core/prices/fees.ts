import { wallClock } from "../time/calendar.ts";
import { type Calendar, type Days, isOneOf } from "../time/holidays.ts";
import { sum } from "./statistics.ts";

const MINUTES_PER_DAY = 1440;

/** An amount per kWh, and when it is due. A condition that is not given always holds. */
export interface Fee {
  readonly amount: number;
  /** Minutes past midnight. The end is exclusive; one at or before the start wraps around midnight. */
  readonly from?: number;
  readonly to?: number;
  readonly days?: Days;
  /** January is 1. */
  readonly months?: readonly number[];
  /** `YYYY-MM-DD`, both included. */
  readonly valid_from?: string;
  readonly valid_to?: string;
}

const coversMinute = ({ from = 0, to = MINUTES_PER_DAY }: Fee, minute: number) =>
  from < to ? from <= minute && minute < to : from <= minute || minute < to;

/** The sum of the fees due at `time`. Days, months and dates are those of `time` itself, also after midnight. */
export function feesAt(fees: readonly Fee[], time: number, calendar: Calendar): number {
  const wall = wallClock(time, calendar.timeZone);
  const minute = wall.getUTCHours() * 60 + wall.getUTCMinutes();
  const month = wall.getUTCMonth() + 1;
  const date = wall.toISOString().slice(0, 10);
  const isDue = (fee: Fee) =>
    coversMinute(fee, minute) &&
    (!fee.days || isOneOf(fee.days, date, calendar)) &&
    (fee.months?.includes(month) ?? true) &&
    (fee.valid_from ?? date) <= date &&
    date <= (fee.valid_to ?? date);
  return sum(fees.filter(isDue).map(({ amount }) => amount));
}

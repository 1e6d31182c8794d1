import { wallClock } from "../time/calendar.ts";
import { type Dated, holdsOn } from "../time/dated.ts";
import { type Calendar, type Days, isOneOf } from "../time/holidays.ts";
import { sum } from "./statistics.ts";

const MINUTES_PER_DAY = 1440;

/** An amount per kWh, and when it is due. A condition that is not given always holds. */
export interface Fee extends Dated {
  readonly amount: number;
  /** Minutes past midnight. The end is exclusive; one at or before the start wraps around midnight. */
  readonly from?: number;
  readonly to?: number;
  readonly days?: Days;
  /** January is 1. */
  readonly months?: readonly number[];
}

const coversMinute = ({ from = 0, to = MINUTES_PER_DAY }: Fee, minute: number) =>
  from < to ? from <= minute && minute < to : from <= minute || minute < to;

/** Whether a date is within the fee's dates and months, whatever its days and times. */
export const isInForce = (fee: Fee, date: string): boolean =>
  holdsOn(fee, date) && (fee.months?.includes(Number(date.slice(5, 7))) ?? true);

/** Days, months and dates are those of `time` itself, also after midnight. */
export function dueAt<T extends Fee>(fees: readonly T[], time: number, calendar: Calendar): T[] {
  const wall = wallClock(time, calendar.timeZone);
  const minute = wall.getUTCHours() * 60 + wall.getUTCMinutes();
  const date = wall.toISOString().slice(0, 10);
  return fees.filter(
    (fee) => coversMinute(fee, minute) && isInForce(fee, date) && (!fee.days || isOneOf(fee.days, date, calendar)),
  );
}

export const feesAt = (fees: readonly Fee[], time: number, calendar: Calendar): number =>
  sum(dueAt(fees, time, calendar).map(({ amount }) => amount));

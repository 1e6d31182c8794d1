import { round } from "../../core/prices/rounding.ts";
import { dayAt, formatTime, timeOn, wallClock } from "../../core/time/calendar.ts";
import { DAY_MS, MINUTE_MS, type Span } from "../../core/time/time.ts";
import { estimatesIn, knownUntil } from "../estimates.ts";
import { defineAction } from "./action.ts";

const DAYS = 6;

/** By the wall clock, so that a clock change does not leave the last day an hour short. */
function daysFrom(start: number, timeZone: string): Span {
  const minutes = (wallClock(start, timeZone).getTime() % DAY_MS) / MINUTE_MS;
  return { start, end: timeOn(dayAt(start, timeZone, DAYS), minutes, timeZone) };
}

export const getPriceEstimate = defineAction({
  name: "get_price_estimate",
  title: "Get price estimate",
  description: `Returns estimated prices for the ${DAYS} days after the last known price, with your tariff, in the main currency per kWh.`,
  parameters: {},
  run(_parameters, { view }) {
    const { timeZone } = view.snapshot;
    const from = knownUntil(view);
    const prices = (from === null ? [] : estimatesIn(view, daysFrom(from, timeZone))).map(({ start, end, total }) => ({
      start: formatTime(start, timeZone),
      end: formatTime(end, timeZone),
      value: round(total, 4),
    }));
    return { prices, currency: view.unit.code };
  },
});

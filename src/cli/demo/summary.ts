import type { PeriodKind } from "../../core/periods/period.ts";
import { inUnit } from "../../core/prices/currency.ts";
import { slotAt, totalsOf } from "../../core/prices/slot.ts";
import { mean } from "../../core/prices/statistics.ts";
import { formatSpan, formatTime } from "../../core/time/calendar.ts";
import { overlaps } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";

const BARS = [..."▁▂▃▄▅▆▇█"];

/** A home's day in a few lines for the terminal. */
export function summaryOf({ name, now, snapshot, unit }: HomeView): string {
  const { today, tomorrow, timeZone, periods } = snapshot;
  const price = (value: number) => `${inUnit(value, unit).toFixed(unit.decimals)} ${unit.label}`;
  const totals = totalsOf(today.slots);
  const [lowest, highest] = [Math.min(...totals), Math.max(...totals)];
  const bar = (value: number) => BARS[Math.round(((value - lowest) / (highest - lowest || 1)) * (BARS.length - 1))];
  const spans = (kind: PeriodKind) =>
    periods[kind]
      .filter((period) => overlaps(period, today))
      .map((period) => formatSpan(period, timeZone))
      .join(", ") || (today.known ? "none" : "unknown");
  const current = slotAt(snapshot.slots, now);
  return [
    `${name} at ${formatTime(now, timeZone)}`,
    `  Price now   ${current ? `${price(current.total)} (${current.level.toLowerCase().replace("_", " ")})` : "unknown"}`,
    `  Today       ${today.known ? `${price(lowest)} to ${price(highest)}, mean ${price(mean(totals))}` : "too few prices"}`,
    `              ${totals
      .filter((_, index) => index % 2 === 0)
      .map(bar)
      .join("")}`,
    `  Best price  ${spans("best_price")}`,
    `  Peak price  ${spans("peak_price")}`,
    `  Tomorrow    ${tomorrow.known ? `mean ${price(mean(totalsOf(tomorrow.slots)))}` : "not published yet"}`,
  ].join("\n");
}

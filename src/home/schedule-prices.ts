// What a home's schedules know of its prices, now or at an earlier time.
import { Outlook } from "../planning/schedules/outlook.ts";
import type { Price } from "../prices/price.ts";
import { DAY_MS, floorTo, HOUR_MS, QUARTER_MS } from "../prices/time.ts";
import { type AnalysisSettings, analyse } from "../snapshot/snapshot.ts";
import { publishedUntil } from "../sources/polling-policy.ts";
import type { ScheduleBook } from "./schedule-book.ts";

const LONGEST_WINDOW_MS = DAY_MS + HOUR_MS;

interface Pricing {
  readonly prices: readonly Price[];
  readonly settings: AnalysisSettings;
  readonly timeZone: string;
}

/** Reaches further back than a snapshot, so that there is a day to estimate from after a long outage. */
export function outlookUntil(end: number, { prices, settings, timeZone }: Pricing): Outlook {
  return new Outlook(analyse(prices, settings, timeZone, { start: prices[0]?.start ?? end, end }), timeZone);
}

/** Moves the schedules on as if they had been followed all along, with prices arriving on time. */
export function followUpTo(now: number, schedules: ScheduleBook, pricing: Pricing): void {
  let known: { until: number; outlook: Outlook } | undefined;
  for (let time = floorTo(now - LONGEST_WINDOW_MS, QUARTER_MS); time < now; time += QUARTER_MS) {
    const until = publishedUntil(time, pricing.timeZone);
    if (known?.until !== until) known = { until, outlook: outlookUntil(until, pricing) };
    const { outlook } = known;
    schedules.advance(time, () => outlook);
  }
}

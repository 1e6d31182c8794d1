import { formatTime, wallClock } from "../../core/time/calendar.ts";
import { DAY_MS } from "../../core/time/time.ts";
import { SourceError } from "../../inputs/feeds/source-error.ts";
import { ActionError } from "../action-error.ts";
import { defineAction } from "./action.ts";
import { attempt } from "./attempt.ts";
import { dateTime } from "./planning/fields.ts";

const MAX_DAYS = 31;

export const getPrice = defineAction({
  name: "get_price",
  title: "Get prices",
  description: `Returns the prices of up to ${MAX_DAYS} days as the source gave them, past ones included.`,
  example: { start_time: "2026-01-12T06:00", end_time: "2026-01-12T09:00" },
  fetches: true,
  parameters: {
    start_time: dateTime.describe("The start of the range."),
    end_time: dateTime.describe("The end of the range, itself not included."),
  },
  async run({ start_time, end_time }, { home, view }) {
    const { timeZone } = view.snapshot;
    const span = { start: start_time(timeZone), end: end_time(timeZone) };
    const [start, end] = [formatTime(span.start, timeZone), formatTime(span.end, timeZone)];
    if (span.end <= span.start) {
      throw new ActionError("end_before_start", `end_time: ${end} is not valid; allowed: a time after ${start}`);
    }
    // By the wall clock, so that all of October fits although it has an hour more.
    const onTheClock = wallClock(span.end, timeZone).getTime() - wallClock(span.start, timeZone).getTime();
    if (Math.min(onTheClock, span.end - span.start) > MAX_DAYS * DAY_MS) {
      throw new ActionError(
        "range_too_large",
        `end_time: ${end} is too late; allowed: ${MAX_DAYS} days after ${start}`,
      );
    }

    const prices = await attempt(() => home.feed.pricesIn(span));
    const range = { home_id: home.id, start_time: start, end_time: end };
    if (prices instanceof SourceError) {
      const failure = { reason: "price_data_unavailable", message: prices.message };
      return { success: false, ...failure, ...range, interval_count: 0, price_info: [] };
    }
    const rows = prices.map(({ start, total, energy, tax, level }) => {
      return { startsAt: formatTime(start, timeZone), total, energy, tax, level };
    });
    return { success: true, ...range, interval_count: rows.length, price_info: rows };
  },
});

import { cameLate } from "../../core/schedules/missed.ts";
import { totalMinutes, wantedMinutes } from "../../core/schedules/rules.ts";
import { HOUR_MS } from "../../core/time/time.ts";
import { implausibleLimit } from "../../inputs/settings/row-checks.ts";
import { oneOffRow, type Row } from "../../inputs/settings/row-notices.ts";
import type { Notice } from "../notices/notices.ts";
import type { Followed, Schedule, ScheduleBook } from "./book.ts";

/** A window that has fallen short stays on show this long, since most end while people sleep. */
const LINGER_MS = 12 * HOUR_MS;

const lingers = (since: number, now: number) => since <= now && now < since + LINGER_MS;

function shortfall({ reason, window, runs }: Schedule, { rules, record }: Followed, row: Row): Notice[] {
  // A schedule for holidays has an empty window while none is to come.
  if (!reason || window.start === window.end) return [];
  const outcome = { row, window, got: totalMinutes(runs), wanted: wantedMinutes(rules) };
  const { max_price = Number.POSITIVE_INFINITY, max_gap_minutes = 0 } = rules;
  // "Only when it is free" is bound to leave most windows empty.
  const waits = max_price <= 0;
  const note = waits || (record.plan !== null && cameLate(record.plan));
  if (reason === "not_enough_time") return [{ name: "schedule_short", ...outcome, note }];
  if (reason === "max_gap_exceeded")
    return [{ name: "schedule_pause_too_long", row, window, limit: max_gap_minutes, note }];
  return [{ name: waits ? "schedule_waits" : "schedule_over_limit", ...outcome, limit: max_price, note: waits }];
}

interface Setting {
  readonly now: number;
  /** The home's rows of `schedules`. */
  readonly rows: readonly Row[];
  readonly pricedUntil: number;
  readonly currency: string | null;
}

/** Tells of schedules that do not get what they ask for. */
export function scheduleNotices(book: ScheduleBook, { now, rows, pricedUntil, currency }: Setting): Notice[] {
  const replaced = book.ousted
    .filter(({ window }) => now < window.end)
    .map(({ name }): Notice => ({ name: "one_off_replaced", row: oneOffRow(name) }));
  const own = book.schedules.flatMap((schedule): Notice[] => {
    const { key, name, window, recurring } = schedule;
    const followed = book.followed(key);
    if (!followed) return [];
    const row = rows.find((each) => recurring && each.name === name) ?? oneOffRow(name);
    if (now >= window.end) return lingers(window.end, now) ? shortfall(schedule, followed, row) : [];
    const { max_price } = followed.rules;
    // What a limit leaves of estimated prices says little.
    const certain = max_price === undefined || pricedUntil >= window.end;
    const { missed } = followed.record;
    return [
      ...(missed && lingers(missed.seenAt, now) ? [{ name: "schedule_short", row, ...missed } as const] : []),
      ...(certain ? shortfall(schedule, followed, row) : []),
      ...(recurring ? [] : implausibleLimit(row, max_price, currency)),
    ];
  });
  return [...replaced, ...own];
}

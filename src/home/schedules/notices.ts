import { SLOT_MINUTES } from "../../core/planning/grid.ts";
import { isLimited, totalMinutes } from "../../core/schedules/rules.ts";
import { HOUR_MS, QUARTER_MS } from "../../core/time/time.ts";
import { checkSchedules, implausibleLimits, type Rows } from "../../inputs/settings/row-checks.ts";
import { oneOffRow, type Row, savedRowOf } from "../../inputs/settings/row-notices.ts";
import type { Notice } from "../notices/notices.ts";
import type { Followed, ScheduleBook } from "./book.ts";
import type { Schedule } from "./schedule.ts";

/** A window that has fallen short stays on show this long, since most end while people sleep. */
const LINGER_MS = 12 * HOUR_MS;

const lingers = (since: number, now: number, lengthMs = LINGER_MS) => since <= now && now < since + lengthMs;

/** A battery that is warmed or read anew just before the end lacks a little, and nothing is wrong. */
const isTrifle = ({ setup }: Schedule, { got, wanted }: { got: number; wanted: number }) =>
  setup?.row.level_sensor !== undefined && wanted - got < SLOT_MINUTES;

function shortfall(schedule: Schedule, { rules }: Followed, row: Row, limitKw = 0): Notice[] {
  const { reason, window, runs, asked, late } = schedule;
  // A schedule for holidays has an empty window while none is to come.
  if (!reason || window.start === window.end) return [];
  const outcome = { row, window, got: totalMinutes(runs), wanted: asked };
  const { max_price = Number.POSITIVE_INFINITY, min_price = 0, max_gap_minutes = 0 } = rules;
  // "Only when it is free" is bound to leave most windows empty, and so is "only when it pays".
  const waits = max_price <= 0;
  const note = waits || late || isTrifle(schedule, outcome);
  if (reason === "not_enough_time") return [{ name: "schedule_short", ...outcome, note }];
  if (reason === "max_power") return [{ name: "schedule_over_power", ...outcome, limit: limitKw }];
  if (reason === "min_price") return [{ name: "schedule_under_limit", ...outcome, limit: min_price, note: true }];
  if (reason === "max_gap_exceeded")
    return [{ name: "schedule_pause_too_long", row, window, limit: max_gap_minutes, note }];
  return [{ name: waits ? "schedule_waits" : "schedule_over_limit", ...outcome, limit: max_price, note: waits }];
}

interface Setting {
  readonly now: number;
  readonly rows: Rows;
  readonly pricedUntil: number;
}

/** All that is to be said of one schedule, but for what the checks of the options say. */
function noticesOf(schedule: Schedule, book: ScheduleBook, { now, rows, pricedUntil }: Setting): Notice[] {
  const { key, name, window, setup } = schedule;
  const followed = book.followed(key);
  if (!followed) return [];
  const { rules, record, troubles, refused } = followed;
  const saved = setup?.origin === "saved";
  const inOptions = setup && !saved ? rows.schedules.find((each) => each.name === name) : undefined;
  const row = inOptions?.row ?? (saved ? savedRowOf(name) : oneOffRow(name));
  if (!setup && now >= window.end) return lingers(window.end, now) ? shortfall(schedule, followed, row) : [];
  // What a limit leaves of estimated prices says little.
  const certain = !isLimited(rules) || pricedUntil >= window.end;
  const { missed } = record;
  return [
    ...(missed && lingers(missed.seenAt, now) && !isTrifle(schedule, missed)
      ? [{ name: "schedule_short", row, ...missed } as const]
      : []),
    ...(certain ? shortfall(schedule, followed, row, book.limitKw) : []),
    ...troubles.map((trouble) => ({ ...trouble, row })),
    ...(refused && lingers(refused.at, now, QUARTER_MS) ? [{ name: "command_refused", row, ...refused } as const] : []),
    ...(saved ? checkSchedules({ ...rows, schedules: [{ ...setup.row, row }] }) : []),
    ...(setup ? [] : implausibleLimits(row, rules, rows.currency)),
  ];
}

/** Tells of schedules that do not get what they ask for. */
export const scheduleNotices = (book: ScheduleBook, setting: Setting): Notice[] => [
  ...book.ousted
    .filter(({ window }) => setting.now < window.end)
    .map(({ name }): Notice => ({ name: "one_off_replaced", row: oneOffRow(name) })),
  ...book.shadowed.map((name): Notice => ({ name: "saved_row_unused", row: savedRowOf(name) })),
  ...book.schedules.flatMap((schedule) => noticesOf(schedule, book, setting)),
];

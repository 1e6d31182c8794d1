import { planText } from "../../api/entities/schedule-plan.ts";
import { estimatesIn } from "../../api/estimates.ts";
import { inUnit } from "../../core/prices/currency.ts";
import { dayAt } from "../../core/time/calendar.ts";
import { clipped } from "../../core/time/spans.ts";
import { ceilTo, DAY_MS, floorTo, HOUR_MS } from "../../core/time/time.ts";
import { noticeText } from "../../home/notices/notices.texts.ts";
import type { Notice } from "../../home/notices/notices.ts";
import { rowLabel } from "../../home/notices/rows.texts.ts";
import type { RowSetup, Schedule } from "../../home/schedules/schedule.ts";
import { type HomeView, noticeSubjectOf } from "../../home/view.ts";
import type { ScheduleRow } from "../../inputs/settings/schedule-row.ts";
import { typedRow } from "../../inputs/settings/typed-rows.ts";
import type { PageHorizon, PageSchedules, ShownSchedule, ShownSetup } from "./model.ts";

const SCHEDULE_PLACES = ["schedules", "save_schedule", "set_schedule"];
const MAX_DAYS = 7;

export function automationRole({ device, on_demand }: ScheduleRow): ShownSetup["role"] {
  if (device) return "device";
  return on_demand ? "starter" : null;
}

/** The page words a shortfall of this window itself, and a refused command beside its control. */
const isSaidElsewhere = (notice: Notice, { reason, window }: Schedule) =>
  notice.name === "command_refused" || (reason !== null && "window" in notice && notice.window.end === window.end);

function noticesAbout(schedule: Schedule, view: HomeView): ShownSchedule["notices"] {
  const subject = noticeSubjectOf(view);
  return view.notices.flatMap((notice) => {
    if (!("row" in notice) || isSaidElsewhere(notice, schedule)) return [];
    if (notice.row.name !== schedule.name || !SCHEDULE_PLACES.includes(notice.row.place)) return [];
    const { message } = noticeText(notice, subject, view.language);
    return { message: message.replace(`${rowLabel(notice.row, view.language)}: `, ""), note: notice.note === true };
  });
}

const shownSetup = (setup: RowSetup): ShownSetup => ({
  ...setup,
  row: typedRow(setup.row),
  role: automationRole(setup.row),
});

function shownSchedule(schedule: Schedule, view: HomeView): ShownSchedule {
  const { key, name, on, status, reason, runs, asked, priceMean, setup, gauges: { level, money } = {} } = schedule;
  return {
    key,
    name,
    on,
    status,
    reason,
    plan: planText(schedule, view),
    runs,
    askedMinutes: asked,
    mean: inUnit(priceMean, view.unit),
    setup: setup ? shownSetup(setup) : null,
    level: level ?? null,
    money: money ? { month: money.month, total: money.total } : null,
    notices: noticesAbout(schedule, view),
  };
}

/** A day, or up to the end of the last window that has a run. */
function horizonOf(view: HomeView): PageHorizon {
  const { now, schedules, snapshot, unit } = view;
  const start = floorTo(now, HOUR_MS) - HOUR_MS;
  const ends = schedules.flatMap(({ runs, window }) => runs.map(({ end }) => Math.max(end, window.end)));
  const span = { start, end: Math.min(ceilTo(Math.max(now + DAY_MS, ...ends), HOUR_MS), start + MAX_DAYS * DAY_MS) };
  const days = Array.from({ length: MAX_DAYS + 2 }, (_, shift) => dayAt(start, snapshot.timeZone, shift));
  return {
    ...span,
    days: clipped(days, span).map(({ start, end }) => ({ start, end })),
    estimates: estimatesIn(view, span).map(({ start, total }) => [start, inUnit(total, unit)]),
  };
}

export const pageSchedules = (view: HomeView): PageSchedules => ({
  currency: view.unit.code,
  schedules: view.schedules.map((schedule) => shownSchedule(schedule, view)),
  horizon: horizonOf(view),
});

import { dayAt, formatClock, formatSpan, wallClock } from "../../core/time/calendar.ts";
import { DAY_MS } from "../../core/time/time.ts";
import type { Schedule } from "../../home/schedules/schedule.ts";
import type { HomeView } from "../../home/view.ts";
import { PLAN_WORDS } from "./schedule-plan.texts.ts";

/** More would not fit a tile. */
const MAX_RUNS = 3;

/** A time that is a day or more away has its weekday. */
export function momentIn(time: number, { now, language, snapshot: { timeZone } }: HomeView): string {
  const clock = formatClock(time, timeZone);
  if (time - now < DAY_MS) return clock;
  const weekday = PLAN_WORDS[language].weekdays[wallClock(time, timeZone).getUTCDay()];
  return `${time - now < 6 * DAY_MS ? weekday : dayAt(time, timeZone).date} ${clock}`;
}

/** The plan in a few words, such as `23:15–02:15`. */
export function planText(schedule: Schedule, view: HomeView): string {
  const { now, language, snapshot } = view;
  const { status, runs, nextStart, setup, gauges } = schedule;
  const words = PLAN_WORDS[language];
  const clock = (time: number) => formatClock(time, snapshot.timeZone);
  const moment = (time: number) => momentIn(time, view);
  if (status === "disabled" || status === "skipped" || status === "waiting") return words[status];
  const ahead = runs.filter(({ end }) => end > now);
  const [first] = ahead;
  if (status === "boost" && first) return words.boost(clock(first.end));
  if (!first) {
    if (status === "short") return runs.length > 0 ? words.short : words.noRun;
    const done = setup?.row.level_sensor && gauges?.level?.known ? words.atTarget : words.done;
    return nextStart === null ? done : words.next(moment(nextStart));
  }
  const times = ahead
    .slice(0, MAX_RUNS)
    .map((run, index) => formatSpan(run, snapshot.timeZone, index === 0 ? moment(run.start) : undefined));
  const more = ahead.length > MAX_RUNS ? ` +${ahead.length - MAX_RUNS}` : "";
  const remark = status === "short" ? words.short : status !== "planned" && words.estimated;
  return `${times.join(", ")}${more}${remark ? ` · ${remark}` : ""}`;
}

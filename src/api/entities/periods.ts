import { PERIOD_KINDS, type Period, type PeriodKind } from "../../core/periods/period.ts";
import { minutesUntil, progressOf, type Timing, timingOf } from "../../core/periods/timing.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { minutesOf } from "../../core/time/time.ts";
import { perRevision, perView } from "../../home/memo.ts";
import { binarySensor, type Entity, type Reading, sensor } from "./entity.ts";
import { countedFrom } from "./lean.ts";
import { describePeriods, recordableList } from "./period-attributes.ts";
import { periodText } from "./periods.texts.ts";
import { COLORS, countdownIcon, look, progressIcon, UNKNOWN_LOOK } from "./scales.ts";
import { needingToday } from "./windows.ts";

const LOOKS = {
  best_price: {
    on: look("piggy-bank", "success"),
    ahead: look("timer-sand", "grey"),
    timing: COLORS.success,
    progress: { early: COLORS.info, late: COLORS.success },
  },
  peak_price: {
    on: look("alert-circle", "error"),
    ahead: look("shield-check", "grey"),
    timing: COLORS.warning,
    progress: { early: COLORS.warning, late: COLORS.error },
  },
};
const NONE_AHEAD = look("sleep", "grey");
const LATE_PERCENT = 75;

function periodSensor(kind: PeriodKind): Entity {
  const listed = perRevision((view) => {
    const periods = view.snapshot.periods[kind].filter(({ end }) => end > view.snapshot.today.start);
    const described = describePeriods(periods, kind, view);
    return { periods, described, list: recordableList(described, view.lean) };
  });
  return binarySensor(`${kind}_period`, {
    text: periodText(kind, kind),
    icon: NONE_AHEAD.icon,
    lean: { keeps: "all", icon: LOOKS[kind].on.icon },
    read(view) {
      const { now, snapshot } = view;
      const { periods, described, list } = listed(view);
      const index = periods.findIndex(({ end }) => end > now);
      const shown = periods[index];
      const on = shown !== undefined && shown.start <= now;
      const { icon, color } = shown ? LOOKS[kind][on ? "on" : "ahead"] : NONE_AHEAD;
      // A lean one has the same attributes before and during a period.
      const switches = periods
        .flatMap(({ start, end }) => (view.lean ? [end] : [start, end]))
        .filter((time) => time <= now);
      return {
        state: on,
        // With the quarter-hour here, the recorder would store the whole list 96 times a day.
        timestamp: Math.max(snapshot.today.start, ...switches),
        icon,
        attributes: { ...described[index], icon_color: color, periods: list },
      };
    },
  });
}

/** While a period runs, "next" is the one after the next if that is known. */
const nextOf = ({ active, upcoming: [first, second] }: Timing<Period>) => (active && second) || first;

const shownOf = ({ active, upcoming }: Timing<Period>) => active ?? upcoming[0];

function timingSensors(kind: PeriodKind): Entity[] {
  const timing = perView(({ snapshot, now }) => timingOf(snapshot.periods[kind], now));
  const reading = (state: number | null, attribute?: string, icon?: (state: number) => string): Reading => ({
    state,
    icon: state === null ? UNKNOWN_LOOK.icon : icon?.(state),
    attributes: { ...(attribute && { [attribute]: state }), icon_color: state ? LOOKS[kind].timing : COLORS.disabled },
  });
  return [
    sensor(`${kind}_end_time`, {
      kind: "timestamp",
      text: periodText("end_time", kind),
      icon: "clock-end",
      read: (view) => reading(shownOf(timing(view))?.end ?? null),
    }),
    sensor(`${kind}_period_duration`, {
      kind: "minutes",
      text: periodText("period_duration", kind),
      icon: "timer",
      lean: { keeps: ["period_duration_minutes"] },
      disabled: true,
      read(view) {
        const period = shownOf(timing(view));
        return reading(period ? minutesOf(period) : null, "period_duration_minutes");
      },
    }),
    sensor(`${kind}_remaining_minutes`, {
      kind: "minutes",
      text: periodText("remaining_minutes", kind),
      icon: "timer-outline",
      cadence: "minute",
      read(view) {
        const { active } = timing(view);
        return reading(
          active ? minutesUntil(active.end, countedFrom(view, active.end)) : 0,
          "remaining_minutes",
          countdownIcon,
        );
      },
    }),
    sensor(`${kind}_progress`, {
      kind: "percent",
      text: periodText("progress", kind),
      icon: "timer-pause-outline",
      lean: { icon: "progress-clock" },
      cadence: "minute",
      read(view) {
        const { active, justEnded } = timing(view);
        const resting = justEnded ? 100 : 0;
        const state = active ? progressOf(active, countedFrom(view, active.end)) : resting;
        const color = LOOKS[kind].progress[state < LATE_PERCENT ? "early" : "late"];
        return {
          state,
          icon: progressIcon(state, active !== undefined),
          attributes: { icon_color: state > 0 ? color : COLORS.disabled },
        };
      },
    }),
    sensor(`${kind}_next_start_time`, {
      kind: "timestamp",
      text: periodText("next_start_time", kind),
      icon: "clock-start",
      lean: { keeps: ["following_start"] },
      read(view) {
        const [following] = timing(view).upcoming;
        const following_start = following ? formatTime(following.start, view.snapshot.timeZone) : null;
        const { attributes, ...next } = reading(nextOf(timing(view))?.start ?? null);
        return { ...next, attributes: { following_start, ...attributes } };
      },
    }),
    sensor(`${kind}_next_in_minutes`, {
      kind: "minutes",
      text: periodText("next_in_minutes", kind),
      icon: "timer-outline",
      cadence: "minute",
      read(view) {
        const next = nextOf(timing(view));
        return reading(
          next ? minutesUntil(next.start, countedFrom(view, next.start)) : null,
          "next_in_minutes",
          countdownIcon,
        );
      },
    }),
  ];
}

export const PERIOD_ENTITIES: readonly Entity[] = PERIOD_KINDS.flatMap((kind) => [
  periodSensor(kind),
  ...timingSensors(kind),
]).map(needingToday);

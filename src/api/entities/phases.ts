// The pattern of a day, and the rising, falling and flat phases that make it up.

import { minutesUntil, progressOf, timingOf } from "../../core/periods/timing.ts";
import { inUnit } from "../../core/prices/currency.ts";
import { dayPattern } from "../../core/prices/day-pattern.ts";
import { PHASE_TYPES, type Phase } from "../../core/prices/phases.ts";
import { slotsIfKnown } from "../../core/prices/price-day.ts";
import { round } from "../../core/prices/rounding.ts";
import { DAY_NAMES, type DayName } from "../../core/snapshot.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { minutesOf } from "../../core/time/time.ts";
import { perRevision, perView } from "../../home/memo.ts";
import type { HomeView } from "../../home/view.ts";
import { PATTERN_LABELS, PHASE_LABELS } from "../labels.texts.ts";
import { binarySensor, type Entity, sensor } from "./entity.ts";
import { countedFrom, KEEPS_ALL } from "./lean.ts";
import { phaseText, typedPhaseText } from "./phases.texts.ts";
import { priceText } from "./prices.texts.ts";
import { countdownIcon, progressIcon } from "./scales.ts";
import { inSuffix, needingToday, needsOf } from "./windows.ts";

const ICONS = { rising: "trending-up", falling: "trending-down", flat: "trending-neutral" };

const written = (time: number | undefined, view: HomeView) =>
  time === undefined ? undefined : formatTime(time, view.snapshot.timeZone);

const figuresOf = (phase: Phase | undefined, view: HomeView) => ({
  start: written(phase?.start, view) ?? null,
  end: written(phase?.end, view) ?? null,
  price_min: inUnit(phase?.min, view.unit),
  price_max: inUnit(phase?.max, view.unit),
  price_mean: inUnit(phase?.mean, view.unit),
});

const shapeOf = (day: DayName) =>
  perRevision((view) => {
    const shape = dayPattern(slotsIfKnown(view.snapshot[day]));
    const phases = shape?.phases ?? [];
    return { shape, phases, segments: phases.map((phase) => ({ type: phase.type, ...figuresOf(phase, view) })) };
  });

const SHAPES = { yesterday: shapeOf("yesterday"), today: shapeOf("today"), tomorrow: shapeOf("tomorrow") };

const timing = perView((view) => timingOf([...SHAPES.today(view).phases, ...SHAPES.tomorrow(view).phases], view.now));

const PATTERNS = DAY_NAMES.map((day) =>
  sensor(`day_pattern_${day}`, {
    kind: "enum",
    suffix: `${inSuffix(day)}_price_pattern`,
    text: priceText("pattern", day),
    labels: PATTERN_LABELS,
    icon: "chart-bell-curve",
    disabled: day !== "today",
    needs: needsOf(day),
    lean: KEEPS_ALL,
    read(view) {
      const { shape, segments } = SHAPES[day](view);
      return {
        state: shape?.pattern ?? null,
        timestamp: view.snapshot[day].start,
        attributes: {
          confidence: round(shape?.confidence, 3),
          day_cv_percent: shape?.variation ?? null,
          extreme_time: written(shape?.extremeTime, view),
          valley_start: written(shape?.valley?.start, view),
          valley_end: written(shape?.valley?.end, view),
          peak_start: written(shape?.peak?.start, view),
          peak_end: written(shape?.peak?.end, view),
          segments,
        },
      };
    },
  }),
);

const isTomorrow = (phase: Phase, { snapshot }: HomeView) => phase.start >= snapshot.tomorrow.start;

function described(phase: Phase | undefined, view: HomeView) {
  const ofItsDay = phase && SHAPES[isTomorrow(phase, view) ? "tomorrow" : "today"](view).phases;
  return {
    ...figuresOf(phase, view),
    segment_index: (phase && ofItsDay?.indexOf(phase)) ?? null,
    segment_count: ofItsDay?.length ?? null,
  };
}

const PHASE = { kind: "enum", labels: PHASE_LABELS, icon: "chart-timeline-variant", lean: KEEPS_ALL } as const;

const CURRENT_AND_NEXT = [
  sensor("current_price_phase", {
    ...PHASE,
    text: phaseText("current"),
    read(view) {
      const { active } = timing(view);
      return {
        state: active?.type ?? null,
        attributes: { ...described(active, view), all_segments: SHAPES.today(view).segments },
      };
    },
  }),
  sensor("next_price_phase", {
    ...PHASE,
    text: phaseText("next"),
    read(view) {
      const [next] = timing(view).upcoming;
      return {
        state: next?.type ?? null,
        attributes: { ...described(next, view), is_tomorrow: next ? isTomorrow(next, view) : null },
      };
    },
  }),
  sensor("current_price_phase_end_time", {
    kind: "timestamp",
    suffix: "current_phase_end_time",
    text: phaseText("end_time"),
    icon: "clock-end",
    read: (view) => ({ state: timing(view).active?.end ?? null }),
  }),
  sensor("current_price_phase_remaining_minutes", {
    kind: "minutes",
    suffix: "current_phase_remaining",
    text: phaseText("remaining"),
    icon: "timer-outline",
    cadence: "minute",
    read(view) {
      const { active } = timing(view);
      const state = active ? minutesUntil(active.end, countedFrom(view, active.end)) : null;
      return {
        state,
        icon: state === null ? undefined : countdownIcon(state),
        attributes: { remaining_minutes: state },
      };
    },
  }),
  sensor("current_price_phase_duration", {
    kind: "minutes",
    suffix: "current_phase_duration",
    text: phaseText("duration"),
    icon: "timer",
    lean: KEEPS_ALL,
    disabled: true,
    read(view) {
      const { active } = timing(view);
      const state = active ? minutesOf(active) : null;
      return { state, attributes: { phase_duration_minutes: state } };
    },
  }),
  sensor("current_price_phase_progress", {
    kind: "percent",
    suffix: "current_phase_progress",
    text: phaseText("progress"),
    icon: "timer-pause-outline",
    lean: { icon: "progress-clock" },
    disabled: true,
    cadence: "minute",
    read(view) {
      const { active } = timing(view);
      const state = active ? progressOf(active, countedFrom(view, active.end)) : null;
      return { state, icon: progressIcon(state ?? 0, active !== undefined) };
    },
  }),
];

const BY_TYPE = PHASE_TYPES.flatMap((type) => {
  const nextOf = (view: HomeView) => timing(view).upcoming.find((phase) => phase.type === type);
  return [
    binarySensor(`in_${type}_price_phase`, {
      text: typedPhaseText("inside", type),
      icon: ICONS[type],
      lean: KEEPS_ALL,
      read(view) {
        const { active } = timing(view);
        const { start, end } = figuresOf(active, view);
        return { state: active ? active.type === type : null, attributes: { start, end } };
      },
    }),
    sensor(`next_${type}_phase_start_time`, {
      kind: "timestamp",
      suffix: `next_${type}_phase_start`,
      text: typedPhaseText("next_start", type),
      icon: ICONS[type],
      disabled: true,
      read: (view) => ({ state: nextOf(view)?.start ?? null }),
    }),
    sensor(`next_${type}_phase_in_minutes`, {
      kind: "minutes",
      suffix: `time_to_next_${type}_phase`,
      text: typedPhaseText("next_in", type),
      icon: "timer-outline",
      disabled: true,
      cadence: "minute",
      read(view) {
        const next = nextOf(view);
        const state = next ? minutesUntil(next.start, countedFrom(view, next.start)) : null;
        return { state, attributes: { next_in_minutes: state } };
      },
    }),
  ];
});

export const PHASE_ENTITIES: readonly Entity[] = [...PATTERNS, ...[...CURRENT_AND_NEXT, ...BY_TYPE].map(needingToday)];

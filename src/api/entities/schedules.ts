import { inUnit } from "../../core/prices/currency.ts";
import { round } from "../../core/prices/rounding.ts";
import { totalMinutes } from "../../core/schedules/rules.ts";
import { formatTime } from "../../core/time/calendar.ts";
import type { Schedule } from "../../home/schedules/schedule.ts";
import type { HomeView } from "../../home/view.ts";
import { nextStartKey } from "../../inputs/settings/schedule-key.ts";
import { binarySensor, type Entity, entityId, type Reading, sensor } from "./entity.ts";
import { KEEPS_ALL } from "./lean.ts";
import { controlEntitiesOf } from "./schedule-controls.ts";
import { SCHEDULE_TEXTS } from "./schedules.texts.ts";

/** A schedule's plan, as its binary sensor and `set_schedule` give it. */
export function describeSchedule(schedule: Schedule, { snapshot, unit }: HomeView) {
  const time = (instant: number) => formatTime(instant, snapshot.timeZone);
  return {
    window_start: time(schedule.window.start),
    window_end: time(schedule.window.end),
    status: schedule.status,
    reason: schedule.reason,
    planned_minutes: totalMinutes(schedule.runs),
    remaining_minutes: schedule.remainingMinutes,
    price_mean: inUnit(schedule.priceMean, unit),
    "saving_%": round(schedule.saving, 1),
    runs: schedule.runs.map(({ start, end }) => ({ start: time(start), end: time(end) })),
  };
}

/** They need no current price, so that a boiler still heats while the source is down. */
function entitiesOfSchedule({ key, name, recurring }: Schedule): Entity[] {
  const device = recurring ? { key, name } : undefined;
  const inName = recurring ? null : name;
  const reading = (read: (schedule: Schedule, view: HomeView) => Reading) => (view: HomeView) => {
    const schedule = view.schedules.find((each) => each.key === key);
    return schedule ? read(schedule, view) : "unavailable";
  };
  return [
    binarySensor(key, {
      text: (language) => SCHEDULE_TEXTS[language].running(inName),
      device,
      icon: "calendar-clock",
      lean: KEEPS_ALL,
      needs: "nothing",
      read: reading((schedule, view) => ({
        state: schedule.on,
        attributes: {
          ...describeSchedule(schedule, view),
          // The blueprints find the sensor by this after a user has renamed it.
          default_entity_id: entityId({ platform: "binary_sensor", key }, view.slug),
          started_at: schedule.startedAt && formatTime(schedule.startedAt, view.snapshot.timeZone),
          level: schedule.gauges?.level && round(schedule.gauges.level.percent, 1),
          level_known: schedule.gauges?.level?.known,
        },
      })),
    }),
    sensor(nextStartKey(key), {
      kind: "timestamp",
      text: (language) => SCHEDULE_TEXTS[language].nextStart(inName),
      device,
      icon: "clock-start",
      needs: "nothing",
      read: reading(({ nextStart }) => ({ state: nextStart })),
    }),
  ];
}

/** The entities of the schedules that a home has just now. Of two with the same id, Home Assistant favours the first. */
export const scheduleEntitiesOf = ({ schedules }: HomeView): Entity[] =>
  [entitiesOfSchedule, controlEntitiesOf].flatMap((of) =>
    schedules.flatMap((schedule) => of(schedule).map((entity) => ({ ...entity, schedule: schedule.key }))),
  );

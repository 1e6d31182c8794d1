// The entities that only a recurring or on-demand schedule has: its controls, its plan in words, and its money.
import { round } from "../../core/prices/rounding.ts";
import { type Role, roleKey, rolesOf, scheduleSlug } from "../../home/schedules/controls.ts";
import { hasMoney } from "../../home/schedules/device-watch.ts";
import type { RowSetup, Schedule } from "../../home/schedules/schedule.ts";
import type { HomeView } from "../../home/view.ts";
import { MAX_MINUTES } from "../../inputs/settings/schedule-row.ts";
import { typedTime } from "../../inputs/settings/typed-rows.ts";
import type { Entity, Reading } from "./entity.ts";
import { CONTROL_TEXTS } from "./schedule-controls.texts.ts";
import { planText } from "./schedule-plan.ts";

type ControlPart = Role | "plan" | "cost" | "saved";

interface PartEntity extends Pick<Entity, "platform" | "kind" | "icon" | "range" | "lean"> {
  /** The end of its id, where that is not its role. */
  readonly ending?: string;
  readonly read: (schedule: Schedule & { readonly setup: RowSetup }, view: HomeView) => Reading;
}

const toggle = (icon: string, key: "enabled" | "skip" | "boost"): PartEntity => ({
  platform: "switch",
  kind: "boolean",
  icon,
  ending: key,
  read: ({ setup }) => ({ state: setup[key] }),
});

const total = (icon: string, key: "cost" | "saved"): PartEntity => ({
  platform: "sensor",
  kind: "money",
  lean: { keeps: ["energy_source"] },
  icon,
  read: ({ gauges: { money } = {} }) => ({
    state: round(money?.total[key] ?? 0, 4),
    attributes: {
      this_month: round(money?.month[key] ?? 0, 4),
      energy_kwh: round(money?.total.kwh ?? 0, 3),
      energy_source: money?.source ?? "power",
    },
  }),
});

const PARTS: Record<ControlPart, PartEntity> = {
  enable: toggle("calendar-check", "enabled"),
  skip: toggle("debug-step-over", "skip"),
  boost: toggle("rocket-launch", "boost"),
  minutes: {
    platform: "number",
    kind: "minutes",
    icon: "timer-outline",
    range: () => ({ min: 1, max: MAX_MINUTES, step: 1, mode: "box" }),
    read: ({ setup }) => ({ state: setup.row.minutes ?? null }),
  },
  target: {
    platform: "number",
    kind: "percent",
    icon: "battery-charging-80",
    range: () => ({ min: 1, max: 100, step: 1 }),
    read: ({ setup }) => ({ state: setup.row.target_level ?? null }),
  },
  finish_by: {
    platform: "time",
    kind: "text",
    icon: "clock-end",
    read: ({ setup }) => ({ state: `${typedTime(setup.row.to % MAX_MINUTES)}:00` }),
  },
  plan: {
    platform: "sensor",
    kind: "text",
    icon: "calendar-text",
    read: (schedule, view) => ({ state: planText(schedule, view) }),
  },
  cost: total("cash", "cost"),
  saved: total("piggy-bank-outline", "saved"),
};

export function controlEntitiesOf({ key, name, setup }: Schedule): Entity[] {
  if (!setup) return [];
  const parts: ControlPart[] = [
    ...rolesOf(setup.row),
    "plan",
    ...(hasMoney(setup.row) ? (["cost", "saved"] as const) : []),
  ];
  return parts.map((part) => {
    const { ending = part, read, ...declared } = PARTS[part];
    return {
      ...declared,
      key: roleKey(part, key),
      suffix: `${scheduleSlug(key)}_${ending}`,
      device: { key, name },
      text: (language) => CONTROL_TEXTS[language][part],
      needs: "nothing",
      read(view) {
        const schedule = view.schedules.find((each) => each.key === key);
        return schedule?.setup ? read({ ...schedule, setup: schedule.setup }, view) : "unavailable";
      },
    };
  });
}

// The entities of a home battery. They need no current price: without one the mode is self-consumption, and says so.
import { round } from "../../core/prices/rounding.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { BATTERY_SWITCH, type BatteryStatus, percentOf } from "../../home/battery/status.ts";
import type { HomeView } from "../../home/view.ts";
import { BATTERY_MODE_LABELS, batteryText } from "./battery.texts.ts";
import { batteryReason } from "./battery-reason.ts";
import { type Entity, entityId, type Reading, sensor } from "./entity.ts";

export const BATTERY_MODE = "battery_mode";
export const BATTERY_GAIN = "battery_expected_gain";

const COMMON = {
  needs: "nothing",
  cadence: "live",
  only: { when: "`batteries` has a row for the home", holds: ({ battery }: HomeView) => battery !== undefined },
} as const;

/** To say self-consumption for the first seconds after a restart would switch the inverter twice. */
const once = (read: (status: BatteryStatus, view: HomeView) => Reading) => (view: HomeView) =>
  view.battery && view.battery.hindrance !== "starting" ? read(view.battery, view) : "unavailable";

export const BATTERY_ENTITIES: readonly Entity[] = [
  sensor(BATTERY_MODE, {
    ...COMMON,
    kind: "enum",
    labels: BATTERY_MODE_LABELS,
    text: batteryText("mode"),
    icon: "home-battery",
    watchdog: true,
    lean: { keeps: ["reason", "fallback", "default_entity_id"] },
    read: once((status, view) => ({
      state: status.mode,
      attributes: {
        reason: batteryReason(status, view),
        fallback: status.hindrance ?? null,
        plan: (status.plan?.stretches ?? []).map(({ start, end, mode, storedKwh }) => ({
          start: formatTime(start, view.snapshot.timeZone),
          end: formatTime(end, view.snapshot.timeZone),
          mode,
          level: round(percentOf(storedKwh, status.battery), 0),
        })),
        // The blueprint finds the sensor by this after a user has renamed it.
        default_entity_id: entityId({ platform: "sensor", key: BATTERY_MODE }, view.slug),
      },
    })),
  }),
  {
    ...COMMON,
    key: BATTERY_SWITCH,
    platform: "switch",
    kind: "boolean",
    text: batteryText("planning"),
    icon: "battery-clock",
    read: ({ battery }) => (battery ? { state: battery.planning } : "unavailable"),
  },
  sensor(BATTERY_GAIN, {
    ...COMMON,
    kind: "expected_money",
    text: batteryText("gain"),
    icon: "piggy-bank-outline",
    lean: { keeps: ["until"] },
    read: once(({ plan }, { snapshot }) => {
      const until = plan?.steps.at(-1)?.end;
      return {
        state: round(plan?.gain ?? 0, 2),
        attributes: { until: until === undefined ? null : formatTime(until, snapshot.timeZone) },
      };
    }),
  }),
];

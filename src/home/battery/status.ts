import type { BatteryMode, HomeBattery } from "../../core/battery/model.ts";
import type { BatteryPlan } from "../../core/battery/plan.ts";
import type { Stretch } from "../../core/battery/stretches.ts";

/** Why a battery is left to itself. `starting`: the first answers of Home Assistant or the source may be a moment away. */
export type Hindrance = "off" | "starting" | "implausible" | "no_link" | "no_level" | "no_price" | "no_forecast";

/** A home's battery as of its last plan. It is the same object until there is news. */
export interface BatteryStatus {
  readonly battery: HomeBattery;
  /** The switch. */
  readonly planning: boolean;
  readonly mode: BatteryMode;
  readonly hindrance?: Hindrance;
  /** Unless something hinders it. */
  readonly plan?: BatteryPlan & {
    /** Where it began. */
    readonly storedKwh: number;
    readonly stretches: readonly Stretch[];
    readonly loadKw: number;
    /** Whether it counts on a solar forecast. */
    readonly solar: boolean;
  };
}

export const BATTERY_SWITCH = "battery_planning";

export const percentOf = (storedKwh: number, { capacityKwh }: HomeBattery): number => (100 * storedKwh) / capacityKwh;

export const storedAt = (percent: number, { capacityKwh }: HomeBattery): number => capacityKwh * (percent / 100);

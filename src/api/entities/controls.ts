import { PERIOD_KINDS, type PeriodKind } from "../../core/periods/period.ts";
import { CONTROL_NAMES, type ControlName, overrideKey } from "../../home/overrides.ts";
import type { HomeView } from "../../home/view.ts";
import { controlText } from "./controls.texts.ts";
import type { Entity, UnitKind } from "./entity.ts";
import { KEEPS_ALL } from "./lean.ts";

const CONTROLS: Record<ControlName, { suffix: string; kind: UnitKind }> = {
  flex: { suffix: "flexibility", kind: "percent" },
  min_distance: { suffix: "minimum_distance", kind: "percent" },
  min_period_length: { suffix: "minimum_period_length", kind: "minutes" },
  min_periods: { suffix: "minimum_periods", kind: "count" },
  relaxation_attempts: { suffix: "relaxation_attempts", kind: "count" },
  relaxation_limit: { suffix: "relaxation_limit", kind: "percent" },
  gap_count: { suffix: "gap_tolerance", kind: "count" },
  enable_relaxation: { suffix: "achieve_minimum_count", kind: "boolean" },
};

const ICONS = { best_price: "arrow-down-bold-circle", peak_price: "arrow-up-bold-circle" };

function controlEntity(period: PeriodKind, name: ControlName): Entity {
  const key = overrideKey(period, name);
  const { suffix, kind } = CONTROLS[name];
  const controlOf = ({ controls }: HomeView) => controls.find((control) => control.key === key);
  return {
    key,
    ...(kind === "boolean"
      ? { platform: "switch" }
      : { platform: "number", range: (view) => controlOf(view)?.range ?? null }),
    suffix: `${period}_${suffix}`,
    kind,
    text: controlText(name, period),
    icon: ICONS[period],
    disabled: true,
    category: "config",
    needs: "nothing",
    lean: KEEPS_ALL,
    read(view) {
      const control = controlOf(view);
      return control ? { state: control.value, timestamp: control.since } : "unavailable";
    },
  };
}

export const CONTROL_ENTITIES: readonly Entity[] = PERIOD_KINDS.flatMap((period) =>
  CONTROL_NAMES.map((name) => controlEntity(period, name)),
);

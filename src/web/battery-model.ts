import { BATTERY_MODE_LABELS } from "../api/entities/battery.texts.ts";
import { batteryReason, stretchReason } from "../api/entities/battery-reason.ts";
import { round } from "../core/prices/rounding.ts";
import { percentOf } from "../home/battery/status.ts";
import type { HomeView } from "../home/view.ts";
import type { PageBattery } from "./model.ts";

export function pageBattery(view: HomeView): PageBattery | null {
  if (!view.battery) return null;
  const { battery, mode, plan } = view.battery;
  const labels = BATTERY_MODE_LABELS[view.language];
  const shown = { mode, label: labels[mode], reason: batteryReason(view.battery, view) };
  if (!plan?.steps[0]) return { ...shown, plan: null };
  const percent = (storedKwh: number) => round(percentOf(storedKwh, battery), 1);
  const stretches = plan.stretches.map((stretch, index) => ({
    start: stretch.start,
    end: stretch.end,
    mode: stretch.mode,
    label: labels[stretch.mode],
    reason: stretchReason(stretch, plan.stretches[index + 1], view),
    level: percent(stretch.storedKwh),
  }));
  const levels = [{ end: plan.steps[0].start, storedKwh: plan.storedKwh }, ...plan.steps].map(
    ({ end, storedKwh }) => [end, percent(storedKwh)] as const,
  );
  const { gain, loadKw, solar } = plan;
  return { ...shown, plan: { stretches, levels, gain, currency: view.unit.code, loadKw: round(loadKw, 2), solar } };
}

// How a home battery behaves in each mode. Powers and energies are measured on the house's side.
import { HOUR_MS, type Span } from "../time/time.ts";

/** Of two that do equally well, the earlier is chosen. */
export const BATTERY_MODES = ["self_consumption", "hold", "delay_charge", "charge", "export"] as const;
export type BatteryMode = (typeof BATTERY_MODES)[number];

export interface HomeBattery {
  readonly capacityKwh: number;
  readonly chargeKw: number;
  readonly dischargeKw: number;
  /** It neither discharges below the one nor charges above the other, but may be found outside them. */
  readonly minKwh: number;
  readonly maxKwh: number;
  /** The share that is left after charging, and again after discharging. */
  readonly oneWay: number;
  /** Per kWh discharged. */
  readonly wearCost: number;
  /** Those that may be planned. Self-consumption always may. */
  readonly modes: readonly BatteryMode[];
}

/** A quarter-hour, or what is left of it. Prices are in major units per kWh. */
export interface BatteryStep extends Span {
  readonly price: number;
  readonly feedIn: number;
  /** The house's load less its solar power. */
  readonly netKw: number;
  readonly estimated: boolean;
  /** Modes that are ruled out for this step. */
  readonly barred?: readonly BatteryMode[] | undefined;
}

/** Closer to a limit than this counts as being there. */
const AT_LIMIT_KWH = 1e-6;

export const hoursOf = ({ start, end }: Span): number => (end - start) / HOUR_MS;

/** Holding in a surplus, or delaying without one, is self-consumption that goes wrong if the forecast does. */
export function modesIn({ modes }: HomeBattery, { barred, netKw }: BatteryStep): BatteryMode[] {
  const idle = netKw > 0 ? "delay_charge" : "hold";
  const isOpen = (mode: BatteryMode) => mode !== idle && modes.includes(mode) && !barred?.includes(mode);
  return BATTERY_MODES.filter((mode) => mode === "self_consumption" || isOpen(mode));
}

/** What the battery would take in during a step if it had room and charge without end. Negative is given out. */
export function wantedKwh(mode: BatteryMode, step: BatteryStep, { chargeKw, dischargeKw }: HomeBattery): number {
  const stores = Math.min(Math.max(0, -step.netKw), chargeKw);
  const covers = Math.min(Math.max(0, step.netKw), dischargeKw);
  if (mode === "charge") return chargeKw * hoursOf(step);
  if (mode === "export") return -dischargeKw * hoursOf(step);
  return ((mode === "delay_charge" ? 0 : stores) - (mode === "hold" ? 0 : covers)) * hoursOf(step);
}

/** What it really takes in or gives out, with `storedKwh` in it. */
export function flowKwh(wanted: number, storedKwh: number, { minKwh, maxKwh, oneWay }: HomeBattery): number {
  return wanted > 0
    ? Math.min(wanted, Math.max(0, maxKwh - storedKwh) / oneWay)
    : Math.max(wanted, Math.min(0, minKwh - storedKwh) * oneWay);
}

export const storedAfter = (flow: number, storedKwh: number, { oneWay }: HomeBattery): number =>
  storedKwh + (flow > 0 ? flow * oneWay : flow / oneWay);

export function costOf(flow: number, step: BatteryStep, { wearCost }: HomeBattery): number {
  const gridKwh = step.netKw * hoursOf(step) + flow;
  return gridKwh * (gridKwh > 0 ? step.price : step.feedIn) - Math.min(0, flow) * wearCost;
}

/**
 * Whether a mode must not go on, since an inverter would carry it past the user's limit. Charging a battery that is
 * full to the brim does no harm, and is the only way to hold for an inverter that has no such mode.
 */
export function isSpent(mode: BatteryMode, storedKwh: number, battery: HomeBattery): boolean {
  if (mode === "export") return storedKwh <= battery.minKwh + AT_LIMIT_KWH;
  if (mode !== "charge" || storedKwh < battery.maxKwh - AT_LIMIT_KWH) return false;
  return battery.maxKwh < battery.capacityKwh || battery.modes.includes("hold");
}

// What the state of an entity means to a schedule or a battery.
import type { EntityState } from "../../inputs/link/states.ts";

const ON =
  "on true home open connected plugged plugged_in charging running heat heating cool auto eco electric heat_pump performance";
const OFF = "off false not_home closed disconnected unplugged not_connected idle standby";
const SWITCHED = new Map([
  ...ON.split(" ").map((word) => [word, true] as const),
  ...OFF.split(" ").map((word) => [word, false] as const),
]);

const MAX_SHOWN = 40;
const KWH_IN = new Map(Object.entries({ Wh: 0.001, kWh: 1, MWh: 1000 }));

export const isAway = ({ state }: EntityState): boolean => state === "unavailable" || state === "unknown";

/** For a notice. */
export const shownState = (seen: EntityState): string =>
  [seen.state, !isAway(seen) && seen.unit].filter(Boolean).join(" ").slice(0, MAX_SHOWN);

const numberIn = ({ state }: EntityState) => (/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(state) ? Number(state) : Number.NaN);

export const isOnIn = ({ state }: EntityState): boolean | undefined =>
  SWITCHED.get(state.toLowerCase().replaceAll(" ", "_"));

export function levelIn(seen: EntityState): number | undefined {
  const level = numberIn(seen);
  return level >= 0 && level <= 100 && (seen.unit ?? "%") === "%" ? level : undefined;
}

export function kwhIn(seen: EntityState): number | undefined {
  const kwh = numberIn(seen) * (KWH_IN.get(seen.unit ?? "") ?? Number.NaN);
  return kwh >= 0 && Number.isFinite(kwh) ? kwh : undefined;
}

import { energyCharts } from "./energy-charts/source.ts";
import { tibber } from "./tibber/source.ts";

/** Every price source. Of two homes with the same name, that of the earlier source gets the plain slug. */
export const SOURCES = [tibber, energyCharts] as const;

type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** The keys that they add to the options. */
export const SOURCE_OPTIONS: AllOf<(typeof SOURCES)[number]["options"]> = Object.assign(
  {},
  ...SOURCES.map(({ options }) => options),
);

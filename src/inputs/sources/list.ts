import { energyCharts } from "./energy-charts/source.ts";
import { tibber } from "./tibber/source.ts";

/** Every price source. Of two homes with the same name, that of the earlier source gets the plain slug. */
export const SOURCES = [tibber, energyCharts] as const;

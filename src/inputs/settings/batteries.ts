// A home battery, as the options and `plan_battery` take it.
import type * as z from "zod";
import { choice, group, ifValid, list, name, number, prepared } from "../../base/text/fields.ts";
import { BATTERY_MODES, type HomeBattery } from "../../core/battery/model.ts";
import { perEuro } from "../../core/prices/currency.ts";
import { listField } from "./calendar-fields.ts";
import { entityField } from "./entity-field.ts";
import { isId, mayBeOneHome } from "./home-key.ts";
import { onOff } from "./switch.ts";

const WEAR_IN_EUROS = 0.02;

const kilowatts = (min: number) => number(min, 100, "kW, not W");
const MODE_NAMES = BATTERY_MODES.join(", ");

const wordsIn = (text: string) =>
  text
    .toLowerCase()
    .replace(/(self|delay)[ -]/g, "$1_")
    .split(/[\s,;]+/)
    .filter(Boolean);

/** The Supervisor's form has no list to pick from within a row. */
const typedModes = listField(`a list such as "hold, charge", of ${MODE_NAMES}`, (text) => {
  const modes = wordsIn(text).flatMap((word) => BATTERY_MODES.find((mode) => mode === word) ?? []);
  return modes.length === wordsIn(text).length ? modes : null;
});

const pickedModes = prepared(
  (value) => (typeof value === "string" ? wordsIn(value) : value),
  list(choice(BATTERY_MODES), 2 * BATTERY_MODES.length, 1),
);

export const loadKw = kilowatts(0);

export const batteryFields = {
  capacity_kwh: number(0.1, 500, "kWh, not Wh").describe("The battery's size, from 0 to 100 %."),
  charge_kw: kilowatts(0.05).describe("Its highest charging power."),
  discharge_kw: kilowatts(0.05).optional().describe("Its highest discharging power. Without it: as charge_kw."),
  min_level: number(0, 100).default(10).describe("The level in percent at which it stops discharging."),
  max_level: number(5, 100, "percent").default(100).describe("The level in percent at which it stops charging."),
  efficiency: number(30, 100, "percent").default(90).describe("The percent of the energy that comes back out."),
  wear_cost: number(0, 100)
    .optional()
    .describe("Per kWh discharged, in euros or kronor, not cents. Without it: 0.02 euros, or 0.20 kroner."),
  allow_export: onOff.default(false).describe("Whether the battery may be emptied into the grid."),
  modes: pickedModes.optional().describe("The modes that the inverter has. Without it: all."),
};

export type BatteryFigures = z.output<z.ZodObject<typeof batteryFields>>;

/** What is wrong between its figures, as a key and what is allowed for it. */
export const batteryFault = ({
  min_level,
  max_level,
}: Pick<BatteryFigures, "min_level" | "max_level">): [string, string] | undefined =>
  min_level < max_level ? undefined : ["min_level", `a percentage below max_level (now ${max_level})`];

const batteryRow = group({
  level_sensor: entityField("sensor.battery_level"),
  ...batteryFields,
  modes: typedModes.optional(),
  load_kw: loadKw.optional(),
  solar_panels: choice(["auto", "present", "absent"]).default("auto"),
  home: name(100).optional(),
}).superRefine((row, context) => {
  const [key, message] = batteryFault(row) ?? [];
  if (key) context.addIssue({ code: "custom", path: [key], message, params: { value: row.min_level } });
}, ifValid);

export type BatteryRow = z.output<typeof batteryRow>;

export const batteryRows = list(batteryRow, 100).superRefine((rows, context) => {
  rows.forEach(({ home }, index) => {
    const rival = rows.findIndex((other) => !home || !other.home || mayBeOneHome(home, other.home));
    if (rival === index) return;
    const other = rows[rival]?.home;
    const hint = home && other && isId(home) !== isId(other) ? ", given like it by id or by short name" : "";
    const message = `another home than that of row ${rival + 1}${hint}; a home has one battery, so add up several`;
    context.addIssue({ code: "custom", path: [index, "home"], message });
  });
}, ifValid);

export function batteryOf(figures: BatteryFigures | BatteryRow, currency: string): HomeBattery {
  const { capacity_kwh, charge_kw, discharge_kw = charge_kw, allow_export, modes = BATTERY_MODES } = figures;
  return {
    capacityKwh: capacity_kwh,
    chargeKw: charge_kw,
    dischargeKw: discharge_kw,
    minKwh: capacity_kwh * (figures.min_level / 100),
    maxKwh: capacity_kwh * (figures.max_level / 100),
    oneWay: Math.sqrt(figures.efficiency / 100),
    wearCost: figures.wear_cost ?? WEAR_IN_EUROS * perEuro(currency),
    modes: modes.filter((mode) => allow_export || mode !== "export"),
  };
}

// What is accepted in a home's settings, and yet unlikely to be meant. A further check is a function in `CHECKS`.

import { perEuro } from "../../core/prices/currency.ts";
import { calendarOf } from "../../core/prices/terms.ts";
import { leastGapAcross, type PriceLimits } from "../../core/schedules/rules.ts";
import { usualMinutes, windowsMeet } from "../../core/schedules/windows.ts";
import { DAY_KINDS, type Days, holidayRules } from "../../core/time/holidays.ts";
import { checkBattery } from "./battery-checks.ts";
import {
  fixedPriceVat,
  fixedPriceWithMarkup,
  fixedPriceWithoutSpot,
  hiddenChanges,
  type PlacedContract,
} from "./contract-checks.ts";
import { appliesTo } from "./home-key.ts";
import { type Row, type RowNotice, rowOf, TARIFF_ROW } from "./row-notices.ts";
import { rulesOf, timesOf } from "./schedule-row.ts";
import type { Settings } from "./settings.ts";

/** The rows that hold for one home, each with its place in the options. */
export interface Rows extends PlacedContract {
  readonly fees: readonly (Settings["fees"][number] & { readonly row: Row })[];
  readonly schedules: readonly (Settings["schedules"][number] & { readonly row: Row })[];
  readonly batteries: readonly (Settings["batteries"][number] & { readonly row: Row })[];
  /** Null until a price has named it. */
  readonly currency: string | null;
}

/** The terms that are amounts of money. */
export const AMOUNT_TERMS = ["fixed_price", "subsidy_threshold", "feed_in_offset"] as const;

/**
 * From which size on an amount per kWh was more likely meant as cents, by how many of the currency make a euro. No
 * real fee comes near its figure; a limit may be set above the highest prices there have been.
 */
const IMPLAUSIBLE = {
  part: (scale: number) => Math.max(1, scale / 2),
  price: (scale: number) => Math.max(2.5, scale * 2),
};

export const isImplausibleAmount = (
  value: number,
  currency: string,
  size: keyof typeof IMPLAUSIBLE = "part",
): boolean => Math.abs(value) >= IMPLAUSIBLE[size](perEuro(currency));

function meantAsCents(
  size: keyof typeof IMPLAUSIBLE,
  { row, option, value = 0 }: { row: Row; option: string; value: number | undefined },
  currency: string | null,
): RowNotice[] {
  if (currency === null || !isImplausibleAmount(value, currency, size)) return [];
  return [{ name: "amount_implausible", row, option, value, currency }];
}

export const implausibleLimits = (row: Row, limits: PriceLimits, currency: string | null): RowNotice[] =>
  (["max_price", "min_price"] as const).flatMap((option) =>
    meantAsCents("price", { row, option, value: limits[option] }, currency),
  );

/** No country's VAT is below one percent. */
export const implausibleVat = (row: Row, option: string, value = 0): RowNotice[] =>
  value > 0 && value < 1 ? [{ name: "vat_implausible", row, option, value }] : [];

function implausibleTerms({ tariff, tariff_changes, currency }: Rows): RowNotice[] {
  return [{ ...tariff, row: TARIFF_ROW }, ...tariff_changes].flatMap(({ row, ...terms }) => [
    ...AMOUNT_TERMS.flatMap((option) => meantAsCents("part", { row, option, value: terms[option] ?? 0 }, currency)),
    ...(["vat_percent", "subsidy_vat"] as const).flatMap((option) => implausibleVat(row, option, terms[option])),
  ]);
}

function unknownHolidays(list: readonly { row: Row; days?: Days }[], rows: Rows): RowNotice[] {
  const { timeZone, date } = rows;
  if (holidayRules(calendarOf(rows, timeZone), date)) return [];
  const affected = list.filter(({ days }) => DAY_KINDS.some((kind) => days?.includes(kind)));
  return affected.map(({ row }) => ({ name: "holidays_unknown", row, timeZone }));
}

function unbridgedPause(schedule: Rows["schedules"][number]): RowNotice[] {
  const { row, max_gap_minutes: limit, days, minutes, on_demand } = schedule;
  const times = { ...timesOf(schedule), days };
  if (limit === undefined || !minutes || on_demand || !windowsMeet(times)) return [];
  const least = leastGapAcross(rulesOf(schedule), usualMinutes(times));
  return limit < least ? [{ name: "gap_across_windows", row, limit, least }] : [];
}

/** Also for saved ones. */
export const checkSchedules = (rows: Rows): RowNotice[] => [
  ...rows.schedules.flatMap((each) => implausibleLimits(each.row, each, rows.currency)),
  ...rows.schedules.flatMap(unbridgedPause),
  ...unknownHolidays(rows.schedules, rows),
];

const CHECKS: readonly ((rows: Rows) => RowNotice[])[] = [
  ({ fees, currency }) =>
    fees.flatMap(({ row, amount }) => meantAsCents("part", { row, option: "amount", value: amount }, currency)),
  implausibleTerms,
  fixedPriceVat,
  fixedPriceWithMarkup,
  fixedPriceWithoutSpot,
  hiddenChanges,
  (rows) => unknownHolidays(rows.fees, rows),
  checkSchedules,
  (rows) =>
    rows.batteries.flatMap((each) => [
      ...checkBattery(each, rows),
      ...meantAsCents("part", { row: each.row, option: "wear_cost", value: each.wear_cost }, rows.currency),
    ]),
];

/** `settings` have the rows of all homes. */
export function rowsOf(
  { fees, schedules, batteries, tariff, tariff_changes }: Settings,
  { id, slug, ...facts }: { readonly id: string; readonly slug: string } & Omit<Rows, keyof Settings>,
): Rows {
  const own = <T extends { name?: string; home?: string }>(place: string, list: readonly T[]) =>
    list.flatMap((each, index) =>
      appliesTo(each, { id, slug }) ? { ...each, row: rowOf(place, index, each.name) } : [],
    );
  return {
    ...facts,
    tariff,
    fees: own("fees", fees),
    tariff_changes: own("tariff_changes", tariff_changes),
    schedules: own("schedules", schedules),
    batteries: own("batteries", batteries),
  };
}

export const checkRows = (rows: Rows): RowNotice[] => CHECKS.flatMap((check) => check(rows));

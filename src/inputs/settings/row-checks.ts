// What is accepted in a home's settings, and yet unlikely to be meant. A further check is a function in `CHECKS`.

import { perEuro } from "../../core/prices/currency.ts";
import { leastGapAcross } from "../../core/schedules/rules.ts";
import { usualMinutes, windowsMeet } from "../../core/schedules/windows.ts";
import { DAY_KINDS, holidayRules } from "../../core/time/holidays.ts";
import { type Row, type RowNotice, rowOf } from "./row-notices.ts";
import type { Settings } from "./settings.ts";
import { appliesTo } from "./settings.ts";

const TARIFF: Row = { place: "tariff" };

/** The rows that hold for one home, each with its place in the options. */
interface Rows {
  readonly fees: readonly (Settings["fees"][number] & { readonly row: Row })[];
  readonly schedules: readonly (Settings["schedules"][number] & { readonly row: Row })[];
  readonly tariff: Settings["tariff"];
  readonly timeZone: string;
  /** Null until a price has named it. */
  readonly currency: string | null;
}

/**
 * From which size on an amount per kWh was more likely meant as cents, in euros and in crowns. No real fee comes near
 * its figure; a limit may be set above the highest prices there have been.
 */
const IMPLAUSIBLE = { part: { 1: 1, 10: 5 }, price: { 1: 2.5, 10: 20 } } as const;

function meantAsCents(
  size: keyof typeof IMPLAUSIBLE,
  { row, option, value = 0 }: { row: Row; option: string; value: number | undefined },
  currency: string | null,
): RowNotice[] {
  if (currency === null || Math.abs(value) < IMPLAUSIBLE[size][perEuro(currency)]) return [];
  return [{ name: "amount_implausible", row, option, value, currency }];
}

export const implausibleLimit = (row: Row, value: number | undefined, currency: string | null): RowNotice[] =>
  meantAsCents("price", { row, option: "max_price", value }, currency);

/** No country's VAT is below one percent. */
export const implausibleVat = (row: Row, option: string, value = 0): RowNotice[] =>
  value > 0 && value < 1 ? [{ name: "vat_implausible", row, option, value }] : [];

function unknownHolidays({ fees, schedules, tariff, timeZone }: Rows): RowNotice[] {
  if (holidayRules({ timeZone, holidays: tariff.holidays })) return [];
  const affected = [...fees, ...schedules].filter(({ days }) => DAY_KINDS.some((kind) => days?.includes(kind)));
  return affected.map(({ row }) => ({ name: "holidays_unknown", row, timeZone }));
}

function unbridgedPause(schedule: Rows["schedules"][number]): RowNotice[] {
  const { row, max_gap_minutes: limit } = schedule;
  if (limit === undefined || !windowsMeet(schedule)) return [];
  const least = leastGapAcross(schedule, usualMinutes(schedule));
  return limit < least ? [{ name: "gap_across_windows", row, limit, least }] : [];
}

const CHECKS: readonly ((rows: Rows) => RowNotice[])[] = [
  ({ fees, currency }) =>
    fees.flatMap(({ row, amount }) => meantAsCents("part", { row, option: "amount", value: amount }, currency)),
  ({ tariff, currency }) =>
    (["subsidy_threshold", "feed_in_offset"] as const).flatMap((option) =>
      meantAsCents("part", { row: TARIFF, option, value: tariff[option] }, currency),
    ),
  ({ tariff }) => implausibleVat(TARIFF, "subsidy_vat", tariff.subsidy_vat),
  ({ schedules, currency }) => schedules.flatMap(({ row, max_price }) => implausibleLimit(row, max_price, currency)),
  ({ schedules }) => schedules.flatMap(unbridgedPause),
  unknownHolidays,
];

/** `settings` have the rows of all homes. */
export function rowsOf(
  { fees, schedules, tariff }: Settings,
  home: { readonly id: string; readonly slug: string } & Pick<Rows, "timeZone" | "currency">,
): Rows {
  const own = <T extends { name: string; home?: string }>(place: string, list: readonly T[]) =>
    list.flatMap((each, index) => (appliesTo(each, home) ? { ...each, row: rowOf(place, index, each.name) } : []));
  const { timeZone, currency } = home;
  return { fees: own("fees", fees), schedules: own("schedules", schedules), tariff, timeZone, currency };
}

export const checkRows = (rows: Rows): RowNotice[] => CHECKS.flatMap((check) => check(rows));

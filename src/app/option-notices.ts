// Rows of the options that are wrong only in view of which homes there are.
import { isDeepStrictEqual } from "node:util";
import { appliesTo } from "../inputs/settings/home-key.ts";
import { AMOUNT_TERMS } from "../inputs/settings/row-checks.ts";
import { type Row, type RowNotice, rowOf, TARIFF_ROW } from "../inputs/settings/row-notices.ts";
import { ROW_LISTS, type Settings } from "../inputs/settings/settings.ts";

export interface RunningHome {
  readonly id: string;
  readonly slug: string;
  readonly currency: string | null;
  /** With its overrides, and with the rows of all homes. */
  readonly settings: Settings;
}

type List = (typeof ROW_LISTS)[number];
type Entry = Settings[List][number];

const AMOUNTS = ["amount", "max_price", "min_price", "wear_cost", ...AMOUNT_TERMS];

/** A home with overrides has copies of the general rows, unless it has a list of its own. */
const holds = (settings: Settings, list: List, entry: Entry, index: number) =>
  settings[list][index] === entry || isDeepStrictEqual(settings[list][index], entry);

const entriesOf = (settings: Settings) =>
  ROW_LISTS.flatMap((list) =>
    settings[list].map((entry: Entry, index) => ({
      list,
      entry,
      index,
      row: rowOf(list, index, "name" in entry ? entry.name : undefined),
    })),
  );

function unusedRows(general: Settings, homes: readonly RunningHome[], expected: readonly string[]): RowNotice[] {
  const ownRows = [...new Set(homes.map(({ settings }) => settings))]
    .flatMap(entriesOf)
    .filter(({ list, entry, index }) => !holds(general, list, entry, index));
  return [...entriesOf(general), ...ownRows].flatMap(({ list, entry, index, row }): RowNotice[] => {
    if (entry.home === undefined || expected.includes(entry.home)) return [];
    const named = homes.filter((home) => appliesTo(entry, home));
    if (named.length === 0)
      return [{ name: "unknown_home", row, home: entry.home, slugs: homes.map(({ slug }) => slug) }];
    return named.some(({ settings }) => holds(settings, list, entry, index)) ? [] : [{ name: "row_overridden", row }];
  });
}

function sharedAmounts(general: Settings, homes: readonly RunningHome[]): RowNotice[] {
  const across = (row: Row, option: string, sharing: readonly RunningHome[]): RowNotice[] => {
    const currencies = [...new Set(sharing.flatMap(({ currency }) => currency ?? []))].sort();
    return currencies.length > 1 ? [{ name: "currencies_differ", row, option, currencies }] : [];
  };
  const inRows = entriesOf(general).flatMap(({ list, entry, index, row }) => {
    const option = AMOUNTS.find((key) => Reflect.get(entry, key));
    if (!option || entry.home !== undefined) return [];
    return across(
      row,
      option,
      homes.filter(({ settings }) => holds(settings, list, entry, index)),
    );
  });
  const inTariff = AMOUNT_TERMS.flatMap((option) => {
    const value = general.tariff[option];
    // A share of 0 is how a home opts out of a general subsidy.
    const uses = ({ settings: { tariff } }: RunningHome) =>
      tariff[option] === value && (option !== "subsidy_threshold" || tariff.subsidy_share !== 0);
    return value ? across(TARIFF_ROW, option, homes.filter(uses)) : [];
  });
  return [...inRows, ...inTariff];
}

/** `expected` are the ids of homes that are chosen, but not running yet. */
export const optionNotices = (
  general: Settings,
  homes: readonly RunningHome[],
  expected: readonly string[],
): RowNotice[] => [...unusedRows(general, homes, expected), ...sharedAmounts(general, homes)];

import * as z from "zod";
import { group, ifValid, name, number, numberOrNone } from "../../base/text/fields.ts";
import { type Contract, keysIn, TERM_KEYS, type Terms, termDatesFrom, termsOn } from "../../core/prices/terms.ts";
import { type Dated, holdsOn } from "../../core/time/dated.ts";
import { date, holidays, months, timeOfDay, weekdays } from "./calendar-fields.ts";
import { mayBeOneHome } from "./home-key.ts";
import { onOff } from "./switch.ts";

const terms = {
  fixed_price: numberOrNone(0, 100).optional(),
  vat_percent: number(0, 100).optional(),
  subsidy_threshold: number(0, 100).optional(),
  subsidy_share: number(0, 1).optional(),
  subsidy_vat: number(0, 100).optional(),
  holidays: holidays.optional(),
  hourly_prices: onOff.optional(),
  feed_in_factor: number(-10, 10).optional(),
  feed_in_offset: number(-100, 100).optional(),
};

const SUBSIDY_NEEDS = {
  subsidy_threshold: "a price per kWh without VAT from 0 to 100, which a subsidy needs",
  subsidy_share: "a number from 0 to 1, which a subsidy needs",
};

const speaksOfSubsidy = ({ subsidy_threshold, subsidy_share, subsidy_vat }: Terms) =>
  (subsidy_threshold ?? subsidy_share ?? subsidy_vat) !== undefined;

const lackingIn = (given: Terms) =>
  (["subsidy_threshold", "subsidy_share"] as const).filter((key) => given[key] === undefined);

export const tariff = group({ ...terms, hourly_prices: onOff.default(false) }).superRefine((given, context) => {
  if (!speaksOfSubsidy(given)) return;
  for (const key of lackingIn(given)) context.addIssue({ code: "custom", path: [key], message: SUBSIDY_NEEDS[key] });
});

/** Refuses dates in the wrong order. */
function inOrder({ valid_from, valid_to }: Dated, context: z.core.$RefinementCtx): boolean {
  if (!valid_from || !valid_to || valid_from <= valid_to) return true;
  context.addIssue({
    code: "custom",
    path: ["valid_to"],
    message: `a date on or after valid_from (now ${valid_from})`,
  });
  return false;
}

export const changeRow = group({
  valid_from: date,
  valid_to: date.optional(),
  home: name(100).optional(),
  ...terms,
}).superRefine((row, context) => {
  inOrder(row, context);
  if (keysIn(row).length > 0) return;
  const message = `at least one of ${TERM_KEYS.join(", ")}; "fixed_price: none" ends a fixed price, and "subsidy_share: 0" a subsidy`;
  context.addIssue({ code: "custom", message, params: { value: "a row that changes nothing" } });
}, ifValid);

interface Changed extends Contract {
  readonly tariff_changes: readonly z.output<typeof changeRow>[];
}

/** A row may give part of a subsidy, if the rest holds on each of its days. */
export const wholeSubsidies = z.superRefine(({ tariff: general, tariff_changes: rows }: Changed, context) => {
  rows.forEach((row, index) => {
    if (!speaksOfSubsidy(row) || row.subsidy_share === 0) return;
    const beside = rows.filter(({ home }) => !home || !row.home || mayBeOneHome(home, row.home));
    const contract = { tariff: general, tariff_changes: beside };
    const days = termDatesFrom(contract, row.valid_from).filter((day) => holdsOn(row, day));
    const day = days.find((each) => {
      const merged = termsOn(contract, each);
      return merged.subsidy_share !== 0 && lackingIn(merged).length > 0;
    });
    for (const key of day ? lackingIn(termsOn(contract, day)) : []) {
      const message = `${SUBSIDY_NEEDS[key]}, here or in tariff (there is none on ${day})`;
      context.addIssue({ code: "custom", path: ["tariff_changes", index, key], message });
    }
  });
}, ifValid);

/** Whether one of the `chosen` months has a day from `first` to `last`. */
function touchesAny(chosen: readonly number[], first: string, last: string): boolean {
  const monthsSinceZero = (day: string) => Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7));
  const start = monthsSinceZero(first);
  return chosen.some((month) => (((month - start) % 12) + 12) % 12 <= monthsSinceZero(last) - start);
}

export const feeRow = group({
  name: name(),
  amount: number(-100, 100),
  home: name(100).optional(),
  from: timeOfDay.optional(),
  to: timeOfDay.optional(),
  days: weekdays.optional(),
  months: months.optional(),
  valid_from: date.optional(),
  valid_to: date.optional(),
}).superRefine((row, context) => {
  const { valid_from, valid_to } = row;
  if (!valid_from || !valid_to || !inOrder(row, context)) return;
  if (!row.months || touchesAny(row.months, valid_from, valid_to)) return;
  const message = `a month from ${valid_from} to ${valid_to}, or else the fee is never due`;
  context.addIssue({ code: "custom", path: ["months"], message });
});

import { group, name, number } from "../../base/text/fields.ts";
import { date, holidays, months, timeOfDay, weekdays } from "./calendar-fields.ts";
import { onOff } from "./switch.ts";

export const tariff = group({
  subsidy_threshold: number(0, 100).optional(),
  subsidy_share: number(0, 1).optional(),
  subsidy_vat: number(0, 100).optional(),
  holidays: holidays.optional(),
  hourly_prices: onOff.default(false),
  feed_in_factor: number(-10, 10).optional(),
  feed_in_offset: number(-100, 100).optional(),
}).superRefine(({ subsidy_threshold, subsidy_share, subsidy_vat }, context) => {
  if ((subsidy_threshold ?? subsidy_share ?? subsidy_vat) === undefined) return;
  const demand = (key: string, allowed: string) =>
    context.addIssue({ code: "custom", path: [key], message: `${allowed}, which a subsidy needs` });
  if (subsidy_threshold === undefined) demand("subsidy_threshold", "a price per kWh without VAT from 0 to 100");
  if (subsidy_share === undefined) demand("subsidy_share", "a number from 0 to 1");
});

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
  if (!valid_from || !valid_to) return;
  const refuse = (key: string, message: string) => context.addIssue({ code: "custom", path: [key], message });
  if (valid_from > valid_to) refuse("valid_to", `a date on or after valid_from (now ${valid_from})`);
  else if (row.months && !touchesAny(row.months, valid_from, valid_to)) {
    refuse("months", `a month from ${valid_from} to ${valid_to}, or else the fee is never due`);
  }
});

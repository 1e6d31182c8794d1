import { group, name, number } from "../input/fields.ts";
import { date, months, timeOfDay, weekdays } from "./calendar-fields.ts";
import { onOff } from "./switch.ts";

export const tariff = group({
  subsidy_threshold: number(0, 100).optional(),
  subsidy_share: number(0, 1).optional(),
  subsidy_vat: number(0, 100).optional(),
  hourly_prices: onOff.default(false),
  feed_in_factor: number(-10, 10).optional(),
  feed_in_offset: number(-100, 100).optional(),
});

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
});

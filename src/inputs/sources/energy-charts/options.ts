import type * as z from "zod";
import { fingerprint, slugOf } from "../../../base/slug.ts";
import { choice, group, ifValid, list, name, number, parsed } from "../../../base/text/fields.ts";
import { CURRENCY_CODES } from "../../../core/prices/currency.ts";
import { isTimeZone } from "../../../core/time/calendar.ts";
import { BIDDING_ZONES } from "./zones.ts";

/** The id of a spot home that is first seen under this name. */
export const spotHomeId = (homeName: string): string => `spot_${slugOf(homeName, fingerprint(homeName))}`;

const spotHomeRow = group({
  name: name(),
  bidding_zone: choice(BIDDING_ZONES),
  time_zone: parsed("a time zone such as Europe/Berlin", (zone) => (isTimeZone(zone) ? zone : null)).optional(),
  currency: choice(CURRENCY_CODES).optional(),
  exchange_rate: number(0.01, 1000).optional(),
  spot_factor: number(0, 10).default(1),
  fee_percent: number(0, 100).default(0),
  vat_percent: number(0, 100).default(0),
}).superRefine(({ currency, exchange_rate }, context) => {
  const refuse = (key: string, message: string) => context.addIssue({ code: "custom", path: [key], message });
  if (currency && exchange_rate === undefined) {
    refuse("exchange_rate", `how many ${currency} make one euro, from 0.01 to 1000, which a currency needs`);
  } else if (!currency && exchange_rate !== undefined) {
    refuse("currency", `one of ${CURRENCY_CODES.join(", ")}, which an exchange_rate needs`);
  } else if (currency === "EUR" && exchange_rate !== 1) refuse("exchange_rate", "1, as the currency is EUR");
}, ifValid);

export type SpotRow = z.output<typeof spotHomeRow>;

export const spotHomeRows = list(spotHomeRow, 100).superRefine((rows, context) => {
  const ids = rows.map((row) => spotHomeId(row.name));
  ids.forEach((id, index) => {
    const first = ids.indexOf(id);
    if (first === index) return;
    context.addIssue({
      code: "custom",
      path: [index, "name"],
      message: `a name whose letters differ from row ${first + 1}`,
    });
  });
});

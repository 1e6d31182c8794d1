import type * as z from "zod";
import { fingerprint, slugOf } from "../../../base/slug.ts";
import { choice, group, list, name, number, parsed } from "../../../base/text/fields.ts";
import { isTimeZone } from "../../../core/time/calendar.ts";
import { BIDDING_ZONES } from "./zones.ts";

/** The id of a spot home that is first seen under this name. */
export const spotHomeId = (homeName: string): string => `spot_${slugOf(homeName, fingerprint(homeName))}`;

const spotHomeRow = group({
  name: name(),
  bidding_zone: choice(BIDDING_ZONES),
  time_zone: parsed("a time zone such as Europe/Berlin", (zone) => (isTimeZone(zone) ? zone : null)).optional(),
  fee_percent: number(0, 100).default(0),
  vat_percent: number(0, 100).default(0),
});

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

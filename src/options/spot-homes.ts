import { group, list, name, number, parsed, text } from "../input/fields.ts";
import { isTimeZone } from "../prices/calendar.ts";

const spotHomeRow = group({
  name: name(),
  bidding_zone: text(20),
  time_zone: parsed("a time zone such as Europe/Berlin", (zone) => (isTimeZone(zone) ? zone : null)).optional(),
  fee_percent: number(0, 100).default(0),
  vat_percent: number(0, 100).default(0),
});

export const spotHomeRows = list(spotHomeRow, 100);

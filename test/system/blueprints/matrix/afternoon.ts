// The afternoon that every cell of the matrix goes through. An hour is wanted by 17:00: it is cheapest from 13:30,
// next cheapest from 15:00, and the last that will do begins at 16:00. Tomorrow's prices come by 13:30.
import { formatTime } from "../../../../src/core/time/calendar.ts";
import { ceilTo, QUARTER_MS } from "../../../../src/core/time/time.ts";
import { BERLIN } from "../../../support/homes.ts";

/** When the devices are looked at. What a device did is written as one sign for each: `-` while nobody can look. */
export const LOOKS = ["12:30", "13:00", "13:30", "14:00", "14:30", "15:00", "15:30", "16:00", "16:30"];

export const AS_PLANNED = "..##.....";
export const MADE_UP_FOR = ".....##..";
export const AT_THE_LAST_MOMENT = ".......##";
export const NEVER = ".........";
export const DEADLINE = "17:00:00";

/** What happens to an input, and when. The automations are made between `outset` and 12:15; at 12:30 people act. */
export const FAULTS = {
  missing: { outset: "leave" },
  late: { "12:15": "leave", "14:45": "back" },
  renamed: { "12:45": "rename" },
  restarting: { "13:45": "restart", "14:45": "restart" },
};

export function prices(span) {
  const rows = [];
  for (let start = ceilTo(span.start, QUARTER_MS); start < span.end; start += QUARTER_MS) {
    const time = formatTime(start, BERLIN).slice(11, 16);
    const cheapest = time >= "13:30" && time < "14:30";
    const total = cheapest ? 0.1 : time >= "15:00" && time < "16:00" ? 0.15 : 0.3;
    rows.push({
      start,
      end: start + QUARTER_MS,
      total,
      energy: total,
      tax: 0,
      level: cheapest ? "VERY_CHEAP" : "NORMAL",
    });
  }
  return rows;
}

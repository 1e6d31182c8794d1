import * as z from "zod";
import { parsed } from "../input/fields.ts";
import { parseTime } from "../prices/calendar.ts";

/**
 * Minutes past midnight, 0 to 1440. A bare number is refused, because 900 may be what YAML 1.1 made of 15:00 or
 * somebody's way to write 9:00.
 */
export const timeOfDay = parsed(
  'a time from "00:00" to "24:00" in steps of 15 minutes, in quotes (without them YAML may read 22:00 as the number 1320)',
  (text) => {
    const match = /^(\d\d?)[:.](00|15|30|45)(?::00)?$/.exec(text);
    const minutes = Number(match?.[1]) * 60 + Number(match?.[2]);
    return minutes <= 1440 ? minutes : null;
  },
);

/** Reads `mon-fri`, `sat,sun` or `oct-mar` as positions from 1. A range may wrap around. */
function positions(names: readonly string[], text: string): number[] | null {
  const find = (word: string) => {
    const [name = "", ...others] = names.filter((candidate) => candidate.startsWith(word));
    return word.length >= 2 && others.length === 0 ? names.indexOf(name) : -1;
  };
  const chosen = new Set<number>();
  for (const part of text
    .toLowerCase()
    .replace(/\.?\s*(?:[-–—]|\bto\b)\s*/g, "-")
    .split(/[\s.,;&+/]+|\band\b/)
    .filter(Boolean)) {
    const [first = -1, last = first, ...more] = part.split("-").map(find);
    if (first < 0 || last < 0 || more.length > 0) return null;
    const count = ((last - first + names.length) % names.length) + 1;
    for (let step = 0; step < count; step++) chosen.add(((first + step) % names.length) + 1);
  }
  return chosen.size > 0 ? [...chosen].sort((a, b) => a - b) : null;
}

/** Takes a YAML list of names as well as text. */
const namesField = (names: string, allowed: string) =>
  z.preprocess(
    (value) => (Array.isArray(value) ? value.join(",") : value),
    parsed(allowed, (text) => positions(names.split(" "), text)),
  );

/** Monday is 1. */
export const weekdays = namesField(
  "monday tuesday wednesday thursday friday saturday sunday",
  "English day names, as a range or a list, such as mon-fri or sat,sun",
);

/** January is 1. */
export const months = namesField(
  "january february march april may june july august september october november december",
  "English month names, as a range or a list, such as oct-mar or jan,feb",
);

/** `YYYY-MM-DD`, which compares rightly as text. YAML 1.1 turns an unquoted date into its midnight in UTC. */
export const date = parsed("a date such as 2026-01-31", (text) => {
  const [, day] = /^(\d{4}-\d\d-\d\d)(?:T00:00:00(?:\.000)?Z)?$/.exec(text) ?? [];
  return day && parseTime(day, "UTC") !== null ? day : null;
});

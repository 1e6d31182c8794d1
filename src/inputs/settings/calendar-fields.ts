import { AMBIGUOUS_DATE, withIsoDate } from "../../base/text/dates.ts";
import { parsed, prepared } from "../../base/text/fields.ts";
import { parseTime } from "../../core/time/calendar.ts";
import { DAY_KINDS, type Days, HOLIDAY_COUNTRIES } from "../../core/time/holidays.ts";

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
  return [...chosen].sort((a, b) => a - b);
}

/** Takes a YAML list as well as text, but no empty one. */
export const listField = <T>(allowed: string, read: (text: string) => readonly T[] | null, maxLength?: number) =>
  prepared(
    (value) => (Array.isArray(value) ? value.join(",") : value),
    parsed(
      allowed,
      (text) => {
        const items = read(text);
        return items?.length ? items : null;
      },
      { maxLength },
    ),
  );

const WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split(" ");
const MONTHS = "january february march april may june july august september october november december".split(" ");
const DAY_KIND = /(?<![\w-])(workday|holiday)s?(?![\w-])/gi;

export const weekdays = listField(
  "English day names, as a range or a list, or workdays or holidays, such as mon-fri or sat,sun,holidays",
  (text): Days | null => {
    const words = [...text.matchAll(DAY_KIND)].map(([, word = ""]) => `${word.toLowerCase()}s`);
    const named = positions(WEEKDAYS, text.replace(DAY_KIND, ","));
    return named && [...named, ...DAY_KINDS.filter((kind) => words.includes(kind))];
  },
);

/** January is 1. */
export const months = listField("English month names, as a range or a list, such as oct-mar or jan,feb", (text) =>
  positions(MONTHS, text),
);

/** `YYYY-MM-DD`, which compares rightly as text. YAML 1.1 turns an unquoted date into its midnight in UTC. */
function dateIn(text: string): string | null {
  const [, day] = /^(\d{4}-\d\d-\d\d)(?:T00:00:00(?:\.000)?Z)?$/.exec(withIsoDate(text)) ?? [];
  return day && parseTime(day, "UTC") !== null ? day : null;
}

export const date = parsed(`a date such as 2026-01-31 or 31.01.2026 (${AMBIGUOUS_DATE})`, dateIn);

function holidayIn(text: string): string | null {
  // YAML 1.1 reads Norway's code as a no.
  const code = text.toUpperCase().replace(/^FALSE$/, "NO");
  if (HOLIDAY_COUNTRIES.includes(code)) return code;
  const easter = /^EASTER([+-]\d\d?)?$/.exec(code);
  if (easter) return `easter${easter[1] ?? "+0"}`;
  return /^\d\d-\d\d$/.test(text) ? (dateIn(`2028-${text}`)?.slice(5) ?? null) : dateIn(text);
}

/** The rules of `core/time/holidays.ts`. */
export const holidays = prepared(
  (value) => (value === false ? "NO" : value),
  listField(
    `a list such as "NO, 12-24, 12-31" of countries (${HOLIDAY_COUNTRIES.join(", ")}), month-day, year-month-day and easter with days to add, as in easter-2`,
    (text) => {
      const items = text
        .replace(/\s*[-−–]\s*/g, "-")
        .replace(/\s*\+\s*/g, "+")
        .split(/[\s,;]+/)
        .filter(Boolean);
      const rules = items.flatMap((item) => holidayIn(item) ?? []);
      return rules.length === items.length ? rules : null;
    },
    2000,
  ),
);

// Holidays are rules in text: a country, `MM-DD`, `YYYY-MM-DD` or `easter±N`. Dates are those of a wall clock.
import { type Dated, holdsOn } from "./dated.ts";
import { DAY_MS } from "./time.ts";

/** Nationwide public holidays. `MM-DD/sat` is the first Saturday from that date on, `MM-DD<sun` a day early on a Sunday. */
const COUNTRIES: Readonly<Record<string, { readonly zones: string; readonly rules: string }>> = {
  AT: {
    zones: "vienna",
    rules: "01-01 01-06 05-01 08-15 10-26 11-01 12-08 12-25 12-26 easter+1 easter+39 easter+50 easter+60",
  },
  BE: { zones: "brussels", rules: "01-01 05-01 07-21 08-15 11-01 11-11 12-25 easter+1 easter+39 easter+50" },
  DE: { zones: "berlin busingen", rules: "01-01 05-01 10-03 12-25 12-26 easter-2 easter+1 easter+39 easter+50" },
  DK: {
    zones: "copenhagen",
    rules: "01-01 12-25 12-26 easter-3 easter-2 easter+0 easter+1 easter+39 easter+49 easter+50",
  },
  FI: {
    zones: "helsinki mariehamn",
    rules: "01-01 01-06 05-01 06-20/sat 10-31/sat 12-06 12-25 12-26 easter-2 easter+0 easter+1 easter+39 easter+49",
  },
  NL: { zones: "amsterdam", rules: "01-01 04-27<sun 12-25 12-26 easter+0 easter+1 easter+39 easter+49 easter+50" },
  NO: {
    zones: "oslo",
    rules: "01-01 05-01 05-17 12-25 12-26 easter-3 easter-2 easter+0 easter+1 easter+39 easter+49 easter+50",
  },
  SE: {
    zones: "stockholm",
    rules: "01-01 01-06 05-01 06-06 06-20/sat 10-31/sat 12-25 12-26 easter-2 easter+0 easter+1 easter+39 easter+49",
  },
};

export const HOLIDAY_COUNTRIES = Object.keys(COUNTRIES);

export const DAY_KINDS = ["workdays", "holidays"] as const;

/** Weekdays, Monday being 1, and kinds of day. A date that is any of them counts. */
export type Days = readonly (number | (typeof DAY_KINDS)[number])[];

export interface Holidays {
  readonly holidays?: readonly string[] | undefined;
  /** Other rules for certain days. A later row wins. */
  readonly holidayChanges?: readonly (Dated & Pick<Holidays, "holidays">)[] | undefined;
}

/** Without `holidays`, those of the time zone's country count. */
export interface Calendar extends Holidays {
  readonly timeZone: string;
}

const BY_TIME_ZONE = new Map(
  Object.entries(COUNTRIES).flatMap(([country, { zones }]) =>
    zones.split(" ").map((zone) => [`europe/${zone}`, [country]]),
  ),
);

/** Undefined if none are given and the country's are not known. */
export const holidayRules = (
  { timeZone, holidays, holidayChanges }: Calendar,
  date: string,
): readonly string[] | undefined =>
  holidayChanges?.findLast((row) => holdsOn(row, date))?.holidays ??
  holidays ??
  BY_TIME_ZONE.get(timeZone.toLowerCase());

/** Easter Sunday in the Gregorian calendar, by Lichtenberg's form of Gauss's formula. */
function easterIn(year: number): number {
  const century = Math.floor(year / 100);
  const solar = Math.floor((3 * century + 3) / 4);
  const golden = year % 19;
  const seed = (19 * golden + 15 + solar - Math.floor((8 * century + 13) / 25)) % 30;
  const fullMoon = 21 + seed - Math.floor((seed + Math.floor(golden / 11)) / 29);
  const weekday = new Date(Date.UTC(year, 2, fullMoon)).getUTCDay();
  return Date.UTC(year, 2, fullMoon + 7 - weekday);
}

function falls(rule: string, day: Date): boolean {
  const country = COUNTRIES[rule];
  if (country) return country.rules.split(" ").some((each) => falls(each, day));
  const before = (days: number) => new Date(day.getTime() - days * DAY_MS);
  const is = (date: string, days = 0) => before(days).toISOString().slice(0, 10).endsWith(date);
  const [date, weekday] = [rule.slice(0, 5), day.getUTCDay()];
  if (rule.endsWith("/sat")) return weekday === 6 && [0, 1, 2, 3, 4, 5, 6].some((days) => is(date, days));
  if (rule.endsWith("<sun")) return (weekday !== 0 && is(date)) || (weekday === 6 && is(date, -1));
  if (!rule.startsWith("easter")) return is(rule);
  const sunday = before(Number(rule.slice("easter".length)));
  return sunday.getTime() === easterIn(sunday.getUTCFullYear());
}

const MAX_REMEMBERED = 1024;
const remembered = new WeakMap<readonly string[], Map<string, boolean>>();

/** `date` is `YYYY-MM-DD`. */
export function isHoliday(date: string, calendar: Calendar): boolean {
  const rules = holidayRules(calendar, date);
  if (!rules) return false;
  const known = remembered.get(rules) ?? new Map<string, boolean>();
  if (known.size > MAX_REMEMBERED) known.clear();
  const result = known.get(date) ?? rules.some((rule) => falls(rule, new Date(date)));
  remembered.set(rules, known.set(date, result));
  return result;
}

/** Whether `date` is one of `days`. Workdays are Monday to Friday without the holidays. */
export function isOneOf(days: Days, date: string, calendar: Calendar): boolean {
  const weekday = new Date(date).getUTCDay() || 7;
  return days.some((day) => {
    if (day === "holidays") return isHoliday(date, calendar);
    return day === "workdays" ? weekday <= 5 && !isHoliday(date, calendar) : day === weekday;
  });
}

import * as z from "zod";
import { withIsoDate } from "../../../base/text/dates.ts";
import { integer, list, parsed } from "../../../base/text/fields.ts";
import { shownAs } from "../../../base/text/form.ts";
import { slotsFor } from "../../../core/planning/grid.ts";
import { dayAt, parseTime, timeReachedOn } from "../../../core/time/calendar.ts";
import { ActionError } from "../../action-error.ts";

const DEFAULT_WATTS = 1000;

function secondsIn(text: string): number | null {
  const match = /^(\d\d?):([0-5]\d)(?::([0-5]\d))?$/.exec(text.trim());
  return match && Number(match[1]) * 3600 + Number(match[2]) * 60 + Number(match[3] ?? 0);
}

const SECONDS_PER = new Map([
  ["days", 86_400],
  ["hours", 3600],
  ["minutes", 60],
  ["seconds", 1],
  ["milliseconds", 0.001],
]);

/** NaN unless it is a number from 0 up, or the text of one. */
const amountOf = (value: unknown): number =>
  (typeof value === "number" || typeof value === "string") && /^\s*\d+(\.\d+)?\s*$/.test(String(value))
    ? Number(value)
    : Number.NaN;

function durationSeconds(value: unknown): number {
  if (typeof value === "string") return secondsIn(value) ?? amountOf(value);
  if (typeof value !== "object" || value === null) return amountOf(value);
  return Object.entries(value).reduce(
    (seconds, [unit, amount]) => seconds + amountOf(amount) * (SECONDS_PER.get(unit) ?? Number.NaN),
    0,
  );
}

/** Whole minutes, from any of the forms in which Home Assistant writes a duration. `orNone` admits an exact 0. */
export function duration(maxHours: number, { orNone = false } = {}) {
  const error = `${orNone ? "0, or " : ""}1 minute to ${maxHours} hours, as "HH:MM" in quotes, as {hours, minutes, seconds} or as a number of seconds`;
  const minutesIn = (value: unknown) => {
    const seconds = durationSeconds(value);
    const isNone = orNone && seconds === 0 && !/^(\{\}|\[\])$/.test(JSON.stringify(value));
    return isNone ? 0 : Math.floor(seconds / 60 + 1e-9) || Number.NaN;
  };
  const schema = z.preprocess(minutesIn, z.int({ error }).max(maxHours * 60, error));
  return shownAs({ kind: "duration", allowed: error }, schema);
}

function minuteOfDay(text: string): number | null {
  const seconds = secondsIn(text);
  return seconds !== null && seconds <= 86_400 ? seconds / 60 : null;
}

/** Minutes past midnight. */
export const clockTime = parsed('a time from "00:00" to "24:00", as "HH:MM" or "HH:MM:SS" in quotes', minuteOfDay, {
  kind: "time",
});

function instantIn(typed: string) {
  const text = withIsoDate(typed);
  const asUtc = parseTime(text, "UTC");
  return asUtc === null ? null : (timeZone: string) => parseTime(text, timeZone) ?? asUtc;
}

/** Gives the instant once the home's time zone is known. */
export const dateTime = parsed("a date and time such as 2026-01-31T07:00", instantIn, { kind: "datetime" });

/** As `dateTime`, or a time of day, which means the first after `from`. */
export const deadline = parsed(
  'a date and time such as 2026-01-31T07:00, or a time of day in quotes such as "07:00"',
  (text): ((timeZone: string, from: number) => number) | null => {
    const minutes = minuteOfDay(text);
    if (minutes === null) return instantIn(text);
    return (timeZone, from) => {
      const on = (shift: number) => timeReachedOn(dayAt(from, timeZone, shift), minutes, timeZone);
      return on(0) > from ? on(0) : on(1);
    };
  },
  { kind: "datetime" },
);

export const watts = integer(1, 100_000);

export const powerProfile = (maxHours: number) =>
  list(watts, slotsFor(maxHours * 60), 1)
    .optional()
    .describe(
      "The watts that the device draws in each quarter-hour of its run, such as [2000, 2000, 300, 300]. Without it, 1000 W throughout.",
    );

export const flatLoad = (slots: number): number[] => new Array<number>(slots).fill(DEFAULT_WATTS);

/** The watts for each slot of a run. `key` names the profile in the error. */
export function loadOf(minutes: number, profile: readonly number[] | undefined, key = "power_profile") {
  const slots = slotsFor(minutes);
  if (profile && profile.length !== slots) {
    throw new ActionError(
      "power_profile_length_mismatch",
      `${key} has ${profile.length} values, but ${minutes} minutes need ${slots}, one for each quarter-hour`,
    );
  }
  return profile ?? flatLoad(slots);
}

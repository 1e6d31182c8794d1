import * as z from "zod";
import { integer, list, parsed } from "../../input/fields.ts";
import { slotsFor } from "../../planning/grid.ts";
import { parseTime } from "../../prices/calendar.ts";
import { ActionError } from "../action.ts";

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

/** Whole minutes, from any of the forms in which Home Assistant writes a duration. */
export function duration(maxHours: number) {
  const error = `1 minute to ${maxHours} hours, as "HH:MM" in quotes, as {hours, minutes, seconds} or as a number of seconds`;
  return z.preprocess(
    (value) => Math.floor(durationSeconds(value) / 60 + 1e-9),
    z
      .int({ error })
      .min(1, error)
      .max(maxHours * 60, error),
  );
}

/** Minutes past midnight. */
export const clockTime = parsed('a time from "00:00" to "24:00", as "HH:MM" or "HH:MM:SS" in quotes', (text) => {
  const seconds = secondsIn(text);
  return seconds !== null && seconds <= 86_400 ? seconds / 60 : null;
});

/** Gives the instant once the home's time zone is known. */
export const dateTime = parsed("a date and time such as 2026-01-31T07:00", (text) => {
  const asUtc = parseTime(text, "UTC");
  return asUtc === null ? null : (timeZone: string) => parseTime(text, timeZone) ?? asUtc;
});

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

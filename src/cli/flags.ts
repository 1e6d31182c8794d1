import { type ParseArgsConfig, parseArgs } from "node:util";
import { shown } from "../base/text/faults.ts";
import { InputError, messageOf } from "../base/text/input-error.ts";
import { isTimeZone, parseTime } from "../core/time/calendar.ts";
import { readOptionsFile } from "../inputs/options/options.ts";
import { type PriceFile, readPriceFile } from "../inputs/price-file/price-file.ts";

/** Throws an `InputError` for an unknown flag. */
export function readFlags<const T extends ParseArgsConfig["options"]>(
  args: string[],
  options: T,
  allowPositionals = false,
) {
  try {
    return parseArgs({ args, options, allowPositionals, tokens: true });
  } catch (error) {
    throw new InputError(`${messageOf(error).split(/\.\s/)[0]}; see tibber-prices --help`);
  }
}

export const typedOptions = (path: string | undefined): unknown => (path === undefined ? {} : readOptionsFile(path));

export function timeFlag(text: string, timeZone: string): number {
  const time = parseTime(text, timeZone);
  if (time === null)
    throw new InputError(`--at: ${shown(text)} is not valid; allowed: a time such as 2026-05-01T13:05:00+02:00`);
  return time;
}

export const PRICE_FILE_FLAGS = {
  prices: { type: "string" },
  "time-zone": { type: "string" },
  currency: { type: "string" },
} as const;

/** The file of `--prices`, with `--time-zone` and `--currency` applied. */
export function priceFileFlag(path: string, flags: { "time-zone"?: string; currency?: string }): PriceFile {
  const { "time-zone": timeZone, currency } = flags;
  if (timeZone !== undefined && !isTimeZone(timeZone)) {
    throw new InputError(`--time-zone: ${shown(timeZone)} is not valid; allowed: a name such as Europe/Oslo`);
  }
  if (currency !== undefined && !/^[a-z]{3}$/i.test(currency)) {
    throw new InputError(`--currency: ${shown(currency)} is not valid; allowed: a code such as EUR, NOK or SEK`);
  }
  const file = readPriceFile(path, timeZone);
  return { ...file, currency: currency?.toUpperCase() ?? file.currency };
}

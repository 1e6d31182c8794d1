import { InputError } from "../../base/text/input-error.ts";
import { parseJson } from "../../base/text/json.ts";
import { readTextFile } from "../../base/text/text-file.ts";
import { isRecord } from "../../base/text/yaml.ts";
import type { Price } from "../../core/prices/price.ts";
import { isTimeZone } from "../../core/time/calendar.ts";
import type { Span } from "../../core/time/time.ts";
import { homesIn, pricesOf } from "../sources/tibber/answer.ts";
import { parsePriceCsv } from "./csv.ts";

/** About four years of quarter-hours as CSV. */
const MAX_MEBIBYTES = 8;
export const DEFAULT_TIME_ZONE = "Europe/Berlin";

export interface PriceFile {
  readonly prices: readonly Price[];
  readonly timeZone: string;
  /** Known only from a saved Tibber answer. */
  readonly currency: string | null;
}

/** From the first price to the end of the last. */
export const spanOf = ({ prices }: PriceFile): Span => ({ start: prices[0]?.start ?? 0, end: prices.at(-1)?.end ?? 0 });

/** The first home that has prices. */
function parseSavedAnswer(text: string, chosenZone: string | undefined): PriceFile {
  const answer = parseJson(text);
  const homes = homesIn(isRecord(answer) ? (answer.data ?? answer) : null);
  for (const home of homes) {
    const timeZone = chosenZone ?? (home.timeZone && isTimeZone(home.timeZone) ? home.timeZone : DEFAULT_TIME_ZONE);
    const { all, currency } = pricesOf(home, timeZone);
    if (all.length > 0) return { prices: all, timeZone, currency };
  }
  if (isRecord(answer) && answer.errors) throw new InputError("holds no prices (it is an error answer)");
  const cause =
    homes.length > 0
      ? "no row has a time in startsAt and a number in total"
      : "a Tibber answer has them under data.viewer";
  throw new InputError(`holds no prices (${cause})`);
}

export function parsePriceFile(text: string, timeZone?: string): PriceFile {
  if (text.startsWith("PK\u0003\u0004")) throw new InputError("is a spreadsheet or an archive; save it as CSV");
  if (/^\s*(\{|\[\s*[{\]])/.test(text)) return parseSavedAnswer(text, timeZone);
  if (/"viewer"\s*:/.test(text))
    throw new InputError("a saved Tibber answer must begin with {; remove the text around it");
  if (text.trim() === "") throw new InputError("is empty");
  const prices = parsePriceCsv(text, timeZone ?? DEFAULT_TIME_ZONE);
  if (prices.length === 0) throw new InputError("holds no prices");
  return { prices, timeZone: timeZone ?? DEFAULT_TIME_ZONE, currency: null };
}

/** Reads CSV or a saved Tibber answer. Throws an `InputError` that names the file and the cause. */
export function readPriceFile(path: string, timeZone?: string): PriceFile {
  const text = readTextFile(path, MAX_MEBIBYTES);
  try {
    return parsePriceFile(text, timeZone);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

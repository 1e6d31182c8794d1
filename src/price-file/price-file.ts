import { InputError } from "../input/input-error.ts";
import { parseJson } from "../input/json.ts";
import { readTextFile } from "../input/text-file.ts";
import { isRecord } from "../input/yaml.ts";
import { isTimeZone } from "../prices/calendar.ts";
import type { Price } from "../prices/price.ts";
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

/** The first home that has prices. */
function parseSavedAnswer(text: string, chosenZone: string | undefined): PriceFile {
  const answer = parseJson(text);
  for (const home of homesIn(isRecord(answer) ? (answer.data ?? answer) : null)) {
    const timeZone = chosenZone ?? (home.timeZone && isTimeZone(home.timeZone) ? home.timeZone : DEFAULT_TIME_ZONE);
    const { all, currency } = pricesOf(home, timeZone);
    if (all.length > 0) return { prices: all, timeZone, currency };
  }
  const cause =
    isRecord(answer) && answer.errors ? "it is an error answer" : "a Tibber answer has them under data.viewer";
  throw new InputError(`holds no prices (${cause})`);
}

export function parsePriceFile(text: string, timeZone?: string): PriceFile {
  if (text.startsWith("PK\u0003\u0004")) throw new InputError("is a spreadsheet or an archive; save it as CSV");
  if (/^\s*(\{|\[\s*[{\]])/.test(text)) return parseSavedAnswer(text, timeZone);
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

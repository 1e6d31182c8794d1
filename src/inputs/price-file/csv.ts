import { parse } from "csv-parse/sync";
import { shown } from "../../base/text/faults.ts";
import { InputError, messageOf } from "../../base/text/input-error.ts";
import { countOf } from "../../base/text/json.ts";
import { LEVELS, type Level } from "../../core/prices/levels.ts";
import { MAX_PRICE, type Price, withEnds } from "../../core/prices/price.ts";
import { formatTime, parseTime } from "../../core/time/calendar.ts";
import { HOUR_MS, QUARTER_MS } from "../../core/time/time.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const COLUMNS = ["startsat", "total", "energy", "tax", "level"] as const;
const MAX_LINES = 200_000;
const MAX_LINE_LENGTH = 4096;
/** What spreadsheets and scripts write for "no value". */
const BLANK = /^(|-|n\/?a|#n\/a|null|none|nan)$/i;

const bare = (text: string) => text.toLowerCase().replace(/[^a-z]/g, "");

/** The header is the first line that names both needed columns; whatever stands above it is a title. */
function findHeader(lines: readonly string[]) {
  for (const [index, line] of lines.slice(0, 100).entries()) {
    for (const delimiter of DELIMITERS) {
      const names = line.split(delimiter).map(bare);
      if (!names.includes("startsat") || !names.includes("total")) continue;
      const twice = COLUMNS.find((column) => names.indexOf(column) !== names.lastIndexOf(column));
      if (twice) throw new InputError(`line ${index + 1}: the column ${twice} stands twice`);
      return { index, delimiter, names };
    }
  }
  throw new InputError("no header with the columns starts_at and total (optional: energy, tax, level)");
}

function readAmount(column: string, text: string): number | null {
  if (BLANK.test(text)) return null;
  const plain = text.replace(/^[−–]/, "-").replace(",", ".");
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) && Math.abs(Number(plain)) <= MAX_PRICE) return Number(plain);
  throw new InputError(`${column} ${shown(text)} is not a price per kWh such as 0.2534`);
}

function readLevel(text: string): Level | null {
  if (BLANK.test(text)) return null;
  const level = LEVELS.find((known) => bare(known) === bare(text));
  if (!level) throw new InputError(`level ${shown(text)} is none of ${LEVELS.join(", ")}`);
  return level;
}

/** `15.01.2026 06:00` is always day first; with slashes it could be either, so those are refused. */
function readStart(text: string, timeZone: string, seen: ReadonlyMap<number, unknown>): number {
  const iso = text.replace(
    /^(\d\d?)\.(\d\d?)\.(\d{4}),?/,
    (_, day, month, year) => `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`,
  );
  const start = parseTime(iso, timeZone);
  if (start === null) throw new InputError(`starts_at ${shown(text)} is not a time such as 2026-01-15T06:00:00+01:00`);
  if (start % QUARTER_MS !== 0) throw new InputError(`starts_at ${shown(text)} is not on a quarter-hour`);
  // Without offsets, the hour that autumn repeats is told apart only by coming second.
  const hasOffset = parseTime(iso, "Etc/GMT+12") === start;
  const wall = (time: number) => formatTime(time, timeZone).slice(0, 19);
  return !hasOffset && seen.has(start) && wall(start + HOUR_MS) === wall(start) ? start + HOUR_MS : start;
}

function split(text: string, delimiter: string, from: number): { cells: string[]; line: number }[] {
  const records: { cells: string[]; line: number }[] = [];
  try {
    parse(text, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      ltrim: delimiter !== "\t",
      on_record: (cells, { lines }) => {
        records.push({ cells: cells.map((cell) => cell.trim()), line: from + lines });
        return null;
      },
    });
  } catch (error) {
    throw new InputError(
      `not valid CSV after line ${records.at(-1)?.line ?? from} (${messageOf(error).split(":")[0]})`,
    );
  }
  return records;
}

/** Reads a price table as people save it. A row without a total is a hole; any other fault stops with its line. */
export function parsePriceCsv(text: string, timeZone: string): Price[] {
  if (countOf("\n", text) > MAX_LINES) throw new InputError(`more than the limit of ${MAX_LINES} lines`);
  const lines = text.split("\n");
  const tooLong = lines.findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (tooLong >= 0) throw new InputError(`line ${tooLong + 1}: longer than the limit of ${MAX_LINE_LENGTH} characters`);
  const { index, delimiter, names } = findHeader(lines);
  const rows = new Map<number, Omit<Price, "end"> | null>();

  for (const { cells, line } of split(lines.slice(index + 1).join("\n"), delimiter, index + 1)) {
    const cell = (column: (typeof COLUMNS)[number]) => cells[names.indexOf(column)] ?? "";
    if (cells.every((each) => each === "") || cells[0]?.startsWith("#") || bare(cell("startsat")) === "startsat")
      continue;
    try {
      if (cells.slice(names.findLastIndex(Boolean) + 1).some(Boolean)) {
        throw new InputError("more values than columns; with decimal commas, separate the columns with semicolons");
      }
      const start = readStart(cell("startsat"), timeZone, rows);
      const total = readAmount("total", cell("total"));
      const parts = { energy: readAmount("energy", cell("energy")), tax: readAmount("tax", cell("tax")) };
      const earlier = rows.get(start);
      if (earlier && earlier.total !== total)
        throw new InputError(`a second, different price for ${formatTime(start, timeZone)}`);
      rows.set(start, total === null ? null : { start, total, ...parts, level: readLevel(cell("level")) });
    } catch (error) {
      throw error instanceof InputError ? new InputError(`line ${line}: ${error.message}`) : error;
    }
  }
  return withEnds(
    [...rows.values()].filter((row) => row !== null),
    timeZone,
    [...rows.keys()],
  );
}

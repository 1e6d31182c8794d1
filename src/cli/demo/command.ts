import { systemClock } from "../../base/clock.ts";
import { shown } from "../../base/text/faults.ts";
import { integer } from "../../base/text/fields.ts";
import { InputError } from "../../base/text/input-error.ts";
import { dayAt, formatTime, timeOn } from "../../core/time/calendar.ts";
import { contains } from "../../core/time/time.ts";
import { DEFAULT_TIME_ZONE, type PriceFile, spanOf } from "../../inputs/price-file/price-file.ts";
import { PRICE_FILE_FLAGS, priceFileFlag, readFlags, timeFlag, typedOptions } from "../flags.ts";
import { startDemo } from "./demo.ts";

const FLAGS = {
  ...PRICE_FILE_FLAGS,
  at: { type: "string" },
  port: { type: "string" },
  options: { type: "string" },
  data: { type: "string" },
} as const;

/** Without `--at`, a file from the past is shown on its last afternoon that has a tomorrow. */
function startTime(file: PriceFile | undefined, typed: string | undefined): number | undefined {
  const timeZone = file?.timeZone ?? DEFAULT_TIME_ZONE;
  const chosen = typed === undefined ? undefined : timeFlag(typed, timeZone);
  if (!file) return chosen;
  const known = spanOf(file);
  if (contains(known, chosen ?? Date.now())) return chosen;
  if (typed !== undefined) {
    const [start, end] = [known.start, known.end].map((time) => formatTime(time, timeZone));
    throw new InputError(`--at: ${shown(typed)} has no price in the file; allowed: from ${start} to before ${end}`);
  }
  const afternoons = [-1, 0].map((shift) => timeOn(dayAt(known.end - 1, timeZone, shift), 14 * 60, timeZone));
  return afternoons.find((time) => contains(known, time)) ?? known.start;
}

export async function run(args: string[]): Promise<void> {
  const { values } = readFlags(args, FLAGS);
  const port = integer(0, 65_535).optional().safeParse(values.port);
  if (!port.success)
    throw new InputError(`--port: ${shown(values.port)} is not valid; allowed: a whole number from 0 to 65535`);
  const file = values.prices === undefined ? undefined : priceFileFlag(values.prices, values);
  const clock = systemClock(startTime(file, values.at));
  await startDemo({ typedOptions: typedOptions(values.options), file, clock, port: port.data, folder: values.data });
}

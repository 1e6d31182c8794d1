import { InputError } from "../../base/text/input-error.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { contains } from "../../core/time/time.ts";
import { parseOptions } from "../../inputs/options/options.ts";
import { spanOf } from "../../inputs/price-file/price-file.ts";
import { PRICE_FILE_FLAGS, priceFileFlag, readFlags, timeFlag, typedOptions } from "../flags.ts";
import { replayAt } from "./replay.ts";

const FLAGS = {
  ...PRICE_FILE_FLAGS,
  at: { type: "string", multiple: true },
  only: { type: "string", multiple: true },
  options: { type: "string" },
} as const;

export async function run(args: string[]): Promise<void> {
  const { values, tokens } = readFlags(args, FLAGS, true);
  // `--at` may be repeated, or followed by several times.
  const typedTimes = tokens.flatMap((token) =>
    token.kind === "positional" || (token.kind === "option" && token.name === "at") ? (token.value ?? []) : [],
  );
  if (!values.prices || !values.at)
    throw new InputError("replay needs --prices FILE and --at TIME; see tibber-prices --help");
  const options = parseOptions(typedOptions(values.options));
  const file = priceFileFlag(values.prices, values);
  const times = typedTimes.map((text) => timeFlag(text, file.timeZone));
  const only = values.only?.flatMap((keys) => keys.split(",").map((key) => key.trim())).filter(Boolean);

  const known = spanOf(file);
  if (times.some((time) => !contains(known, time))) {
    console.error(
      `Note: the file has prices only from ${formatTime(known.start, file.timeZone)} to ${formatTime(known.end, file.timeZone)}`,
    );
  }
  // A reader such as `head` may stop early.
  process.stdout.on("error", () => process.exit(0));
  for (const time of times) {
    const line = `${JSON.stringify(replayAt(file, options, time, only))}\n`;
    await new Promise((resolve) => process.stdout.write(line, resolve));
  }
}

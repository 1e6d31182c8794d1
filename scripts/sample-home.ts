import { syntheticPrices } from "../src/cli/demo/synthetic-prices.ts";
import { replayedHome } from "../src/cli/replay/replay.ts";
import { DAY_MS } from "../src/core/time/time.ts";
import type { Home } from "../src/home/home.ts";
import { parseOptions } from "../src/inputs/options/options.ts";

/** An afternoon with tomorrow's prices, on which every entity shows its attributes and every example has a result. */
export const SAMPLE_TIME = Date.parse("2026-01-12T14:00:00+01:00");

/** The home that the references look at. */
export function sampleHome(): Home {
  const timeZone = "Europe/Berlin";
  const prices = syntheticPrices({ start: SAMPLE_TIME - 4 * DAY_MS, end: SAMPLE_TIME + 2 * DAY_MS }, timeZone);
  return replayedHome({ prices, timeZone, currency: "EUR" }, parseOptions({}), SAMPLE_TIME);
}

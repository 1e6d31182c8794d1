// Walks forward through real prices. Each day's estimates see only the prices up to that day.
import { describe, expect, it } from "vitest";
import { slotsIn } from "../../src/core/prices/slot.ts";
import { mean } from "../../src/core/prices/statistics.ts";
import { dayAt, formatClock } from "../../src/core/time/calendar.ts";
import { outlookUntil } from "../../src/home/schedules/prices.ts";
import { parseOptions } from "../../src/inputs/options/options.ts";
import { hasShared, zonePrices } from "../support/shared.ts";

const AHEAD = [1, 2, 3, 4, 5, 6];

/** The mean absolute errors of the total price on each day ahead, in hundredths of the currency. */
function walkForward(zone, daysKept) {
  const { prices, timeZone } = zonePrices(zone);
  const { settings } = parseOptions({});
  const clocks = new Map(prices.map(({ start }) => [start, formatClock(start, timeZone)]));
  const errors = AHEAD.map(() => ({ estimated: [], repeated: [] }));
  let days = 0;
  for (; dayAt(prices[0].start, timeZone, 13 + days + AHEAD.length).end <= prices.at(-1).end; days++) {
    const day = (shift) => dayAt(prices[0].start, timeZone, 13 + days + shift);
    const known = slotsIn(prices, { start: day(1 - daysKept).start, end: day(0).end });
    const outlook = outlookUntil(day(0).end, { prices: known, settings, timeZone });
    const latest = new Map(known.map(({ start, total }) => [clocks.get(start), total]));
    for (const ahead of AHEAD) {
      for (const { start, total } of slotsIn(prices, day(ahead))) {
        errors[ahead - 1].estimated.push(100 * Math.abs(outlook.priceAt(start) - total));
        errors[ahead - 1].repeated.push(100 * Math.abs(latest.get(clocks.get(start)) - total));
      }
    }
  }
  const [estimated, repeated] = ["estimated", "repeated"].map((kind) => errors.map((each) => mean(each[kind])));
  const gain = 100 * (1 - mean(estimated) / mean(repeated));
  const shown = (values) => `${mean(values).toFixed(2)} (${values.map((value) => value.toFixed(2)).join(" ")})`;
  process.stdout.write(
    `${zone}, ${daysKept} days kept, ${days} walks: ${shown(estimated)} against ${shown(repeated)}, ${gain.toFixed(1)} % less\n`,
  );
  return gain;
}

describe.skipIf(!hasShared)("over six days, estimates miss real prices by less than the latest day does", () => {
  it.each(["DE-LU", "NL", "SE3"])("by at least 15 percent in %s", (zone) => {
    expect(walkForward(zone, 14)).toBeGreaterThanOrEqual(15);
  });

  it("also in NO4", () => {
    expect(walkForward("NO4", 14)).toBeGreaterThan(0);
  });

  it.each(["DE-LU", "NL", "SE3", "NO4"])("also with the three days that a new install has in %s", (zone) => {
    expect(walkForward(zone, 3)).toBeGreaterThan(0);
  });
});

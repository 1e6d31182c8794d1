import { expect, it } from "vitest";
import { syntheticPrices } from "../../../src/cli/demo/synthetic-prices.ts";
import { totalsOf } from "../../../src/core/prices/slot.ts";
import { mean } from "../../../src/core/prices/statistics.ts";
import { formatClock } from "../../../src/core/time/calendar.ts";
import { at, BERLIN } from "../../support/homes.ts";

const month = syntheticPrices({ start: at("2026-05-01"), end: at("2026-06-01") }, BERLIN);
const meanAt = (time) => mean(totalsOf(month.filter(({ start }) => formatClock(start, BERLIN) === time)));

it("has a solar dip, a cheap night, a morning peak and a higher one in the evening", () => {
  const times = ["13:00", "03:00", "07:45", "19:00"];
  expect(times.toSorted((a, b) => meanAt(a) - meanAt(b))).toEqual(times);
});

it("has some hours with a negative spot price", () => {
  const share = month.filter(({ energy }) => energy < 0).length / month.length;
  expect(share).toBeGreaterThan(0.02);
  expect(share).toBeLessThan(0.15);
});

it("gives a day the same prices and levels whatever span is asked for", () => {
  expect(syntheticPrices({ start: at("2026-05-31"), end: at("2026-06-01") }, BERLIN)).toEqual(month.slice(-96));
});

import { expect, it } from "vitest";
import { mergePrices, withEnds } from "../../../src/core/prices/price.ts";
import { HOUR_MS, minutesOf } from "../../../src/core/time/time.ts";
import { at, BERLIN, pricesFrom } from "../../support/homes.ts";

const lengths = (times) =>
  withEnds(
    times.map((time) => ({ start: at(time), total: 1 })),
    BERLIN,
  ).map(minutesOf);
const hour = (time, total) => ({ ...pricesFrom(time, [total])[0], end: at(time) + HOUR_MS });
const shape = (prices) => prices.map((price) => [price.total, minutesOf(price)]);

it("takes a price's length from the timestamps of its day", () => {
  expect(lengths(["2026-01-11T22:00", "2026-01-11T23:00", "00:00", "00:15"])).toEqual([60, 60, 15, 15]);
});

it("does not stretch a quarter-hour over a hole", () => {
  expect(lengths(["09:45", "10:00", "11:00"])).toEqual([15, 15, 15]);
});

it("lets the newer price win", () => {
  expect(shape(mergePrices(pricesFrom("00:00", [1, 2]), pricesFrom("00:15", [3, 4])))).toEqual([
    [1, 15],
    [3, 15],
    [4, 15],
  ]);
});

it("lets an hourly price fill only what is not known by the quarter-hour", () => {
  const merged = mergePrices(pricesFrom("00:00", [1, 2]), [hour("00:00", 8), hour("01:00", 9)]);
  expect(shape(merged)).toEqual([
    [1, 15],
    [2, 15],
    [8, 15],
    [8, 15],
    [9, 60],
  ]);
  expect(shape(mergePrices(merged, pricesFrom("01:00", [3, 4, 5, 6]))).slice(4)).toEqual([
    [3, 15],
    [4, 15],
    [5, 15],
    [6, 15],
  ]);
});

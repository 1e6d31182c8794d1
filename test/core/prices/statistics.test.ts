import { expect, it } from "vitest";
import { medianLevel } from "../../../src/core/prices/levels.ts";
import { coefficientOfVariation, median, summarise } from "../../../src/core/prices/statistics.ts";

it("summarises prices in any order, negative ones too", () => {
  expect(summarise([10, -20, 2, -4])).toEqual({ min: -20, max: 10, spread: 30, mean: -3, median: -1 });
  expect(median([80, 9, 13])).toBe(13);
  expect(coefficientOfVariation([10, 12, 13, 15, 80])).toBeCloseTo(116.31);
});

it("has no figures for no prices", () => {
  expect(summarise([])).toBeNull();
  expect(median([])).toBeNaN();
});

it.each([
  [[], null],
  [["EXPENSIVE", "CHEAP"], "EXPENSIVE"],
  [["CHEAP", "VERY_EXPENSIVE", "VERY_CHEAP"], "CHEAP"],
  [["NORMAL", "CHEAP", "CHEAP", "VERY_EXPENSIVE"], "NORMAL"],
])("the level of %j together is %s", (levels, level) => {
  expect(medianLevel(levels.map((each) => ({ level: each })))).toBe(level);
});

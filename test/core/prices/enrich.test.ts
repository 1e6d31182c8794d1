import { describe, expect, it } from "vitest";
import { enrich, withLevels } from "../../../src/core/prices/enrich.ts";
import { levelAgainst, medianLevel } from "../../../src/core/prices/levels.ts";
import { rate } from "../../../src/core/prices/ratings.ts";
import { round } from "../../../src/core/prices/rounding.ts";
import { smoothGaps } from "../../../src/core/prices/smoothing.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { pricesFrom } from "../../support/homes.ts";
import { hasShared, zonePrices } from "../../support/shared.ts";

const { rating } = parseOptions({}).settings;
const enriched = (items) => enrich(withLevels(pricesFrom("00:00", items)), rating);
const day = (price) => Array(96).fill(price);

describe("the trailing average", () => {
  it("needs all 96 intervals before", () => {
    const slots = enriched([...day(0.2), 0.3, 0.1]);
    expect(slots[95]).toMatchObject({ trailingAverage: null, difference: null, rating: null });
    expect(slots[96].trailingAverage).toBeCloseTo(0.2);
    expect(slots[96].difference).toBeCloseTo(50);
  });

  it("a hole leaves no trailing average for a day", () => {
    const slots = enriched([0.2, null, ...day(0.2), 0.2]);
    expect(slots.slice(-2).map(({ trailingAverage }) => round(trailingAverage, 4))).toEqual([null, 0.2]);
  });

  it("a price above a negative average is high, and an average of 0 rates nothing", () => {
    expect(enriched([...day(-0.1), -0.05]).at(-1).rating).toBe("HIGH");
    expect(enriched([...day(0), 0.1]).at(-1)).toMatchObject({ trailingAverage: 0, difference: null, rating: null });
  });
});

it.each([
  [-10, null, "LOW"],
  [-9, null, "NORMAL"],
  [-8, "LOW", "LOW"],
  [-7.9, "LOW", "NORMAL"],
  [8, "HIGH", "HIGH"],
  [8, "LOW", "NORMAL"],
  [10, "LOW", "HIGH"],
])("a difference of %d %% after %s is %s", (difference, previous, expected) => {
  expect(rate(difference, rating, previous)).toBe(expected);
});

it.each([
  ["aabaa", 1, "aaaaa"],
  ["aabaa", 0, "aabaa"],
  ["aabccc", 1, "aacccc"],
  ["aabcc", 1, "aaacc"],
  ["baab", 1, "baab"],
  ["aaabbaaa", 1, "aaabbaaa"],
  ["aaabbaaa", 2, "aaaaaaaa"],
  ["aa_b_aa", 1, "aa_a_aa"],
])("smooths %s with tolerance %i to %s", (text, tolerance, expected) => {
  const values = [...text].map((letter) => (letter === "_" ? null : letter));
  expect(smoothGaps(values, tolerance).map((value) => value ?? "_")).toEqual([...expected]);
});

describe("levels", () => {
  it.each([
    [0.6, 1, "VERY_CHEAP"],
    [0.9, 1, "CHEAP"],
    [1.14, 1, "NORMAL"],
    [1.15, 1, "EXPENSIVE"],
    [1.4, 1, "VERY_EXPENSIVE"],
    [-2, -1, "VERY_CHEAP"],
    [0, 0, "NORMAL"],
    [0.01, 0, "VERY_EXPENSIVE"],
  ])("%d against an average of %d is %s", (price, average, level) => {
    expect(levelAgainst(price, average)).toBe(level);
  });

  it("of several intervals are their upper median", () => {
    expect(medianLevel(["EXPENSIVE", "VERY_CHEAP", "NORMAL", "CHEAP"].map((level) => ({ level })))).toBe("NORMAL");
  });

  it("are smoothed for display and kept raw for periods", () => {
    const slots = enriched(["CHEAP", "CHEAP", "NORMAL", "CHEAP", "CHEAP"].map((level) => ({ total: 1, level })));
    expect(slots[2]).toMatchObject({ level: "CHEAP", rawLevel: "NORMAL" });
  });

  it.skipIf(!hasShared)("derived from three days of real prices equal the recorded ones", () => {
    const { prices } = zonePrices("DE-LU");
    const derived = withLevels(prices.map((price) => ({ ...price, level: null })));
    expect(derived.filter(({ level }, index) => index >= 288 && level !== prices[index].level)).toEqual([]);
  });
});

it.each([
  [1.005, 2, 1.01],
  [-1.005, 2, -1.01],
  [-0.001, 2, 0],
  [2.5, 0, 3],
])("rounds %d to %i decimals as %d", (value, decimals, expected) => {
  expect(round(value, decimals)).toBe(expected);
});

import { describe, expect, it } from "vitest";
import { gridPrice } from "../../../src/core/planning/grid.ts";

const cost = (...prices) => prices.reduce((sum, price) => sum + gridPrice(price, "cheapest"), 0);

describe("gridPrice", () => {
  it("makes equal sums equal", () => {
    expect(cost(0.1, 0.2)).toBe(cost(0.3, 0));
  });

  it("tells prices apart down to the sixth decimal", () => {
    expect(cost(0.250001)).toBeGreaterThan(cost(0.25));
    expect(cost(0.2500004)).toBe(cost(0.25));
  });

  it("makes the dearest the least when that is the goal", () => {
    expect(gridPrice(0.3, "most_expensive")).toBeLessThan(gridPrice(-0.1, "most_expensive"));
  });
});

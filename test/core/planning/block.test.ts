import { describe, expect, it } from "vitest";
import { cheapestBlock } from "../../../src/core/planning/block.ts";
import { bruteForceHours, check, flat, grids, HOLE, loads } from "./brute-force.ts";

describe("cheapestBlock", () => {
  it("takes the cheapest run, and of two the earlier", () => {
    expect(cheapestBlock([30, 10, 12, 40, 12, 10], flat(2))).toEqual([1, 2]);
  });

  it("puts the load's peak on the cheap slot", () => {
    expect(cheapestBlock([3, 1, 4], [9, 1])).toEqual([1, 2]);
  });

  it("never spans a hole", () => {
    expect(cheapestBlock([1, HOLE, 1], flat(2))).toBeNull();
    expect(cheapestBlock([], flat(1))).toBeNull();
  });

  it("equals brute force", () => {
    check(1000, grids(9), loads(4), (grid, load) => {
      expect(cheapestBlock(grid, load)).toEqual(bruteForceHours(grid, load, load.length));
    });
  });
});

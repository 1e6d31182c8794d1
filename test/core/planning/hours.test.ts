import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cheapestHours } from "../../../src/core/planning/hours.ts";
import { bruteForceHours, check, flat, grids, HOLE, loads } from "./brute-force.ts";

describe("cheapestHours", () => {
  it("takes the cheapest slots wherever they lie", () => {
    expect(cheapestHours([1, 9, 2, 9, 3], flat(3), 1)).toEqual([0, 2, 4]);
  });

  it("passes over a cheap slot that would be too short a run", () => {
    expect(cheapestHours([0, 9, 2, 3, 9, 3, 2], flat(4), 2)).toEqual([2, 3, 5, 6]);
  });

  it("lets the load steer the choice", () => {
    expect(cheapestHours([2, 1, 5], [9, 1], 1)).toEqual([1, 2]);
  });

  it("finds nothing if holes leave only short runs", () => {
    expect(cheapestHours([1, 1, HOLE, 1, 1], flat(3), 2)).toBeNull();
  });

  it("equals brute force", () => {
    check(1500, grids(10), loads(6), fc.integer({ min: 1, max: 3 }), (grid, load, minRun) => {
      expect(cheapestHours(grid, load, minRun)).toEqual(bruteForceHours(grid, load, minRun));
    });
  });
});

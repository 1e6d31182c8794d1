import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cheapestHours, chooseSlots } from "../../../src/core/planning/slots.ts";
import { bruteForceHours, bruteForceSlots, check, FREE, flat, grids, HOLE, loads } from "./brute-force.ts";

const choose = (grid, wanted, more) => chooseSlots({ ...FREE, grid, load: flat(wanted), ...more });

describe("chooseSlots", () => {
  it("takes the cheapest block, or the cheapest slots", () => {
    expect(choose([1, 9, 2, 3, 9, 1], 2, { single: true })).toEqual([2, 3]);
    expect(choose([1, 9, 2, 3, 9, 1], 2)).toEqual([0, 5]);
  });

  it("pays more to keep every pause short, also at the edges", () => {
    expect(choose([1, 1, 5, 6, 7, 8, 9, 9], 2, { maxGap: 2 })).toEqual([2, 5]);
  });

  it("runs short rather than at a forbidden price or for less than the shortest run", () => {
    expect(choose([1, HOLE, 2, 2, HOLE, 1], 4, { minRun: 2 })).toEqual([2, 3]);
  });

  it("lengthens a run that is on by less than the shortest run", () => {
    expect(choose([5, 1, 1, 1], 1, { minRun: 3, running: true })).toEqual([0]);
  });

  it("keeps a pause short whatever a heavy load would save", () => {
    expect(choose([0, 1, 1], 1, { load: [1000], maxGap: 1 })).toEqual([1]);
  });

  it("places the end of a load that does not fit", () => {
    expect(choose([1, 5, HOLE, 5, 1], 3, { load: [9, 1, 9], single: true })).toEqual([3, 4]);
  });

  it("equals brute force, with negative prices, ties, holes, loads, all constraints and work already done", () => {
    const problems = fc.record({
      grid: fc.array(fc.option(fc.integer({ min: -4, max: 6 }), { freq: 7, nil: HOLE }), {
        maxLength: 10,
        size: "max",
      }),
      load: fc.oneof(fc.nat(7).map(flat), loads(7)),
      minRun: fc.integer({ min: 1, max: 3 }),
      maxGap: fc.constantFrom(0, 1, 2, 3, 4, 6, 9, Infinity),
      single: fc.boolean(),
      running: fc.boolean(),
      paused: fc.nat(5),
    });
    fc.assert(
      fc.property(problems, (problem) => {
        expect(chooseSlots(problem)).toEqual(bruteForceSlots(problem).slots);
      }),
      { seed: 6, numRuns: 5000 },
    );
  });
});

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

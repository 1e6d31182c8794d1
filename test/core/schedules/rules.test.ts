import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { conflictIn, inSlots } from "../../../src/core/schedules/rules.ts";
import { bruteForceSlots, FREE, flat } from "../planning/brute-force.ts";

describe("rules that conflict", () => {
  it("are exactly those that no choice of slots can keep", () => {
    const rules = fc.record({
      minutes: fc.integer({ min: 1, max: 150 }),
      mode: fc.constantFrom("block", "split"),
      min_run_minutes: fc.integer({ min: 1, max: 60 }),
      max_gap_minutes: fc.nat(70),
    });
    fc.assert(
      fc.property(rules, fc.integer({ min: 1, max: 9 }), (own, count) => {
        fc.pre(own.min_run_minutes <= own.minutes);
        const { wanted, ...lengths } = inSlots(own);
        const problem = { ...FREE, ...lengths, single: own.mode === "block", grid: flat(count), load: flat(wanted) };
        const { slots, overrun } = bruteForceSlots(problem);
        expect(conflictIn(own, count * 15) === null).toBe(slots.length === wanted && overrun === 0);
      }),
      { seed: 6, numRuns: 1000 },
    );
  });
});

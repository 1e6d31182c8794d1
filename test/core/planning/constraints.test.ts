import { describe, expect, it } from "vitest";
import { ladderFrom, slotsToSpare } from "../../../src/core/planning/constraints.ts";

const NONE = { distance: null, minLevel: null, maxLevel: null, shortenedBy: 0 };
const steps = (given, goal, spare = 0) =>
  ladderFrom({ ...NONE, ...given }, goal, spare)
    .slice(1)
    .map(Object.values);

describe("the ladder of relaxation", () => {
  it("gives up the distance, then the levels, then the length", () => {
    expect(steps({ distance: 2.5, minLevel: "CHEAP", maxLevel: "NORMAL" }, "cheapest", 2)).toEqual([
      [1.3, "CHEAP", "NORMAL", 0],
      [null, "CHEAP", "NORMAL", 0],
      [null, "CHEAP", "EXPENSIVE", 0],
      [null, "CHEAP", "VERY_EXPENSIVE", 0],
      [null, "CHEAP", null, 0],
      [null, null, null, 0],
      [null, null, null, 1],
      [null, null, null, 2],
    ]);
  });

  it("lowers the least level in a search for dear slots", () => {
    expect(steps({ minLevel: "NORMAL" }, "most_expensive").map(([, level]) => level)).toEqual([
      "CHEAP",
      "VERY_CHEAP",
      null,
    ]);
  });

  it("has no step for what was not asked or cannot be halved", () => {
    expect(steps({}, "cheapest")).toEqual([]);
    expect(steps({ distance: 0.1 }, "cheapest")).toEqual([[null, null, null, 0]]);
  });
});

describe("slotsToSpare", () => {
  it("is about a fifth, and 4 at most", () => {
    expect([1, 3, 4, 9, 10, 20, 96].map((count) => slotsToSpare(count, 1, undefined))).toEqual([0, 0, 1, 1, 2, 4, 4]);
  });

  it("follows the user's limit, but leaves two slots and the shortest run", () => {
    expect([slotsToSpare(20, 1, 44), slotsToSpare(5, 1, 120), slotsToSpare(5, 4, 120)]).toEqual([2, 3, 1]);
  });
});

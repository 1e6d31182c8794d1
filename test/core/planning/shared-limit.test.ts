import { describe, expect, it } from "vitest";
import { quickSlots } from "../../../src/core/planning/quick-slots.ts";
import { shareLimit } from "../../../src/core/planning/shared-limit.ts";
import { chooseSlots } from "../../../src/core/planning/slots.ts";
import { check, FREE, flat, HOLE, rank } from "./brute-force.ts";
import { compare, judged, keepsLimit, slotProblems, smallCases } from "./joint-optimum.ts";

const job = (kw, grid, wanted, rules, first = 0) => ({
  kw,
  first,
  problem: { ...FREE, grid, load: flat(wanted), ...rules },
});
const roomOf = (kw, length) => Array(length).fill(kw);
const wavy = (length) =>
  Array.from({ length }, (_, slot) => Math.round(2e5 + 1e5 * Math.sin(slot / 9) + (slot % 4) * 3e3));

/** How many slots each job gets, in a plan that keeps the limit and the rules. */
function countsOf(jobs, room) {
  const plan = shareLimit(jobs, room);
  expect(keepsLimit(jobs, room, plan)).toBe(true);
  expect(plan.map((slots, index) => rank(slots, jobs[index].problem))).not.toContain(null);
  return plan.map((slots) => slots.length);
}

describe("shareLimit", () => {
  it("leaves jobs alone that fit together, also where their sum is a float too much", () => {
    const grid = [5, 1, 1, 5];
    const together = (a, b, limit) => shareLimit([job(a, grid, 2), job(b, grid, 2)], roomOf(limit, 4)).join(" ");
    expect([together(3.7, 7.3, 11), together(0.1, 0.2, 0.3)]).toEqual(["1,2 1,2", "1,2 1,2"]);
    expect(shareLimit([], [])).toEqual([]);
  });

  it("gives the cheapest slots to the job that draws most", () => {
    expect(shareLimit([job(2, [1, 2, 9], 1), job(11, [1, 2, 9], 1)], roomOf(11, 3))).toEqual([[1], [0]]);
  });

  it("counts each job's slots from its own first", () => {
    expect(shareLimit([job(7, [9, 9, 1], 1), job(6, [1, 2], 1, {}, 2)], roomOf(11, 4))).toEqual([[2], [1]]);
  });

  it("gives nothing where the room is too small, negative or not stated", () => {
    expect(shareLimit([job(12, flat(4), 2), job(3, flat(4), 4)], [11, -1, 3])).toEqual([[], [0, 2]]);
  });

  it("does not interrupt a running job for a tie", () => {
    const jobs = [job(7, flat(4), 2), job(7, flat(4), 2, { running: true })];
    expect(shareLimit(jobs, roomOf(11, 4)).join(" ")).toBe("2,3 0,1");
  });

  describe.each([
    ["flat", flat],
    ["varying", wavy],
  ])("at %s prices", (_, prices) => {
    it.each([
      [36, 1],
      [36, 4],
      [96, 2],
      [192, 1],
    ])("fits three jobs of two thirds of %i slots under a limit for two, in runs of %i", (length, minRun) => {
      const jobs = [0, 1, 2].map(() => job(5, prices(length), (length * 2) / 3, { minRun }));
      expect(countsOf(jobs, roomOf(10, length))).toEqual(Array(3).fill((length * 2) / 3));
    });

    it("packs blocks without a gap", () => {
      const lengths = [13, 11, 9, 7, 5, 3];
      const jobs = lengths.map((length) => job(7, prices(48), length, { single: true }));
      expect(countsOf(jobs, roomOf(11, 48))).toEqual(lengths);
    });

    it("shares a window that is too short evenly", () => {
      const jobs = [0, 1, 2].map(() => job(7, prices(36), 24));
      expect(countsOf(jobs, roomOf(11, 36))).toEqual([12, 12, 12]);
    });

    it("lets no job that wants the whole window starve the others", () => {
      const jobs = [job(11, prices(36), 99), job(2, prices(36), 8, { single: true }), job(3, prices(36), 8)];
      expect(countsOf(jobs, roomOf(11, 36))).toEqual([28, 8, 8]);
    });
  });

  it("gives each of fifty jobs some time in a week that is too short for them", () => {
    const jobs = Array.from({ length: 50 }, (_, index) =>
      job(7, wavy(700), 24, { single: index % 2 === 0, minRun: 2 }),
    );
    expect(Math.min(...countsOf(jobs, roomOf(11, 700)))).toBeGreaterThanOrEqual(4);
  });

  it("keeps a job out of its barred slots, although another must then pay more", () => {
    expect(shareLimit([job(11, [1, 9], 1), job(2, [1, HOLE], 1)], roomOf(11, 2))).toEqual([[1], [0]]);
  });

  it("keeps the limit and the rules, and is as good as brute force", () => {
    check(400, smallCases(9, 3), ({ jobs, room }) => {
      const plan = shareLimit(jobs, room);
      expect(keepsLimit(jobs, room, plan)).toBe(true);
      const { own, best } = judged(jobs, room, plan);
      expect(compare(own, best)).toBe(0);
    });
  });
});

it("quickSlots equals chooseSlots", () => {
  check(2000, slotProblems(10, 8), (problem) => {
    expect(quickSlots(problem).slots).toEqual(chooseSlots(problem));
  });
});

import { describe, expect, it } from "vitest";
import { PLANNING_CASES } from "../../../../bench/planning-cases.ts";
import { PLANNING_ACTIONS } from "../../../../src/api/actions/planning/index.ts";
import { resultAt } from "../../../support/homes.ts";

describe.each(PLANNING_ACTIONS)("$name", ({ name, example }) => {
  it.each(["00:00", "12:59", "13:00", "23:59", "2026-03-29T01:59", "2026-10-25T02:30"])(
    "has an example that finds a plan at %s",
    async (now) => {
      const result = await resultAt({ now }, name, example);
      expect([result.success, result.relaxation_applied, result.reason ?? null]).toEqual([true, false, null]);
    },
  );

  it("accepts its benchmark's requests, and answers within what a Home Assistant template can pass on", async () => {
    const cases = PLANNING_CASES.filter(({ action }) => action === name);
    expect(cases.map(({ label }) => label)).toEqual(expect.arrayContaining(["typical", "largest"]));
    for (const { parameters } of cases) {
      const result = await resultAt({ now: "14:20" }, name, parameters);
      expect(result.success).toBe(true);
      expect(JSON.stringify(result).length).toBeLessThan(200_000);
    }
  });
});

import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { resultAt } from "../../../support/homes.ts";
import { sectionOf } from "../../../support/manual.ts";

describe("the manual's calls", () => {
  it.each([
    ["A device that may pause", { schedule: { total_minutes: 180 } }],
    ["The dearest time", { window: { duration_minutes: 60 } }],
    ["Several appliances", { tasks: [{ name: "washer" }, { name: "dryer" }] }],
    ["Charging", { battery: { achieved_soc_percent: 80 }, deadline: { deadline_met: true }, optimal: true }],
  ])("%s finds its plan", async (heading, plan) => {
    const { action, data } = parse(sectionOf("planning.md", heading).yaml);
    const result = await resultAt({ now: "14:05" }, action.replace("script.tibber_prices_", ""), data);
    expect(result).toMatchObject({ ...plan, relaxation_applied: false });
  });
});

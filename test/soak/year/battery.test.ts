import { describe, expect, it } from "vitest";
import { BATTERY_HOMES, playBattery } from "../../support/battery-year.ts";
import { hasShared } from "../../support/shared.ts";

describe.skipIf(!hasShared)("a home battery on 326 days of real prices", () => {
  it.each(Object.entries(BATTERY_HOMES))("gains what a plan can in %s, with few changes of mode", (name, setup) => {
    const { plan, selfConsumption, changesPerDay } = playBattery(setup);
    const figures = [plan, selfConsumption, changesPerDay].map((figure) => figure.toFixed(1));
    process.stdout.write(`${name}: with the plan, without it, changes a day: ${figures.join(", ")}\n`);
    expect(plan).toBeGreaterThanOrEqual(0.95 * setup.target);
    expect(plan).toBeGreaterThan(selfConsumption);
    expect(changesPerDay).toBeLessThanOrEqual(12);
  });
});

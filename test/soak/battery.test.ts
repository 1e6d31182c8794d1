import { describe, expect, it } from "vitest";
import { BATTERY_HOMES, playBattery } from "../support/battery-year.ts";
import { hasShared } from "../support/shared.ts";

describe.skipIf(!hasShared)("a home battery on five days of real prices, over the start of summer time", () => {
  it.each(["DE, module 3", "NL, solar", "SE3"])("gains well over self-consumption in %s", (name) => {
    const { plan, selfConsumption } = playBattery(BATTERY_HOMES[name], { from: 177, days: 5 });
    expect(plan - selfConsumption).toBeGreaterThan(50);
  });
});

import { describe, expect, it } from "vitest";
import { driveHome } from "../../support/device-simulation/drive-home.ts";
import { simulateDevices } from "../../support/device-simulation/simulate.ts";
import { hasShared, ZONES, zonePrices } from "../../support/shared.ts";

describe.skipIf(!hasShared)(
  "a car, a boiler and a dishwasher under one fuse, on 326 days of real prices with faults",
  () => {
    it.each(Object.keys(ZONES))("get their time in %s, and their money is right", async (zone) => {
      const seed = Object.keys(ZONES).indexOf(zone) + 1;
      const mode = seed % 2 ? "split" : "block";
      const { faults, figures } = await simulateDevices({ ...zonePrices(zone), seed, mode, drive: driveHome });

      const rounded = (_key, value) => (typeof value === "number" ? +value.toFixed(4) : value);
      process.stdout.write(`${zone}: ${JSON.stringify(figures, rounded)}\n`);
      expect(faults).toEqual([]);
      // Excuses must stay the exception.
      expect(figures["car: reached"]).toBeGreaterThan(0.85 * figures["car: windows"]);
      expect(figures["boiler: reached"]).toBeGreaterThan(0.85 * figures["boiler: windows"]);
      expect(figures["money: comparisons exact"]).toBeGreaterThan(600);
    });
  },
);

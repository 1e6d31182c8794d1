import { expect, it } from "vitest";
import { syntheticPrices } from "../../src/cli/demo/synthetic-prices.ts";
import { driveService } from "../support/device-simulation/drive-service.ts";
import { simulateDevices } from "../support/device-simulation/simulate.ts";
import { at, BERLIN } from "../support/homes.ts";

it("the service serves a car, a boiler and a dishwasher through two nights of faults around a clock change", async () => {
  const prices = syntheticPrices({ start: at("2026-10-24"), end: at("2026-10-27T15:00") }, BERLIN);
  const setup = { prices, timeZone: BERLIN, seed: 1, upsets: 4, wrongClocks: false };
  const { faults, figures } = await simulateDevices({ ...setup, drive: driveService });
  expect(faults).toEqual([]);
  expect(figures).toMatchObject({ "car: windows": 2, "boiler: windows": 2 });
  const upsets = ["a kill", "a broker outage", "a lost link", "Home Assistant away", "a command", "a switch by hand"];
  expect([...upsets, "car: reached", "money: comparisons exact"].filter((what) => !figures[what])).toEqual([]);
});

import { expect, it } from "vitest";
import { hasShared, zonePrices } from "../shared.ts";
import { simulate } from "./simulate.ts";
import { FAULT_NAMES } from "./unruly-tibber.ts";

/** Each zone has a test file of its own, so that they run side by side. */
export function itSurvivesTheYearOf(zone, seed) {
  it.skipIf(!hasShared)(`stays right through all real prices of ${zone}, with faults`, async () => {
    const counts = await simulate({ ...zonePrices(zone), seed, upsetsPerDay: 0.7 });
    console.log(zone, counts);
    expect(FAULT_NAMES.filter((fault) => !counts[fault])).toEqual([]);
  });
}

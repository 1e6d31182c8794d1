import { expect, it } from "vitest";
import { syntheticPrices } from "../../src/cli/demo/synthetic-prices.ts";
import { at, BERLIN } from "../support/homes.ts";
import { simulate } from "../support/simulation/simulate.ts";

it("stays right through five days of faults around a clock change", { timeout: 300_000 }, async () => {
  const prices = syntheticPrices({ start: at("2026-10-23"), end: at("2026-10-28") }, BERLIN);
  const counts = await simulate({ prices, timeZone: BERLIN, currency: "EUR", seed: 1, upsetsPerDay: 3 });
  expect(counts.states).toBeGreaterThan(30_000);
  expect(Object.keys(counts).length).toBeGreaterThan(12);
});

it("gives devices their minutes through six days of outages and late prices", { timeout: 300_000 }, async () => {
  const prices = syntheticPrices({ start: at("2026-03-26"), end: at("2026-04-01") }, BERLIN);
  const setup = { prices, timeZone: BERLIN, currency: "EUR", seed: 2, upsetsPerDay: 4, wrongClocks: false };
  const counts = await simulate(setup);
  expect(counts.windows).toBe(20);
  expect(counts["windows with an outage"]).toBeGreaterThan(12);
});

import { expect, it } from "vitest";
import { syntheticPrices } from "../../src/cli/demo/synthetic-prices.ts";
import { at, BERLIN } from "../support/homes.ts";
import { simulate } from "../support/schedule-simulation.ts";

it.each([
  ["autumn", "2025-10-20", "2025-11-03"],
  ["spring", "2026-03-23", "2026-04-06"],
])("each window gets exactly its minutes around the %s clock change, with restarts and late prices", (_, from, to) => {
  const span = { start: at(from), end: at(to) };
  const { windows, restarts, faults, savings } = simulate({
    prices: syntheticPrices(span, BERLIN),
    timeZone: BERLIN,
    span,
    seed: 6,
  });
  expect(faults).toEqual([]);
  expect(windows).toBe(63);
  expect(restarts).toBeGreaterThan(20);
  expect(Math.min(...Object.values(savings))).toBeGreaterThan(0);
});

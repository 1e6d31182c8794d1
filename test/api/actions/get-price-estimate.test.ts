import { expect, it } from "vitest";
import { estimatesIn } from "../../../src/api/estimates.ts";
import { at, iso, pricesFrom, resultAt, viewAt } from "../../support/homes.ts";

const estimate = (scene) => resultAt(scene, "get_price_estimate");
const MONDAY = pricesFrom("00:00", Array(96).fill(0.3));

it("gives six days in major units, with the home's fees", async () => {
  const options = { fees: [{ name: "Grid", amount: 0.05, days: "sun" }] };
  const { prices, currency } = await estimate({ now: "10:00", prices: MONDAY, options, currency: "SEK" });
  expect([currency, prices.length, prices[0], prices.at(-1)]).toEqual([
    "SEK",
    6 * 96,
    { start: iso("2026-01-13T00:00"), end: iso("2026-01-13T00:15"), value: 0.3 },
    { start: iso("2026-01-18T23:45"), end: iso("2026-01-19T00:00"), value: 0.35 },
  ]);
});

it.each([
  ["2026-01-12T14:00", "2026-01-14", "2026-01-20", 576],
  ["2026-03-25T10:00", "2026-03-26", "2026-04-01", 572],
  ["2025-10-22T10:00", "2025-10-23", "2025-10-29", 580],
])("at %s reaches from %s to %s", async (now, start, end, count) => {
  const { prices } = await estimate({ now });
  expect([prices[0].start, prices.at(-1).end, prices.length]).toEqual([iso(start), iso(end), count]);
});

it("is empty without any price", async () => {
  expect(await estimate({ now: "10:00", prices: [] })).toEqual({ prices: [], currency: "EUR" });
});

it("estimates only what a view has no price for", () => {
  const view = viewAt({ now: "10:00", prices: MONDAY.filter(({ start }) => start !== at("23:15")) });
  const quarters = estimatesIn(view, { start: at("23:00"), end: at("2026-01-13T00:15") });
  expect(quarters.map(({ start, total }) => [start, total])).toEqual([
    [at("23:15"), 0.3],
    [at("2026-01-13T00:00"), 0.3],
  ]);
});

import { expect, it } from "vitest";
import { at, iso, pricesFrom, resultAt } from "../../support/homes.ts";

const BATTERY = { level: 0, capacity_kwh: 10, charge_kw: 4, min_level: 0, efficiency: 100, wear_cost: 0, load_kw: 4 };
const EVENING = { now: "23:15", prices: pricesFrom("23:15", [0.1, 0.3, 0.5]) };

const planned = (scene, own) => resultAt(scene, "plan_battery", { ...BATTERY, end_value: 0, ...own });
const modesIn = ({ plan }) => plan.map(({ mode }) => mode);

it("gives each quarter-hour's mode and level, and both costs", async () => {
  expect(await planned(EVENING)).toEqual({
    plan: [
      { start: iso("23:15"), end: iso("23:30"), mode: "charge", level: 10 },
      { start: iso("23:30"), end: iso("23:45"), mode: "hold", level: 10 },
      { start: iso("23:45"), end: iso("2026-01-13T00:00"), mode: "self_consumption", level: 0 },
    ],
    cost: 0.5,
    cost_without_plan: 0.9,
    gain: 0.4,
    currency: "EUR",
  });
});

it("plans only what is left of the current quarter-hour", async () => {
  const { plan } = await planned({ ...EVENING, now: "23:27" }, { end_value: 0.6 });
  expect(plan[0]).toEqual({ start: iso("23:27"), end: iso("23:30"), mode: "charge", level: 2 });
});

it("takes load and sun by the quarter-hour", async () => {
  const result = await planned(EVENING, { load_kw: [1, 0, 4], solar_kw: [1, 4] });
  expect([modesIn(result), result.cost]).toEqual([Array(3).fill("self_consumption"), 0]);
});

it("fills the battery for what end_value says it is worth", async () => {
  expect(modesIn(await planned(EVENING, { end_value: 0.6 }))).toEqual(["charge", "charge", "charge"]);
});

it("goes by the own tariff and its dated feed-in price", async () => {
  const prices = pricesFrom("23:45", Array(2).fill({ total: 0.3, energy: 0.1, tax: 0.2 }));
  const options = {
    fees: [{ name: "Night", amount: -0.1, from: "23:00", to: "24:00" }],
    tariff_changes: [{ valid_from: "2026-01-13", feed_in_factor: 2, feed_in_offset: 0.05 }],
  };
  const result = await planned({ now: "23:45", prices, options }, { load_kw: 0, allow_export: true });
  expect([modesIn(result), result.cost]).toEqual([["charge", "export"], -0.05]);
});

it("leaves the battery to itself in a quarter-hour without a price", async () => {
  const prices = pricesFrom("23:15", [0.1, null, 0.9]);
  expect(modesIn(await planned({ now: "23:15", prices }))[1]).toBe("self_consumption");
  expect(await planned({ now: "23:30", prices })).toMatchObject({
    plan: [{ mode: "self_consumption" }],
    cost: null,
    reason: "no_price",
  });
});

it.each([
  ["2025-10-25T14:00", 140],
  ["2026-03-28T14:00", 132],
])("covers the known prices from %s, over a clock change", async (now, count) => {
  const { plan, gain } = await resultAt({ now }, "plan_battery", { level: 40, capacity_kwh: 10, charge_kw: 5 });
  expect([plan.length, at(plan[0].start)]).toEqual([count, at(now)]);
  expect(gain).toBeGreaterThan(0);
});

it.each([
  [{ min_level: 60, max_level: 50 }, /^min_level: 60 .* below max_level/],
  [{ charge_kw: 5000 }, /^charge_kw: .* kW, not W/],
  [{ capacity_kwh: 2, discharge_kw: 80 }, /^discharge_kw: 80 /],
  [{ wear_cost: 2 }, /^wear_cost: 2 .* not cents/],
  [{ solar_kw: [0, 3500] }, /^solar_kw\[1\]: 3500 /],
  [{ level: "unavailable" }, /^level: "unavailable" /],
])("refuses %j", async (own, message) => {
  await expect(planned(EVENING, own)).rejects.toMatchObject({
    code: "invalid_parameter",
    message: expect.stringMatching(message),
  });
});

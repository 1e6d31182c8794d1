import { expect, it } from "vitest";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { batteryOf } from "../../../src/inputs/settings/batteries.ts";
import { viewAt } from "../../support/homes.ts";

const ROW = { level_sensor: "sensor.level", capacity_kwh: 10, charge_kw: 5 };
const rowOf = (own) => parseOptions({ batteries: [{ ...ROW, ...own }] }).settings.batteries[0];

it("needs three settings", () => {
  expect(batteryOf(rowOf(), "EUR")).toEqual({
    capacityKwh: 10,
    chargeKw: 5,
    dischargeKw: 5,
    minKwh: 1,
    maxKwh: 10,
    oneWay: Math.sqrt(0.9),
    wearCost: 0.02,
    modes: ["self_consumption", "hold", "delay_charge", "charge"],
  });
  expect(batteryOf(rowOf(), "SEK").wearCost).toBe(0.2);
});

it.each([["Hold, delay charge"], ["hold delay-charge"], [["hold", "delay_charge"]]])("reads the modes %j", (modes) => {
  expect(rowOf({ modes }).modes).toEqual(["hold", "delay_charge"]);
});

it.each([
  [{ min_level: 80, max_level: 20 }, /^batteries\[0\].min_level \(row 1\): 80 .* below max_level \(now 20\)/],
  [{ max_level: 10 }, /min_level \(row 1\): 10 .* below max_level/],
  [{ capacity_kwh: 0 }, /capacity_kwh \(row 1\): 0 is not valid/],
  [{ capacity_kwh: 9600 }, /capacity_kwh \(row 1\).* kWh, not Wh/],
  [{ charge_kw: 5000 }, /charge_kw \(row 1\).* kW, not W/],
  [{ load_kw: 450 }, /load_kw \(row 1\).* kW, not W/],
  [{ efficiency: 0.9 }, /efficiency \(row 1\).* percent/],
  [{ max_level: 0.9 }, /max_level \(row 1\).* percent/],
  [{ modes: "hold, sell" }, /modes \(row 1\).* delay_charge/],
  [{ level_sensor: undefined }, /level_sensor \(row 1\): missing/],
])("refuses %j, and names the row", (own, message) => {
  expect(() => rowOf(own)).toThrow(message);
});

it("takes one battery for each home", () => {
  const withHomes = (...homes) => parseOptions({ batteries: homes.map((home) => ({ ...ROW, home })) });
  expect(withHomes("flat", "hut").settings.batteries).toHaveLength(2);
  for (const homes of [
    ["flat", "Flat"],
    [undefined, "hut"],
    ["hut", undefined],
  ]) {
    expect(() => withHomes(...homes)).toThrow(/home \(row 2\).* another home than that of row 1/);
  }
});

it.each([
  [
    { capacity_kwh: 2, charge_kw: 80 },
    { name: "battery_implausible", option: "charge_kw" },
  ],
  [
    { capacity_kwh: 480, charge_kw: 0.3 },
    { name: "battery_implausible", capacity: 480 },
  ],
  [{ wear_cost: 2 }, { name: "amount_implausible", option: "wear_cost" }],
  [{ allow_export: true }, { name: "battery_export_unpaid" }],
])("raises a notice for %j", (own, notice) => {
  const { notices } = viewAt({ now: "14:00", options: { batteries: [{ ...ROW, ...own }] } });
  expect(notices).toContainEqual(expect.objectContaining({ ...notice, row: { place: "batteries", number: 1 } }));
});

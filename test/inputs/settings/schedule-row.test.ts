import { expect, it } from "vitest";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { savedRow } from "../../../src/inputs/settings/schedule-row.ts";
import { typedRow } from "../../../src/inputs/settings/typed-rows.ts";

const BOILER = { name: "Boiler", minutes: 120, from: "22:00", to: "07:00" };
const CAR = { name: "Car", to: "07:00", level_sensor: "sensor.car", target_level: 80, capacity_kwh: 60, power_kw: 11 };

it.each([
  [
    { ...BOILER, device: "Boiler" },
    /device \(row 1, "Boiler"\): "Boiler" is not valid; allowed: an entity id such as switch.boiler/,
  ],
  [{ ...BOILER, minutes: undefined }, /minutes .*: missing; allowed: .* or level_sensor/],
  [{ ...BOILER, from: undefined }, /from .*: missing; allowed: .*unless it is on_demand/],
  [{ ...BOILER, target_level: 80 }, /level_sensor .*: missing/],
  [{ ...BOILER, power_kw: 2000 }, /power_kw .*: 2000 is not valid/],
  [{ ...BOILER, min_price: 0.3, max_price: 0.2 }, /min_price .*allowed: at most the max_price of 0.2/],
  [{ ...CAR, minutes: 120 }, /minutes .*allowed: none beside level_sensor/],
  [{ ...CAR, power_kw: undefined }, /power_kw .*: missing; allowed: .*which level_sensor needs/],
  [{ ...CAR, efficiency: 0.9 }, /efficiency .*allowed: a number from 10 to 100/],
  [{ ...CAR, target_level: 250 }, /target_level .*allowed: a number from 1 to 100/],
])("%j stops the start", (row, message) => {
  expect(() => parseOptions({ schedules: [row] })).toThrow(message);
});

it.each([CAR, { ...BOILER, from: "00:00", to: "24:00", days: "sat,sun,holidays", on_demand: "yes", min_price: -0.1 }])(
  "%j is read again as it is saved",
  (typed) => {
    const row = savedRow.parse(typed);
    expect(savedRow.parse(JSON.parse(JSON.stringify(typedRow(row))))).toEqual(row);
  },
);

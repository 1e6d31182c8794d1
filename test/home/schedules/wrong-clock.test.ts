import { expect, it } from "vitest";
import { DAY_MS, HOUR_MS } from "../../../src/core/time/time.ts";
import { household, night, nightPrices } from "../../support/household.ts";

/** A fifth of a percent a minute. */
const CAR = { name: "Car", to: "07:00", device: "switch.charger", level_sensor: "sensor.car", power_kw: 10 };
const garage = () =>
  household({
    prices: nightPrices(),
    start: "21:00",
    schedules: [{ ...CAR, target_level: 80, capacity_kwh: 75 }],
    entities: { "switch.charger": "off", "sensor.car": [50, "%"] },
  });

it.each([7.5 * HOUR_MS, 20 * DAY_MS])(
  "the %d ms that a clock skips and takes back are no charge, and stop no total",
  (ms) => {
    const house = garage();
    house.until("02:30");
    house.setClock(night("02:30") + ms);
    house.current();
    house.setClock("02:30");
    const { level, money } = house.until("06:59").gauges;
    expect(level.percent).toBeCloseTo(80, 0);
    expect(Math.abs(money.total.kwh - 25)).toBeLessThan(0.5);
  },
);

it("a total goes on after a restart has ended a date that was weeks ahead", () => {
  const house = garage();
  house.until("21:10");
  house.downUntil(night("21:00") + 25 * DAY_MS);
  house.current();
  house.set("switch.charger", "on");
  house.until(night("21:31") + 25 * DAY_MS);
  house.downUntil("21:45");
  house.set("switch.charger", "off");
  const before = house.until("22:00").gauges.money.total;
  const after = house.until("06:59").gauges.money.total;
  expect([before.cost, after.kwh - before.kwh]).toEqual([expect.closeTo(before.kwh * 0.3), expect.closeTo(25)]);
});

it.each([-3 * DAY_MS, -20_000 * DAY_MS, 3650 * DAY_MS])(
  "a level that came %d ms off has just the charge after it added",
  (ms) => {
    const house = garage();
    house.until("08:00");
    house.setClock(night("08:00") + ms);
    house.set("sensor.car", 40);
    house.current();
    house.setClock("08:01");
    expect(house.until("08:02").gauges.level.percent).toBe(40);
    expect(house.until("2026-01-14T06:59").gauges.level.percent).toBe(80);
  },
);

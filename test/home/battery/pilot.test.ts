import { expect, it } from "vitest";
import { batteryReason, stretchReason } from "../../../src/api/entities/battery-reason.ts";
import { LANGUAGES } from "../../../src/base/language.ts";
import { HOUR_MS, MINUTE_MS } from "../../../src/core/time/time.ts";
import { roleKey } from "../../../src/home/schedules/controls.ts";
import { at } from "../../support/homes.ts";
import { household, night, nightPrices } from "../../support/household.ts";
import { batteryStep } from "../../support/model-battery.ts";

const LEVEL = "sensor.level";
const ROW = { level_sensor: LEVEL, capacity_kwh: 10, charge_kw: 5, load_kw: 1, solar_panels: "absent" };
/** It stops only where an inverter would that knows nothing of our limits. */
const INVERTER = { ...ROW, min_level: 0, max_level: 100, efficiency: 90, wear_cost: 0 };

/** A house whose battery follows the mode by the minute, unless it is `stuck`. Its sensor reports `every` so many minutes. */
function batteryHouse({ row, level = 10, start = "01:00", every = 1, ...setup } = {}) {
  const house = household({
    start,
    prices: nightPrices(),
    batteries: [{ ...ROW, ...row }],
    entities: { [LEVEL]: [level, "%"] },
    ...setup,
    each() {
      const { mode } = house.home(house.now()).battery.status;
      if (house.modes.at(-1) !== mode) house.modes.push(mode);
      if (house.stuck) return;
      house.level = batteryStep(INVERTER, house.level, mode, { hours: 1 / 60, netKw: 1, price: 0, feedIn: 0 }).level;
      house.highest = Math.max(house.highest, house.level);
      if ((house.now() / MINUTE_MS) % every === 0) house.set(LEVEL, house.level.toFixed(1));
    },
  });
  function statusAt(time) {
    house.until(time);
    return house.current().battery;
  }
  return Object.assign(house, { level, highest: level, modes: [], stuck: false, statusAt });
}

/** 25 ct, but for each `[from hour, to hour, price]`. Taxes are 15 ct of it. */
const pricedAt = (...spans) =>
  nightPrices().map((slot) => {
    const hour = ((slot.start - at("00:00")) / HOUR_MS + 240) % 24;
    const total = spans.find(([from, to]) => hour >= from && hour < to)?.[2] ?? 0.25;
    return { ...slot, total, energy: total - 0.15, tax: 0.15 };
  });

it("fills the battery in the cheap hours, keeps it for the dear ones, and says why", () => {
  const house = batteryHouse();
  const reasonAt = (time) => batteryReason(house.statusAt(time), house.current());
  expect(reasonAt("01:00")).toBe("Nothing to gain before 02:00");
  expect(reasonAt("02:30")).toMatch(/^Charging at 10.\d ct on average for 06:00, when power costs 30.0 ct$/);
  expect(reasonAt("05:00")).toBe("Holding for 06:00, when power costs 30.0 ct");
  expect(house.level).toBeCloseTo(100, 0);
  house.until("08:00");
  expect(house.modes).toEqual(["self_consumption", "charge", "hold", "self_consumption"]);
  expect(house.notices()).toEqual([]);
});

it("has a reason for each stretch in every language", () => {
  const view = batteryHouse().current();
  const aim = { at: night("06:00"), sells: true, price: 0.48, estimated: true };
  for (const mode of ["hold", "charge", "delay_charge", "export"]) {
    const reasons = LANGUAGES.map((language) =>
      stretchReason({ mode, price: 0.2, aim }, undefined, { ...view, language }),
    );
    expect(new Set(reasons).size).toBe(LANGUAGES.length);
    for (const reason of reasons) expect(reason).toMatch(/06:00.* 48[.,]0 ct/);
  }
});

it("stops charging in the minute in which max_level is reached", () => {
  const house = batteryHouse({ row: { max_level: 50 } });
  house.until("06:00");
  expect(house.highest).toBeGreaterThanOrEqual(49.9);
  expect(house.highest).toBeLessThan(51);
});

it.each([
  ["each quarter-hour", 15],
  ["never again", Number.POSITIVE_INFINITY],
])("keeps to the limits with a sensor that reports %s", (_, every) => {
  const charged = batteryHouse({ start: "02:00", level: 30, every, row: { max_level: 70 } });
  charged.until("06:00");
  expect(charged.highest).toBeGreaterThan(60);
  expect(charged.highest).toBeLessThan(71);

  const row = { allow_export: true, min_level: 35 };
  const prices = pricedAt([17, 21, 0.9]);
  const sold = batteryHouse({ start: "17:00", level: 100, every, row, prices, tariff: { feed_in_factor: 1 } });
  let lowestOfExport = 100;
  for (let minute = 1; minute < 240; minute++) {
    const { mode } = sold.current().battery;
    sold.until(night("17:00") + minute * MINUTE_MS);
    if (mode === "export") lowestOfExport = Math.min(lowestOfExport, sold.level);
  }
  expect(lowestOfExport).toBeLessThan(45);
  expect(lowestOfExport).toBeGreaterThan(33);
});

it("tries again the next night with a battery that did not charge", () => {
  const house = batteryHouse({ start: "02:00", row: { max_level: 70 } });
  house.stuck = true;
  expect(house.statusAt("04:30").mode).not.toBe("charge");
  house.modes = [];
  house.until(night("06:00") + 24 * HOUR_MS);
  expect(house.modes).toContain("charge");
});

it("says that an export which earns nothing makes room", () => {
  const prices = pricedAt([12, 13, 0.1], [13, 16, -0.3]);
  const house = batteryHouse({
    start: "12:00",
    level: 100,
    row: { allow_export: true },
    prices,
    tariff: { feed_in_factor: 1 },
  });
  const view = house.current();
  expect(batteryReason(view.battery, view)).toMatch(/^Exporting to make room for 1\d:\d\d, when power costs -30.0 ct$/);
});

it("plans from the real level, not from the planned one", () => {
  const house = batteryHouse();
  expect(house.statusAt("02:30").mode).toBe("charge");
  house.level = 100;
  expect(house.statusAt("02:45").mode).toBe("hold");
});

it("bridges one missed reading, but no longer loss", () => {
  const house = batteryHouse();
  house.until("02:30");
  house.stuck = true;
  house.set(LEVEL, "unavailable");
  expect(house.statusAt("02:31").mode).toBe("charge");
  expect(house.statusAt("02:32")).toMatchObject({ mode: "self_consumption", hindrance: "no_level" });
  expect(house.notices()).toMatchObject([{ name: "battery_level_unreadable", note: true }]);
  house.until("03:01");
  expect(house.notices()).toMatchObject([{ name: "battery_level_unreadable", note: false }]);
  house.set(LEVEL, 30);
  expect([house.current().battery.mode, house.notices()]).toEqual(["charge", []]);
});

it.each([
  ["a renamed sensor", (house) => Object.assign(house, { link: "missing" }), "no_level", ["battery_sensor_missing"]],
  ["a sensor in kWh", (house) => house.set(LEVEL, 7, "kWh"), "no_level", ["battery_level_unreadable"]],
  ["a link that is down", (house) => Object.assign(house, { link: "down" }), "no_link", []],
  ["no link", (house) => Object.assign(house, { link: "unlinked" }), "no_link", ["battery_link_needed"]],
  ["no price", ({ feed }) => Object.assign(feed, { prices: feed.prices.slice(0, 100) }), "no_price", []],
])("leaves the battery to itself with %s", (_, spoil, hindrance, notices) => {
  const house = batteryHouse({ start: "02:30" });
  expect(house.current().battery.mode).toBe("charge");
  house.stuck = true;
  spoil(house);
  expect(house.statusAt("02:33")).toMatchObject({ mode: "self_consumption", hindrance, plan: undefined });
  expect(house.notices().map(({ name }) => name)).toEqual(notices);
});

it("does not act on figures that cannot be meant", () => {
  const house = batteryHouse({ start: "02:30", row: { charge_kw: 80 } });
  expect(house.current().battery).toMatchObject({ mode: "self_consumption", hindrance: "implausible" });
});

it("tells of a battery that does not charge, until it does", () => {
  const house = batteryHouse({ start: "02:00" });
  house.stuck = true;
  house.until("02:29");
  expect(house.notices()).toEqual([]);
  house.until("09:00");
  expect(house.notices()).toMatchObject([{ name: "battery_not_following", mode: "charge", row: { number: 1 } }]);
  const again = batteryHouse({ start: "02:00" });
  again.stuck = true;
  again.until("02:40");
  again.stuck = false;
  again.until("02:45");
  expect(again.notices()).toEqual([]);
});

it("does not charge beside schedules that leave no room under their limit, also when one is boosted", () => {
  const boiler = { name: "Boiler", minutes: 60, from: "22:00", to: "07:00", power_kw: 3 };
  const house = batteryHouse({ schedules: [boiler], scheduling: { max_power_kw: 7 } });
  const both = () => [house.current().schedules[0].on, house.current().battery.mode === "charge"];
  house.until("02:30");
  expect(both()).toEqual([true, false]);
  house.until("03:20");
  expect(both()).toEqual([false, true]);
  house.command(roleKey("boost", "schedule_boiler"), "ON");
  expect(both()).toEqual([true, false]);
});

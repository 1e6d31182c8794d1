import { expect, it } from "vitest";
import { household, night, nightPrices } from "../../support/household.ts";

/** A fifth of a percent a minute. */
const CAR = {
  name: "Car",
  to: "07:00",
  mode: "split",
  device: "switch.charger",
  level_sensor: "sensor.car",
  target_level: 80,
  capacity_kwh: 75,
  power_kw: 10,
};

/** `report` turns the true level into the sensor's state, or into undefined to leave that as it is. */
function garage({ level = 50, rate = 0.2, report = Math.floor, first = level, row } = {}) {
  const car = { level };
  const house = household({
    prices: nightPrices(),
    start: "21:00",
    schedules: [{ ...CAR, ...row }],
    entities: { "switch.charger": "off", "sensor.car": [first, "%"] },
    each(on) {
      if (on.length > 0) car.level = Math.min(100, +(car.level + rate).toFixed(6));
      const state = report(car.level, house.now());
      if (state !== undefined) house.set("sensor.car", state);
    },
  });
  return { house, car };
}

it("a car is charged to its target in the cheapest time, and not again", () => {
  const { house, car } = garage();
  expect(house.until("22:00")).toMatchObject({ asked: 150, status: "planned", gauges: { level: { percent: 50 } } });

  house.until("2026-01-13T23:00");
  expect([house.ran(), car.level, house.notices()]).toEqual([["02:00-04:30"], 80, []]);
});

it.each([
  ["never moves", () => undefined],
  ["reports each hour", (level, now) => (now % 3_600_000 === 0 ? Math.floor(level) : undefined)],
  ["vanishes in mid-run", (level, now) => (now < night("03:00") ? Math.floor(level) : "unavailable")],
  ["comes back with its old value", (_level, now) => (now < night("03:00") || now > night("03:30") ? 50 : "unknown")],
  ["says 0 for a while", (_level, now) => (now < night("02:50") || now > night("03:40") ? 50 : 0)],
  ["says 250", (level, now) => (now < night("03:00") ? Math.floor(level) : 250)],
])("a level that %s is the last one plus the charge since", (_name, report) => {
  const { house, car } = garage({ report });
  house.until("03:15");
  house.restart();
  house.until("07:00");
  expect(car.level).toBe(80);
});

it.each([0.15, 0.3])("a car that really gains %d percent a minute ends at its target too", (rate) => {
  const { house, car } = garage({ rate });
  house.until("07:00");
  expect(car.level).toBeGreaterThanOrEqual(80);
  expect(car.level).toBeLessThan(81);
});

it.each(["unknown", -1, 250, "full"])("with only %s ever known, it plans for an empty battery and says so", (first) => {
  const { house } = garage({ first, report: () => undefined });
  expect(house.until("21:00")).toMatchObject({ asked: 400, gauges: { level: { percent: 0, known: false } } });
  expect(house.notices()).toMatchObject([
    { name: "entity_unreadable", state: expect.stringContaining(String(first)) },
    { name: "level_unknown" },
  ]);
  expect(house.until("06:59").gauges.level.percent).toBe(80);
});

it("a level that has not moved half a day after a charge is believed", () => {
  const { house } = garage({ report: () => undefined });
  expect([house.until("2026-01-13T16:00").asked, house.until("2026-01-13T17:00").asked]).toEqual([0, 150]);
});

it("a job on demand waits for a level that is still the morning's", () => {
  const { house } = garage({
    first: 80,
    report: (level, now) => (now < night("21:20") ? 80 : Math.floor(level)),
    row: { on_demand: true },
  });
  house.command("enable_car", "ON");
  expect([house.until("05:00").setup.enabled, house.ran()]).toEqual([false, ["02:00-04:30"]]);
});

it("a job on demand for a battery that stays at its target ends with its window", () => {
  const { house } = garage({ level: 80, row: { on_demand: true } });
  house.command("enable_car", "ON");
  expect(["06:59", "07:00"].map((time) => house.until(time).setup.enabled)).toEqual([true, false]);
  expect([house.ran(), house.notices()]).toEqual([[], []]);
});

it("a fall to 0 is believed after an hour", () => {
  const { house } = garage({ report: () => undefined });
  house.until("21:10");
  house.set("sensor.car", 0);
  expect(["22:09", "22:10"].map((time) => house.until(time).gauges.level.percent)).toEqual([50, 0]);
});

it("a boost for a mistyped power is planned a day at a time", () => {
  const { house } = garage({ row: { power_kw: 0.011 } });
  house.command("boost_car", "ON");
  expect(house.until("21:05")).toMatchObject({ on: true, remainingMinutes: 1440 });
});

it("a control that the row does not have changes nothing that is stored", () => {
  const { house } = garage();
  house.current();
  house.home().schedules.command("schedule_car", "minutes", "60", house.now());
  house.current();
  house.restart();
  expect(house.current().schedules[0].setup.row.minutes).toBeUndefined();
});

it("a car that cannot reach its target charges all the time that there is", () => {
  const { house } = garage({ level: 10 });
  house.downUntil("04:07");
  expect(house.until("04:08")).toMatchObject({ status: "short", on: true });
  house.until("07:00");
  expect(house.ran()).toEqual(["04:07-07:00"]);
});

it("a lower target ends the run, and a boost goes to the target", () => {
  const { house, car } = garage();
  house.until("02:50");
  house.command("target_car", "55");
  expect(() => house.command("boost_car", "ON")).toThrow("at its target");
  house.until("08:00");
  house.command("target_car", "70");
  house.command("boost_car", "ON");
  expect(house.until("10:00").setup.boost).toBe(false);
  expect([house.ran(), car.level]).toEqual([["02:00-02:50", "08:00-08:50"], 70]);
});

it.each([
  ["sensor.car", "on", false],
  ["sensor.car", "off", true],
  ["binary_sensor.plug", "off", false],
  ["binary_sensor.plug", "on", true],
])("%s away for half a day with the plug last %s is only a note: %s", (entity, plug, note) => {
  const { house } = garage({ level: 80, report: () => undefined, row: { only_while: "binary_sensor.plug" } });
  house.set("binary_sensor.plug", plug);
  house.until("22:00");
  house.set(entity, "unavailable");
  house.until("09:59");
  expect(house.notices()).toMatchObject([{ name: "entity_unreadable", entity, note: true }]);
  house.until("10:00");
  expect(house.notices()).toMatchObject([{ name: "entity_unreadable", entity, note }]);
});

it("a car that was last seen full is taken as empty once the link is taken away", () => {
  const house = household({
    prices: nightPrices(),
    start: "21:00",
    schedules: [CAR],
    entities: { "switch.charger": "off", "sensor.car": [80, "%"] },
  });
  expect(house.until("22:00").remainingMinutes).toBe(0);
  house.link = "unlinked";
  house.downUntil("22:05");
  expect(house.until("22:05")).toMatchObject({ remainingMinutes: 400, gauges: { level: { known: false } } });
});

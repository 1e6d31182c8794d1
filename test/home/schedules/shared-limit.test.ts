import fc from "fast-check";
import { expect, it } from "vitest";
import { sum } from "../../../src/core/prices/statistics.ts";
import { typedTime } from "../../../src/inputs/settings/typed-rows.ts";
import { household, night, nightPrices } from "../../support/household.ts";

const row = (name, power_kw, minutes, more) => ({ name, power_kw, minutes, from: "22:00", to: "07:00", ...more });

/** Fails the test as soon as the limit is exceeded. */
function fused(max_power_kw, schedules, more) {
  const minutes = Object.fromEntries(schedules.map(({ name }) => [name, 0]));
  const each = (on) => {
    for (const name of on) minutes[name]++;
    const kw = sum(on.map((name) => schedules.find((one) => one.name === name).power_kw ?? 0));
    expect(kw).toBeLessThanOrEqual(max_power_kw + 1e-9);
  };
  const house = household({
    prices: nightPrices(),
    start: "21:00",
    scheduling: { max_power_kw },
    schedules,
    each,
    ...more,
  });
  return Object.assign(house, { minutes });
}

it("the larger load gets the cheaper time, and a row without a power is not held back", () => {
  const house = fused(11, [row("Boiler", 3, 120), row("Car", 11, 120), row("Pump", undefined, 120)]);
  house.until("07:00");
  expect(["Boiler", "Car", "Pump"].map(house.ran)).toEqual([["04:00-06:00"], ["02:00-04:00"], ["02:00-04:00"]]);
});

it("under a flat rate, three that need two thirds of the night each all get their time under a limit for two", () => {
  const prices = nightPrices().map((price) => ({ ...price, total: 0.2 }));
  const house = fused(
    6,
    ["A", "B", "C"].map((name) => row(name, 3, 360, { mode: "split" })),
    { prices },
  );
  house.until("07:30");
  expect([house.minutes, house.notices()]).toEqual([{ A: 360, B: 360, C: 360 }, []]);
});

it("a block leaves room for a window that has not opened yet", () => {
  const house = fused(
    3,
    [row("Boiler", 3, 120), row("Floor", 3, 1200, { from: "03:00", to: "03:00", mode: "split" })],
    { start: "2026-01-12T03:00" },
  );
  house.until("2026-01-14T03:00");
  expect(house.minutes).toEqual({ Boiler: expect.toSatisfy((minutes) => minutes >= 120), Floor: 2400 });
});

it("where no joint plan exists, the limit is named as the reason", () => {
  const house = fused(3, [row("A", 3, 360, { mode: "split" }), row("B", 3, 360, { mode: "split" })]);
  expect(house.notices()).toContainEqual(
    expect.objectContaining({ name: "schedule_over_power", limit: 3, wanted: 360 }),
  );
  house.until("07:00");
  expect(house.minutes.A + house.minutes.B).toBe(540);
});

it("a boost displaces a run, which is made up for", () => {
  const house = fused(11, [row("Boiler", 3, 60), row("Car", 11, 120)]);
  house.until("02:37");
  house.command("boost_boiler", "ON");
  house.until("07:00");
  expect([house.ran("Boiler"), house.minutes]).toEqual([["02:37-03:37"], { Boiler: 60, Car: 120 }]);
});

it("a boost that would have to cut off an appliance or another boost is refused", () => {
  const house = fused(3, [row("Dishes", 2, 120, { on_demand: true }), row("Boiler", 3, 60)]);
  house.command("boost_boiler", "ON");
  expect(() => house.command("boost_dishes", "ON")).toThrow("max_power_kw");
  house.until("22:00");
  house.command("enable_dishes", "ON");
  house.until(house.current().schedules[0].nextStart + 600_000);
  expect(() => house.command("boost_boiler", "ON")).toThrow("max_power_kw");
});

it("whatever is boosted, stopped or restarted, the limit holds, and without those all get their time if they fit in a row", () => {
  const rows = fc.array(
    fc.record({
      kw: fc.constantFrom(2, 3.7, 7.3, 11),
      quarters: fc.integer({ min: 1, max: 6 }),
      mode: fc.constantFrom("block", "split"),
      from: fc.nat(3),
    }),
    { minLength: 2, maxLength: 4 },
  );
  const upsets = fc.array(
    fc.record({
      after: fc.nat(70),
      who: fc.nat(3),
      what: fc.constantFrom("boost", "enable", "down"),
      on: fc.boolean(),
    }),
    { maxLength: 5 },
  );
  const property = fc.property(rows, upsets, (drawn, events) => {
    const schedules = drawn.map(({ kw, quarters, mode, from }, index) =>
      row(`s${index}`, kw, 15 * quarters, { mode, from: typedTime(15 * from) }),
    );
    const house = fused(11, schedules, { start: "23:59" });
    for (const { after, who, what, on } of events) {
      house.until(house.now() + after * 60_000);
      if (what === "down") house.downUntil(house.now() + who * 4 * 60_000);
      else {
        try {
          house.command(`${what}_s${who % schedules.length}`, on);
        } catch (error) {
          expect(error.fault.why).toBe("no_room");
        }
      }
    }
    house.until(night("07:00"));
    if (events.length === 0) expect(Object.values(house.minutes)).toEqual(schedules.map(({ minutes }) => minutes));
  });
  fc.assert(property, { seed: 15, numRuns: 25 });
});

it.each(["split", "block"])("a car whose level was never known takes only what the others leave, as a %s", (mode) => {
  const car = { level_sensor: "sensor.car", target_level: 80, capacity_kwh: 75, from: "01:00", mode };
  const house = fused(11, [row("Car", 11, undefined, car), row("Boiler", 3, 120, { from: "01:00" })], {
    entities: { "sensor.car": ["unknown", "%"] },
  });
  house.until("07:00");
  expect(house.minutes).toEqual({ Boiler: 120, Car: 240 });
});

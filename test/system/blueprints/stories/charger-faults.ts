// Several cars share a night, each with a fault of its own.
import { beforeAll, describe, expect, it } from "vitest";
import { quartersOf } from "../../../../src/core/schedules/outlook.ts";
import { HOUR_MS, QUARTER_MS } from "../../../../src/core/time/time.ts";
import { at } from "../../../support/homes.ts";
import { car } from "./car.ts";

const CARS = Object.fromEntries(
  ["unreachable", "dozing", "asleep", "full", "lagging", "renamed", "cut_off"].map((id) => [id, car(id)]),
);
const { cut_off: cutOff, ...OVERNIGHT } = CARS;
export const PARTS = Object.values(CARS).flatMap(({ parts }) => parts);

function tellOfOneNight(house) {
  const { unreachable, dozing, asleep, full, lagging, renamed } = OVERNIGHT;
  const cars = Object.values(OVERNIGHT);
  /** The quarter-hours in which each car was charging. */
  const quarters = new Map(cars.map((each) => [each, []]));
  const minutes = (each) => quarters.get(each).length * 15;
  const back = at("2026-01-24T03:45");
  let told;
  let runs;

  beforeAll(async () => {
    await house.automate([]);
    await house.goToEvening("2026-01-23T19:00");
    await dozing.level.set(house, 30);
    await asleep.level.leave(house);
    await house.automate(cars.map(({ automation }) => automation));
    await dozing.level.leave(house);
    for (const { plug } of cars) await plug.set(house, "on");
    await house.tick();
    told = await house.messages();
    await house.rename(renamed.job);
    await unreachable.wallbox.leave(house);
    await full.level.set(house, 80);
    await house.tick();
    await full.level.leave(house);

    runs = await house.runsOf(lagging.job);
    expect(runs[0].start).toBeLessThan(back - QUARTER_MS);
    for (let time = back - 5.75 * HOUR_MS; time < at("2026-01-24T07:00"); time += QUARTER_MS) {
      await house.jumpTo(time);
      await house.tick();
      if (time === back) await unreachable.wallbox.back(house);
      if (time === runs.at(-1).end) await lagging.level.restart(house);
      if (time === back || time === runs.at(-1).end) await house.tick();
      for (const each of cars) if (await each.charging(house)) quarters.get(each).push(time);
    }
  });

  it("makes up for the runs in which the wallbox was unavailable", () => expect(minutes(unreachable)).toBe(75));
  it("stays off when the level drops out at the target", () => expect(minutes(full)).toBe(0));
  it("stays off when a level that lags drops out and comes back", () => expect(minutes(lagging)).toBe(75));
  it("follows a schedule that has been renamed", () => {
    expect(quarters.get(renamed)).toEqual(runs.flatMap(quartersOf));
  });

  it("plans from the last level if that has just dropped out, and says so", () => {
    expect(minutes(dozing)).toBe(165);
    expect(told).toContain(`${dozing.level.entity} has no value, so the charge is planned from its last level, 30 %.`);
  });

  it("plans for an empty battery if there is no level, and says so", () => {
    expect(minutes(asleep)).toBe(255);
    expect(told).toContain(`${asleep.level.entity} has no value, so the charge is planned for an empty battery.`);
  });

  it("leaves a full car alone on the next night too, while it stays plugged in", async () => {
    await house.goTo("2026-01-24T07:00");
    await house.goTo("2026-01-25T06:30");
    expect(await house.ha.state(full.wallbox.starts)).toBe("0");
  });
}

export function tell(house) {
  describe("in one night", () => tellOfOneNight(house));

  it("starts at the last moment when the broker is down from the evening", async () => {
    await house.automate([cutOff.automation]);
    await house.goToEvening("2026-01-25T19:00");
    await house.stop("broker");
    await cutOff.plug.set(house, "on");
    const chargingAt = async (time) => {
      house.clock.set(`2026-01-26T${time}`);
      await house.tick();
      return cutOff.charging(house);
    };
    expect([await chargingAt("05:40"), await chargingAt("05:45")]).toEqual([false, true]);

    await house.start("broker");
    expect(await chargingAt("05:55")).toBe(true);
    expect(await house.ha.state(cutOff.wallbox.starts)).toBe("1");
  });
}

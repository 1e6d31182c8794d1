import { beforeAll, expect, it } from "vitest";
import { MINUTE_MS } from "../../../../src/core/time/time.ts";
import { iso } from "../../../support/homes.ts";
import { car } from "./car.ts";

const van = car("van");
const cellar = car("cellar", { home: "Flat", plugged_in: [], finish_by: "09:00:00", capacity: 10, power: 2 });
export const PARTS = [...van.parts, ...cellar.parts];

export function tell(house) {
  const job = () => house.attributes(van.job);

  async function report(percent) {
    await van.level.set(house, percent);
    await house.tick();
  }

  async function chargingAt(time) {
    await house.goTo(time);
    return van.charging(house);
  }

  beforeAll(async () => {
    await house.automate([van.automation]);
    await house.goToEvening("2026-01-20T19:00");
  });

  it("plans when the car is plugged in, and clears the job when it is unplugged", async () => {
    await van.plug.set(house, "on");
    await expect.poll(job).toMatchObject({ planned_minutes: 75, status: "planned" });
    await van.plug.set(house, "off");
    await house.becomes(van.job, undefined);
  });

  it("charges at the planned time, and not twice for a level that lags", async () => {
    await van.plug.set(house, "on");
    await house.tick();
    const runs = await house.runsOf(van.job);
    expect(await chargingAt(runs[0].start - MINUTE_MS)).toBe(false);
    for (const { start, end } of runs) expect([await chargingAt(start), await chargingAt(end)]).toEqual([true, false]);
    expect(await house.runsOf(van.job)).toEqual(runs);
  });

  it("tops up a car that reports too little, goes on while it is slow, and stops at the target", async () => {
    await report(77);
    expect(await job()).toMatchObject({ planned_minutes: 15 });
    const [{ start }] = await house.runsOf(van.job);
    expect(await chargingAt(Math.max(start, house.clock.now()))).toBe(true);
    const starts = await house.ha.state(van.wallbox.starts);
    await house.goTo(start + 10 * MINUTE_MS);
    await report(78);
    expect(await job()).toMatchObject({ remaining_minutes: 15 });
    expect([await van.charging(house), await house.ha.state(van.wallbox.starts)]).toEqual([true, starts]);
    await report(80);
    expect([await van.charging(house), await house.ha.state(van.job)]).toEqual([false, "off"]);
  });

  it("still charges by the deadline when yesterday's plan cannot be replaced", async () => {
    await house.goToEvening("2026-01-21T20:00");
    await house.rename("script.tibber_prices_set_schedule", "script.hidden");
    await report(60);
    expect(await house.messages()).toEqual([expect.stringContaining("is not installed")]);
    expect([await chargingAt("2026-01-22T05:40"), await chargingAt("2026-01-22T05:45")]).toEqual([false, true]);
    await report(80);
    expect(await van.charging(house)).toBe(false);
    await house.rename("script.hidden", "script.tibber_prices_set_schedule");
  });

  it("does not pause a charge that it has begun for lack of time", async () => {
    await van.plug.set(house, "off");
    await report(60);
    await house.goTo("2026-01-22T05:50");
    await van.plug.set(house, "on");
    await house.becomes(van.wallbox.relay, "on");
    await house.goTo("2026-01-22T05:55");
    await report(61);
    expect(await van.charging(house)).toBe(true);
  });

  it("charges a battery that is always connected all the way to the deadline, if time is short", async () => {
    await house.goTo("2026-01-22T07:50");
    await cellar.level.set(house, 5);
    await house.automate([cellar.automation]);
    await house.tick();
    const runs = [{ start: iso("2026-01-22T08:00"), end: iso("2026-01-22T09:00") }];
    expect(await house.attributes(cellar.job)).toMatchObject({ runs });
    // Home Assistant looks before the add-on has announced the run.
    house.clock.set("2026-01-22T08:00:01");
    await house.tick();
    for (const time of ["08:00:10", "08:20", "08:55"]) await house.goTo(`2026-01-22T${time}`);
    expect(await house.attributes(cellar.job)).toMatchObject({ runs });
    expect([await cellar.charging(house), await house.ha.state(cellar.wallbox.starts)]).toEqual([true, "1"]);
  });
}

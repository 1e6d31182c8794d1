// The way from a plan to a device, through the real service and a real broker.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { slotsIn } from "../../src/core/prices/slot.ts";
import { formatClock } from "../../src/core/time/calendar.ts";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { day } from "../home/schedules/scenes.ts";
import { Device } from "../support/device.ts";
import { at, BERLIN } from "../support/homes.ts";
import { FLAT, startWorld } from "../support/service.ts";
import { startSupervisor } from "../support/supervisor.ts";

const NIGHT = { name: "Boiler", minutes: 120, from: "22:00", to: "07:00" };
const CHEAP_AT_TWO = [...day("2026-01-12"), ...day("2026-01-13", { 2: 0.1, 3: 0.1 })];

async function houseWith(row, prices, now, environment = {}) {
  const homes = [{ ...FLAT, prices: (span) => slotsIn(prices, span) }];
  const world = await startWorld({ now, homes, options: { schedules: [row] }, environment, start: false });
  const device = new Device("schedule_boiler", world.clock.now);
  world.devices.push(device);
  await world.start();
  const ran = () => device.runs.map(({ start, end }) => `${formatClock(start, BERLIN)}-${formatClock(end, BERLIN)}`);
  return { world, ran };
}

const tuesday = (time) => `2026-01-13T${time}`;
const leapTo = (world, time) => world.clock.leap(at(tuesday(time)) - world.clock.now(), world.settle);

describe("a boiler gets its two hours", () => {
  async function brokerAway(from, to) {
    const { world, ran } = await houseWith(NIGHT, CHEAP_AT_TWO, tuesday("01:50"));
    await world.runUntil(tuesday(from));
    await world.restartBroker({ meanwhile: () => leapTo(world, "03:00").then(() => leapTo(world, to)) });
    await world.runUntil(tuesday("07:00"));
    return ran();
  }

  it("when the broker is away through the whole run", async () => {
    expect(await brokerAway("01:55", "04:30")).toEqual(["04:30-06:30"]);
  });

  it("when the broker is away for a part of it", async () => {
    expect(await brokerAway("02:20", "03:10")).toEqual(["02:00-02:22", "03:10-04:48"]);
  });

  it("when the add-on is away for a part of it", async () => {
    const { world, ran } = await houseWith(NIGHT, CHEAP_AT_TWO, tuesday("01:50"));
    await world.runUntil(tuesday("02:20"));
    await world.stop();
    await leapTo(world, "03:10");
    await world.start();
    await world.runUntil(tuesday("05:00"));
    expect(ran()).toEqual(["02:00-02:22", "03:10-04:48"]);
  });
});

it("makes up for a power cut after which the clock goes on from where it stopped", async () => {
  const { world, ran } = await houseWith(NIGHT, CHEAP_AT_TWO, tuesday("01:50"));
  await world.runUntil(tuesday("02:20"));
  const marker = join(world.folder, "running.json");
  const asLeft = readFileSync(marker);
  await world.stop();
  writeFileSync(marker, asLeft);
  await world.start();
  await world.pass(MINUTE_MS);
  world.clock.set(tuesday("03:30"));
  await world.runUntil(tuesday("06:00"));
  // By the host's clock the device is on throughout, but 69 minutes of that never passed.
  expect(ran()).toEqual(["02:00-05:07"]);
});

describe("a run that falls due", () => {
  async function ranAfter(...messages) {
    const { world, ran } = await houseWith({ ...NIGHT, minutes: 15 }, CHEAP_AT_TWO, tuesday("01:58"));
    for (const [time, status] of messages) {
      await world.runUntil(tuesday(time));
      await world.send("homeassistant/status", status);
    }
    await world.runUntil(tuesday("02:30"));
    return ran();
  }

  it("while Home Assistant restarts begins when that is back", async () => {
    expect(await ranAfter(["01:59", "offline"], ["02:05", "online"])).toEqual(["02:05-02:20"]);
  });

  it.each([
    ["is down", { coreDown: true }, ["02:05-02:20"]],
    ["is starting", { config: { state: "NOT_RUNNING" } }, ["02:05-02:20"]],
    ["cannot be asked", { intercept: () => [403, "403: Forbidden"] }, ["02:00-02:15"]],
  ])("after a boot goes by the Supervisor's word that Home Assistant %s", async (_, state, runs) => {
    const supervisor = await startSupervisor();
    onTestFinished(() => supervisor.close());
    const { config } = supervisor;
    Object.assign(supervisor, state);
    const { world, ran } = await houseWith({ ...NIGHT, minutes: 15 }, CHEAP_AT_TWO, tuesday("01:58"), supervisor.env);
    await world.runUntil(tuesday("02:05"));
    Object.assign(supervisor, { coreDown: false, config });
    await world.runUntil(tuesday("02:30"));
    expect(ran()).toEqual(runs);
  });

  it("waits beyond two hours for a Home Assistant that does not answer either", async () => {
    const supervisor = await startSupervisor();
    onTestFinished(() => supervisor.close());
    const { world, ran } = await houseWith(NIGHT, CHEAP_AT_TWO, "23:30", supervisor.env);
    supervisor.coreDown = true;
    await world.send("homeassistant/status", "offline");
    for (const time of ["00:00", "01:59", "02:00", "03:00", "04:30"]) await leapTo(world, time);
    supervisor.coreDown = false;
    await world.send("homeassistant/status", "online");
    await world.runUntil(tuesday("06:35"));
    expect(ran()).toEqual(["04:30-06:30"]);
  });

  it("waits no longer than two hours for a birth message where Home Assistant answers", async () => {
    const supervisor = await startSupervisor();
    onTestFinished(() => supervisor.close());
    const { world, ran } = await houseWith({ ...NIGHT, minutes: 15 }, CHEAP_AT_TWO, "23:30", supervisor.env);
    await world.send("homeassistant/status", "offline");
    await leapTo(world, "01:58");
    await world.runUntil(tuesday("02:30"));
    expect(ran()).toEqual(["02:00-02:15"]);
  });

  it("is not held up by the late will of Home Assistant's earlier connection", async () => {
    expect(await ranAfter(["01:58", "online"], ["01:59", "offline"])).toEqual(["02:00-02:15"]);
  });
});

it("begins no run on estimates before the first fetch has ended", async () => {
  const prices = [
    ...day("2026-01-12", { 10: 0.1, 11: 0.1 }),
    ...day("2026-01-13", { 10: 0.585, 11: 0.585, 14: 0.2, 15: 0.2 }),
  ];
  const { world, ran } = await houseWith({ ...NIGHT, from: "10:00", to: "17:00", max_price: 0.42 }, prices, "12:50");
  await world.stop();
  world.clock.set(tuesday("10:00"));
  // The broker answers first.
  world.tibber.setup.intercept = () =>
    expect
      .poll(() => world.broker.read("tibber_prices/status"))
      .toBe("online")
      .then(() => undefined);
  await world.start();
  for (const time of ["13:59", "14:00", "16:00"]) await leapTo(world, time);
  await world.pass(MINUTE_MS);
  expect(ran()).toEqual(["14:00-16:00"]);
});

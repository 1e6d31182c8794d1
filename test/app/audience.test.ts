import { expect, it, onTestFinished } from "vitest";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { at } from "../support/homes.ts";
import { startWorld } from "../support/service.ts";
import { startSupervisor } from "../support/supervisor.ts";

const OPTIONS = { schedules: [{ name: "Boiler", minutes: 120, from: "10:00", to: "18:00" }] };

/** The add-on has been down for ten minutes of a run. */
async function stoppedInMidRun() {
  const supervisor = await startSupervisor();
  onTestFinished(() => supervisor.close());
  const world = await startWorld({ now: "09:55", options: OPTIONS, environment: supervisor.env });
  await world.runUntil(at(world.state("schedule_boiler_next_start").state) + MINUTE_MS);
  expect(world.state("schedule_boiler").state).toBe("ON");
  await world.stop();
  await world.clock.advance(10 * MINUTE_MS);
  const sent = () => world.broker.sentTo("tibber_prices/homes/flat/schedule_boiler").map(({ state }) => state);
  const before = sent().length;
  return { world, supervisor, sentSince: () => sent().slice(before) };
}

it("takes a run up again without switching off a device that has stayed on", async () => {
  const { world, sentSince } = await stoppedInMidRun();
  await world.start();
  expect(new Set(sentSince())).toEqual(new Set(["ON"]));
});

it("publishes after two seconds if Home Assistant does not say whether it runs", async () => {
  const { world, supervisor, sentSince } = await stoppedInMidRun();
  supervisor.intercept = () => new Promise(() => {});
  world.service = world.create();
  world.service.start();
  await expect.poll(() => world.service.connection.status.connected).toBe(true);
  await world.clock.advance(2000);
  await expect.poll(sentSince).not.toEqual([]);
});

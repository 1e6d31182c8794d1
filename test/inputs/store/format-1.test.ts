// The fixture is a data folder as format 1 wrote it, with synthetic prices. Every later version must open it whole,
// so it is never regenerated: a new format gets a fixture of its own.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { iso } from "../../support/homes.ts";
import { startWorld } from "../../support/service.ts";
import { startSupervisor } from "../../support/supervisor.ts";

const FIXTURE = join(import.meta.dirname, "../../fixtures/store-1");
const OPTIONS = {
  display: { expose_home_details: true },
  spot_homes: [{ name: "Hut", bidding_zone: "SI" }],
  schedules: [{ name: "Boiler", minutes: 120, from: "22:00", to: "07:00", home: "flat" }],
};

it("opens a data folder of format 1 whole, without a request", async () => {
  const supervisor = await startSupervisor({ config: { language: "de" } });
  onTestFinished(() => supervisor.close());
  supervisor.notifications.set("token_rejected_home-1", {});
  const world = await startWorld({ now: "2026-01-13T03:05", start: false, environment: supervisor.env });
  cpSync(FIXTURE, world.folder, { recursive: true });
  await world.start(OPTIONS);
  const { state } = world;

  expect(world.logged(/Data folder/)).toEqual([]);
  expect([state("current_interval_price").state, state("current_interval_price", "hut").state]).toEqual([26.57, 5.33]);
  expect(state("grid_company").state).toBe("Example Grid");
  expect(state("best_price_flex_override")).toMatchObject({ state: 25, attributes: { timestamp: iso("22:30") } });
  expect(state("schedule_boiler")).toMatchObject({
    state: "ON",
    attributes: { runs: [{ start: iso("2026-01-13T02:15"), end: iso("2026-01-13T04:15") }] },
  });
  expect(state("schedule_dishwasher_next_start").state).toBe(iso("2026-01-13T12:15"));
  expect(supervisor.notifications.size).toBe(0);
  expect(readFileSync(join(world.folder, "instance.json"))).toEqual(readFileSync(join(FIXTURE, "instance.json")));

  // Tibber's ban from 03:00 still holds.
  expect((await world.request("refresh_prices", { entry_id: "flat" })).result.success).toBe(false);
  expect([...world.tibber.requests, ...world.spot.requests]).toEqual([]);
});

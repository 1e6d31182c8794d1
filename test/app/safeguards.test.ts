import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { entitiesOf } from "../../src/api/entities/catalogue.ts";
import { DAY_MS } from "../../src/core/time/time.ts";
import { at, iso } from "../support/homes.ts";
import { startWorld } from "../support/service.ts";

it("puts a spot home's markup and VAT on its history too", async () => {
  const world = await startWorld({
    options: {
      access_token: undefined,
      spot_homes: [{ name: "Cabin", bidding_zone: "DE-LU", fee_percent: 10, vat_percent: 25 }],
    },
  });
  world.spot.setup.prices = () =>
    ["12:00", "12:15"].map((time, index) => ({ start: at(`2025-11-03T${time}`), energy: index ? -0.1 : 0.1 }));
  const { result } = await world.request("get_price", {
    start_time: iso("2025-11-03T12:00"),
    end_time: iso("2025-11-03T12:30"),
  });
  expect(result.price_info.map(({ total }) => total)).toEqual([0.1375, -0.1125]);
});

it("makes an entity that throws unavailable, says so, and goes on publishing the others", async () => {
  const world = await startWorld();
  const faulty = entitiesOf(world.service.homes.homes[0].view(at("10:00"))).find(
    ({ key }) => key === "current_interval_price",
  );
  const read = vi.spyOn(faulty, "read").mockImplementation(() => {
    throw new Error("broken");
  });
  onTestFinished(() => read.mockRestore());
  await world.runUntil("10:30");

  const valid_until = iso("10:47");
  expect(world.state("current_interval_price")).toMatchObject({ state: null, available: false, valid_until });
  expect(world.state("next_interval_price")).toMatchObject({ available: true, valid_until });
  expect(world.logged(/Internal error/)).toHaveLength(1);
  await world.runUntil("10:31");
  expect(world.state("problem")).toMatchObject({
    state: "ON",
    attributes: { messages: [expect.stringContaining("current_interval_price")] },
  });

  read.mockRestore();
  await world.runUntil("10:46");
  expect(world.state("problem").state).toBe("OFF");
  world.log.length = 0;
});

it("writes a file that could not be written at the next quarter-hour, without a further change", async () => {
  const world = await startWorld();
  const file = join(world.folder, "overrides-home-1.json");
  mkdirSync(join(file, "in the way"), { recursive: true });
  await world.send("tibber_prices/homes/flat/best_price_flex_override/set", "30");
  expect(world.logged(/cannot be written/)).toHaveLength(1);

  rmSync(file, { recursive: true });
  await world.runUntil("10:15");
  expect(JSON.parse(readFileSync(file, "utf8")).data.best_price_flex_override.value).toBe(30);
});

it("keeps two weeks of prices, and no more", async () => {
  const world = await startWorld({ now: "14:00" });
  for (let day = 0; day < 16; day++) await world.clock.leap(DAY_MS, world.settle);
  await world.start();
  const [oldest] = world.service.homes.homes[0].feed.prices;
  expect(iso(oldest.start).slice(0, 10)).toBe("2026-01-14");
});

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { DAY_MS, HOUR_MS } from "../../src/core/time/time.ts";
import { at, centsAt } from "../support/homes.ts";
import { FLAT, HUT, slugs, startWorld } from "../support/service.ts";

it("an ordinary day takes two requests, none at midnight, and two writes", async () => {
  const world = await startWorld({ now: "2026-01-11T23:30" });
  const written = () =>
    readdirSync(world.folder).map((file) => `${file} ${statSync(join(world.folder, file)).mtimeMs}`);
  const [requestsBefore, filesBefore] = [world.tibber.requests.length, written()];
  await world.runUntil("00:00");
  expect(world.state("current_interval_price").state).toBe(centsAt("00:00"));
  expect(world.state("average_price_tomorrow").available).toBe(false);
  await world.pass(DAY_MS);
  const [prices, account, ...more] = world.tibber.requests.slice(requestsBefore);
  expect([prices.query, account.query, more]).toEqual([
    expect.stringContaining("priceInfo"),
    expect.stringContaining("Account"),
    [],
  ]);
  expect(prices.at).toBeGreaterThan(at("13:00"));
  expect(prices.at).toBeLessThanOrEqual(at("13:20"));
  expect(written().filter((file) => !filesBefore.includes(file))).toHaveLength(2);
});

it("a home without a contract costs one request a day, and appears once it has prices", async () => {
  const world = await startWorld({ homes: [FLAT, { ...HUT, prices: null }] });
  await world.pass(HOUR_MS);
  world.tibber.requests.length = 0;
  world.tibber.setup.accounts[0].homes = [FLAT, HUT];
  await world.pass(DAY_MS);
  expect(world.tibber.requests).toHaveLength(4);
  expect(slugs(world)).toEqual(["flat", "hut"]);
});

it("Energy-Charts is asked once a day for all homes of a zone, tomorrow ahead", async () => {
  const spot_homes = ["Hut", "Barn"].map((name) => ({ name, bidding_zone: "si" }));
  const world = await startWorld({ now: "2026-01-11T23:00", options: { access_token: "", spot_homes } });
  await world.pass(DAY_MS);
  expect(world.spot.requests.map(({ end }) => end)).toEqual(["2026-01-12", "2026-01-13"]);
  expect(world.state("tomorrow_data_available", "barn").state).toBe("ON");
});

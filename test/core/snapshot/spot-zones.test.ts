import { expect, it } from "vitest";
import { startWorld } from "../../support/service.ts";

async function spotHome(bidding_zone, now) {
  const world = await startWorld({
    now,
    options: { access_token: undefined, spot_homes: [{ name: "Flat", bidding_zone }] },
  });
  await expect.poll(() => world.state("current_interval_price")?.available).toBe(true);
  await world.request("ping");
  return world;
}

it("a home in Finland has no tomorrow until its auction", async () => {
  const world = await spotHome("FI", "2026-02-11T10:05+02:00");
  const keys = ["average_price_tomorrow", "lowest_price_tomorrow", "tomorrow_price_level", "day_pattern_tomorrow"];
  const available = () => keys.filter((key) => world.state(key).available);
  const search = async () =>
    (await world.request("find_cheapest_block", { duration: "01:00", search_scope: "tomorrow" })).result;
  expect(world.state("tomorrow_data_available").attributes.intervals_available).toBe(4);
  expect(available()).toEqual([]);
  expect(await search()).toMatchObject({ window_found: false, reason: "no_data_in_range" });

  await world.runUntil("2026-02-11T15:00+02:00");
  await expect.poll(available).toEqual(keys);
  expect(await search()).toMatchObject({ window_found: true });
});

it("a home in Portugal has periods in the morning, and keeps them when its last hour comes", async () => {
  const world = await spotHome("PT", "2026-02-11T10:05Z");
  const spans = () => world.state("best_price_period").attributes.periods.map(({ start, end }) => ({ start, end }));
  const morning = spans();
  expect(world.state("average_price_today").attributes.interval_count).toBe(92);
  expect(morning).not.toEqual([]);

  await world.runUntil("2026-02-11T14:00Z");
  await expect.poll(() => world.state("tomorrow_data_available").state).toBe("ON");
  expect(spans()).toEqual(expect.arrayContaining(morning));
  expect((await world.request("refresh_prices")).result).toMatchObject({ success: true, tomorrow_available: true });
});

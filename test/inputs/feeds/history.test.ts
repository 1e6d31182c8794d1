import { expect, it } from "vitest";
import { syntheticPrices } from "../../../src/cli/demo/synthetic-prices.ts";
import { DAY_MS, MINUTE_MS } from "../../../src/core/time/time.ts";
import { at, BERLIN, iso } from "../../support/homes.ts";
import { startWorld } from "../../support/service.ts";

const span = (start, end) => ({ start: at(start), end: at(end) });

async function started(setup) {
  const world = await startWorld(setup);
  world.tibber.requests.length = 0;
  return { world, feed: world.service.homes.homes[0].feed, requests: world.tibber.requests };
}

it("serves what is stored, and what is not published yet, without a request", async () => {
  const { feed, requests } = await started();
  expect(await feed.pricesIn(span("2026-01-11T23:50", "2026-01-14"))).toHaveLength(97);
  expect(requests).toEqual([]);
});

it("pages through a month with the autumn clock change, once, and leaves the entities alone", async () => {
  const { world, feed, requests } = await started();
  const october = span("2025-10-01", "2025-11-01");
  const stored = feed.prices;
  const answers = await Promise.all([feed.pricesIn(october), feed.pricesIn(october)]);
  expect(answers).toEqual(Array(2).fill(syntheticPrices(october, BERLIN)));
  expect(answers[0]).toHaveLength(31 * 96 + 4);
  await feed.pricesIn(span("2025-10-10T06:00", "2025-10-12"));
  expect(requests).toHaveLength(5);
  await world.pass(MINUTE_MS);
  expect(feed.prices).toBe(stored);
});

it("stops paging when a page brings nothing new", async () => {
  const { world, feed, requests } = await started();
  const nodes = ["00:00", "00:15"].map((time) => ({ startsAt: iso(`2025-12-01T${time}`), total: 1 }));
  world.tibber.setup.intercept = () => ({
    body: { data: { viewer: { home: { currentSubscription: { priceInfoRange: { nodes } } } } } },
  });
  expect(await feed.pricesIn(span("2025-12-01", "2025-12-20"))).toHaveLength(2);
  expect(requests).toHaveLength(2);
});

it("does not remember a failure, nor let it touch the feed", async () => {
  const { world, feed } = await started();
  world.tibber.setup.intercept = () => ({ status: 500, body: {} });
  await expect(feed.pricesIn(span("2025-12-01", "2025-12-02"))).rejects.toMatchObject({ kind: "unavailable" });
  expect(feed.status(world.clock.now()).error).toBeNull();
  world.tibber.setup.intercept = undefined;
  expect(await feed.pricesIn(span("2025-12-01", "2025-12-02"))).toHaveLength(96);
});

it("lets no number of callers near Tibber's limit, and keeps room for polling", async () => {
  const { world, feed, requests } = await started({ now: "12:59" });
  const dayBack = (days) => feed.pricesIn({ start: at("00:00") - days * DAY_MS, end: at("01:00") - days * DAY_MS });
  for (let minute = 0; minute < 22; minute++) {
    await Promise.allSettled(Array.from({ length: 40 }, (_, index) => dayBack(10 + minute * 40 + index)));
    await world.pass(MINUTE_MS);
  }
  const busiest = Math.max(
    ...requests.map((first) => requests.filter(({ at }) => at >= first.at && at < first.at + 5 * MINUTE_MS).length),
  );
  expect(busiest).toBeLessThanOrEqual(26);
  expect(world.state("tomorrow_data_available").state).toBe("ON");
});

it("forgets the least recently used days beyond its bound", async () => {
  const { feed, requests } = await started();
  const month = (index) => ({
    start: at("2025-01-01") + index * 28 * DAY_MS,
    end: at("2025-01-28") + index * 28 * DAY_MS,
  });
  for (const index of [0, 1, 2, 3, 4]) await feed.pricesIn(month(index));
  const { length } = requests;
  await feed.pricesIn(month(4));
  expect(requests).toHaveLength(length);
  await feed.pricesIn(month(0));
  expect(requests.length).toBeGreaterThan(length);
});

import { expect, it } from "vitest";
import { syntheticPrices } from "../../../src/cli/demo/synthetic-prices.ts";
import { slotsIn } from "../../../src/core/prices/slot.ts";
import { DAY_MS, HOUR_MS } from "../../../src/core/time/time.ts";
import { at, BERLIN } from "../../support/homes.ts";
import { FLAT, startWorld } from "../../support/service.ts";
import { TIBBER_FAULTS } from "../../support/tibber-faults.ts";

const isHistory = ({ query }) => query.includes("priceInfoRange");
const onHistory = (reply) => ({ intercept: (request) => (isHistory(request) ? reply : undefined) });
const historyRequests = (world) => world.tibber.requests.filter(isHistory);
const feedOf = (world) => world.service.homes.homes[0].feed;

it.each(["an HTML error page", "a backend fault", "a rate limit", "a rejected token", "cut-off JSON"])(
  "%s for history alone costs neither today's prices nor tomorrow's",
  async (fault) => {
    const world = await startWorld({ now: "14:00", tibber: onHistory(TIBBER_FAULTS[fault][0]) });
    expect(world.state("current_interval_price")?.available).toBe(true);
    expect(world.state("tomorrow_data_available").state).toBe("ON");
    expect(feedOf(world).status(world.clock.now())).toMatchObject({ fetching: false, attempted: true, error: null });
    expect(world.logged(/no prices for the past days/)).toHaveLength(1);
  },
);

it("history that hangs holds today's prices up for two seconds, and is stored when it comes", async () => {
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const world = await startWorld({ start: false, tibber: onHistory(held) });
  const starting = world.start();
  await expect.poll(() => historyRequests(world)).toHaveLength(1);
  await world.clock.advance(2000);
  await expect.poll(() => world.state("current_interval_price")?.available).toBe(true);
  expect(feedOf(world).status(world.clock.now()).fetching).toBe(false);
  release(undefined);
  await starting;
  expect(feedOf(world).prices[0].start).toBe(at("2026-01-10"));
});

it("history that failed is asked for again after an hour or so, at the time announced", async () => {
  const world = await startWorld({ now: "14:00", tibber: onHistory({ status: 504, body: "" }) });
  const { nextPollAt } = feedOf(world).status(world.clock.now());
  world.tibber.setup.intercept = undefined;
  await world.pass(2 * HOUR_MS);
  expect(historyRequests(world).map((request) => request.at)).toEqual([at("14:00"), expect.closeTo(nextPollAt, -1)]);
  expect(feedOf(world).prices[0].start).toBe(at("2026-01-10"));
});

it("history is asked for at the first start and for the days of a long stop, and not in between", async () => {
  const world = await startWorld({ now: "12:55" });
  await world.runUntil("13:25");
  await world.request("refresh_prices");
  await world.stop();
  world.clock.set(world.clock.now() + 3 * DAY_MS);
  await world.start();
  expect(historyRequests(world).map(({ variables }) => atob(variables.cursor))).toEqual([
    "2026-01-10T00:00:00+01:00",
    "2026-01-14T00:00:00+01:00",
  ]);
});

it("a contract that began today is not asked for its past with every poll", async () => {
  const prices = (span) => slotsIn(syntheticPrices(span, BERLIN), { start: at("00:00"), end: span.end });
  const world = await startWorld({
    now: "13:00",
    homes: [{ ...FLAT, prices }],
    tibber: { publishedUntil: () => at("2026-01-13") },
  });
  await world.runUntil("13:59");
  expect(world.tibber.requests.length).toBeGreaterThan(4);
  expect(historyRequests(world)).toHaveLength(1);
});

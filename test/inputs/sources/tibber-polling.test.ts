import { getDefaultAutoSelectFamilyAttemptTimeout } from "node:net";
import { describe, expect, it } from "vitest";
import { syntheticPrices } from "../../../src/cli/demo/synthetic-prices.ts";
import { dayAt } from "../../../src/core/time/calendar.ts";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../../src/core/time/time.ts";
import { nextPollAt } from "../../../src/inputs/feeds/polling-policy.ts";
import { at, BERLIN, iso, pricesAround } from "../../support/homes.ts";
import { FLAT, seededRandom, startWorld, TOKEN } from "../../support/service.ts";
import { TIBBER_FAULTS } from "../../support/tibber-faults.ts";

const pausesOf = (requests) => requests.slice(1).map((request, index) => (request.at - requests[index].at) / MINUTE_MS);
const tomorrowFrom = (time) => (now) => dayAt(now, BERLIN, now >= at(time) ? 1 : 0).end;

it("identifies itself, and asks for no personal data unless told to", async () => {
  const { tibber } = await startWorld();
  expect(tibber.requests).toMatchObject(
    Array(3).fill({ token: TOKEN, userAgent: expect.stringMatching(/^\S+\/\S+ tibber-prices\/\S+$/) }),
  );
  expect(tibber.requests.map(({ query }) => query).join()).not.toMatch(/Ean|address|owner|login/);
  expect(atob(tibber.requests[2].variables.cursor)).toBe("2026-01-10T00:00:00+01:00");
});

describe("tomorrow's prices", () => {
  it("take at most three requests when they are out by 13:30, whatever the random delays", () => {
    const random = seededRandom(5);
    const prices = pricesAround("10:00").filter(({ start }) => start < at("2026-01-13"));
    const counts = Array.from({ length: 300 }, () => {
      let count = 0;
      for (let now = at("09:00"); now < at("13:30"); count++) {
        now = nextPollAt(
          { prices, timeZone: BERLIN, answeredAt: now, fetchedAt: 0, wantsQuarters: true, random: random() },
          now,
        );
      }
      return count;
    });
    expect(Math.max(...counts)).toBeLessThanOrEqual(3);
  });

  it("are asked for slowly until they come, and then no more", async () => {
    const world = await startWorld({ now: "12:50", tibber: { publishedUntil: tomorrowFrom("17:10") } });
    const planned = world.state("data_lifecycle_status").attributes.next_api_poll;
    await world.runUntil("17:00");
    const polls = world.tibber.requests.slice(3);
    expect(iso(polls[0].at)).toBe(planned);
    expect(Math.min(...pausesOf(polls))).toBeGreaterThanOrEqual(14);
    expect(world.state("data_lifecycle_status")).toMatchObject({
      state: "searching_tomorrow",
      attributes: { updates_today: polls.length + 3 },
    });
    await world.runUntil("17:45");
    const { length } = world.tibber.requests;
    expect(world.state("tomorrow_data_available").state).toBe("ON");
    await world.runUntil("19:00");
    expect(world.tibber.requests).toHaveLength(length);
  });

  it("are asked for again while only part of them is there", async () => {
    const world = await startWorld({ now: "14:00", tibber: { publishedUntil: () => at("2026-01-13T12:00") } });
    expect(world.state("tomorrow_data_available")).toMatchObject({
      state: "OFF",
      attributes: { data_status: "partial" },
    });
    world.tibber.setup.publishedUntil = undefined;
    await world.pass(20 * MINUTE_MS);
    expect(world.state("tomorrow_data_available").state).toBe("ON");
  });
});

it("takes a corrected price", async () => {
  const world = await startWorld({ now: "12:55" });
  world.tibber.setup.accounts[0].homes = [
    { ...FLAT, prices: (span) => syntheticPrices(span, BERLIN).map((price) => ({ ...price, total: 0.5 })) },
  ];
  await world.runUntil("13:21");
  expect(world.state("current_interval_price").state).toBe(50);
});

it("falls back to hourly prices, flags that, and returns to quarter-hours", async () => {
  const world = await startWorld({ now: "14:00", homes: [{ ...FLAT, hourlyOnly: true }] });
  await world.runUntil("15:00");
  expect(world.state("next_interval_price").state).toBe(world.state("current_interval_price").state);
  expect(world.state("current_interval_price").attributes.resolution).toBe("hourly");
  expect(world.logged(/^warn: .*hourly/)).toHaveLength(1);
  world.tibber.setup.accounts[0].homes = [FLAT];
  await world.runUntil("18:01");
  expect(world.state("current_interval_price").attributes.resolution).toBe("quarter_hourly");
});

it("never lets an hourly price replace a known quarter-hourly one, also in the running hour", async () => {
  const world = await startWorld({ now: "10:20" });
  const { feed } = world.service.homes.homes[0];
  const known = feed.prices;
  world.tibber.setup.accounts[0].homes = [{ ...FLAT, hourlyOnly: true }];
  await feed.refresh();
  expect(feed.prices).toEqual(known);
});

it("uses the data that comes beside an error", async () => {
  const today = [
    { startsAt: iso("10:00"), total: 0.1 },
    null,
    { startsAt: iso("10:15"), total: null },
    { startsAt: iso("10:30"), total: 0, level: "NEW" },
  ];
  const data = {
    viewer: { home: { currentSubscription: { priceInfoRange: null, priceInfo: { today, tomorrow: [] } } } },
  };
  const intercept = ({ query }) =>
    query.includes("priceInfo") ? { body: { data, errors: ["range failed"] } } : undefined;
  const world = await startWorld({ tibber: { intercept } });
  await world.runUntil("10:30");
  const states = world.broker.sentTo("tibber_prices/homes/flat/current_interval_price");
  expect(states.map(({ state, available }) => [state, available])).toEqual([
    [10, true],
    [null, false],
    [0, true],
  ]);
});

it.each(Object.entries(TIBBER_FAULTS))(
  "%s is named, keeps the prices and is retried until it ends",
  async (_name, [reply, cause]) => {
    const world = await startWorld({ now: "12:59" });
    world.tibber.setup.intercept = () => reply;
    await world.runUntil("13:21");
    expect(world.logged(cause)).not.toEqual([]);
    expect(world.state("data_lifecycle_status").state).toBe("error");
    expect(world.state("current_interval_price").available).toBe(true);
    expect(world.tibber.requests.length).toBeLessThanOrEqual(11);
    world.tibber.setup.intercept = undefined;
    await world.runUntil(at(world.state("data_lifecycle_status").attributes.next_api_poll) + 1000);
    expect(world.state("tomorrow_data_available").state).toBe("ON");
  },
);

it("backs off exponentially, with jitter, up to half an hour", async () => {
  const world = await startWorld({ tibber: { intercept: () => ({ status: 502, body: "" }) } });
  await world.pass(3 * HOUR_MS);
  const pauses = pausesOf(world.tibber.requests);
  [0.5, 1, 2, 4, 8, 16, 20, 20].forEach((least, index) => {
    expect(pauses[index]).toBeGreaterThan(least);
    expect(pauses[index]).toBeLessThanOrEqual(least * 1.5);
  });
});

it("keeps silent after HTTP 428 as after 429", async () => {
  const world = await startWorld({ tibber: { intercept: () => ({ status: 428, body: {} }) } });
  await world.pass(10.5 * MINUTE_MS);
  expect(world.tibber.requests).toHaveLength(1);
});

it("gives each of a host's addresses seconds to connect", async () => {
  await startWorld();
  expect(getDefaultAutoSelectFamilyAttemptTimeout()).toBeGreaterThanOrEqual(2000);
});

it("gives up a request that hangs", async () => {
  const world = await startWorld({ start: false, tibber: { intercept: () => new Promise(() => {}) } });
  const starting = world.start();
  await expect.poll(() => world.tibber.requests).toHaveLength(1);
  await world.clock.advance(25_000);
  await starting;
  expect(world.logged(/timeout after 25 s/)).toHaveLength(1);
});

it("refuses an answer without end", async () => {
  const world = await startWorld({ tibber: { intercept: () => ({ body: " ".repeat(9 * 2 ** 20) }) } });
  expect(world.logged(/larger than 8 MiB/)).toHaveLength(1);
});

describe("after a rate-limit answer nothing is sent for over ten minutes", () => {
  it.each([
    ["across a restart", (world) => world.start()],
    [
      "when callers insist",
      (world) => Promise.all(["refresh_user_data", "refresh_prices"].map((action) => world.request(action))),
    ],
    ["when the clock jumps ahead", (world) => world.clock.set(world.clock.now() + DAY_MS)],
    [
      "when the clock jumps and a restart follows",
      async (world) => {
        world.clock.set(world.clock.now() + DAY_MS);
        await world.start();
      },
    ],
  ])("%s", async (_when, disturb) => {
    const world = await startWorld({ now: "12:59" });
    world.tibber.setup.intercept = () => TIBBER_FAULTS["a rate limit"][0];
    while (world.tibber.requests.length < 4) await world.pass(10_000);
    world.tibber.setup.intercept = undefined;
    await disturb(world);
    await world.pass(10.5 * MINUTE_MS);
    expect(world.tibber.requests).toHaveLength(4);
    await world.pass(7 * MINUTE_MS);
    expect(world.state("tomorrow_data_available").state).toBe("ON");
  });
});

it("falls back to hourly prices when only today's list is empty", async () => {
  const intercept = async ({ query }, answer) => {
    const reply = await answer();
    if (query.startsWith("query Prices")) reply.body.data.viewer.home.currentSubscription.priceInfo.today = [];
    return reply;
  };
  const world = await startWorld({ now: "14:00", tibber: { intercept } });
  await world.runUntil("14:15");
  expect(world.state("current_interval_price")).toMatchObject({
    available: true,
    attributes: { resolution: "hourly" },
  });
  expect(world.logged(/clock/)).toEqual([]);
});

it.each([
  ["a day behind", "2026-01-11T10:00", /begin on a later day; check this machine's clock/],
  ["a year ahead", "2027-01-12T10:00", /end on an earlier day; check this machine's clock/],
])("names a clock that is %s", async (_how, now, cause) => {
  const world = await startWorld({ now, tibber: { now: () => at("10:00") }, options: { homes: [{ id: FLAT.id }] } });
  expect(world.logged(cause)).toHaveLength(1);
  expect(world.state("current_interval_price").available).toBe(false);
});

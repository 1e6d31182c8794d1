import { expect } from "vitest";
import { dayAt, formatTime } from "../../../src/core/time/calendar.ts";
import { DAY_MS, floorTo, HOUR_MS, MINUTE_MS, QUARTER_MS } from "../../../src/core/time/time.ts";
import { FLAT, seededRandom, startWorld, TOKEN } from "../service.ts";
import { Household } from "./household.ts";
import { FAULT_NAMES, unrulyTibber } from "./unruly-tibber.ts";
import { Witness } from "./witness.ts";

/** The longest pause after a failure is six hours, for a home that Tibber did not know. */
const RECOVERY_MS = 6.5 * HOUR_MS;
const WRONG_DATES = [-56 * 365 * DAY_MS, -400 * DAY_MS, -3 * DAY_MS, 30 * DAY_MS, 10 * 365 * DAY_MS];

function checkLimits(requests, rateLimits) {
  const times = requests.map(({ at }) => at);
  const busiest = Math.max(
    ...times.map((time, index) => times.slice(index, index + 100).filter((next) => next < time + 5 * MINUTE_MS).length),
  );
  expect(busiest).toBeLessThanOrEqual(40);
  expect(rateLimits.filter((limit) => times.some((time) => time > limit && time <= limit + 10 * MINUTE_MS))).toEqual(
    [],
  );
  return busiest;
}

/**
 * Drives the real service through `prices`, with about `upsetsPerDay` faults of each family a day, and checks the broker
 * at every quarter-hour. States are judged by the host's clock, which Home Assistant shares. Devices follow schedules, and
 * are judged by what they did. Gives what it counted.
 */
export async function simulate({ prices, timeZone, currency, seed, upsetsPerDay, wrongClocks = true }) {
  const random = seededRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const chance = () => random() < upsetsPerDay / 96;
  const counts = {};
  const count = (what) => {
    counts[what] = (counts[what] ?? 0) + 1;
  };
  const { start } = prices[0];
  const world = await startWorld({ now: start, seed, start: false });
  const { clock } = world;
  const trueNow = () => start + clock.elapsed();
  const witness = new Witness({ timeZone, currency });
  const tibber = unrulyTibber({ prices, timeZone, trueNow, clock, witness, random, count });
  const home = { ...FLAT, timeZone, currency, prices: tibber.pricesOfHome };
  Object.assign(world.tibber.setup, tibber.setup, { accounts: [{ token: TOKEN, homes: [home] }] });
  let troubleUntil = start;
  let startedAt = start;
  /** A start asks at once, unless a rate limit forbids it. A running service may be pausing after a failure. */
  const isToBeHad = (now) =>
    !tibber.fault &&
    tibber.setup.publishedUntil(now - HOUR_MS) > now &&
    (now > troubleUntil + RECOVERY_MS || startedAt > troubleUntil + HOUR_MS);
  const household = new Household({ prices, timeZone, witness, trueNow, clock, isToBeHad });
  world.devices.push(household);
  await world.start({ schedules: household.rows });

  let faultUntil = 0;
  let faultsStarted = seed;
  let skewUntil = 0;
  let setBackAt;
  /** Prices that come too late for the eve are fetched in the day's first minutes. */
  const justAfterMidnight = (now) => now - dayAt(now, timeZone).start < HOUR_MS;
  const untilNextQuarter = () => floorTo(trueNow(), QUARTER_MS) + QUARTER_MS - trueNow();

  async function leapTo(end) {
    while (trueNow() < end) await clock.leap(Math.min(end, household.nextSwitch) - trueNow(), world.settle);
  }

  /** Outages begin and end on any minute. */
  const passSomeMinutes = () => leapTo(floorTo(trueNow() + random() * untilNextQuarter(), MINUTE_MS));

  /** Every timer fires on time around a fault and in a sample of the rest; elsewhere time moves in one step. */
  async function passQuarter(closely) {
    const end = trueNow() + untilNextQuarter();
    if (closely) await world.pass(end - trueNow());
    else await leapTo(end);
    counts.quarters = (counts.quarters ?? 0) + 1;
  }

  function skewClock(byMs) {
    clock.set(trueNow() + byMs);
    skewUntil = trueNow() + random() * 2 * HOUR_MS;
    troubleUntil = Math.max(troubleUntil, skewUntil);
    household.skew({ start: trueNow(), end: skewUntil }, byMs);
  }

  async function restartService() {
    const how = pick([
      "a restart",
      "a stop of hours",
      "a power cut",
      ...(wrongClocks ? ["a boot with the wrong date"] : []),
    ]);
    count(how);
    await passSomeMinutes();
    // A service that goes in the instant when the clock is set back leaves states that are dated ahead.
    const sawTheTime = trueNow() !== setBackAt;
    await world.stop();
    // The broker goes down with the host, so no last will replaces this.
    if (how === "a power cut") {
      household.loseBroker();
      await world.broker.publish("tibber_prices/status", "online", true);
    }
    for (let quarters = how === "a restart" ? 0 : pick([1, 3, 30]); quarters > 0; quarters--) {
      await passQuarter(false);
      if (sawTheTime) witness.checkAbandoned(world.broker.retained, clock.now());
    }
    await passSomeMinutes();
    startedAt = trueNow();
    if (how === "a boot with the wrong date") skewClock(pick(WRONG_DATES));
    await world.start();
  }

  async function restartBroker() {
    const keepRetained = random() < 0.5;
    count(keepRetained ? "a broker restart with retained messages" : "a broker restart without them");
    const quarters = pick([0, 1, 8]);
    const meanwhile = async () => {
      for (let passed = 0; passed < quarters; passed++) await passQuarter(false);
      await passSomeMinutes();
    };
    await passSomeMinutes();
    await world.restartBroker({ keepRetained, meanwhile });
    if (quarters > 0) witness.checkAbandoned(world.broker.retained, clock.now());
    await world.pass(MINUTE_MS);
  }

  while (trueNow() < prices.at(-1).end - 9 * HOUR_MS) {
    if (trueNow() >= faultUntil) tibber.fault = undefined;
    if (trueNow() >= skewUntil) {
      if (clock.now() > trueNow()) setBackAt = trueNow();
      clock.set(trueNow());
    }
    if (!tibber.fault && chance()) {
      tibber.fault = FAULT_NAMES[faultsStarted++ % FAULT_NAMES.length];
      faultUntil = trueNow() + pick([1, 3, 6, 12, 12, 24, 60]) * HOUR_MS;
      troubleUntil = Math.max(troubleUntil, faultUntil);
    }
    if (clock.now() === trueNow() && chance()) await restartService();
    if (chance()) await restartBroker();
    if (wrongClocks && chance()) {
      const quarters = pick([-30, -4, -1, 1, 4, 30]);
      count(quarters < 0 ? "a clock jump back" : "a clock jump ahead");
      skewClock(quarters * QUARTER_MS);
    }
    const failing = world.service.homes.homes[0]?.feed.attempts.failure;
    await passQuarter((failing && failing.count < 6) || random() < 0.02);

    const now = clock.now();
    // A stop of hours can carry a fault past its time.
    if (tibber.fault) troubleUntil = Math.max(troubleUntil, trueNow());
    try {
      const [running] = world.service.homes.homes;
      if (running) {
        const { slots, periods } = running.view(now).snapshot;
        witness.checkRunning(world.broker.retained, now, periods);
        witness.checkKept(slots, now);
      }
      household.checkPrices();
      if (trueNow() > troubleUntil + RECOVERY_MS) expect(witness.knows(now) || justAfterMidnight(now)).toBe(true);
      expect(world.logged(/Internal error/)).toEqual([]);
    } catch (error) {
      error.message += `\nat ${formatTime(trueNow(), timeZone)} (host: ${formatTime(now, timeZone)})\n${world.log.slice(-12).join("\n")}`;
      throw error;
    }
    if (!witness.knows(now)) count("quarters without a price");
    witness.forgetBefore(trueNow() - 7 * DAY_MS);
    world.broker.messages.length = 0;
    world.log.splice(0, world.log.length - 12);
  }
  const busiest = checkLimits(world.tibber.requests, tibber.rateLimits);
  return {
    ...counts,
    ...household.judge({ start, end: trueNow() }),
    states: witness.statesChecked,
    requests: world.tibber.requests.length,
    "most requests in 5 minutes": busiest,
  };
}

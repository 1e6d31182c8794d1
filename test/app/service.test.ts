import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { at, centsAt, iso, statesAt } from "../support/homes.ts";
import { startWorld, TOKEN } from "../support/service.ts";

const PRICE = "tibber_prices/homes/flat/current_interval_price";

describe("a first start", () => {
  it("publishes discovery, then states, then online, all retained with QoS 1", async () => {
    const { broker, state } = await startWorld({ now: "10:07" });
    const topics = broker.messages.map(({ topic }) => topic);
    expect(state("current_interval_price")).toMatchObject({
      state: centsAt("10:00"),
      available: true,
      valid_until: iso("10:17"),
    });
    expect(topics.indexOf("homeassistant/sensor/tibber_prices_home-1/current_interval_price/config")).toBeLessThan(
      topics.indexOf(PRICE),
    );
    expect(broker.read("tibber_prices/status")).toBe("online");
    expect(
      broker.messages.filter(({ topic, retain, qos }) => topic !== "tibber_prices/instance" && !(retain && qos === 1)),
    ).toEqual([]);
  });

  it("announces an entity with a pinned id and one topic for state, attributes and availability", async () => {
    const { config } = await startWorld();
    expect(config("current_interval_price")).toMatchObject({
      name: "Current Price",
      unique_id: "tibber_prices_home-1_current_interval_price",
      default_entity_id: "sensor.flat_current_electricity_price",
      device: { identifiers: ["tibber_prices_home-1"], name: "Flat" },
      state_topic: PRICE,
      json_attributes_topic: PRICE,
      availability: [{ topic: "tibber_prices/status" }, { topic: PRICE }],
      unit_of_measurement: "ct/kWh",
      state_class: "measurement",
    });
    expect(config("current_interval_price").expire_after).toBeUndefined();
    expect(config("connection", "binary_sensor").expire_after).toBe(1020);
  });

  it("publishes what replay shows for the same prices", async () => {
    const { state } = await startWorld({ now: "14:20" });
    for (const [key, message] of Object.entries(statesAt({ now: "14:20" }))) {
      if (key !== "data_lifecycle_status") expect(state(key), key).toEqual(message);
    }
  });
});

describe("as time passes", () => {
  it("every state is sent on the quarter-hour, and in between only countdowns", async () => {
    const world = await startWorld({ now: "10:07" });
    await world.runUntil("10:14");
    world.broker.messages.length = 0;
    await world.runUntil("10:15");
    const states = [...world.broker.retained.keys()].filter((topic) => world.broker.read(topic).attributes);
    expect(states.filter((topic) => world.broker.sentTo(topic).length !== 1)).toEqual([]);
    expect(world.state("current_interval_price")).toMatchObject({ state: centsAt("10:15"), valid_until: iso("10:32") });

    const before = world.state("peak_price_next_in_minutes").state;
    world.broker.messages.length = 0;
    await world.runUntil("10:16");
    expect(world.state("peak_price_next_in_minutes").state).toBe(before - 1);
    expect(world.broker.messages.filter(({ topic }) => !/minutes|progress|config$/.test(topic))).toEqual([]);
  });

  it("discovery is sent again only when the icon changes", async () => {
    const world = await startWorld({ now: "06:00" });
    await world.runUntil("12:00");
    const icons = (key) =>
      world.broker.sentTo(`homeassistant/sensor/tibber_prices_home-1/${key}/config`).map(({ icon }) => icon);
    expect(icons("average_price_today")).toHaveLength(1);
    expect(icons("current_interval_price").length).toBeGreaterThan(1);
    expect(icons("current_interval_price").filter((icon, index, all) => icon === all[index - 1])).toEqual([]);
  });

  it.each([
    ["2026-03-29", 92],
    ["2026-10-25", 100],
  ])("the clock-change day %s has %i intervals", async (date, count) => {
    const world = await startWorld({ now: at(date) - 10 * MINUTE_MS });
    expect(world.state("tomorrow_data_available")).toMatchObject({
      state: "ON",
      attributes: { intervals_available: count },
    });
    world.broker.messages.length = 0;
    await world.pass(5 * 60 * MINUTE_MS);
    const starts = world.broker.sentTo(PRICE).map(({ attributes }) => Date.parse(attributes.timestamp));
    expect(starts).toEqual(Array.from({ length: 20 }, (_, index) => at(date) + index * 15 * MINUTE_MS));
  });

  it.each(["16:20", "03:40"])("a clock that is set to %s is followed within seconds", async (time) => {
    const world = await startWorld();
    world.clock.set(time);
    await world.pass(5000);
    expect(world.state("current_interval_price").state).toBe(centsAt(time));
  });

  it("a clock that is set long after the start is followed within half a minute, and its correction sooner", async () => {
    const world = await startWorld();
    await world.runUntil("10:20");
    for (const [time, seconds] of [
      ["16:20", 30],
      ["03:40", 5],
    ]) {
      world.clock.set(time);
      await world.pass(seconds * 1000);
      expect(world.state("current_interval_price").state).toBe(centsAt(time));
    }
  });
});

describe("a restart", () => {
  it("publishes from the store without a request", async () => {
    const world = await startWorld({ now: "14:00" });
    await world.stop();
    expect(world.broker.read("tibber_prices/status")).toBe("offline");
    await world.runUntil("2026-01-13T08:00");
    world.tibber.requests.length = 0;
    world.broker.messages.length = 0;
    await world.start();
    expect(world.state("current_interval_price").state).toBe(centsAt("2026-01-13T08:00"));
    expect(world.state("connection").state).toBe("ON");
    expect(world.broker.messages.at(-1)).toMatchObject({ topic: "tibber_prices/status", payload: "online" });
    expect(world.tibber.requests).toEqual([]);
  });

  it("does not wait for a Tibber that hangs", async () => {
    const world = await startWorld();
    await world.stop();
    await world.runUntil("15:00");
    world.tibber.setup.intercept = () => new Promise(() => {});
    void world.start();
    await expect.poll(() => world.broker.read("tibber_prices/status")).toBe("online");
    expect(world.state("current_interval_price").state).toBe(centsAt("15:00"));
    expect(world.state("data_lifecycle_status").state).toBe("refreshing");
  });

  it("with a date far off loses no price", async () => {
    const world = await startWorld({ now: "14:00", tibber: { now: () => at("14:00") } });
    for (const wrong of ["1970-01-02T00:00", "2036-01-01T00:00"]) {
      await world.stop();
      world.clock.set(wrong);
      await world.start();
      expect(world.state("best_price_period").available).toBe(false);
    }
    world.tibber.setup.intercept = () => ({ status: 504, body: "" });
    world.clock.set("14:05");
    await world.pass(5000);
    expect(world.state("current_interval_price").state).toBe(centsAt("14:00"));
    expect(world.state("trailing_price_average").attributes.interval_count).toBe(96);
  });
});

it("keeps the token out of log, topics and data folder, even if Tibber echoes it", async () => {
  const world = await startWorld();
  world.tibber.setup.intercept = () => ({ body: { errors: [{ message: `bad ${TOKEN}\nforged line` }] } });
  await world.runUntil("13:30");
  await world.request("get_chartdata", { day: TOKEN });
  const files = readdirSync(world.folder).map((file) => readFileSync(join(world.folder, file), "utf8"));
  const ours = world.broker.messages.filter(({ topic }) => !topic.includes("/request/"));
  expect(world.logged(/bad \[hidden\] forged line/)).not.toEqual([]);
  expect(JSON.stringify([world.log, ours, files])).not.toContain(TOKEN);
});

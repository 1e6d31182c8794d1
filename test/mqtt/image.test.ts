import { expect, it, vi } from "vitest";
import { PRICE_IMAGE } from "../../src/api/entities/image.ts";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { startLinkedWorld } from "../support/linked-world.ts";
import { startWorld } from "../support/service.ts";

const TOPIC = "tibber_prices/homes/flat/price_image";
const SVG = `${TOPIC}/svg`;
const BOILER = { name: "Boiler", minutes: 120, from: "22:00", to: "07:00" };

it("announces an image whose picture has a topic of its own", async () => {
  const world = await startWorld();
  const config = world.config("price_image", "image");
  expect(config).toMatchObject({
    default_entity_id: "image.flat_price_image",
    image_topic: SVG,
    content_type: "image/svg+xml",
    json_attributes_topic: TOPIC,
    availability: [{ topic: "tibber_prices/status" }, { topic: TOPIC }],
  });
  expect(config).not.toHaveProperty("state_topic");
  expect(world.state("price_image")).toMatchObject({ state: null, available: true });
  expect(world.broker.read(SVG)).toMatch(/^<svg .*<\/svg>$/);
});

it("sends the picture once a quarter-hour, also while a schedule runs", async () => {
  const world = await startWorld({ now: "21:01", options: { schedules: [{ ...BOILER, from: "21:15", to: "23:15" }] } });
  const before = world.broker.sentTo(SVG).length;
  await world.pass(60 * MINUTE_MS);
  expect(world.state("schedule_boiler").state).toBe("ON");
  expect(world.broker.sentTo(SVG)).toHaveLength(before + 4);
});

it("does not send it with each reading of a car that charges", async () => {
  const car = {
    name: "Car",
    to: "23:00",
    level_sensor: "sensor.car",
    target_level: 80,
    capacity_kwh: 100,
    power_kw: 12,
  };
  const world = await startLinkedWorld({
    now: "21:00",
    options: { schedules: [car] },
    entities: { "sensor.car": [20, "%"] },
  });
  await world.sync();
  const before = world.broker.sentTo(SVG).length;
  for (let minute = 1; minute < 15; minute++) {
    await world.pass(MINUTE_MS);
    world.homeAssistant.set("sensor.car", 20 + minute / 5, "%");
    await world.sync();
  }
  expect(world.state("schedule_car").state).toBe("ON");
  expect(world.broker.sentTo(SVG)).toHaveLength(before);
});

it.each(["skip_boiler", "boost_boiler"])("sends it at once after %s", async (key) => {
  const world = await startWorld({ now: "21:01", options: { schedules: [BOILER] } });
  const before = world.broker.sentTo(SVG);
  await world.send(`tibber_prices/homes/flat/${key}/set`, "ON");
  await expect.poll(() => world.broker.sentTo(SVG)).toHaveLength(before.length + 1);
  expect(world.broker.read(SVG)).not.toBe(before.at(-1));
});

it("is unavailable while it cannot be drawn, so that no old price stands in the picture", async () => {
  const world = await startWorld();
  const draw = vi.spyOn(PRICE_IMAGE, "draw").mockImplementation(() => {
    throw new Error("out of ink");
  });
  await world.runUntil("10:15");
  expect([world.state("price_image").available, world.state("current_interval_price").available]).toEqual([
    false,
    true,
  ]);
  draw.mockRestore();
  await world.runUntil("10:30");
  expect(world.state("price_image").available).toBe(true);
  expect(world.broker.read(SVG)).toContain("10:30");
  expect(world.logged(/out of ink/)).toHaveLength(1);
  world.log.length = 0;
});

it("takes the picture off the broker with its entity", async () => {
  const world = await startWorld();
  await world.start({ mqtt: { base_topic: "prices" } });
  await world.pass(MINUTE_MS);
  expect([...world.broker.retained.keys()].filter((topic) => topic.endsWith("/svg"))).toEqual([
    "prices/homes/flat/price_image/svg",
  ]);
});

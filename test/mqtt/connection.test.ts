import { expect, it } from "vitest";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { iso } from "../support/homes.ts";
import { scratchFolder, startWorld } from "../support/service.ts";

const PRICE = "tibber_prices/homes/flat/current_interval_price";

it("waits for a broker that is away, says so once, and then sends only what is current", async () => {
  const world = await startWorld();
  const topics = [...world.broker.retained.keys()];
  await world.restartBroker({ meanwhile: () => world.runUntil("10:31") });
  await world.pass(10_000);
  expect(world.logged(/Cannot reach the MQTT broker at mqtt:\/\/127.0.0.1:\d+: .*ECONNREFUSED/)).toHaveLength(1);
  expect([...world.broker.retained.keys()].sort()).toEqual(topics.sort());
  expect(world.broker.sentTo(PRICE)).toMatchObject([{ attributes: { timestamp: iso("10:30") } }]);
  expect(world.broker.messages.at(-1)).toMatchObject({ topic: "tibber_prices/status", payload: "online" });
});

it("says what to set when there is no broker at all", async () => {
  const world = await startWorld({ options: { mqtt: { url: "" } } });
  await world.pass(MINUTE_MS);
  expect(world.logged(/No MQTT broker: .*mqtt\.url/)).toHaveLength(1);
});

it("keeps trying after its credentials are refused, and never logs them", async () => {
  const world = await startWorld({ start: false });
  let accepted = "other";
  world.broker.aedes.authenticate = (_client, _user, password, done) => done(null, password?.toString() === accepted);
  await world.start({ mqtt: { url: world.broker.url.replace("//", "//me:pa%40ss-word@") } });
  await world.pass(MINUTE_MS);
  expect(world.logged(/refused the user name or password/)).toHaveLength(1);
  accepted = "pa@ss-word";
  await world.pass(10_000);
  expect(world.broker.read("tibber_prices/status")).toBe("online");
  expect(world.logged(/ss-word/)).toEqual([]);
});

it("sends everything again when Home Assistant starts", async () => {
  const world = await startWorld();
  const topics = [...world.broker.retained.keys()];
  world.broker.messages.length = 0;
  await world.send("homeassistant/status", "online");
  expect(topics.filter((topic) => world.broker.sentTo(topic).length !== 1)).toEqual([]);
});

it("leaves offline as its last will, and corrects an offline that is not true", async () => {
  const world = await startWorld();
  await world.send("tibber_prices/status", "offline", true);
  expect(world.broker.read("tibber_prices/status")).toBe("online");
  const [, ours] = Object.values(world.broker.aedes.clients);
  ours.conn.destroy();
  await expect.poll(() => world.broker.read("tibber_prices/status")).toBe("offline");
});

it("names a second instance on its base topic, without a fight", async () => {
  const world = await startWorld();
  const twin = world.create({}, scratchFolder());
  twin.start();
  await expect.poll(() => world.logged(/Another instance is running on the base topic tibber_prices/)).toHaveLength(2);
  await twin.scheduler.settled();
  await twin.stop();
  await world.request("ping");
  expect(world.broker.read("tibber_prices/status")).toBe("online");
  expect(world.logged(/Connected to/)).toHaveLength(2);
});

it("slows down when a twin with the same client id keeps throwing it out", async () => {
  const world = await startWorld();
  const twin = world.create();
  twin.start();
  const oneIsOut = () =>
    expect.poll(() => [twin, world.service].every(({ connection }) => connection.status.connected)).toBe(false);
  const settle = () => Promise.all([twin.scheduler.settled(), world.settle()]).then(oneIsOut);
  await settle();
  await world.clock.advance(10 * MINUTE_MS, settle);
  await twin.stop();
  expect(world.logged(/is another instance running/)).not.toEqual([]);
  expect(world.logged(/Connected to/).length).toBeLessThan(30);
});

it("restores what a second instance clears away when it moves to another base topic", async () => {
  const world = await startWorld();
  const folder = scratchFolder();
  const twin = world.create({}, folder);
  twin.start();
  await twin.scheduler.settled();
  await twin.stop();
  const moved = world.create({ mqtt: { base_topic: "second", discovery_prefix: "second_ha" } }, folder);
  moved.start();
  await moved.scheduler.settled();
  await world.clock.advance(3000, () => moved.scheduler.settled());
  await moved.stop();
  await world.request("ping");
  expect(world.broker.read("tibber_prices/status")).toBe("online");
  expect([world.state("current_interval_price"), world.config("current_interval_price")]).not.toContain(undefined);
});

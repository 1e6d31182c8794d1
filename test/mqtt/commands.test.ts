import { expect, it, vi } from "vitest";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { iso, statesAt } from "../support/homes.ts";
import { startWorld } from "../support/service.ts";

const FLEX = "best_price_flex_override";
const topic = (key) => `tibber_prices/homes/flat/${key}`;
const periods = (message) => message.attributes.periods.map(({ start, end }) => [start, end]);

it("a slider moves the periods at once, without a request to Tibber", async () => {
  const world = await startWorld();
  const before = periods(world.state("best_price_period"));
  await world.pass(MINUTE_MS);
  await world.send(`${topic(FLEX)}/set`, "3.0");
  expect(world.state(FLEX)).toMatchObject({ state: 3, attributes: { timestamp: iso("10:01") } });
  expect(periods(world.state("best_price_period"))).not.toEqual(before);
  expect(periods(world.state("best_price_period"))).toEqual(
    periods(statesAt({ now: "10:01", options: { best_price: { flex: 3 } } }).best_price_period),
  );
  expect(world.tibber.requests).toHaveLength(3);
});

it("an override outlasts a restart, and ends when its option is edited", async () => {
  const world = await startWorld();
  await world.send(`${topic(FLEX)}/set`, "30");
  await world.send(`${topic("peak_price_enable_relaxation_override")}/set`, "OFF");
  await world.start();
  expect(world.state(FLEX).state).toBe(30);
  await world.start({ best_price: { flex: 20 } });
  expect([world.state(FLEX).state, world.state("peak_price_enable_relaxation_override").state]).toEqual([20, "OFF"]);
  await world.start({});
  expect(world.state(FLEX).state).toBe(15);
});

it("a slider's range takes in the configured value, with the slider's sign", async () => {
  const world = await startWorld({ options: { peak_price: { flex: 72.5 } } });
  expect(world.state("peak_price_flex_override").state).toBe(-72.5);
  expect(world.config("peak_price_flex_override", "number")).toMatchObject({
    min: -73,
    max: 0,
    step: 1,
    mode: "slider",
  });
});

it.each([
  [FLEX, "51", /"51" is not valid; allowed: 0 to 50 in steps of 1/],
  [FLEX, "lots", /"lots" is not valid/],
  [FLEX, "", /"" is not valid/],
  [FLEX, "1".repeat(100), /longer than 64 bytes/],
  ["best_price_min_period_length_override", "50", /in steps of 15/],
  ["best_price_enable_relaxation_override", "maybe", /allowed: ON or OFF/],
  ["current_interval_price", "1", /is no number or switch/],
])("%s = %j changes nothing, is logged, and the true state is sent again", async (key, payload, cause) => {
  const world = await startWorld();
  const before = world.state(key);
  world.broker.messages.length = 0;
  await world.send(`${topic(key)}/set`, payload);
  expect(world.broker.sentTo(topic(key))).toEqual([before]);
  expect(world.logged(cause)).toHaveLength(1);
});

it("a command that the broker had retained is ignored", async () => {
  const world = await startWorld({ start: false });
  await world.broker.publish(`${topic(FLEX)}/set`, "30", true);
  await world.start();
  await world.request("ping");
  expect(world.state(FLEX).state).toBe(15);
});

it("a burst of commands is stored in few writes, and its last good one counts", async () => {
  const world = await startWorld();
  const apply = vi.spyOn(world.service.homes.homes[0].overrides, "apply");
  const values = [...Array.from({ length: 200 }, (_, index) => index % 20), 33, "lots"];
  await Promise.all(values.map((value) => world.broker.publish(`${topic(FLEX)}/set`, String(value))));
  await world.request("ping");
  expect(world.state(FLEX).state).toBe(33);
  expect(apply.mock.calls.length).toBeLessThan(values.length / 2);
});

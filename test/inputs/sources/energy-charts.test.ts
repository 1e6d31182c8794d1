import { expect, it } from "vitest";
import { DAY_MS, MINUTE_MS } from "../../../src/core/time/time.ts";
import { LICENCE } from "../../support/energy-charts.ts";
import { at } from "../../support/homes.ts";
import { startWorld } from "../../support/service.ts";
import { hasShared, sharedJson } from "../../support/shared.ts";

const HUT = { name: "Hut", bidding_zone: "si" };
const spotWorld = ({ rows = [HUT], ...setup } = {}) =>
  startWorld({ ...setup, options: { access_token: "", spot_homes: rows } });
const answer = (from, price, stepMinutes = 15) => ({
  body: { unix_seconds: price.map((_, index) => at(from) / 1000 + index * stepMinutes * 60), price, unit: "EUR / MWh" },
});
const price = (world, slug = "hut") => world.state("current_interval_price", slug);

it("runs without a token, on explicit local dates, and shows the credit", async () => {
  const world = await spotWorld({ now: "00:20" });
  expect(world.spot.requests).toMatchObject([{ path: "/price", bzn: "SI", start: "2026-01-07", end: "2026-01-12" }]);
  expect(world.tibber.requests).toEqual([]);
  expect(price(world).attributes.attribution).toBe(`Energy-Charts.info: ${LICENCE}`);
});

it("adds fee and VAT, the fee also to a negative price, and leaves a hole for null", async () => {
  const intercept = () => answer("10:00", [100, -100, null, 0]);
  const world = await spotWorld({ rows: [{ ...HUT, fee_percent: 12, vat_percent: 22 }], spot: { intercept } });
  await world.runUntil("10:45");
  const states = world.broker.sentTo("tibber_prices/homes/hut/current_interval_price").map(({ state }) => state);
  expect(states.slice(states.indexOf(13.66))).toEqual([13.66, -10.74, null, 0]);
});

it("applies a changed VAT to the stored prices", async () => {
  const world = await spotWorld({ spot: { intercept: () => answer("10:00", [100, 100]) } });
  world.spot.setup.intercept = () => ({ status: 503, body: "" });
  await world.start({ access_token: "", spot_homes: [{ ...HUT, vat_percent: 25 }] });
  expect(price(world).state).toBe(12.5);
});

it("spreads an hourly zone's prices over the quarter-hours", async () => {
  const world = await spotWorld({ now: "10:50", spot: { intercept: () => answer("10:00", [80, 90], 60) } });
  expect([price(world).state, world.state("next_interval_price", "hut").state]).toEqual([8, 9]);
});

it.each([
  ["FI", "2026-01-14", 1],
  ["PT", "2026-01-13", 1],
])("asks zone %s, outside Central European time, for the whole auction day", async (bidding_zone, end, requests) => {
  const world = await spotWorld({ now: "17:00", rows: [{ ...HUT, bidding_zone }] });
  await world.runUntil("19:30");
  expect(world.spot.requests).toMatchObject(Array(requests).fill({ end }));
  expect(world.state("problem", "hut").state).toBe("OFF");
});

it.each([
  ["404", { status: 404, body: "no content available" }, /not published yet/],
  ["the days before", answer("2026-01-11", Array(96).fill(50)), /not published yet/],
  ["null arrays", { body: { unix_seconds: null, price: null } }, /not published yet/],
  ["an HTML page", { body: "<html>" }, /an HTML page/],
  ["another unit", { body: { ...answer("10:00", [1]).body, unit: "NOK / MWh" } }, /not in EUR\/MWh/],
  ["a rate limit", { status: 429, body: "" }, /rate limit/],
])("never shows %s as today, and tries again", async (_name, reply, cause) => {
  const world = await spotWorld({ spot: { intercept: () => reply } });
  expect(price(world).available).toBe(false);
  expect(world.logged(cause)).not.toEqual([]);
  world.spot.setup.intercept = undefined;
  await world.pass(17 * MINUTE_MS);
  expect(price(world).available).toBe(true);
});

it('uses prices that come with "No Unit"', async () => {
  const intercept = () => ({ body: { ...answer("10:00", [93.91, 86.83]).body, unit: "No Unit" } });
  expect(price(await spotWorld({ spot: { intercept } })).state).toBe(9.39);
});

it("takes a 200 without tomorrow as not yet", async () => {
  const world = await spotWorld({ now: "14:00", spot: { publishedUntil: () => at("2026-01-13") } });
  expect(world.state("data_lifecycle_status", "hut").state).toBe("searching_tomorrow");
  world.spot.setup.publishedUntil = undefined;
  await world.pass(20 * MINUTE_MS);
  expect(world.state("tomorrow_data_available", "hut").state).toBe("ON");
});

it("sends at most two requests a minute, however many zones there are", async () => {
  const zones = ["AT", "BE", "CH", "NL", "SI"];
  const world = await spotWorld({ rows: zones.map((zone) => ({ name: zone, bidding_zone: zone })) });
  await world.pass(3 * MINUTE_MS);
  const times = world.spot.requests.map((request) => request.at);
  expect(times).toHaveLength(5);
  expect(times.filter((time, index) => time - times[index - 2] <= MINUTE_MS)).toEqual([]);
});

it("polls on time while a caller takes every request it can get", async () => {
  const world = await spotWorld({ now: "12:58" });
  const { feed } = world.service.homes.homes[0];
  for (let start = at("2025-12-01"); world.clock.now() < at("13:23"); start -= DAY_MS) {
    await feed.pricesIn({ start, end: start + DAY_MS }).catch((error) => expect(error.kind).toBe("held_back"));
    await world.pass(1000);
  }
  expect(world.state("tomorrow_data_available", "hut").state).toBe("ON");
});

it.skipIf(!hasShared)("reads the recorded answer", async () => {
  const intercept = () => ({ body: sharedJson("tibber/energy-charts-de-lu-2024-12-10.json") });
  const world = await spotWorld({
    now: "2024-12-10T01:30",
    rows: [{ ...HUT, bidding_zone: "DE-LU" }],
    spot: { intercept },
  });
  expect([price(world).state, world.state("highest_price_tomorrow", "hut").state]).toEqual([8.93, 44.51]);
  expect(price(world).attributes.attribution).toContain("CC BY 4.0");
});

it("estimates with the VAT that its real prices keep, whatever a tariff change names", async () => {
  const tariff_changes = [{ valid_from: "2026-01-13", vat_percent: 10 }];
  const world = await startWorld({
    options: {
      access_token: "",
      spot_homes: [{ ...HUT, vat_percent: 25 }],
      tariff: { vat_percent: 25 },
      tariff_changes,
    },
    spot: { intercept: () => answer("2026-01-12T00:00", Array(96).fill(100)) },
  });
  const { result } = await world.request("get_price_estimate", {});
  const { outlook } = world.service.homes.homes[0].batteryPricing(world.clock.now());
  expect([result.prices[0].value, outlook.priceAt(at("2026-01-13T00:00"))]).toEqual([0.125, 0.125]);
  world.spot.setup.intercept = () => answer("2026-01-12T00:00", Array(192).fill(100));
  await world.runUntil("2026-01-13T00:05");
  expect(price(world).state).toBe(12.5);
});

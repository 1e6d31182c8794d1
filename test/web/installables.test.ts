import { beforeAll, expect, test } from "vitest";
import { buildAssets } from "../../scripts/assets.js";
import { installablesOf } from "../../src/web/installables.ts";
import { FLAT, HUT, startWorld } from "../support/service.ts";

const APPLIANCE = "tibber_prices/start_appliance.yaml";
let assets;

beforeAll(async () => {
  assets = await buildAssets();
});

test("the forms are in the add-on's language and offer its homes", async () => {
  const { service } = await startWorld({ homes: [FLAT, HUT], options: { language: "de" } });
  const { scripts, blueprints } = installablesOf(service, assets);
  const options = [
    { value: "flat", label: "Flat" },
    { value: "hut", label: "Hut" },
  ];
  expect(scripts().tibber_prices_get_price).toMatchObject({
    alias: "Tibber Prices: Preise abrufen",
    fields: { entry_id: { name: "Zuhause", selector: { select: { options } } } },
  });
  expect(blueprints()[APPLIANCE]).toMatch(/name: Zuhause.*label: Flat.*label: Hut/s);
});

test("nothing is offered before the account has answered", async () => {
  const world = await startWorld({ start: false });
  const { scripts, blueprints } = installablesOf(world.create(), assets);
  expect(scripts).toThrow("still being loaded");
  expect(blueprints).toThrow("still being loaded");
});

test("an account that cannot be read holds nothing up, and its home can be typed", async () => {
  const { service } = await startWorld({ options: { access_token: "not-the-token" } });
  expect(installablesOf(service, assets).scripts().tibber_prices_get_price.fields.entry_id.selector).toEqual({
    text: null,
  });
});

test("nothing waits through a rate limit for a home that has never had a price", async () => {
  const world = await startWorld({ homes: [FLAT, { ...HUT, prices: null }] });
  await world.pass(120_000);
  world.tibber.setup.intercept = () => ({ status: 429, body: "" });
  await world.request("refresh_prices");
  await world.start();
  expect(world.service.homes.waiting).toHaveLength(1);
  expect(installablesOf(world.service, assets).scripts()).toHaveProperty("tibber_prices_get_price");
});

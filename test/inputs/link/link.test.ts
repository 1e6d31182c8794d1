import { describe, expect, it, onTestFinished } from "vitest";
import { DAY_MS, MINUTE_MS } from "../../../src/core/time/time.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { checksOf } from "../../../src/web/checks.ts";
import { diagnosticsOf } from "../../../src/web/diagnostics.ts";
import { LINK_TOKEN, startPlayedHomeAssistant } from "../../support/home-assistant.ts";
import { startLinkedWorld, watchAlso } from "../../support/linked-world.ts";
import { startSite } from "../../web/support.ts";

const notices = ({ service }) => service.sharedNotices.map(({ name }) => name);
const row = ({ service, clock }) => checksOf(service, clock.now()).find(({ part }) => part === "link");

describe("the options home_assistant", () => {
  it.each([
    [{ url: "http://ha:8123" }, /^home_assistant.token: missing/],
    [{ token: "s3cret" }, /^home_assistant.url: missing/],
    [{ url: "http://ha:8123", token: "s3cret s3cret" }, /^home_assistant.token: the value is not valid/],
    ["s3cret", /^home_assistant: the value is not valid/],
    ...["s3cret", "ws://ha", "http://", "http://me:s3cret@ha", "http://me:1/s3cret@ha", "http://ha/?t=s3cret"].map(
      (url) => [{ url, token: "s3cret" }, /^home_assistant.url: the value is not valid; allowed: an address/],
    ),
  ])("refuse %j without showing it", (home_assistant, message) => {
    expect(() => parseOptions({ home_assistant })).toThrow(message);
    expect(() => parseOptions({ home_assistant })).not.toThrow(/s3cret/);
  });

  it("take an address as a browser shows it, and empty fields for none", () => {
    const read = (home_assistant) => parseOptions({ home_assistant }).home_assistant;
    expect(read({ url: " HTTP://HA:8123/ ", token: "t" })).toEqual({ url: "http://ha:8123", token: "t" });
    expect(read({ url: "", token: null })).toEqual({});
  });

  it("bring language, currency and notifications, without a WebSocket", async () => {
    const world = await startLinkedWorld({ config: { language: "de", currency: "NOK" } });
    const { service, homeAssistant } = world;
    expect([service.config.language, service.config.currency, homeAssistant.connections]).toEqual(["de", "NOK", 0]);
    expect([...homeAssistant.notifications.keys()]).toEqual(["currency_differs_home-1"]);
    expect(row(world)).toMatchObject({ condition: "connected", detail: homeAssistant.url });
  });

  it("offer the install to an administrator's token, and leave the page unsupervised", async () => {
    const played = await startPlayedHomeAssistant();
    onTestFinished(() => played.close());
    played.answers["auth/current_user"] = { is_admin: false };
    const site = await startSite({ options: played.options });
    expect(await site.state()).toMatchObject({ supervised: false, linked: true });
    expect((await site.ask("api/permission")).json).toEqual({ verdict: "granted" });
    expect((await site.ask("api/install")).json.error).toMatch(/not an administrator's/);
  });
});

it("names a rejected token, keeps it secret, and shows it three times at most", async () => {
  const world = await startLinkedWorld({ start: false });
  world.homeAssistant.token = "another";
  await world.start();
  const { service, homeAssistant } = world;
  watchAlso(world, ["switch.boiler"]);
  await world.pass(14 * MINUTE_MS);
  expect([notices(world), row(world).condition]).toEqual([["link_rejected"], "link_rejected"]);
  expect([homeAssistant.failedLogins, service.link.states.get("switch.boiler")]).toEqual([1, "down"]);
  expect(world.state("current_interval_price").available).toBe(true);
  for (let day = 0; day < 5; day++) await world.clock.leap(DAY_MS, world.settle);
  expect(homeAssistant.failedLogins).toBe(3);
  service.parts.log.info(`Somebody echoes ${LINK_TOKEN}`);
  expect(JSON.stringify([world.log, row(world), diagnosticsOf(service)])).not.toContain(LINK_TOKEN);
});

it("recovers when a token is accepted again", async () => {
  const world = await startLinkedWorld({ start: false });
  world.homeAssistant.token = "another";
  await world.start();
  world.homeAssistant.token = LINK_TOKEN;
  await world.pass(16 * MINUTE_MS);
  expect([notices(world), row(world).condition]).toEqual([[], "connected"]);
});

it.each([
  ["options", []],
  ["options", ["switch.boiler"]],
  ["supervisor", ["switch.boiler"]],
])("through the %s and watching %j, names an absence only when it outlasts a restart", async (through, ids) => {
  const world = await startLinkedWorld({ through, start: false });
  await world.homeAssistant.refuse();
  await world.start();
  watchAlso(world, ids);
  await world.pass(9 * MINUTE_MS);
  expect([notices(world), row(world).condition]).toEqual([[], "link_down"]);
  await world.pass(2 * MINUTE_MS);
  expect([notices(world), world.state("current_interval_price").available]).toEqual([["link_lost"], true]);
  world.homeAssistant.accept();
  await world.pass(MINUTE_MS);
  expect([notices(world), row(world).condition, world.homeAssistant.notifications.size]).toEqual([[], "connected", 0]);
});

it("shows an add-on that watches nothing neither row nor notice", async () => {
  const world = await startLinkedWorld({ through: "supervisor" });
  await world.homeAssistant.refuse();
  await world.pass(25 * MINUTE_MS);
  expect([notices(world), row(world)]).toEqual([[], undefined]);
});

it("takes silence for Home Assistant's absence, but not for long", async () => {
  const world = await startLinkedWorld({ start: false, config: { state: "NOT_RUNNING" } });
  await world.homeAssistant.refuse();
  await world.start();
  const { api } = world.service.link;
  expect(await api.isAway()).toBe(true);
  await world.pass(10 * MINUTE_MS);
  expect(await api.isAway()).toBe(false);
  world.homeAssistant.accept();
  expect(await api.isAway()).toBe(true);
  world.homeAssistant.config.state = "RUNNING";
  expect(await api.isAway()).toBe(false);
  await world.homeAssistant.refuse();
  expect(await api.isAway()).toBe(true);
  await world.pass(10 * MINUTE_MS);
  expect(await api.isAway()).toBe(false);
});

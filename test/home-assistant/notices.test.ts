import { describe, expect, it, onTestFinished } from "vitest";
import { dayAt } from "../../src/core/time/calendar.ts";
import { HOUR_MS, MINUTE_MS } from "../../src/core/time/time.ts";
import { at, BERLIN } from "../support/homes.ts";
import { FLAT, startWorld } from "../support/service.ts";
import { startSupervisor } from "../support/supervisor.ts";
import { TIBBER_FAULTS } from "../support/tibber-faults.ts";

const neverTomorrow = { publishedUntil: () => at("2026-01-13") };

async function supervised(setup = {}, config = {}) {
  const supervisor = await startSupervisor({ config });
  onTestFinished(() => supervisor.close());
  const world = await startWorld({ ...setup, environment: supervisor.env });
  const created = () => supervisor.requests.filter(({ path }) => path.endsWith("/create"));
  return { world, supervisor, created, shown: () => [...supervisor.notifications.keys()] };
}

describe("missing prices for tomorrow", () => {
  it("are told once at 18:00, stay over midnight, and are dismissed when they come", async () => {
    const { world, shown, created } = await supervised({ now: "17:50", tibber: { ...neverTomorrow } });
    expect(shown()).toEqual([]);
    await world.runUntil("18:00");
    expect(shown()).toEqual(["tomorrow_data_missing_home-1"]);
    expect(world.state("problem")).toMatchObject({ state: "ON", attributes: { problems: ["tomorrow_data_missing"] } });
    await world.runUntil("2026-01-13T00:10");
    expect([shown().length, created().length]).toEqual([1, 1]);
    world.tibber.setup.publishedUntil = (now) => dayAt(now, BERLIN).end;
    await world.pass(20 * MINUTE_MS);
    expect([shown(), world.state("problem").state]).toEqual([[], "OFF"]);
  });

  it("are not told on an evening start that finds them", async () => {
    const { world, created } = await supervised({ now: "12:00" });
    await world.stop();
    await world.runUntil("2026-01-13T20:00");
    await world.start();
    expect(created()).toEqual([]);
  });

  it("are logged where there is no Supervisor", async () => {
    const world = await startWorld({ now: "18:30", tibber: { ...neverTomorrow } });
    await world.pass(HOUR_MS);
    expect(world.logged(/^warn: .*Flat.*tomorrow_data_missing_home-1/)).toHaveLength(1);
  });
});

it("a notice waits for Home Assistant, returns after its restart, and goes when we stop", async () => {
  const { world, supervisor, shown } = await supervised({ now: "17:59", tibber: { ...neverTomorrow } });
  supervisor.coreDown = true;
  await world.runUntil("18:02");
  supervisor.coreDown = false;
  await world.pass(10_000);
  expect(shown()).toHaveLength(1);
  supervisor.notifications.clear();
  await world.send("homeassistant/status", "online");
  expect(shown()).toHaveLength(1);
  await world.stop();
  expect(shown()).toEqual([]);
});

it("the third rate-limit answer and two hours of failures are told, until a success", async () => {
  const { world, shown } = await supervised({ now: "12:59" });
  world.tibber.setup.intercept = () => TIBBER_FAULTS["a rate limit"][0];
  while (world.tibber.requests.length < 6) {
    expect(shown()).toEqual([]);
    await world.pass(MINUTE_MS);
  }
  expect(shown()).toEqual(["rate_limit_exceeded_home-1"]);
  await world.runUntil(world.tibber.requests[3].at + 2 * HOUR_MS + MINUTE_MS);
  expect(shown()).toEqual(["rate_limit_exceeded_home-1", "api_outage_home-1"]);
  world.tibber.setup.intercept = undefined;
  await world.pass(HOUR_MS);
  expect(shown()).toEqual([]);
});

it("a token that was never accepted, and an id that was never listed, are told without a device", async () => {
  const { world, shown } = await supervised({ options: { access_token: "wrong-token" } });
  expect(shown()).toEqual([expect.stringMatching(/^token_rejected_account_/)]);
  await world.start({ homes: [{ id: "no-such-home" }] });
  expect(shown()).toEqual(["home_not_found_no-such-home"]);
});

it("a changed unit is told once, and left to the user to dismiss", async () => {
  const { world, supervisor, created } = await supervised();
  await world.start({ display: { currency_display_mode: "base" } });
  await world.start();
  expect(created()).toHaveLength(1);
  expect(supervisor.notifications.get("currency_display_mode_changed_home-1").message).toMatch(
    /€\/kWh instead of ct\/kWh/,
  );
});

it("Markdown in a home's name stays text", async () => {
  const { supervisor } = await supervised({
    now: "18:30",
    homes: [{ ...FLAT, name: "![x](y) <b>*" }],
    tibber: { ...neverTomorrow },
  });
  expect([...supervisor.notifications.values()][0].message).toContain("!\\[x\\](y) \\<b\\>\\*");
});

it("names follow Home Assistant's language, also while it is down, and ids do not", async () => {
  const { world, supervisor } = await supervised({}, { language: "de-CH" });
  const { name, default_entity_id } = world.config("current_interval_price");
  expect([name, default_entity_id]).toEqual([
    expect.stringMatching(/Strompreis/),
    "sensor.flat_current_electricity_price",
  ]);
  supervisor.coreDown = true;
  await world.start();
  expect(world.config("current_interval_price").name).toBe(name);
  Object.assign(supervisor, { coreDown: false, config: { language: "fr" } });
  await world.pass(MINUTE_MS);
  expect(world.config("current_interval_price").name).toBe("Current Price");
});

it("a clock that is set ahead does not turn one failure into an outage", async () => {
  const { world, shown, created } = await supervised({ now: "06:00" });
  world.tibber.setup.intercept = () => TIBBER_FAULTS["an HTML error page"][0];
  await world.request("refresh_prices");
  world.clock.set("10:00");
  await world.runUntil("11:59");
  expect(created()).toEqual([]);
  await world.runUntil("12:01");
  expect(shown()).toEqual(["api_outage_home-1"]);
});

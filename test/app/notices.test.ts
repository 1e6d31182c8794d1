import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { syntheticPrices } from "../../src/cli/demo/synthetic-prices.ts";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { at, BERLIN } from "../support/homes.ts";
import { FLAT } from "../support/service.ts";
import { startSupervisedSite } from "../web/support.ts";

const CABIN = { id: "home-2", name: "Cabin", timeZone: "Europe/Oslo", currency: "NOK" };
const GRID = { name: "Grid", amount: 0.085 };
const BOILER = { name: "Boiler", minutes: 120, from: "22:00", to: "07:00" };
const hut = (row) => ({ spot_homes: [{ name: "Hut", bidding_zone: "SI", ...row }] });
const start = (setup) => startSupervisedSite({ now: "14:00", ...setup });
/** In a Home Assistant that names no currency, which one of the two could not match. */
const startBoth = (options) => start({ homes: [FLAT, CABIN], options, supervisor: { config: { currency: null } } });

/** What a user is told: on the page, in notifications, and by the home's problem sensor. */
async function told({ state, supervisor, world }, slug = "flat") {
  const { state: problem, attributes } = world.state("problem", slug);
  return {
    page: (await state()).notices.map(({ message }) => message),
    notified: [...supervisor.notifications.values()].map(({ message }) => message.replaceAll("\\", "")),
    problem,
    messages: attributes.messages,
  };
}

const NOTHING = { page: [], notified: [], problem: "OFF", messages: [] };

function everywhere(pattern) {
  const once = [expect.stringMatching(pattern)];
  return { page: once, notified: once, problem: "ON", messages: once };
}

const onlyOnThePage = (pattern) => ({ ...NOTHING, page: [expect.stringMatching(pattern)] });

describe("options that are accepted, but ignored or implausible, are told by their row", () => {
  it.each([
    [
      "a fee for no home",
      { fees: [GRID, { ...GRID, name: "Levy", home: "flta" }] },
      /^"Levy" \(fees, row 2\).*no home "flta".*: flat\.$/,
    ],
    ["a schedule for no home", { schedules: [{ ...BOILER, home: "flta" }] }, /^"Boiler" \(schedules, row 1\).*"flta"/],
    [
      "a row for no home in overrides",
      { homes: [{ overrides: { fees: [{ ...GRID, home: "flta" }] } }] },
      /^"Grid" \(fees, row 1\).*"flta"/,
    ],
    [
      "a row that its home's overrides replace",
      { fees: [{ ...GRID, home: "flat" }], homes: [{ overrides: { fees: [] } }] },
      /^"Grid" \(fees, row 1\).*overrides/,
    ],
    ["a fee in cents", { fees: [{ ...GRID, amount: 8.5 }] }, /^"Grid" \(fees, row 1\).*8\.5 EUR per kWh.*0\.085/],
    ["a rebate in cents", { fees: [{ ...GRID, amount: -7 }] }, /write -0\.07/],
    ["a limit in cents", { schedules: [{ ...BOILER, max_price: 25 }] }, /^"Boiler".*max_price is 25.*0\.25/],
    ["a feed-in offset in cents", { tariff: { feed_in_offset: 8 } }, /^tariff: feed_in_offset is 8/],
    [
      "VAT as a fraction",
      { tariff: { subsidy_threshold: 0.07, subsidy_share: 0.9, subsidy_vat: 0.25 } },
      /^tariff: subsidy_vat is 0\.25.*write 25/,
    ],
    [
      "a limit that leaves the window empty",
      { schedules: [{ ...BOILER, max_price: 0.01 }] },
      /^"Boiler" \(schedules, row 1\).*0 of 120 minutes in the window 2026-01-12 22:00 – 07:00/,
    ],
  ])("%s", async (_name, options, pattern) => {
    expect(await told(await start({ options }))).toEqual(everywhere(pattern));
  });

  it.each([
    ["a fee for homes of two currencies", { fees: [GRID] }, /^"Grid" \(fees, row 1\).*EUR and NOK/],
    ["a limit for both", { schedules: [{ ...BOILER, max_price: 1.5 }] }, /^"Boiler".*max_price.*EUR and NOK/],
    ["a subsidy for both", { tariff: { subsidy_threshold: 0.77, subsidy_share: 0.9 } }, /^tariff.*EUR and NOK/],
    ["a name for both", { homes: [{ name: "Mine" }] }, /^"Mine" \(homes, row 1\).*several homes/],
    ["a fee in øre", { fees: [{ ...GRID, amount: 45, home: "cabin" }] }, /45 NOK per kWh.*0\.45/],
    [
      "a subsidy threshold in øre",
      { homes: [{ id: CABIN.id, overrides: { tariff: { subsidy_threshold: 77, subsidy_share: 0.9 } } }] },
      /^tariff: subsidy_threshold is 77.*0\.77/,
    ],
  ])("%s", async (_name, options, pattern) => {
    expect(await told(await startBoth(options), "cabin")).toEqual(everywhere(pattern));
  });

  it.each([
    ...["NO2NSL", "IT-SACOAC", "IT-SACODC", "DE-AT-LU"].map((zone) => [{ bidding_zone: zone }, `${zone} is a cable`]),
    [{ vat_percent: 0.22 }, "vat_percent is 0.22"],
  ])("a spot home with %j, which still gets its prices", async (row, words) => {
    const site = await start({ options: hut(row) });
    expect(await told(site, "hut")).toEqual(everywhere(`^"Hut" \\(spot_homes, row 1\\): ${words}`));
    expect(site.world.state("current_interval_price", "hut").available).toBe(true);
    expect(site.world.state("problem").state).toBe("OFF");
  });

  it("many rows with one fault make one notification, which is raised once and goes when they are mended", async () => {
    const fees = Array.from({ length: 12 }, (_, index) => ({ name: `Fee ${index + 1}`, amount: 2 }));
    const site = await start({ options: { fees } });
    await site.world.pass(20 * MINUTE_MS);
    const { page, notified } = await told(site);
    expect([page.length, notified]).toEqual([12, [expect.stringMatching(/"Fee 1".*"Fee 10"/s)]]);
    expect(site.supervisor.requests.filter(({ path }) => path.endsWith("/create"))).toHaveLength(1);
    await site.start({ fees: [GRID] });
    expect(await told(site)).toEqual(NOTHING);
  });

  it("and a sound setup with high amounts in two currencies raises nothing, not even for a moment", async () => {
    const options = {
      ...hut({ vat_percent: 22 }),
      homes: [{}, { id: CABIN.id, overrides: { tariff: { subsidy_threshold: 0.77, subsidy_share: 0.9 } } }],
      fees: [
        { ...GRID, amount: 0.45, home: "Flat" },
        { ...GRID, amount: 2.9, home: CABIN.id },
        { ...GRID, home: "hut" },
      ],
      schedules: [
        { ...BOILER, max_price: 2, home: "flat" },
        { ...BOILER, name: "Heater", max_price: 12, home: "cabin" },
      ],
    };
    const site = await startBoth(options);
    for (const slug of ["flat", "cabin", "hut"]) expect(await told(site, slug)).toEqual(NOTHING);
    expect(site.world.logged(/^warn/)).toEqual([]);
  });
});

describe("schedules", () => {
  const DISHES = { name: "Dishes", duration: "01:00:00", must_finish_by: "2026-01-13T07:00" };

  it("a window left empty by a limit of 0 is what was asked for, and only a note", async () => {
    const site = await start({ options: { schedules: [{ ...BOILER, max_price: 0 }] } });
    expect(await told(site)).toEqual(onlyOnThePage(/As you asked.*0 of 120 minutes/));
    expect((await site.state()).notices[0].note).toBe(true);
  });

  it("estimates above the limit raise nothing when the real prices are below it", async () => {
    const prices = (span) =>
      syntheticPrices(span, BERLIN).map((price) => ({ ...price, total: price.start < at("2026-01-13") ? 0.4 : 0.1 }));
    const site = await start({
      now: "12:55",
      homes: [{ ...FLAT, prices }],
      options: { schedules: [{ ...BOILER, max_price: 0.2 }] },
    });
    expect(site.world.state("schedule_boiler").attributes.status).toBe("short");
    expect(await told(site)).toEqual(NOTHING);
    await site.world.runUntil("13:21");
    expect(site.world.logged(/^warn/)).toEqual([]);
  });

  it("a first start near the end of a window is only a note, which ends with the window", async () => {
    const site = await start({ now: "06:45", options: { schedules: [BOILER] } });
    expect(await told(site)).toEqual(onlyOnThePage(/15 of 120 minutes/));
    await site.world.runUntil("07:01");
    expect(await told(site)).toEqual(NOTHING);
  });

  it("a window that passed while the add-on was down is told for half a day", async () => {
    const site = await start({ now: "21:00", options: { schedules: [BOILER] } });
    await site.stop();
    site.world.clock.set("2026-01-13T07:30");
    await site.start();
    expect(await told(site)).toEqual(everywhere(/^"Boiler".*0 of 120 minutes in the window 2026-01-12 22:00/));
    site.world.clock.set("2026-01-13T20:00");
    await site.world.pass(MINUTE_MS);
    expect(await told(site)).toEqual(NOTHING);
  });

  it("a window that the broker's absence has cost is still told when the broker is back", async () => {
    const site = await start({ now: "21:58", options: { schedules: [{ ...BOILER, minutes: 15, to: "22:30" }] } });
    await site.world.restartBroker({ meanwhile: () => site.world.runUntil("22:35") });
    await site.world.pass(MINUTE_MS);
    expect(await told(site)).toEqual(everywhere(/^"Boiler".*0 of 15 minutes/));
  });

  it("a window that got its time raises nothing afterwards", async () => {
    const site = await start({ now: "21:58", options: { schedules: [{ ...BOILER, minutes: 15, to: "22:30" }] } });
    await site.world.runUntil("22:35");
    expect(site.world.logged(/^warn/)).toEqual([]);
    expect(await told(site)).toEqual(NOTHING);
  });

  it.each([
    [25, /^"Dishes" \(set_schedule\): max_price is 25/],
    [0.01, /^"Dishes" \(set_schedule\).*0 of 60 minutes/],
  ])("a one-off's max_price of %d is told until the job is cleared", async (max_price, pattern) => {
    const site = await start();
    await site.world.request("set_schedule", { ...DISHES, max_price });
    expect(await told(site)).toEqual(everywhere(pattern));
    await site.world.request("clear_schedule", { name: "Dishes" });
    expect(await told(site)).toEqual(NOTHING);
  });

  it("a one-off that a new row ousts is told", async () => {
    const site = await start({ now: "18:00" });
    await site.world.request("set_schedule", DISHES);
    await site.start({ schedules: [{ ...BOILER, name: "dishes" }] });
    expect(await told(site)).toEqual(everywhere(/^"Dishes" \(set_schedule\).*has taken its name/));
  });
});

describe("the service", () => {
  it("tells of a lost broker once, after a few minutes, for all homes, and until it is back", async () => {
    const { world, supervisor } = await start({ homes: [FLAT, CABIN] });
    const shown = () => [...supervisor.notifications.keys()];
    await world.restartBroker({
      async meanwhile() {
        await world.pass(2 * MINUTE_MS);
        expect(shown()).toEqual([]);
        await world.pass(2 * MINUTE_MS);
        expect(shown()).toEqual(["broker_lost_tibber_prices"]);
        await world.pass(10 * MINUTE_MS);
      },
    });
    await world.pass(15_000);
    expect([shown(), world.state("problem").state]).toEqual([[], "OFF"]);
    expect(supervisor.requests.filter(({ path }) => path.endsWith("/create"))).toHaveLength(1);
  });

  it("tells of a lost broker again when Home Assistant restarts meanwhile, but not when that is dismissed", async () => {
    const { world, supervisor } = await start();
    const shown = () => [...supervisor.notifications.keys()];
    await world.restartBroker({
      async meanwhile() {
        await world.pass(4 * MINUTE_MS);
        supervisor.notifications.clear();
        await world.pass(2 * MINUTE_MS);
        expect(shown()).toEqual([]);
        supervisor.coreDown = true;
        await world.pass(20_000);
        supervisor.coreDown = false;
        await world.pass(20_000);
        expect(shown()).toEqual(["broker_lost_tibber_prices"]);
      },
    });
    await world.pass(MINUTE_MS);
    supervisor.requests.length = 0;
    await world.pass(MINUTE_MS);
    expect([shown(), supervisor.requests]).toEqual([[], []]);
  });

  it("misses no prices at a start where only the account cannot be read", async () => {
    const site = await start();
    await site.stop();
    site.world.clock.set("2026-01-13T19:00");
    site.world.tibber.setup.intercept = ({ query }) => (query.includes("priceInfo") ? undefined : { status: 504 });
    await site.start();
    expect(site.world.logged(/^warn/)).toEqual([expect.stringMatching(/HTTP 504/)]);
  });

  it("tells once of a broker that keeps hanging up, until it holds", async () => {
    const { world, supervisor } = await start();
    const { connection } = world.service;
    while (world.clock.now() < at("14:08")) {
      const own = Object.values(world.broker.aedes.clients).find(({ id }) => id.startsWith("tibber"));
      own?.conn.destroy();
      await expect.poll(() => connection.status.connected).toBe(false);
      await world.pass(20_000);
    }
    expect([...supervisor.notifications.keys()]).toEqual(["broker_lost_tibber_prices"]);
    await world.pass(4 * MINUTE_MS);
    const calls = supervisor.requests.map(({ path }) => path.split("/").at(-1));
    expect(calls.filter((call) => call !== "config")).toEqual(["create", "dismiss"]);
  });

  it("tells of a broker that was never there, also without a home", async () => {
    const { world, supervisor } = await start({ options: { access_token: "", mqtt: { url: "" } } });
    await world.pass(4 * MINUTE_MS);
    expect([...supervisor.notifications.keys()]).toEqual(["broker_lost_tibber_prices"]);
  });

  it("tells of a broker that refuses to let it listen", async () => {
    const site = await start();
    site.world.broker.aedes.authorizeSubscribe = (_client, _subscription, answer) => answer(null, null);
    await site.start();
    await site.world.pass(MINUTE_MS);
    expect(await told(site)).toEqual(everywhere(/does not let the add-on listen/));
  });

  it("tells of a second instance", async () => {
    const site = await start();
    await site.world.send("tibber_prices/instance", "another");
    await site.world.pass(MINUTE_MS);
    expect(await told(site)).toEqual(everywhere(/Another instance/));
  });

  it.each([
    ["schedules-home-1.json", everywhere],
    ["prices-home-1.json", onlyOnThePage],
  ])("tells of a damaged %s according to what is lost", async (file, where) => {
    const site = await start();
    await site.stop();
    writeFileSync(join(site.world.folder, file), '{"format":');
    await site.start();
    expect(await told(site)).toEqual(where(file));
  });

  it("tells of a home that a fault of its own has stopped", async () => {
    const site = await start();
    const failing = vi.spyOn(site.world.service.homes.homes[0], "advance").mockImplementation(() => {
      throw new Error("a bug");
    });
    await site.world.pass(MINUTE_MS);
    expect(await told(site)).toMatchObject({ page: [expect.stringContaining("Flat")], notified: { length: 1 } });
    failing.mockRestore();
    site.world.log.length = 0;
    await site.world.pass(2 * MINUTE_MS);
    expect(await told(site)).toEqual(NOTHING);
  });

  it("notes that Energy-Charts will end its API", async () => {
    const unix_seconds = Array.from({ length: 48 }, (_, hour) => at("00:00") / 1000 + hour * 3600);
    const body = { unix_seconds, price: unix_seconds.map(() => 90), deprecated: true };
    const site = await start({ options: hut(), spot: { intercept: () => ({ body }) } });
    expect(await told(site, "hut")).toEqual(onlyOnThePage(/announced the end/));
  });
});

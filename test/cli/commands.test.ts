import { readdirSync } from "node:fs";
import { connectAsync } from "mqtt";
import { describe, expect, it, onTestFinished } from "vitest";
import { startStandInTibber } from "../../src/cli/demo/stand-in-tibber.ts";
import { slotAt } from "../../src/core/prices/slot.ts";
import { startWatchedBroker } from "../support/broker.ts";
import { asCsv, runBundle, scratchFile } from "../support/bundle.ts";
import { at, centsAt, iso, pricesAround } from "../support/homes.ts";
import { FLAT, scratchFolder, TOKEN } from "../support/service.ts";

const PRICES = pricesAround("10:00");
const priceFile = () => scratchFile(asCsv(PRICES));
const NO_PAGE = { web: { port: 0 } };

async function closedAfterwards(starting) {
  const part = await starting;
  onTestFinished(() => part.close());
  return part;
}
const ownTibber = () =>
  closedAfterwards(startStandInTibber({ now: Date.now, accounts: [{ token: TOKEN, homes: [FLAT] }] }));

describe("replay", () => {
  it("prints a line for each time, knowing tomorrow from 13:00", async () => {
    const only = "current_interval_price,tomorrow_data_available";
    const { code, stdout } = await runBundle([
      "replay",
      "--prices",
      priceFile(),
      "--at",
      iso("12:59"),
      "2026-01-12 13:00",
      "--only",
      only,
    ]).ended;
    const line = (time, tomorrow) => ({
      at: iso(time),
      entities: {
        current_interval_price: expect.objectContaining({ state: centsAt(time) }),
        tomorrow_data_available: expect.objectContaining({ state: tomorrow }),
      },
    });
    expect([code, ...stdout.trim().split("\n").map(JSON.parse)]).toEqual([
      0,
      line("12:59", "OFF"),
      line("13:00", "ON"),
    ]);
  });

  it("follows options, time zone and currency, and never the host's zone", async () => {
    const options = scratchFile("display:\n  currency_display_mode: base");
    const args = [
      "replay",
      "--prices",
      priceFile(),
      "--at",
      iso("23:30"),
      "--options",
      options,
      "--time-zone",
      "Europe/Helsinki",
      "--currency",
      "nok",
    ];
    const [one, other] = await Promise.all(["Pacific/Auckland", "UTC"].map((TZ) => runBundle(args, { TZ }).ended));
    const { at: time, entities } = JSON.parse(one.stdout);
    expect([time, entities.current_interval_price.state]).toEqual([
      "2026-01-13T00:30:00+02:00",
      slotAt(PRICES, at("23:30")).total,
    ]);
    expect(other.stdout).toBe(one.stdout);
  });
});

it.each([
  [() => [], /^access_token: missing/],
  [
    () => ["--options", scratchFile({ access_token: TOKEN, best_price: { flex: 500 } })],
    /^best_price\.flex: 500 is not valid; allowed: /,
  ],
  [
    () => ["--options", scratchFile({ access_token: TOKEN, mqtt: { ca_file: "missing.pem" } })],
    /mqtt\.ca_file: missing\.pem: cannot be read/,
  ],
  [() => ["--options", "missing.yaml"], /^missing\.yaml: cannot be read/],
  [() => ["--verbose"], /^Unknown option '--verbose'/],
  [() => ["replay"], /needs --prices FILE and --at TIME/],
  [() => ["replay", "--prices", priceFile(), "--at", "noon"], /^--at: "noon" is not valid/],
  [() => ["replay", "--prices", priceFile(), "--at", iso("10:00"), "--only", "price"], /^--only: "price" is no entity/],
  [() => ["replay", "--prices", priceFile(), "--at", iso("10:00"), "--time-zone", "Mars"], /^--time-zone: "Mars"/],
  [() => ["demo", "--prices", priceFile(), "--at", "2020-01-01"], /has no price in the file; allowed: from 2026-01-02/],
  [() => ["demo", "--port", "mqtt"], /^--port: "mqtt"/],
])("bad input ends with code 2 and its cause (%#)", async (args, cause) => {
  expect(await runBundle(args()).ended).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(cause) });
});

it("the service takes token and broker from the environment, and leaves with offline on SIGTERM", async () => {
  const [broker, tibber] = await Promise.all([closedAfterwards(startWatchedBroker()), ownTibber()]);
  const folder = scratchFolder();
  const run = runBundle(["--data", folder, "--options", scratchFile(NO_PAGE)], {
    TIBBER_TOKEN: TOKEN,
    MQTT_URL: broker.url,
    TIBBER_API_URL: tibber.url,
  });
  await expect.poll(() => broker.read("tibber_prices/homes/flat/current_interval_price")?.available).toBe(true);
  run.kill("SIGTERM");
  expect(await run.ended).toMatchObject({ code: 0, stdout: "", stderr: expect.not.stringContaining(TOKEN) });
  expect(broker.read("tibber_prices/status")).toBe("offline");
  expect(readdirSync(folder)).toContain("prices-home-1.json");
});

describe("demo", () => {
  const demo = (args, options = {}, env = {}) =>
    runBundle(["demo", "--port", "0", "--options", scratchFile({ ...NO_PAGE, ...options }), ...args], env);

  it("prints its broker and today's summary, and answers there", async () => {
    const run = demo(["--at", iso("10:01")]);
    await expect.poll(() => run.stdout).toContain(`Price now   ${centsAt("10:01").toFixed(2)} ct/kWh`);
    const client = await connectAsync(run.stdout.match(/mqtt:\S+/)[0], { reconnectPeriod: 0 });
    const received = new Map();
    await client
      .on("message", (topic, payload) => received.set(topic, payload.toString()))
      .subscribeAsync("tibber_prices/#");
    await expect.poll(() => received.get("tibber_prices/status")).toBe("online");
    await client.publishAsync("tibber_prices/request/get_chartdata", "");
    await expect
      .poll(() => JSON.parse(received.get("tibber_prices/response/get_chartdata")).result.data)
      .toHaveLength(192);
    await client.endAsync();
    run.kill("SIGINT");
    expect((await run.ended).code).toBe(0);
  });

  it("shows a file on the user's broker, and takes its entities off again", async () => {
    const broker = await closedAfterwards(startWatchedBroker());
    const run = demo(["--prices", priceFile(), "--at", iso("14:01")], { mqtt: { url: broker.url } });
    await expect
      .poll(() => broker.read("tibber_prices/homes/demo/current_interval_price")?.state)
      .toBe(centsAt("14:01"));
    run.kill("SIGTERM");
    await run.ended;
    await expect.poll(() => [...broker.retained]).toEqual([["tibber_prices/status", "offline"]]);
  });

  it("shows the user's own homes with TIBBER_TOKEN", async () => {
    const run = demo([], {}, { TIBBER_TOKEN: TOKEN, TIBBER_API_URL: (await ownTibber()).url });
    await expect.poll(() => run.stdout).toMatch(/your own prices.*\nFlat at /s);
  });
});

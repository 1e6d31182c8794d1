import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { Service } from "../../src/app/service.ts";
import { createLog, redactor } from "../../src/base/log.ts";
import { startStandInTibber } from "../../src/cli/demo/stand-in-tibber.ts";
import { parseOptions, secretsOf } from "../../src/inputs/options/options.ts";
import { DataFolder } from "../../src/inputs/store/data-folder.ts";
import { startWatchedBroker } from "./broker.ts";
import { startEnergyCharts } from "./energy-charts.ts";
import { at } from "./homes.ts";
import { ManualClock } from "./manual-clock.ts";

export const TOKEN = "test-token-5K4MVS";
export const FLAT = { id: "home-1", name: "Flat" };
export const HUT = { id: "home-2", name: "Hut", timeZone: "Europe/Oslo", currency: "NOK" };

/** An empty folder that is removed after the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tibber-prices-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The same numbers from 0 to 1 for the same seed. */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/**
 * The real service in this process, on a manual clock, between a broker, a stand-in Tibber and a stand-in
 * Energy-Charts on loopback, with a real data folder. Everything ends with the test. `tibber` and `spot` add to the
 * stand-ins' setups; with `start: false` the test calls `start` itself.
 */
export async function startWorld({
  now = "10:00",
  options = {},
  homes = [FLAT],
  tibber: tibberSetup = {},
  spot: spotSetup = {},
  environment = {},
  seed = 1,
  start = true,
} = {}) {
  const clock = new ManualClock(now);
  const random = seededRandom(seed);
  let requestCount = 0;
  const hear = (message) => {
    for (const device of world.devices) device.hear(message);
  };
  const world = {
    clock,
    options,
    folder: scratchFolder(),
    broker: await startWatchedBroker(0, undefined, hear),
    /** They hear what reaches the broker. */
    devices: [],
    tibber: await startStandInTibber({ now: clock.now, accounts: [{ token: TOKEN, homes }], ...tibberSetup }),
    spot: await startEnergyCharts({ now: clock.now, ...spotSetup }),
    service: undefined,
    /** The log's lines, as `level: message`. */
    log: [],

    /** Builds a service without starting it. */
    create(typed = world.options, folder = world.folder) {
      const parsed = parseOptions({
        access_token: TOKEN,
        log_level: "debug",
        ...typed,
        mqtt: { url: world.broker.url, ...typed.mqtt },
      });
      const redact = redactor(secretsOf(parsed));
      const write = (line) => {
        const { level, msg } = JSON.parse(line);
        world.log.push(`${{ 20: "debug", 30: "info", 40: "warn", 50: "error" }[level]}: ${msg}`);
      };
      const log = createLog(parsed.log_level, redact, clock.now, { write });
      return new Service({
        options: parsed,
        environment: { TIBBER_API_URL: world.tibber.url, ENERGY_CHARTS_API_URL: world.spot.url, ...environment },
        store: new DataFolder(folder, log),
        clock,
        log,
        redact,
        random,
      });
    },

    /** Starts the service, or restarts it on the same data folder, with other options if given. */
    async start(typed = world.options) {
      await world.stop();
      world.options = typed;
      world.service = world.create();
      world.service.start();
      await world.settle();
    },

    async stop() {
      const { service } = world;
      world.service = undefined;
      await service?.stop();
    },

    settle: async () => world.service?.scheduler.settled(),
    pass: (lengthMs) => clock.advance(lengthMs, world.settle),
    runUntil: (time) => world.pass(at(time) - clock.now()),

    /** Stops the broker, runs `meanwhile`, and starts it again on its port. The service has yet to reconnect. */
    async restartBroker({ keepRetained = false, meanwhile = async () => {} } = {}) {
      const { port, retained } = world.broker;
      await world.broker.close();
      for (const device of world.devices) device.loseBroker();
      await expect.poll(() => world.service?.connection.status.connected ?? false).toBe(false);
      await world.settle();
      await meanwhile();
      world.broker = await startWatchedBroker(port, keepRetained ? retained : undefined, hear);
    },

    /** An entity's retained state message. */
    state: (key, slug = "flat") => world.broker.read(`tibber_prices/homes/${slug}/${key}`),
    config: (key, platform = "sensor", id = FLAT.id) =>
      world.broker.read(`homeassistant/${platform}/tibber_prices_${id}/${key}/config`),
    logged: (pattern) => world.log.filter((line) => pattern.test(line)),

    /** Sends a request over MQTT and gives the reply. */
    async request(action, parameters = {}) {
      const request_id = `request-${++requestCount}`;
      const reply = () =>
        world.broker.sentTo(`tibber_prices/response/${action}`).find((each) => each.request_id === request_id);
      await world.broker.publish(`tibber_prices/request/${action}`, JSON.stringify({ request_id, ...parameters }));
      await expect.poll(reply).toBeDefined();
      await world.settle();
      return reply();
    },

    /** Publishes a message and returns once the service has dealt with it, which a request sent after it shows. */
    async send(topic, payload, retain = false) {
      await world.broker.publish(topic, payload, retain);
      await world.request("ping");
    },
  };
  onTestFinished(async () => {
    const faults = world.logged(/Internal error/);
    const stopping = world.stop();
    await Promise.all([world.broker.close(), world.tibber.close(), world.spot.close()]);
    await stopping;
    expect(faults).toEqual([]);
  });
  if (start) await world.start();
  return world;
}

/** The homes that have something on the broker. */
export const slugs = ({ broker }) =>
  [...new Set([...broker.retained.keys()].flatMap((topic) => topic.match(/\/homes\/([^/]+)/)?.[1] ?? []))].sort();

import { randomUUID } from "node:crypto";
import { startStandInTibber } from "../../../src/cli/demo/stand-in-tibber.ts";
import { floorTo, QUARTER_MS } from "../../../src/core/time/time.ts";
import { at } from "../../support/homes.ts";
import { startSupervisor } from "../../support/supervisor.ts";
import { startAddOn } from "./add-on.ts";
import { startClock } from "./clock.ts";
import { startHomeAssistant } from "./home-assistant/launcher.ts";
import { startMosquitto } from "./mosquitto.ts";
import { until } from "./processes.ts";

export const TOKEN = "token-of-the-system-tests";
export const FLAT = { id: "11111111-2222-4333-8444-555555555555", name: "Flat" };

/**
 * Everything that a user runs, on one settable clock: Mosquitto, Home Assistant, a Supervisor, a stand-in Tibber
 * and the add-on. Resolves once Home Assistant shows the prices.
 *
 *     describe.skipIf(lacks(...STACK))("the price", () => {
 *       let stack;
 *       beforeAll(async () => { stack = await startStack({ now: "14:05" }); });
 *       afterAll(() => stack?.close());
 *       it("follows the clock", async () => {
 *         await stack.jumpTo("14:15");
 *         expect(await stack.homeAssistant.state("sensor.flat_current_electricity_price")).toBe(…);
 *       });
 *     });
 *
 * - `now`: a Berlin time, as `at` reads it.
 * - `homes`, or `accounts`: for `startStandInTibber`.
 * - `supervised`: false links the add-on by its options instead, which opens its page to this machine.
 * - `options`, `env`: for `startAddOn`. `mosquitto`: for `startMosquitto`. `homeAssistant`: for `startHomeAssistant`.
 */
export async function startStack(setup = {}) {
  const opened = [];
  const close = async () => {
    while (opened.length > 0) await opened.pop().close();
  };
  const keep = (part) => {
    opened.push(part);
    return part;
  };
  try {
    return { ...(await assemble(setup, keep)), close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function assemble(setup, keep) {
  const { now = "14:05", supervised = true, homes = [FLAT], accounts = [{ token: TOKEN, homes }] } = setup;
  const clock = keep(startClock(now));
  const broker = keep(await startMosquitto(setup.mosquitto));
  const tibber = keep(await startStandInTibber({ now: clock.now, accounts }));
  const homeAssistant = keep(await startHomeAssistant({ broker, clock, ...setup.homeAssistant }));
  const supervisor = keep(await startSupervisor({ broker, homeAssistant }));
  let base = setup.options?.mqtt?.base_topic ?? "tibber_prices";
  let topics = await broker.watch(`${base}/#`);
  const client = await broker.connect();
  // A broker that has been away may not have the add-on back yet.
  client.on("close", () => topics.clear());
  const direct = !supervised && {
    mqtt: { url: broker.url, ...broker.login },
    home_assistant: { url: homeAssistant.url, token: homeAssistant.token },
  };
  const addOn = keep(
    startAddOn({
      clock,
      options: { access_token: accounts[0].token, ...direct, ...setup.options },
      env: { TIBBER_API_URL: tibber.url, ...(supervised && supervisor.env), ...setup.env },
    }),
  );

  /** Sends an action to the add-on over MQTT and resolves with its whole reply. */
  async function request(action, parameters = {}) {
    const request_id = randomUUID();
    const topic = `${base}/response/${action}`;
    let reply;
    const listen = (from, payload) => {
      if (from === topic && payload.includes(request_id)) reply = JSON.parse(payload);
    };
    await client.on("message", listen).subscribeAsync(topic);
    await client.publishAsync(`${base}/request/${action}`, JSON.stringify({ ...parameters, request_id }), { qos: 1 });
    return addOn.until(`${action} is answered`, () => reply).finally(() => client.off("message", listen));
  }

  /** Resolves once Home Assistant has worked through all that the broker had before the call. */
  async function delivered() {
    const topic = `system_tests/${randomUUID()}`;
    let seen = false;
    await client.publishAsync(topic, "marker", { qos: 1, retain: true });
    await homeAssistant.ws({ type: "mqtt/subscribe", topic, qos: 1 }, () => {
      seen = true;
    });
    await until("Home Assistant has caught up with the broker", () => seen);
    await client.publishAsync(topic, "", { qos: 1, retain: true });
  }

  /** The add-on's last state message for a key, such as `published("flat", "best_price_period")`. */
  const published = (home, key) => JSON.parse(topics.get(`${base}/homes/${home}/${key}`) ?? "null");

  /** Resolves once the add-on is online and Home Assistant shows a current price for every home. */
  async function ready() {
    await addOn.until("Home Assistant shows the prices", async () => {
      const [registry, entities] = await Promise.all([homeAssistant.registry(), homeAssistant.entities()]);
      const prices = registry.filter(({ unique_id }) => unique_id.endsWith("_current_interval_price"));
      return (
        topics.get(`${base}/status`) === "online" &&
        prices.length > 0 &&
        prices.every(({ entity_id }) => Number.isFinite(Number(entities[entity_id]?.state))) &&
        registry.every(({ entity_id, disabled_by }) => disabled_by || entity_id in entities)
      );
    });
    await delivered();
  }

  /**
   * Sets the clock and resolves once Home Assistant has the states of that time. Prices that the add-on
   * has yet to fetch come a moment later: poll for those.
   */
  async function jumpTo(time) {
    clock.set(time);
    // Any request makes the add-on read the clock, and a later reply queues up behind the states.
    await request("wake_up");
    await addOn.until("every home has the new quarter-hour", () =>
      [...topics]
        .filter(([topic]) => topic.endsWith("/current_interval_price"))
        .map(([, payload]) => JSON.parse(payload))
        .every(
          ({ available, valid_until }) =>
            !available || floorTo(at(valid_until), QUARTER_MS) === floorTo(clock.now(), QUARTER_MS) + QUARTER_MS,
        ),
    );
    await request("wake_up");
    await delivered();
  }

  /** Restarts the add-on on another base topic. */
  async function moveTo(base_topic) {
    base = base_topic;
    topics = await broker.watch(`${base}/#`);
    await addOn.restart({ mqtt: { ...setup.options?.mqtt, base_topic } });
    await ready();
  }

  await ready();
  const parts = { clock, broker, tibber, homeAssistant, supervisor, addOn };
  return { ...parts, request, published, delivered, ready, jumpTo, moveTo };
}

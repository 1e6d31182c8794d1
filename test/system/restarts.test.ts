import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { slotsIn } from "../../src/core/prices/slot.ts";
import { HOUR_MS } from "../../src/core/time/time.ts";
import { pricesFrom } from "../support/homes.ts";
import { lacks, STACK } from "./support/parts.ts";
import { FLAT, startStack } from "./support/stack.ts";

const BEST = "binary_sensor.flat_best_price_period";
const PRICE = "sensor.flat_current_electricity_price";

/** Every day is cheap from 14:00 to 16:00. */
const prices = pricesFrom(
  "2026-01-01T00:00",
  Array.from({ length: 16 * 96 }, (_, index) => ([14, 15].includes(Math.floor(index / 4) % 24) ? 0.1 : 0.3)),
);

describe.skipIf(lacks(...STACK))("restarts", () => {
  let stack;
  let homeAssistant;
  let availableIds;
  beforeAll(async () => {
    stack = await startStack({
      now: "14:00",
      homes: [{ ...FLAT, prices: (span) => slotsIn(prices, span) }],
      mosquitto: { login: { username: "addons", password: "of-the-broker" } },
      homeAssistant: { brisk: false },
    });
    homeAssistant = stack.homeAssistant;
    availableIds = await available();
  });
  afterAll(() => stack?.close());

  async function available() {
    return Object.values(await homeAssistant.entities())
      .filter(({ entity_id, state }) => entity_id.includes(".flat_") && state !== "unavailable")
      .map(({ entity_id }) => entity_id)
      .sort();
  }

  async function expectEverythingBack() {
    await expect.poll(available).toEqual(availableIds);
    await expect.poll(() => homeAssistant.state(BEST)).toBe("on");
    expect(await homeAssistant.state(PRICE)).toBe("10");
  }

  it("is all back after Home Assistant restarts", async () => {
    expect(availableIds.length).toBeGreaterThan(50);
    await homeAssistant.restart();
    await expectEverythingBack();
  });

  it("is all back after the broker restarts without its retained messages", async () => {
    await stack.broker.stop();
    await expect.poll(available).toEqual([]);
    await stack.broker.start();
    await expectEverythingBack();
  });

  it("is all back when both restart, so that nobody but the add-on remembers the entities", async () => {
    await homeAssistant.stop();
    await stack.broker.restart();
    await homeAssistant.start();
    await expectEverythingBack();
  });

  it.each([
    ["SIGTERM", 0],
    ["SIGKILL", "SIGKILL"],
  ])("leaves nothing on after %s, and returns from its stored prices", async (signal, outcome) => {
    const asked = stack.tibber.requests.length;
    expect(await stack.addOn.stop(signal)).toBe(outcome);
    await expect.poll(available).toEqual([]);

    stack.addOn.start();
    await expectEverythingBack();
    expect(stack.tibber.requests).toHaveLength(asked);
  });

  it("switches nothing on from the broker's old messages after a power cut", async () => {
    // A power cut leaves no time for the last will, so the broker comes back with `online` and `ON`.
    await homeAssistant.stop();
    await stack.addOn.stop("SIGKILL");
    const status = await stack.broker.watch("tibber_prices/status");
    await expect.poll(() => status.get("tibber_prices/status")).toBe("offline");
    const client = await stack.broker.connect();
    await client.publishAsync("tibber_prices/status", "online", { qos: 1, retain: true });
    expect(stack.published("flat", "best_price_period").state).toBe("ON");

    const cut = stack.clock.now();
    stack.clock.set(cut + 3 * HOUR_MS);
    await homeAssistant.start();
    await expect.poll(async () => (await homeAssistant.entity(BEST))?.attributes.restored).toBeUndefined();
    await stack.delivered();
    expect(await available()).toEqual([]);

    stack.addOn.start();
    await expect.poll(() => homeAssistant.state(BEST)).toBe("off");
    const statesSinceCut = async () => {
      const rows = await homeAssistant.query(`
        SELECT DISTINCT state FROM states JOIN states_meta USING (metadata_id)
        WHERE states_meta.entity_id = '${BEST}' AND last_updated_ts > ${cut / 1000} ORDER BY state`);
      return rows.map(({ state }) => state);
    };
    await expect.poll(statesSinceCut).toEqual(["off", "unavailable"]);
  });

  it("has caused no template error or invalid state on the way", () => {
    expect(homeAssistant.complaints(/template|flat_|tibber_prices/i)).toEqual([]);
  });
});

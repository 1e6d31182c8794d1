import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { slotsIn } from "../../src/core/prices/slot.ts";
import { HOUR_MS, QUARTER_MS } from "../../src/core/time/time.ts";
import { at, iso, pricesFrom } from "../support/homes.ts";
import { lacks, STACK } from "./support/parts.ts";
import { FLAT, startStack } from "./support/stack.ts";

const BEST = "binary_sensor.flat_best_price_period";
const LENGTH = "number.flat_best_price_minimum_period_length";

/** Every day is cheap from 23:00 to 01:00 and from 02:00 to 03:00. */
const CHEAP_HOURS = [23, 0, 2];
const prices = pricesFrom(
  "2026-01-01T00:00",
  Array.from({ length: 16 * 96 }, (_, index) => (CHEAP_HOURS.includes(Math.floor(index / 4) % 24) ? 0.1 : 0.3)),
);

// Without `from`, the triggers also fire after a blip through `unavailable` or `unknown`.
const DISHWASHER = `
automation:
  - alias: Dishwasher
    mode: queued
    triggers:
      - { trigger: state, entity_id: ${BEST}, to: "on" }
      - { trigger: state, entity_id: ${BEST}, to: "off" }
    actions:
      - event: dishwasher
        event_data:
          switched: "{{ trigger.to_state.state }} at {{ now().strftime('%H:%M') }}"
`;

describe.skipIf(lacks(...STACK))("automating on the best price", () => {
  let stack;
  let homeAssistant;
  beforeAll(async () => {
    stack = await startStack({
      now: "21:50",
      homes: [{ ...FLAT, prices: (span) => slotsIn(prices, span) }],
      options: { best_price: { enable_min_periods: false } },
      homeAssistant: { packages: { dishwasher: DISHWASHER } },
    });
    homeAssistant = stack.homeAssistant;
  });
  afterAll(() => stack?.close());

  it("switches on and off once per period, across icon changes and midnight", async () => {
    const runs = await homeAssistant.recordEvents("dishwasher");
    const changes = await homeAssistant.recordEvents("state_changed");
    for (let time = at("22:00"); time <= at("22:00") + 5.5 * HOUR_MS; time += QUARTER_MS) await stack.jumpTo(time);

    await expect
      .poll(() => runs.map(({ switched }) => switched))
      .toEqual(["on at 23:00", "off at 01:00", "on at 02:00", "off at 03:00"]);
    const icons = changes.filter(({ entity_id }) => entity_id === BEST).map((each) => each.new_state.attributes.icon);
    expect([...new Set(icons)]).toEqual(expect.arrayContaining(["mdi:timer-sand", "mdi:piggy-bank"]));

    // Only what is about tomorrow may drop out, since the new day's tomorrow has no prices yet.
    const dropped = changes.filter(({ new_state }) => new_state.state === "unavailable").map((each) => each.entity_id);
    expect(dropped.filter((id) => !id.includes("tomorrow"))).toEqual([]);
  });

  it("moves the periods when a slider moves, and keeps that over a restart", async () => {
    await stack.jumpTo("2026-01-13T13:30");
    await expect.poll(() => homeAssistant.state("binary_sensor.flat_tomorrow_s_data_available")).toBe("on");
    await homeAssistant.enableEntities([LENGTH]);
    const starts = async () => (await homeAssistant.entity(BEST))?.attributes.periods?.map(({ start }) => start);
    const [long, short] = [iso("2026-01-13T23:00"), iso("2026-01-14T02:00")];
    await expect.poll(starts).toEqual(expect.arrayContaining([long, short]));
    await expect.poll(() => homeAssistant.state(LENGTH)).toBe("60");

    await homeAssistant.call("number.set_value", { entity_id: LENGTH, value: 90 });
    await expect.poll(() => homeAssistant.state(LENGTH)).toBe("90");
    await expect.poll(starts).not.toContain(short);
    expect(await starts()).toContain(long);

    await stack.addOn.stop();
    await expect.poll(() => homeAssistant.state(LENGTH)).toBe("unavailable");
    stack.clock.set(short);
    stack.addOn.start();
    await expect.poll(() => homeAssistant.state(LENGTH)).toBe("90");
    await expect.poll(() => homeAssistant.state(BEST)).toBe("off");

    await homeAssistant.call("number.set_value", { entity_id: LENGTH, value: 60 });
    await expect.poll(() => homeAssistant.state(BEST)).toBe("on");
  });

  it("has given Home Assistant nothing to warn about", () => {
    expect(homeAssistant.complaints()).toEqual([]);
  });
});

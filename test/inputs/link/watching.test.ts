import { describe, expect, it } from "vitest";
import { MINUTE_MS, SECOND_MS } from "../../../src/core/time/time.ts";
import { at } from "../../support/homes.ts";
import { startLinkedWorld, watchAlso } from "../../support/linked-world.ts";
import { startWorld } from "../../support/service.ts";

const [BOILER, METER, LATE] = ["switch.boiler", "sensor.meter", "sensor.late"];

it("answers unlinked without a link", async () => {
  const { link } = (await startWorld()).service;
  link.watch([BOILER]);
  expect(link.states.get(BOILER)).toBe("unlinked");
});

describe.each(["options", "supervisor"])("entities watched through the %s", (through) => {
  async function watching(ids, setup) {
    const world = await startLinkedWorld({ through, entities: { [BOILER]: "off", [METER]: [5, "kWh"] }, ...setup });
    const { link } = world.service;
    const cycles = [];
    watchAlso(world, ids);
    await world.settle();
    world.service.onCycle(() => cycles.push(link.states.get(ids[0])));
    return { world, cycles, played: world.homeAssistant, get: (id) => link.states.get(id) };
  }

  it("need no connection until there are some, and none afterwards", async () => {
    const { world, played } = await watching([]);
    await world.pass(MINUTE_MS);
    expect(played.connections).toBe(0);
    watchAlso(world, [BOILER]);
    await world.settle();
    watchAlso(world, []);
    await world.settle();
    expect(played.subscriptions()).toEqual([]);
    await world.pass(5 * MINUTE_MS);
    await world.sync();
    expect([played.connections, played.openSockets()]).toEqual([1, 0]);
  });

  it("are pending, and then have state, unit and Home Assistant's time", async () => {
    const { world, get } = await watching([]);
    await world.runUntil("10:05");
    watchAlso(world, [METER, LATE, "Not an id"]);
    expect(get(METER)).toBe("pending");
    await world.settle();
    expect([get(METER), get(LATE), get("Not an id")]).toEqual([
      { state: "5", unit: "kWh", since: at("10:00") },
      "missing",
      "missing",
    ]);
  });

  it("follow changes without a cycle", async () => {
    const { world, played, get, cycles } = await watching([METER]);
    await world.pass(10 * SECOND_MS);
    cycles.length = 0;
    const since = world.clock.now();
    for (let reading = 6; reading <= 100; reading++) played.set(METER, reading);
    await world.sync();
    expect(get(METER)).toEqual({ state: "100", unit: "kWh", since });
    await world.pass(SECOND_MS);
    for (const unit of ["Wh", null]) {
      played.set(METER, 100, unit);
      await world.sync();
      expect(get(METER)).toEqual({ state: "100", unit, since });
    }
    played.remove(METER);
    await world.sync();
    expect([get(METER), cycles]).toEqual(["missing", []]);
  });

  it("never changed in our future", async () => {
    const { world, get } = await watching([BOILER]);
    world.clock.set("09:00");
    expect(get(BOILER).since).toBe(at("09:00"));
  });

  it("stay known while the set changes, on one connection", async () => {
    const { world, played, get } = await watching([BOILER]);
    watchAlso(world, [BOILER, LATE]);
    watchAlso(world, [METER, BOILER]);
    expect([get(BOILER).state, get(METER)]).toEqual(["off", "pending"]);
    played.set(BOILER, "on");
    await world.settle();
    watchAlso(world, [BOILER, METER, METER]);
    await world.sync();
    expect([get(BOILER).state, get(METER).state]).toEqual(["on", "5"]);
    expect([played.connections, played.subscriptions()]).toEqual([1, [[METER, BOILER]]]);
  });

  it("are down, not missing, while Home Assistant starts, and may appear later", async () => {
    const { world, played, get, cycles } = await watching([LATE], { config: { state: "NOT_RUNNING" } });
    expect(get(LATE)).toBe("down");
    played.config.state = "RUNNING";
    await world.pass(5 * SECOND_MS);
    expect(cycles.at(-1)).toBe("missing");
    played.set(LATE, 1);
    await world.sync();
    expect(cycles.at(-1)).toEqual({ state: "1", unit: null, since: world.clock.now() });
  });

  it("are down while the link is, and tell afterwards when they changed", async () => {
    const { world, played, get, cycles } = await watching([BOILER]);
    await played.refuse();
    await world.settle();
    expect(cycles).toEqual(["down"]);
    await world.runUntil("10:03");
    played.set(BOILER, "on");
    await world.runUntil("10:05");
    played.accept();
    await world.pass(30 * SECOND_MS);
    expect([get(BOILER), cycles.at(-1)]).toEqual(Array(2).fill({ state: "on", unit: null, since: at("10:03") }));
  });

  it("keep one connection through a quiet hour", async () => {
    const { world, played, get } = await watching([BOILER]);
    await world.runUntil("11:00");
    expect([get(BOILER).state, played.connections]).toEqual(["off", 1]);
  });

  it("are down within a minute of the connection going dead, and an unanswered one after 30 s", async () => {
    const { world, played, get } = await watching([BOILER]);
    played.silent = true;
    watchAlso(world, [BOILER, METER]);
    await world.clock.advance(29 * SECOND_MS);
    expect([get(METER), get(LATE)]).toEqual(["pending", "pending"]);
    await world.clock.advance(SECOND_MS);
    expect([get(BOILER).state, get(METER)]).toEqual(["off", "down"]);
    await world.clock.advance(30 * SECOND_MS);
    await world.settle();
    expect(get(BOILER)).toBe("down");
    played.silent = false;
    await world.pass(SECOND_MS);
    expect([get(METER).state, get(LATE), played.openSockets()]).toEqual(["5", "down", 1]);
  });

  it("come back after a message that cannot be read", async () => {
    const { world, played, get } = await watching([BOILER]);
    played.sendRaw("<html>");
    await world.sync();
    expect(get(BOILER)).toBe("down");
    await world.pass(SECOND_MS);
    expect(get(BOILER).state).toBe("off");
  });
});

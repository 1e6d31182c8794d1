// The main job from end to end: the demo on real prices, Mosquitto, Home Assistant and the blueprint.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { at, iso } from "../support/homes.ts";
import { hasShared, sharedPath } from "../support/shared.ts";
import { startClock } from "./support/clock.ts";
import { startHomeAssistant } from "./support/home-assistant/launcher.ts";
import { startMosquitto } from "./support/mosquitto.ts";
import { lacks, STACK } from "./support/parts.ts";
import { launch, makeFolder, removeFolder, writeFiles } from "./support/processes.ts";

const inRepository = (path) => resolve(import.meta.dirname, "../..", path);
const BLUEPRINT = "blueprints/automation/tibber_prices/follow_schedule.yaml";
const SCHEDULE = "binary_sensor.demo_schedule_boiler";
const BOILER = "input_boolean.boiler";

const OPTIONS = {
  web: { port: 0 },
  fees: [
    { name: "Night", amount: -0.07, from: "00:00", to: "05:00" },
    { name: "Evening", amount: 0.04, from: "17:00", to: "20:30" },
  ],
  schedules: [{ name: "Boiler", minutes: 120, from: "22:00", to: "07:00" }],
};

const HOUSE = {
  input_boolean: { boiler: { name: "Boiler" } },
  automation: {
    use_blueprint: { path: "tibber_prices/follow_schedule.yaml", input: { sensor: SCHEDULE, devices: [BOILER] } },
  },
};

function kept(part) {
  onTestFinished(() => part.close());
  return part;
}

describe.skipIf(!hasShared || lacks(...STACK))("a night on real prices with a night rate", () => {
  it("gives the boiler its two hours, although the broker is away through the planned run", {
    timeout: 600_000,
  }, async () => {
    const clock = kept(startClock("2026-01-12T23:00"));
    const broker = kept(await startMosquitto());
    const files = { [BLUEPRINT]: readFileSync(inRepository(`addon/${BLUEPRINT}`), "utf8") };
    const homeAssistant = kept(await startHomeAssistant({ broker, clock, files, packages: { house: HOUSE } }));
    const changes = await homeAssistant.recordEvents("state_changed");
    const folder = makeFolder("demo");
    writeFiles(folder, { "options.json": { ...OPTIONS, mqtt: { url: broker.url } } });
    const flags = [
      "--prices",
      sharedPath("prices/DE-LU.csv"),
      "--options",
      join(folder, "options.json"),
      "--data",
      folder,
    ];
    const demo = launch(process.execPath, [inRepository("dist/main.js"), "demo", ...flags], clock.env);
    kept({ close: () => demo.stop("SIGKILL").then(() => removeFolder(folder)) });

    const plan = async () => (await homeAssistant.entity(SCHEDULE))?.attributes;
    await expect.poll(async () => (await plan())?.status).toBe("planned");
    const planned = await plan();
    expect(planned.runs).toHaveLength(1);
    expect(at(planned.runs[0].end)).toBeLessThanOrEqual(at("2026-01-13T04:30"));
    expect(await homeAssistant.state("binary_sensor.demo_best_price_period")).toBe("off");

    await broker.stop();
    await expect.poll(() => homeAssistant.state(SCHEDULE)).toBe("unavailable");
    const stored = () => readFileSync(join(folder, "schedules-demo.json"), "utf8");
    const before = stored();
    clock.set(at(planned.runs[0].start) + MINUTE_MS);
    await demo.until("it has seen the run fall due", () => stored() !== before);
    clock.set("2026-01-13T04:30");
    await broker.start();

    await expect.poll(() => homeAssistant.state(BOILER)).toBe("on");
    const madeUp = await plan();
    clock.set(madeUp.runs[0].end);
    await expect.poll(() => homeAssistant.state(BOILER)).toBe("off");

    // Events come over another connection than states, and may be behind them.
    const switched = () => changes.filter(({ entity_id }) => entity_id === BOILER).map((each) => each.new_state);
    await expect.poll(() => switched().map(({ state }) => state)).toEqual(["on", "off"]);
    const [on, off] = switched().map(({ last_changed }) => Date.parse(last_changed));
    process.stdout.write(`Planned ${JSON.stringify(planned.runs)}, on from ${iso(on)} to ${iso(off)}\n`);
    expect(Math.abs((off - on) / MINUTE_MS - 120)).toBeLessThan(1);
    expect(await plan()).toMatchObject({ status: "planned", planned_minutes: 120, remaining_minutes: 0 });
    expect([planned.price_mean, madeUp.price_mean]).toEqual([23.64, 29.71]);
  });
});

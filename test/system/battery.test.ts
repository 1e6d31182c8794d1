// A battery that follows the plan through the blueprint. The tests share one Home Assistant, and depend on their order.
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { slotsIn } from "../../src/core/prices/slot.ts";
import { QUARTER_MS } from "../../src/core/time/time.ts";
import { at, iso, pricesFrom } from "../support/homes.ts";
import { FAULTS, HELPERS, modeSensor, PROVOKED } from "./battery/faults.ts";
import { inverter } from "./battery/inverter.ts";
import { forecast, linkForecast, listPanels, SUN_FILES, SUN_HELPERS } from "./battery/sun.ts";
import { level, merged } from "./blueprints/devices.ts";
import { startHouse } from "./blueprints/house.ts";
import { lacks, STACK } from "./support/parts.ts";
import { FLAT } from "./support/stack.ts";

const MODE = "sensor.flat_battery_mode";
const PLANNING = "switch.flat_battery_planning";
const GAIN = "sensor.flat_battery_expected_gain";
const SELF = "self_consumption";
const BATTERY = { capacity_kwh: 10, charge_kw: 5, load_kw: 0.6 };

/** Every day is cheapest from 02:00, still cheap from 04:00, and dear from 05:00. */
const priceAt = (hour) => (hour < 2 || hour >= 5 ? 0.4 : hour < 4 ? 0.1 : 0.15);
const prices = pricesFrom(
  "2026-01-01T00:00",
  Array.from({ length: 18 * 96 }, (_, index) => priceAt((index / 4) % 24)),
);

/** A quarter-hour of the model battery at night, in percent. */
function levelAfter(percent, mode) {
  const oneWay = Math.sqrt(0.9);
  const kw = { charge: BATTERY.charge_kw * oneWay, hold: 0 }[mode] ?? -BATTERY.load_kw / oneWay;
  return Math.min(100, Math.max(10, percent + (100 * kw) / 4 / BATTERY.capacity_kwh));
}

const withoutRepeats = (modes) => modes.filter((mode, index) => mode !== modes[index - 1]);

describe.skipIf(lacks(...STACK))("a home battery in Home Assistant", () => {
  const gauge = level("battery_level", 10);
  /** `patient` has the default patience, and `bystander` follows a sensor that is not the add-on's. */
  const [battery, patient, bystander] = ["battery", "patient", "bystander"].map(inverter);
  let house;

  beforeAll(async () => {
    const parts = [gauge, battery, patient, bystander, ...FAULTS.map(({ device }) => device)];
    house = await startHouse({
      now: "02:05",
      homes: [{ ...FLAT, prices: (span) => slotsIn(prices, span) }],
      options: { batteries: [{ level_sensor: gauge.entity, ...BATTERY }] },
      packages: { devices: merged([HELPERS, SUN_HELPERS, ...parts.map(({ config }) => config)]) },
      files: SUN_FILES,
    });
  });
  afterAll(() => house?.close());

  describe("the blueprint", () => {
    beforeAll(async () => {
      const client = await house.broker.connect();
      await house.automate(await Promise.all(FAULTS.map(({ prepare }) => prepare(house, client))));
    });

    for (const { title, play } of FAULTS) it.concurrent(title, ({ expect }) => play(house, expect));

    it("gives Home Assistant nothing else to complain of", async () => {
      await house.automate([]);
      expect(house.newComplaints().filter((entry) => !PROVOKED.test(entry))).toEqual([]);
    });
  });

  describe("the add-on's plan", () => {
    const automation = battery.following(MODE, { patience: { seconds: 1 } });
    const isIn = (mode) => house.becomes(battery.entity, mode);
    const notices = async () => (await house.ha.notifications()).map(({ title }) => title).join();

    /** Resolves with a function that gives a device's commands from now on. */
    async function commandsOf(device) {
      const { length } = await device.commands(house);
      return async () => (await device.commands(house)).slice(length);
    }

    /** The forecast is asked for in one quarter-hour, and counts from the next. */
    async function arriveEmptyAt(time) {
      await gauge.set(house, 10);
      await house.jumpTo(at(time) - 2 * QUARTER_MS);
      await house.ready();
      await house.jumpTo(at(time) - QUARTER_MS);
      await house.jumpTo(time);
    }

    /** Lets the level move by the inverter's mode from 01:45 to 05:15. Resolves with its `modes` and highest level. */
    async function night(day) {
      await arriveEmptyAt(`${day}T01:45`);
      await Promise.all([house.becomes(MODE, SELF), isIn(SELF)]);
      const commands = await commandsOf(battery);
      const [modes, levels] = [[], [10]];
      for (let time = at(`${day}T01:45`); time <= at(`${day}T05:00`); time += QUARTER_MS) {
        await house.jumpTo(time);
        await isIn(await house.ha.state(MODE));
        modes.push(await house.ha.state(battery.entity));
        levels.push(levelAfter(levels.at(-1), modes.at(-1)));
        await gauge.set(house, levels.at(-1).toFixed(1));
      }
      expect(await commands()).toEqual(withoutRepeats(modes).slice(1));
      return { modes, highest: Math.max(...levels) };
    }

    it("is joined in the middle of a charge by an automation that is new", async () => {
      await house.becomes(MODE, "charge");
      await house.automate([automation]);
      await expect.poll(() => battery.commands(house)).toEqual(["charge"]);
      expect(Number(await house.ha.state(GAIN))).toBeGreaterThan(1);
    });

    it("leaves the battery to itself while there are solar panels without a forecast, and says so", async () => {
      await listPanels(house);
      await arriveEmptyAt("03:00");
      await isIn(SELF);
      await expect.poll(notices).toContain("The solar forecast is missing");
      await linkForecast(house);
      await house.jumpTo("03:15");
      await isIn("charge");
      await expect.poll(notices).not.toContain("solar forecast");
    });

    it("buys little in the night before a sunny day", async () => {
      await forecast(house, 6);
      const { modes, highest } = await night("2026-01-13");
      expect([modes.includes("charge"), modes.at(-1)]).toEqual([true, SELF]);
      // Until the sun is up, the house takes 3 kWh.
      expect(highest).toBeGreaterThan(35);
      expect(highest).toBeLessThan(60);
    });

    it("fills the battery before a dark one, and holds it until power is dear", async () => {
      await forecast(house, 0.1);
      const { modes, highest } = await night("2026-01-14");
      expect(withoutRepeats(modes)).toEqual([SELF, "charge", "hold", SELF]);
      expect(modes.slice(-5)).toEqual(["hold", "hold", "hold", "hold", SELF]);
      expect(highest).toBe(100);
    });

    it("rests while planning is switched off", async () => {
      await arriveEmptyAt("2026-01-15T02:15");
      await isIn("charge");
      const commands = await commandsOf(battery);
      await house.turn(PLANNING, "off");
      await isIn(SELF);
      await house.turn(PLANNING, "on");
      await expect.poll(commands).toEqual([SELF, "charge"]);
    });

    it("is taken up within a minute by an automation that is turned on again", async () => {
      const commands = await commandsOf(battery);
      await house.turn("automation.battery", "off");
      house.clock.set("2026-01-15T02:20:58");
      await house.turn("automation.battery", "on");
      await expect.poll(commands, { timeout: 90_000 }).toEqual(["charge"]);
    });

    it("falls back when the add-on is killed, unless it is back in time, and resumes", async () => {
      await house.automate([automation, patient.following(MODE)]);
      await house.becomes(patient.entity, "charge");
      const commands = await commandsOf(battery);
      await house.addOn.stop("SIGKILL");
      await isIn(SELF);
      house.addOn.start();
      await expect.poll(commands).toEqual([SELF, "charge"]);
      expect(await patient.commands(house)).toEqual(["charge"]);
    });

    it("falls back when the broker is killed, and resumes", async () => {
      const commands = await commandsOf(battery);
      await house.broker.stop("SIGKILL");
      await isIn(SELF);
      await house.broker.start();
      await expect.poll(commands).toEqual([SELF, "charge"]);
    });

    it("falls back when Home Assistant starts without the add-on, where a mode that is there is set again", async () => {
      const sensor = modeSensor(house, await house.broker.connect(), "other_mode");
      await sensor.announce();
      await sensor.say("export");
      await house.automate([automation, bystander.following(sensor.entity)]);
      await house.becomes(bystander.entity, "export");
      const commands = await commandsOf(battery);
      await house.ha.stop();
      await house.addOn.stop("SIGKILL");
      await house.ha.start();
      await expect.poll(commands).toEqual([SELF]);
      house.addOn.start();
      await expect.poll(commands).toEqual([SELF, "charge"]);
      await expect.poll(() => bystander.commands(house)).toEqual(["export", "export"]);
      expect(await house.messages()).toEqual([]);
    });

    it("is what the script answers too", async () => {
      const answer = await house.ha.callForResponse("script.tibber_prices_plan_battery", { ...BATTERY, level: 10 });
      expect(answer.plan[0].mode).toBe("charge");
      expect(answer.plan.at(-1).end).toBe(iso("2026-01-16T00:00"));
      expect(answer.cost).toBeLessThan(answer.cost_without_plan);
    });

    it("gives Home Assistant nothing to complain of", () => {
      expect(house.newComplaints()).toEqual([]);
    });
  });
});

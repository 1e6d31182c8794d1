import { beforeAll, expect, it } from "vitest";
import { MINUTE_MS } from "../../../../src/core/time/time.ts";
import { iso } from "../../../support/homes.ts";
import { using } from "../house.ts";

const JOB = "binary_sensor.flat_schedule_dishes_loaded";
const LOADED = "input_boolean.dishes_loaded";

const named = (...names) => Object.fromEntries(names.map((name) => [name, { name }]));
/** Starts are counted from Home Assistant's last start. */
const counter = { dishes: { restore: false }, odd: { restore: false } };
export const PARTS = [{ config: { input_boolean: named("dishes_loaded", "typo", "odd"), counter } }];

export function tell(house) {
  const starts = () => house.ha.state("counter.dishes");
  const counting = (name) => ({ action: "counter.increment", target: { entity_id: `counter.${name}` } });
  const appliance = (id, loaded, start, home = "flat") => using("start_appliance", id, { home, loaded, start });
  const dishes = appliance("dishes", LOADED, [counting("dishes")]);

  async function restart(signal) {
    await house.ha.stop(signal);
    await house.start("homeAssistant");
  }

  beforeAll(async () => {
    await house.automate([dishes, appliance("typo", "input_boolean.typo", [], "falt")]);
    // A Home Assistant this young has not written its entity registry yet, and would forget everything in a crash.
    await restart();
    await house.goToEvening("2026-01-17T21:07");
  });

  it("says so if it cannot plan", async () => {
    await house.turn("input_boolean.typo", "on");
    await expect.poll(house.messages).toEqual([expect.stringContaining('"falt" is no home')]);
    await house.turn("input_boolean.typo", "off");
  });

  it("plans once the appliance is loaded, and clears the job when the toggle is turned off", async () => {
    await house.turn(LOADED, "on");
    await expect
      .poll(() => house.attributes(JOB))
      .toMatchObject({
        window_start: iso("2026-01-17T21:15"),
        window_end: iso("2026-01-18T07:00"),
        planned_minutes: 120,
      });
    await house.turn(LOADED, "off");
    await house.becomes(JOB, undefined);
  });

  it("starts it at the planned time although Home Assistant crashes before, and not again if it crashes after", async () => {
    await house.turn(LOADED, "on");
    await house.becomes(JOB, "off");
    await house.settled();
    await restart("SIGKILL");
    const [{ start }] = await house.runsOf(JOB);
    await house.goTo(start - MINUTE_MS);
    expect(await starts()).toBe("0");
    await house.jumpTo(start);
    await house.becomes("counter.dishes", "1");
    await house.settled();

    await restart("SIGKILL");
    await house.tick();
    expect([await house.ha.state(JOB), await house.ha.state(LOADED), await starts()]).toEqual(["on", "off", "0"]);
  });

  it("plans a load anew that is put in before the last one's time is up, and follows a renamed job", async () => {
    await house.goTo((await house.runsOf(JOB))[0].start + 95 * MINUTE_MS);
    await house.rename(JOB);
    await house.turn(LOADED, "on");
    await house.becomes(`${JOB}_renamed`, "off");
    await house.settled();
    expect(await starts()).toBe("0");
    await house.jumpTo((await house.runsOf(`${JOB}_renamed`))[0].start);
    await house.becomes("counter.dishes", "1");
  });

  it("leaves no word of a shortfall when it has started the appliance in time without the add-on", async () => {
    await house.goToEvening("2026-01-18T20:00");
    await house.turn(LOADED, "on");
    await house.tick();
    await house.stop("addOn");
    house.clock.set("2026-01-19T05:00");
    await house.tick();
    expect(await starts()).toBe("2");
    house.clock.set("2026-01-19T05:30");
    await house.start("addOn");
    await house.becomes(`${JOB}_renamed`, undefined);
    await expect.poll(house.shortfalls).not.toContain("Dishes");
    expect(await starts()).toBe("2");
  });

  it("runs a start action that has variables of its own, and says so if it fails", async () => {
    const start = [
      { variables: { press: { times: 1 } } },
      { repeat: { count: "{{ press.times }}", sequence: [counting("odd")] } },
      { stop: "Jammed", error: true },
    ];
    await house.automate([appliance("odd", "input_boolean.odd", start)]);
    await house.goToEvening("2026-01-19T21:00");
    await house.turn("input_boolean.odd", "on");
    await house.becomes("binary_sensor.flat_schedule_odd", "off");
    await house.settled();
    await house.goTo((await house.runsOf("binary_sensor.flat_schedule_odd"))[0].start);
    expect(await house.ha.state("counter.odd")).toBe("1");
    expect(await house.messages()).toEqual([expect.stringContaining("the start action has failed")]);
    expect(house.newComplaints().filter((entry) => !/'press' is undefined|Jammed/.test(entry))).toEqual([]);
  });
}

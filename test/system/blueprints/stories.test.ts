// What each blueprint does over a few days. The stories share one Home Assistant, each on days of its own, and the tests
// of a story depend on their order.
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { parse } from "yaml";
import { lacks, STACK } from "../support/parts.ts";
import { merged } from "./devices.ts";
import { startHouse, textOf } from "./house.ts";
import * as appliance from "./stories/appliance.ts";
import * as charger from "./stories/charger.ts";
import * as chargerFaults from "./stories/charger-faults.ts";
import * as following from "./stories/following.ts";
import * as lostCommands from "./stories/lost-commands.ts";
import * as tomorrow from "./stories/tomorrow.ts";

const STORIES = {
  tomorrow,
  following,
  appliance,
  charger,
  "charger with faults": chargerFaults,
  "lost commands": lostCommands,
};

/** The manual's automations as printed. Their devices do not exist here, so they only have to load. */
const MANUAL = [...textOf("docs/automations.md").matchAll(/```yaml\n(.*?)```/gs)].flatMap(([, yaml]) => parse(yaml));

describe.skipIf(lacks(...STACK))("the blueprints in Home Assistant", () => {
  const house = {};

  beforeAll(async () => {
    const devices = merged(Object.values(STORIES).flatMap(({ PARTS }) => PARTS.map(({ config }) => config)));
    const options = { schedules: following.SCHEDULES };
    Object.assign(house, await startHouse({ now: "12:30", options, packages: { devices } }));
  });
  afterEach(() => expect(house.newComplaints()).toEqual([]));
  afterAll(() => house.close?.());

  it("load, as do the manual's examples", async () => {
    await house.automate(MANUAL.map((each) => ({ ...each, alias: `Manual ${each.alias}`, initial_state: false })));
    const loaded = await house.ha.ws({ type: "blueprint/list", domain: "automation" });
    expect(Object.keys(loaded).filter((path) => /^tibber_prices/.test(path) && loaded[path].metadata)).toHaveLength(7);
    const entities = await house.ha.entities();
    const automations = Object.values(entities).filter(({ entity_id }) => entity_id.startsWith("automation."));
    expect(automations.map(({ state }) => state)).toEqual(MANUAL.map(() => "off"));
    const named = JSON.stringify(MANUAL).match(/\w+\.flat_\w+/g);
    expect(named.filter((id) => !entities[id])).toEqual([]);
  });

  it("rest on one-off schedules, whose names stay text and whose entities go when they are cleared", async () => {
    const name = "Wäsche 🧺 {{ 1 + 1 }}";
    const { result } = await house.request("set_schedule", { name, duration: 900, must_finish_by: "20:00" });
    await expect
      .poll(() => house.attributes(result.entity_id))
      .toMatchObject({ friendly_name: `Flat Schedule ${name}` });
    await house.ha.call("script.tibber_prices_clear_schedule", { name: "wasche 1 1" });
    await house.becomes(result.entity_id, undefined);
  });

  describe.each(Object.entries(STORIES))("%s", (_name, story) => story.tell(house));
});

import { expect, it } from "vitest";
import { parse } from "yaml";
import { SECOND_MS } from "../../src/core/time/time.ts";
import { ScheduleAutomations } from "../../src/home-assistant/automations/automations.ts";
import { BLUEPRINTS, checkWish, configOf, readConfig } from "../../src/home-assistant/automations/config.ts";
import { uniqueIdOf } from "../../src/home-assistant/registry.ts";
import { ROLES } from "../../src/home-assistant/roles.ts";
import { readText } from "../packaging/repository.ts";
import { startLinkedWorld } from "../support/linked-world.ts";
import { FLAT, startWorld } from "../support/service.ts";

const WISH = {
  homeId: FLAT.id,
  key: "schedule_boiler",
  name: "Boiler",
  role: "device",
  entityId: "switch.boiler",
  language: "de",
};
const CONFIG = configOf(WISH, "binary_sensor.flat_schedule_boiler");

it("knows a schedule's sensor by the unique id that discovery gives it", async () => {
  const world = await startWorld({
    options: { schedules: [{ name: "Boiler", minutes: 60, from: "22:00", to: "07:00" }] },
  });
  expect(world.config(WISH.key, "binary_sensor").unique_id).toBe(uniqueIdOf(FLAT.id, WISH.key));
});

it.each([
  ["device", "devices"],
  ["starter", "starter"],
])("offers as %s what the blueprint takes", (role, input) => {
  const { blueprint } = parse(readText(`addon/blueprints/automation/${BLUEPRINTS[role]}`), { logLevel: "silent" });
  expect(blueprint.input[input].selector.entity.filter.domain).toEqual(ROLES[role].domains);
});

it.each(["button.start", "switch.", "switch.{{ x }}"])("refuses %s as a device", (entityId) => {
  expect(() => checkWish({ ...WISH, entityId })).toThrow(/^device: .* allowed: an entity of switch/);
});

it("takes an automation for ours in any order of its keys", () => {
  const reordered = Object.fromEntries(Object.entries(CONFIG).reverse());
  expect(readConfig(reordered)).toMatchObject({ state: "ours", role: "device", switches: ["switch.boiler"] });
});

it.each([
  [{ alias: "Hot water" }, ["switch.boiler"]],
  [{ description: `Mine. ${CONFIG.description}` }, ["switch.boiler"]],
  [{ description: undefined }, ["switch.boiler"]],
  [{ use_blueprint: { path: BLUEPRINTS.device, input: { devices: "fan.attic" } } }, ["fan.attic"]],
  [{ use_blueprint: undefined, actions: [] }, []],
])("takes %j for an edit", (edit, switches) => {
  expect(readConfig({ ...CONFIG, ...edit })).toMatchObject({ state: "edited", switches });
});

it("gives up on a sensor that has not appeared after half a minute", async () => {
  const world = await startLinkedWorld();
  world.homeAssistant.answers["config/entity_registry/list"] = [
    { entity_id: "fan.attic", platform: "x", unique_id: 1 },
  ];
  const clock = {
    elapsed: world.clock.elapsed,
    after: (delayMs, callback) => world.clock.advance(delayMs).then(callback),
  };
  const automations = new ScheduleAutomations({ api: world.service.link.api, clock });
  await expect(automations.create(WISH)).rejects.toThrow(/no sensor for this schedule/);
  expect(world.clock.elapsed()).toBe(30 * SECOND_MS);
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { stringify } from "yaml";
import { EXAMPLES, entitiesIn, examplesOf, WITH_EVERYTHING } from "../packaging/examples.ts";
import { readText, repositoryFiles } from "../packaging/repository.ts";
import { lacks, STACK } from "./support/parts.ts";
import { startStack } from "./support/stack.ts";

const idOf = (where) => where.toLowerCase().replace(/\W/g, "_");

const AUTOMATIONS = examplesOf("automation").flatMap(({ where, value }) =>
  [value].flat().map((automation, index) => ({ ...automation, id: `${idOf(where)}_${index}` })),
);

/** Each call of one of our scripts, however deep in an example. */
function scriptCallsIn(value) {
  if (typeof value !== "object" || value === null) return [];
  const own = /^script\.tibber_prices_/.test(value.action) ? [value] : [];
  return [...own, ...Object.values(value).flatMap(scriptCallsIn)];
}

describe.skipIf(lacks(...STACK))("the manual's examples in Home Assistant", () => {
  let stack;
  let homeAssistant;
  let complaintsAtStart;

  beforeAll(async () => {
    const blueprints = repositoryFiles("addon/blueprints/").map((path) => [
      path.slice("addon/".length),
      readText(path),
    ]);
    // A package cannot hold the key that loads packages.
    const packages = examplesOf("configuration")
      .filter(({ value }) => !value.homeassistant)
      .map(({ where, text }) => [idOf(where), text]);
    stack = await startStack({
      options: WITH_EVERYTHING,
      homeAssistant: {
        packages: { ...Object.fromEntries(packages), tibber_prices: readText("addon/packages/tibber_prices.yaml") },
        files: { ...Object.fromEntries(blueprints), "automations.yaml": stringify(AUTOMATIONS, { version: "1.1" }) },
      },
    });
    homeAssistant = stack.homeAssistant;
    complaintsAtStart = homeAssistant.complaints();
  });
  afterAll(() => stack?.close());

  it("load without a complaint, but for the devices and the macro that are the reader's own", () => {
    const readersOwn =
      /(Referenced entities|unknown entity) (?!\S*flat_)|Action (switch|notify|climate)\.\w+ not found|cheapest_energy_hours\.jinja/;
    expect(complaintsAtStart.filter((complaint) => !readersOwn.test(complaint))).toEqual([]);
  });

  it("name only entities that it has", async () => {
    const known = (await homeAssistant.registry()).map(({ entity_id }) => entity_id);
    const named = EXAMPLES.flatMap(({ text }) => entitiesIn(text));
    expect(named).toContain("binary_sensor.flat_schedule_boiler");
    expect(named.filter((id) => !known.includes(id))).toEqual([]);
  });

  it("give the scripts only fields that they have, since others are dropped silently", async () => {
    const { script } = await homeAssistant.ws({ type: "get_services" });
    const unknown = EXAMPLES.flatMap(({ where, value }) =>
      scriptCallsIn(value).flatMap(({ action, data = {} }) =>
        Object.keys(data)
          .filter((key) => !JSON.stringify(script[action.split(".")[1]].fields).includes(`"${key}":`))
          .map((key) => `${where}: ${key}`),
      ),
    );
    expect(unknown).toEqual([]);
  });

  it("make automations that are all running", async () => {
    const automations = Object.values(await homeAssistant.entities()).filter(({ entity_id }) =>
      entity_id.startsWith("automation."),
    );
    expect(automations.map(({ attributes }) => attributes.id)).toEqual(
      expect.arrayContaining(AUTOMATIONS.map(({ id }) => id)),
    );
    expect(automations.filter(({ state }) => state !== "on").map(({ entity_id }) => entity_id)).toEqual([]);
  });

  it.each(examplesOf("action"))("run the action at $where", async ({ value }) => {
    const steps = [value].flat();
    const last = steps.findLastIndex((step) => scriptCallsIn(step).length > 0);
    expect((await homeAssistant.ws({ type: "validate_config", actions: steps })).actions.error).toBeNull();
    if (last < 0) return;

    // What follows our script acts on the reader's devices.
    const { response_variable = "result" } = steps[last];
    const sequence = [
      ...steps.slice(0, last),
      { ...steps[last], response_variable },
      { stop: "Done", response_variable },
    ];
    const { response } = await homeAssistant.ws({ type: "execute_script", sequence });
    expect(response.error).toBeUndefined();
    expect(response).not.toEqual({});
  });

  it.each(examplesOf("configuration"))("pass the configuration check with $where", async ({ text }) => {
    const before = readFileSync(join(homeAssistant.folder, "configuration.yaml"));
    onTestFinished(() => homeAssistant.writeFiles({ "configuration.yaml": before }));
    homeAssistant.writeFiles({ "configuration.yaml": text });
    expect(await homeAssistant.rest("POST", "/api/config/core/check_config")).toEqual({
      result: "valid",
      errors: null,
      warnings: null,
    });
  });
});

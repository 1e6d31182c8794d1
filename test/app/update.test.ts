// The fixture is an options file of 1.0.0, and what that release published for its first home. It is never regenerated.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { FLAT, HUT, slugs, startWorld } from "../support/service.ts";

const fixture = (name) => JSON.parse(readFileSync(join(import.meta.dirname, "../fixtures/entities-1", name), "utf8"));

it("takes the options of 1.0.0, and keeps its entities' ids, units and attributes", async () => {
  const world = await startWorld({ now: "14:05", homes: [FLAT, HUT], options: fixture("options.json") });
  expect([slugs(world), world.logged(/^warn/)]).toEqual([["flat", "lake_house", "shed"], []]);

  for (const [key, { id, unit, attributes }] of Object.entries(fixture("entities.json"))) {
    const config = world.config(key, id.split(".")[0]);
    expect([config?.default_entity_id, config?.unique_id, config?.unit_of_measurement]).toEqual([
      id,
      `tibber_prices_${FLAT.id}_${key}`,
      unit,
    ]);
    expect(Object.keys(world.state(key).attributes ?? {}), id).toEqual(expect.arrayContaining(attributes));
  }
});

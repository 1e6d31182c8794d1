import { expect, test } from "vitest";
import { EXAMPLE_DASHBOARD } from "../../scripts/example-dashboard.ts";
import { entitiesOf } from "../../src/api/entities/catalogue.ts";
import { entityId } from "../../src/api/entities/entity.ts";
import { viewAt } from "../support/homes.ts";

test("the example dashboard shows only entities that are enabled by default", () => {
  const enabled = entitiesOf(viewAt({ now: "14:00" })).filter(({ disabled }) => !disabled);
  const named = new Set(JSON.stringify(EXAMPLE_DASHBOARD).match(/\w+\.flat_\w+/g));
  expect(named.size).toBeGreaterThan(5);
  expect([...named].filter((id) => !enabled.some((entity) => entityId(entity, "flat") === id))).toEqual([]);
});

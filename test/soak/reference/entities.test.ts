import { describe, expect, it } from "vitest";
import { FAMILIES } from "../../../src/api/entities/catalogue.ts";
import { render } from "../../../src/api/entities/state.ts";
import { statesAt, viewAt } from "../../support/homes.ts";
import { hasShared, sharedJson, zonePrices } from "../../support/shared.ts";

const declared = new Map(FAMILIES.flatMap(({ entities }) => entities).map((entity) => [entity.key, entity]));

describe.skipIf(!hasShared)("against the published catalogue", () => {
  const listed = hasShared ? sharedJson("spec/entities.json").filter(({ key }) => !key.startsWith("chart_")) : [];

  it("declares every entity with its id, kind and default", () => {
    const ours = listed.map(({ key }) => {
      const { platform, suffix = key, disabled, kind, only } = declared.get(key) ?? {};
      return [key, platform, suffix, !disabled, kind, only !== undefined];
    });
    expect(listed).toHaveLength(140);
    expect(ours).toEqual(
      listed.map((row) => [
        row.key,
        row.platform,
        row.suffix,
        row.enabled_by_default,
        row.unit_kind,
        "requires_option" in row,
      ]),
    );
  });

  it("gives every entity its attributes in order", () => {
    const view = viewAt({ now: "14:16" });
    for (const { key, attributes } of listed) {
      const names = Object.keys(render(declared.get(key), view).message.attributes);
      expect([key, ...names.filter((name) => attributes.includes(name))]).toEqual([key, ...attributes]);
    }
  });
});

describe.skipIf(!hasShared)("against the states of hass.tibber_prices on real prices", () => {
  it.each(hasShared ? sharedJson("reference/snapshots.json") : [])("$zone at $at", ({ zone, at, states }) => {
    const scene = { ...zonePrices(zone), now: at, options: { display: { currency_display_mode: "base" } } };
    const ours = statesAt(scene);
    const view = viewAt(scene);
    for (const [key, theirs] of Object.entries(states)) {
      if (ours[key].state === theirs) continue;
      // A median that lies exactly on a half goes away from zero here, and where float noise takes it there.
      expect([key, declared.get(key).kind]).toEqual([key, "price"]);
      expect(declared.get(key).read(view).state, key).toBeCloseTo(theirs + Math.sign(theirs) * 0.00005, 10);
      expect(ours[key].state, key).toBeCloseTo(theirs + Math.sign(theirs) * 0.0001, 10);
    }
  });
});

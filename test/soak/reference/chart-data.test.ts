import { describe, expect, test } from "vitest";
import { resultAt } from "../../support/homes.ts";
import { hasShared, sharedJson, zonePrices } from "../../support/shared.ts";

/** The mean of two middle prices can lie exactly halfway, as 33.345 does. We round that up; there, float noise decides. */
const withEitherRounding = (result) =>
  JSON.parse(JSON.stringify(result), (key, value) =>
    key === "median" ? expect.toBeOneOf([value, Number((value + 0.01).toFixed(2))]) : value,
  );

describe.skipIf(!hasShared)("get_chartdata on real prices", () => {
  test("gives the results of hass.tibber_prices", async () => {
    const calls = sharedJson("reference/snapshots.json").flatMap(({ zone, at, actions }) =>
      actions.filter(({ action }) => action === "get_chartdata").map((call) => ({ zone, at, ...call })),
    );
    expect(calls.length).toBeGreaterThan(5);
    for (const { zone, at, params, result } of calls) {
      const ours = await resultAt({ ...zonePrices(zone), now: at }, "get_chartdata", params);
      expect.soft(ours, `${zone} at ${at}: ${JSON.stringify(params)}`).toMatchObject(withEitherRounding(result));
    }
  });
});

import { describe, expect, it } from "vitest";
import { resultAt } from "../../support/homes.ts";
import { hasShared, sharedJson, zonePrices } from "../../support/shared.ts";

describe.skipIf(!hasShared)("on real prices", () => {
  it("blocks and hours cost what the reference integration's do", async () => {
    const calls = sharedJson("reference/snapshots.json").flatMap(({ zone, at, actions }) =>
      actions.filter(({ action }) => action.startsWith("find_")).map((call) => ({ zone, at, ...call })),
    );
    expect(calls).toHaveLength(18);
    for (const { zone, at, action, params, result } of calls) {
      const own = await resultAt({ now: at, ...zonePrices(zone) }, action, params);
      const { price_mean, ...exact } = result.window ?? result.schedule;
      const plan = own.window ?? own.schedule;
      expect(plan, `${action} in ${zone} at ${at}`).toMatchObject(exact);
      // One mean is -0.36165, which we round away from zero and the reference does not.
      expect(Math.abs(plan.price_mean - price_mean)).toBeLessThan(0.00011);
    }
  });
});

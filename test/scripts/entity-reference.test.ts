import { expect, it } from "vitest";
import { parse } from "yaml";
import { entityReference } from "../../scripts/entity-reference.ts";

it("has the recorder leave out the countdowns, and keep the price", () => {
  const { entities } = parse(/```yaml\n([^`]+)/.exec(entityReference())[1]).recorder.exclude;
  expect(entities).toEqual(expect.arrayContaining(["sensor.flat_trend_change_in", "sensor.flat_price_curve_epex"]));
  expect(entities).not.toContain("sensor.flat_current_electricity_price");
});

import { expect, it } from "vitest";
import { CONTROL_ENTITIES } from "../../../src/api/entities/controls.ts";
import { render } from "../../../src/api/entities/state.ts";
import { at, homeAt, iso, statesAt } from "../../support/homes.ts";

const flex = CONTROL_ENTITIES.find(({ key }) => key === "peak_price_flex_override");

it("start as the options say, unrounded and without a price", () => {
  expect(
    statesAt({ now: "09:00", prices: [], options: { best_price: { flex: 12.25, enable_min_periods: false } } }),
  ).toMatchObject({
    best_price_flex_override: { state: 12.25, available: true },
    best_price_min_distance_override: { state: -5 },
    best_price_enable_relaxation_override: { state: "OFF" },
    peak_price_enable_relaxation_override: { state: "ON" },
  });
});

it("show an override, and since when it holds", () => {
  const home = homeAt({ now: "09:00" });
  home.overrides.apply(new Map([[flex.key, "-30"]]), at("09:07"));
  const view = home.view(at("10:00"));
  expect(render(flex, view).message).toMatchObject({ state: -30, attributes: { timestamp: iso("09:07") } });
  expect(flex.range(view)).toEqual({ min: -50, max: 0, step: 1 });
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { pagePeriods } from "../../src/web/home-model.ts";
import { previewOf } from "../../src/web/preview.ts";
import { viewAt } from "../support/homes.ts";
import { startSite } from "./support.ts";

const values = { best_price_flex_override: 35, peak_price_min_period_length_override: 120 };

describe("tuning", () => {
  it("previews without changing anything, and applies what it previewed", async () => {
    const { ask, state, world } = await startSite({ now: "14:05" });
    const before = (await state()).home.periods;
    const { periods } = (await ask("api/preview?home=flat", { json: { values } })).json;
    expect(periods).not.toEqual(before);
    expect((await state()).home.periods).toEqual(before);

    await ask("api/overrides?home=flat", { json: { values } });
    expect((await state()).home.periods).toEqual(periods);
    await expect.poll(() => world.state("best_price_flex_override")?.state).toBe(35);
  });

  it.each(["preview", "overrides"])("%s refuses all values if one is wrong", async (path) => {
    const { ask, state } = await startSite();
    const errorFor = async (more) =>
      (await ask(`api/${path}?home=flat`, { json: { values: { ...values, ...more } } })).json.error;
    expect(await errorFor({ best_price_min_periods_override: 99 })).toMatch(/99 is not valid; allowed: 1 to 10/);
    expect(await errorFor({ colour: 1 })).toBe('"colour" is no number or switch');
    expect((await state()).home.controls[0].value).toBe(15);
  });
});

describe("the copied options", () => {
  const now = "14:05";
  const view = viewAt({ now, options: { best_price: { max_level: "cheap" } } });

  it("keep the settings that have no slider, and stop at an option's limit", () => {
    const { yaml, narrowed } = previewOf(view, new Map([["best_price_min_distance_override", -45]]));
    expect(parse(yaml).best_price).toMatchObject({ max_level: "cheap", min_distance_from_avg: 20 });
    expect(narrowed).toEqual(["best_price.min_distance_from_avg"]);
  });

  it("are accepted wherever the sliders stand, and give the previewed periods unless they were narrowed", () => {
    const position = ({ range }) =>
      range
        ? fc.nat((range.max - range.min) / range.step).map((steps) => range.min + steps * range.step)
        : fc.boolean();
    const sliders = fc.record(Object.fromEntries(view.controls.map((control) => [control.key, position(control)])), {
      requiredKeys: [],
    });
    const property = fc.property(sliders, (chosen) => {
      const { yaml, narrowed, periods } = previewOf(view, new Map(Object.entries(chosen)));
      const restarted = viewAt({ now, options: parse(yaml) });
      if (narrowed.length === 0) expect(pagePeriods(restarted.snapshot.periods, restarted)).toEqual(periods);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { entitiesOf } from "../../../src/api/entities/catalogue.ts";
import { render } from "../../../src/api/entities/state.ts";
import { HOUR_MS, MINUTE_MS, QUARTER_MS } from "../../../src/core/time/time.ts";
import { at, iso, viewAt } from "../../support/homes.ts";

const OPTIONS = {
  display: { attributes: "lean", expose_home_details: true },
  tariff: { feed_in_offset: 0.08 },
  schedules: [{ name: "Boiler", minutes: 120, from: "22:00", to: "07:00", power_kw: 2 }],
};
const afternoon = viewAt({ now: "14:00", options: OPTIONS });

/** By key, from the same snapshot. */
function renderedAt(now, lean = true) {
  const view = { ...afternoon, now: at(now), lean, priceRevision: Number(lean) };
  return Object.fromEntries(entitiesOf(view).map((entity) => [entity.key, render(entity, view)]));
}

const QUARTERS = Array.from({ length: 40 }, (_, index) => at("14:00") + index * QUARTER_MS);

describe("lean attributes", () => {
  it("leave each state of a quarter-hour's start as it is, and keep only true attributes, after timestamp", () => {
    for (const time of QUARTERS) {
      const full = renderedAt(time, false);
      for (const [key, { message }] of Object.entries(renderedAt(time))) {
        const { timestamp: _, ...kept } = message.attributes;
        expect(full[key].message, key).toMatchObject({ ...message, attributes: kept });
        expect(Object.keys(message.attributes)[0], key).toBe("timestamp");
        expect(kept, key).not.toHaveProperty("icon_color");
      }
    }
  });

  it("have one icon each, and a timestamp that moves only with other attributes", () => {
    const day = QUARTERS.map((time) => renderedAt(time));
    // The timestamp of an extreme is itself what is kept.
    for (const key of Object.keys(day[0]).filter((each) => !/_price_(min|max)$/.test(each))) {
      expect(new Set(day.map((each) => each[key].icon)).size, key).toBe(1);
      const sets = day.map((each) => each[key].message).filter(({ available }) => available);
      const count = (part) => new Set(sets.map(({ attributes }) => JSON.stringify(part(attributes)))).size;
      expect(
        count((all) => all),
        key,
      ).toBe(count((all) => ({ ...all, timestamp: 0 })));
      expect(
        count((all) => all),
        key,
      ).toBeLessThanOrEqual(10);
    }
  });

  it("keep what blueprints and cards read", () => {
    const [lean, full] = [renderedAt("14:15"), renderedAt("14:15", false)];
    const folder = new URL("../../../addon/blueprints/automation/tibber_prices/", import.meta.url);
    const blueprints = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), "utf8"));
    const read = [...blueprints.join().matchAll(/state_attr\((?:schedule|followed), '+(\w+)/g)].map(([, name]) => name);
    expect(Object.keys(lean.schedule_boiler.message.attributes)).toEqual(
      expect.arrayContaining(["default_entity_id", "runs", ...read]),
    );
    for (const key of [
      "price_chart",
      "chart_metadata",
      "price_curve",
      "lowest_price_tomorrow",
      "highest_price_tomorrow",
    ])
      expect(lean[key]).toEqual(full[key]);
    const { periods, ...next } = lean.best_price_period.message.attributes;
    expect(periods).toContainEqual({ start: next.start, end: next.end, price_mean: next.price_mean });
    expect(lean.current_interval_price_level.message.attributes).toMatchObject({
      timestamp: iso("00:00"),
      label: full.current_interval_price_level.message.attributes.label,
    });
  });

  it("keep the time of each lowest and highest price", () => {
    const [lean, full] = [renderedAt("14:20"), renderedAt("14:20", false)];
    const extremes = Object.keys(full).filter((key) => /^(lowest|highest)_|_price_(min|max)$/.test(key));
    const times = (all) => extremes.map((key) => all[key].message.attributes.timestamp);
    expect(extremes).toHaveLength(8);
    expect(times(lean)).toEqual(times(full));
  });

  it("step a countdown by the quarter-hour until its last hour", () => {
    const start = at(renderedAt("14:00").peak_price_next_start_time.message.state);
    const shown = (minutes, lean) =>
      renderedAt(start - minutes * MINUTE_MS, lean).peak_price_next_in_minutes.message.state;
    expect([90, 89, 76, 75, 61, 60, 59, 1].map((minutes) => shown(minutes, true))).toEqual([
      90, 90, 90, 75, 75, 60, 59, 1,
    ]);
    expect(shown(89, false)).toBe(89);
  });

  it("move no countdown or progress within a quarter-hour while its end is far", () => {
    const countdowns = entitiesOf(afternoon).filter(({ cadence, kind }) => cadence === "minute" && kind === "minutes");
    let held = 0;
    for (const time of QUARTERS) {
      const [first, later] = [renderedAt(time), renderedAt(time + 7 * MINUTE_MS)];
      for (const { key } of countdowns.filter(({ key }) => first[key].message.state * MINUTE_MS > HOUR_MS)) {
        const progress = key.replace("remaining_minutes", "progress");
        expect([later[key], later[progress]], key).toEqual([first[key], first[progress]]);
        held++;
      }
    }
    expect(held).toBeGreaterThan(40);
  });
});

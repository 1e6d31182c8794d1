import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { entitiesOf, FAMILIES } from "../../../src/api/entities/catalogue.ts";
import { entityId } from "../../../src/api/entities/entity.ts";
import { render } from "../../../src/api/entities/state.ts";
import { LANGUAGES } from "../../../src/base/language.ts";
import { DAY_MS, MINUTE_MS } from "../../../src/core/time/time.ts";
import { entityAt } from "../../support/entities.ts";
import { at, pricesAround, pricesFrom, statesAt, viewAt } from "../../support/homes.ts";

const ALL = FAMILIES.flatMap(({ entities }) => entities);
const byKey = (key) => ALL.find((entity) => entity.key === key);
const keysWhere = (states, available) => Object.keys(states).filter((key) => states[key].available === available);

describe("declarations", () => {
  it("have unique keys and ids", () => {
    expect(new Set(ALL.map(({ key }) => key)).size).toBe(ALL.length);
    expect(new Set(ALL.map((entity) => entityId(entity, "flat"))).size).toBe(ALL.length);
  });

  it.each(LANGUAGES)("have distinct names and whole texts in %s", (language) => {
    const names = ALL.map(({ text }) => text(language).name);
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
    for (const { key, text, kind, labels } of ALL) {
      const { description, details, tips } = text(language);
      for (const sentence of [description, details, tips]) expect(sentence, key).toMatch(/^(?!.*undefined).+\.$/);
      if (language !== "en") expect(description, key).not.toBe(text("en").description);
      if (kind === "enum") expect(Object.keys(labels[language]), key).toEqual(Object.keys(labels.en));
    }
  });

  it.each([
    ["current_interval_price_base", "Energy Dashboard Price"],
    ["average_price_tomorrow", "Tomorrow's Average"],
    ["next_avg_3h", "Next 3h Average"],
    ["leading_price_max", "Next 24h Highest Price"],
    ["next_24h_volatility", "Next 24h Volatility"],
    ["next_hour_price_rank_today_tomorrow", "Rank 2 Days: Next Hour"],
    ["next_flat_phase_in_minutes", "Time to Flat Phase"],
    ["peak_price_gap_count_override", "Peak: Gaps"],
  ])("call %s %j", (key, name) => {
    expect(byKey(key).text("en").name).toBe(name);
  });
});

describe("states", () => {
  it("end with the descriptions", () => {
    const last = (extended_descriptions) =>
      Object.keys(
        entityAt({ now: "09:00", options: { display: { extended_descriptions } } }, "today_price_level").attributes,
      ).slice(-3);
    expect(last(false)).toEqual(["level_value", "icon_color", "description"]);
    expect(last(true)).toEqual(["description", "long_description", "usage_tips"]);
  });

  it("are unavailable without a current price, except settings, diagnostics and the image", () => {
    const prices = pricesAround("14:00").filter(({ start }) => start !== at("14:00"));
    const available = keysWhere(statesAt({ now: "14:05", prices }), true);
    expect(available).toEqual(expect.arrayContaining(["connection", "problem", "best_price_flex_override"]));
    expect(available.filter((key) => !byKey(key).category)).toEqual(["price_image"]);
  });

  it("about tomorrow alone are unavailable until it has prices", () => {
    expect(keysWhere(statesAt({ now: "13:00" }), false)).toEqual([]);
    expect(keysWhere(statesAt({ now: "12:59" }), false)).toEqual([
      "average_price_tomorrow",
      "lowest_price_tomorrow",
      "highest_price_tomorrow",
      "tomorrow_price_level",
      "tomorrow_price_rating",
      "tomorrow_volatility",
      "current_interval_price_rank_tomorrow",
      "day_pattern_tomorrow",
    ]);
  });

  it("never hold NaN, Infinity, -0 or a word outside their enum", () => {
    const price = fc.oneof(
      fc.constantFrom(0, -0, 0.1, -0.1, 1e-12, -0.00004, null),
      fc.integer({ min: -5000, max: 70_000 }).map((value) => value / 10_000),
    );
    const stretches = fc.array(fc.tuple(fc.constantFrom(1, 1, 2, 5, 24, 100), price), {
      minLength: 1,
      maxLength: 40,
      size: "max",
    });
    const unsound = (value) =>
      typeof value === "object" && value !== null
        ? Object.values(value).some(unsound)
        : (typeof value === "number" && (!Number.isFinite(value) || Object.is(value, -0))) ||
          /NaN|Infinity|-0[.,]0+ /.test(value);
    let available = 0;
    const property = fc.property(
      stretches,
      fc.constantFrom("2026-01-12", "2026-03-29", "2026-10-25"),
      fc.integer({ min: 0, max: 25 * 60 }),
      fc.constantFrom("base", "subunit"),
      (pairs, date, minute, currency_display_mode) => {
        const cycle = pairs.flatMap(([count, total]) => Array(count).fill(total));
        const prices = pricesFrom(
          at(date) - 2 * DAY_MS,
          Array.from({ length: 400 }, (_, index) => cycle[index % cycle.length]),
        );
        const view = viewAt({
          now: at(date) + minute * MINUTE_MS,
          prices,
          options: { display: { currency_display_mode } },
        });
        for (const entity of entitiesOf(view)) {
          const { message } = render(entity, view);
          const stray = entity.labels && message.state !== null && !(message.state in entity.labels.en);
          if (stray || unsound(message)) throw new Error(`${entity.key}: ${JSON.stringify(message)}`);
          if (entity.key === "current_interval_price" && message.available) available++;
        }
      },
    );
    fc.assert(property, { seed: 20_260_112, numRuns: 100 });
    expect(available).toBeGreaterThan(75);
  });
});

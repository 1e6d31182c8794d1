// What Home Assistant's recorder has to store: it keeps each distinct set of attributes once.
import { describe, expect, it } from "vitest";
import { entitiesOf } from "../../../src/api/entities/catalogue.ts";
import { render } from "../../../src/api/entities/state.ts";
import { LANGUAGES } from "../../../src/base/language.ts";
import { MINUTE_MS, QUARTER_MS } from "../../../src/core/time/time.ts";
import { discoveryOf } from "../../../src/mqtt/discovery.ts";
import { at, pricesAround, pricesFrom, viewAt } from "../../support/homes.ts";

/** The manual says to keep these out of the recorder. */
const WHOLE_SERIES = ["chart_data_export", "price_curve_epex"];

const anyTopics = { state: () => "", command: () => "" };

/** Our attributes with those that Home Assistant adds. */
function recorded(entity, view) {
  const { message, icon } = render(entity, view);
  const { name, options, state_class, unit_of_measurement, device_class, ...config } = discoveryOf(
    entity,
    icon,
    view,
    anyTopics,
  );
  const added = {
    options,
    state_class,
    unit_of_measurement,
    device_class,
    icon: config.icon,
    friendly_name: `${view.name} ${name}`,
  };
  return JSON.stringify({ ...(message.available && message.attributes), ...added });
}

describe("no set of attributes reaches 16 KB", () => {
  const eager = { min_period_length: 15, min_periods: 10 };
  /** Cheap and dear take turns every `length` quarter-hours, on a day of 100 intervals and the next. */
  const zigzag = (length, language = "en") =>
    viewAt({
      now: "2026-10-25T14:00",
      prices: pricesFrom(
        "2026-10-23",
        Array.from({ length: 400 }, (_, index) => (Math.floor(index / length) % 2 ? 12.3457 : -10.1234)),
      ),
      options: {
        language,
        best_price: eager,
        peak_price: eager,
        display: { extended_descriptions: true, currency_display_mode: "subunit" },
      },
    });

  it.each(LANGUAGES)("in %s", (language) => {
    for (const length of [1, 2, 3, 4, 5, 6, 7, 8, 10, 12]) {
      const view = zigzag(length, language);
      for (const entity of entitiesOf(view).filter(({ key }) => !WHOLE_SERIES.includes(key))) {
        expect(Buffer.byteLength(recorded(entity, view)), `${entity.key}, every ${length}`).toBeLessThan(16_000);
      }
    }
  });

  it.each([
    [12, 9, "reason"],
    [4, 25, "price_max"],
    [1, 98, "price_mean"],
  ])("with turns every %i intervals, all %i periods are listed up to %s", (length, count, last) => {
    const view = zigzag(length);
    const { attributes } = render(
      entitiesOf(view).find(({ key }) => key === "best_price_period"),
      view,
    ).message;
    expect(attributes).toMatchObject({ periods_total: count, reason: expect.any(String) });
    expect(attributes.periods).toHaveLength(count);
    for (const names of attributes.periods.map(Object.keys))
      expect([names[0], names[1], names.at(-1)]).toEqual(["start", "end", last]);
  });
});

describe("new attributes of the default entities in a day", () => {
  /** The bytes of each quarter-hour, apart for the minute countdowns that the manual says to exclude. */
  function recordDay(language) {
    const prices = pricesAround("12:00");
    const stored = new Set();
    const quarters = Array.from({ length: 97 }, (_, index) => {
      const now = at("00:00") + (index - 1) * QUARTER_MS;
      const known = viewAt({ now, prices, options: { language } });
      // The snapshot is as old as the day, or as tomorrow's prices.
      const builtAt = known.snapshot.tomorrow.complete ? at("13:00") : at("00:00");
      const view = { ...known, snapshot: { ...known.snapshot, builtAt } };
      const bytes = { countdowns: 0, others: 0 };
      for (const entity of entitiesOf(view).filter(({ disabled }) => !disabled)) {
        const counts = entity.cadence === "minute";
        let state;
        for (let minute = 0; minute < (counts ? 15 : 1); minute++) {
          const then = minute === 0 ? view : { ...view, now: now + minute * MINUTE_MS };
          const before = state;
          state = render(entity, then).message.state;
          const attributes = recorded(entity, then);
          if (state === before || stored.has(attributes)) continue;
          stored.add(attributes);
          bytes[counts ? "countdowns" : "others"] += Buffer.byteLength(attributes);
        }
      }
      return bytes;
    });
    return quarters.slice(1);
  }

  const meanOf = (quarters, part) => quarters.reduce((total, bytes) => total + bytes[part], 0) / quarters.length;

  it("average under 20 KB a quarter-hour, and under 45 KB with the countdowns", () => {
    const quarters = recordDay("de");
    expect(meanOf(quarters, "others")).toBeLessThan(20_000);
    expect(meanOf(quarters, "others") + meanOf(quarters, "countdowns")).toBeLessThan(45_000);
  });
});

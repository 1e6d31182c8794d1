import { describe, expect, it } from "vitest";
import { CURVE_ENTITIES, CURVE_TOPICS } from "../../../src/api/entities/curves.ts";
import { render } from "../../../src/api/entities/state.ts";
import { LANGUAGES } from "../../../src/base/language.ts";
import { at, homeAt, iso, pricesFrom, statesAt, viewAt } from "../../support/homes.ts";

const entity = (key) => CURVE_ENTITIES.find((candidate) => candidate.key === key);
const topic = (key, scene) => CURVE_TOPICS.find((candidate) => candidate.key === key).payload(viewAt(scene));
const curveAt = (scene) => statesAt(scene, ["price_curve"]).price_curve;

/** Today and tomorrow, rising from 0.1 by 0.001 a quarter-hour; the spot price is 0.15 less. */
const rising = Array.from({ length: 192 }, (_, index) => ({ total: 0.1 + index / 1000, energy: index / 1000 - 0.05 }));
const prices = pricesFrom("00:00", rising);

describe("price_curve", () => {
  it("holds both days after fees, in major units whatever the display unit", () => {
    const options = { display: { currency_display_mode: "subunit" }, fees: [{ name: "Grid", amount: 1 }] };
    const { state, attributes } = curveAt({ now: "14:00", prices, options });
    expect(state).toBe(1.156);
    expect(attributes).toMatchObject({ currency: "EUR", tomorrow_valid: true });
    expect(attributes.raw_today[1]).toEqual({ start: "2026-01-12T00:15:00+01:00", value: 1.101 });
    expect(attributes.raw_tomorrow).toHaveLength(96);
    expect(attributes).toMatchObject({
      today: Object.values(attributes.raw_today).map(({ value }) => value),
      tomorrow: Object.values(attributes.raw_tomorrow).map(({ value }) => value),
    });
  });

  it("has empty lists for tomorrow until its prices come", () => {
    expect(curveAt({ now: "12:45", prices }).attributes).toMatchObject({
      tomorrow_valid: false,
      tomorrow: [],
      raw_tomorrow: [],
    });
  });

  it("keeps a hole's place among bare numbers, and does not call a day with one valid", () => {
    const { attributes } = curveAt({ now: "14:00", prices: prices.toSpliced(97, 1) });
    expect(Object.values(attributes.tomorrow).slice(0, 3)).toEqual([0.196, null, 0.198]);
    expect(attributes.raw_tomorrow[1]).toEqual({ start: iso("2026-01-13T00:30"), value: 0.198 });
    expect(attributes.tomorrow_valid).toBe(false);
  });

  it("is unavailable rather than show yesterday as today", () => {
    expect(curveAt({ now: "2026-01-14T00:00", prices })).toMatchObject({ state: null, available: false });
  });

  it.each(LANGUAGES)("fits the recorder on the longest two days, in %s", (language) => {
    const view = viewAt({
      now: "2026-10-24T14:00",
      prices: pricesFrom("2026-10-24", Array(196).fill(-12_345.6789)),
      currency: "HUF",
      options: { language, display: { extended_descriptions: true } },
    });
    const curve = entity("price_curve");
    const { attributes } = render(curve, { ...view, credit: "©".repeat(500) }).message;
    const addedByHomeAssistant = {
      unit_of_measurement: "HUF/kWh",
      icon: `mdi:${curve.icon}`,
      friendly_name: `${"🏠".repeat(64)} ${curve.text(language).name}`,
    };
    expect(attributes.raw_tomorrow).toHaveLength(100);
    expect(Buffer.byteLength(JSON.stringify({ ...attributes, ...addedByHomeAssistant }))).toBeLessThan(16_384);
  });
});

describe.each(["price_curve", "price_curve_epex"])("the attributes of %s", (key) => {
  it("stay the same while the state moves on, and turn over at midnight", () => {
    const home = homeAt({ now: "14:00", prices });
    const [first, later, next] = ["14:00", "23:45", "2026-01-13T00:00"].map(
      (time) => render(entity(key), home.view(at(time))).message,
    );
    expect([first.state, later.state, next.state]).toEqual([0.156, 0.195, 0.196]);
    expect(later.attributes).toEqual(first.attributes);
    expect(next.attributes.timestamp).toBe(iso("2026-01-13T00:00"));
    expect(JSON.stringify(next.attributes)).not.toContain("2026-01-12");
  });

  it("credit a source that asks for it", () => {
    const view = viewAt({ now: "14:00", prices });
    expect(render(entity(key), view).message.attributes).not.toHaveProperty("attribution");
    expect(render(entity(key), { ...view, credit: "CC BY 4.0" }).message.attributes.attribution).toBe("CC BY 4.0");
  });
});

describe("the lists with ends", () => {
  it("run without a gap through the repeated hour", () => {
    const scene = { now: "2026-10-25T14:00" };
    const forecast = Object.values(topic("forecast", scene));
    expect(forecast).toHaveLength(196);
    expect(forecast[11]).toMatchObject({ start: "2026-10-25T02:45:00+02:00", end: "2026-10-25T02:00:00+01:00" });
    expect(forecast.slice(1).map(({ start }) => start)).toEqual(forecast.slice(0, -1).map(({ end }) => end));
    expect(statesAt(scene, ["price_curve_epex"]).price_curve_epex.attributes.data).toEqual(
      forecast.map(({ start, end, value }) => ({ start_time: start, end_time: end, price_per_kwh: value })),
    );
  });

  it("are empty without prices", () => {
    expect(topic("forecast", { now: "14:00", prices: [] })).toEqual([]);
  });
});

describe("feed-in", () => {
  const options = { tariff: { feed_in_factor: 0.9, feed_in_offset: 0.01 }, fees: [{ name: "Grid", amount: 1 }] };

  it("does not exist without a setting", () => {
    expect(statesAt({ now: "00:00", prices }, undefined)).not.toHaveProperty("feed_in_price");
    expect(topic("feed_in_forecast", { now: "00:00", prices })).toBeUndefined();
  });

  it("follows the spot price alone: the sensor in the display unit, the topic in major units", () => {
    const scene = { now: "00:00", prices, options };
    expect(statesAt(scene, ["feed_in_price"]).feed_in_price.state).toBe(-3.5);
    expect(topic("feed_in_forecast", scene)[0]).toEqual({ start: iso("00:00"), end: iso("00:15"), value: -0.035 });
  });

  it("is there in the main unit too, for the Energy dashboard", () => {
    const fixed = { tariff: { feed_in_factor: 0, feed_in_offset: 0.08 } };
    expect(statesAt({ now: "00:00", prices, options: fixed })).toMatchObject({
      feed_in_price: { state: 8 },
      feed_in_price_base: { state: 0.08 },
    });
    expect(statesAt({ now: "00:00", prices })).not.toHaveProperty("feed_in_price_base");
  });

  it("is unknown, not zero, where the spot price is", () => {
    const scene = { now: "00:00", prices: pricesFrom("00:00", [0.3, { total: 0.3, energy: 0.1 }]), options };
    expect(statesAt(scene, ["feed_in_price"]).feed_in_price).toMatchObject({ state: null, available: true });
    expect(topic("feed_in_forecast", scene)).toEqual([{ start: iso("00:15"), end: iso("00:30"), value: 0.1 }]);
  });
});

import { describe, expect, it } from "vitest";
import { TICKER_TOPICS, tickerOf } from "../../../src/api/entities/ticker.ts";
import { ENERGY_CHARTS } from "../../../src/inputs/sources/energy-charts/info.ts";
import { at, pricesFrom, statesAt, viewAt } from "../../support/homes.ts";

const [{ payload }] = TICKER_TOPICS;
/** Four equal quarters for each hour's price. */
const hours = (from, prices) =>
  pricesFrom(
    from,
    prices.flatMap((price) => Array(4).fill(price)),
  );
const marksOf = (ticker) => ticker.hours.filter(({ mark }) => mark).map(({ start, mark }) => `${start} ${mark}`);

describe("the ticker topic", () => {
  it("holds all that the display shows", () => {
    const prices = [
      ...hours("00:00", Array(14).fill(0.15)),
      ...pricesFrom("14:00", [0.1, 0.2, 0.3, 0.4]),
      ...hours("15:00", [-0.05, 0.4, 0]),
    ];
    const view = viewAt({ now: "14:20", prices });
    const status = { ...view.status, fetchedAt: at("13:05"), successRate: 2 / 3 };
    expect(payload({ ...view, status })).toEqual({
      quarter_1: 0.1,
      quarter_2: 0.2,
      quarter_3: 0.3,
      quarter_4: 0.4,
      hour_1_time: "14:00",
      hour_1_price: 0.25,
      hour_1_mark: null,
      hour_2_time: "15:00",
      hour_2_price: -0.05,
      hour_2_mark: "lowest",
      hour_3_time: "16:00",
      hour_3_price: 0.4,
      hour_3_mark: "highest",
      currency: "EUR",
      price: 0.2,
      signal: "medium",
      current_quarter: 2,
      day_mean: 0.15,
      data_day: "2026-01-12",
      last_update: "2026-01-12T13:05:00+01:00",
      success_rate: 67,
      source: "Tibber",
      valid_until: "2026-01-12T14:32:00+01:00",
      valid_until_unix: at("14:32") / 1000,
      credit: null,
    });
  });

  it("never shows yesterday as today", () => {
    expect(payload(viewAt({ now: "00:00", prices: hours("2026-01-11", Array(24).fill(0.2)) }))).toMatchObject({
      quarter_1: null,
      hour_1_time: "00:00",
      hour_1_price: null,
      price: null,
      signal: null,
      day_mean: null,
      data_day: null,
    });
  });

  it.each([
    ["2026-10-25T02:50+02:00", ["02:00", "02:00", "03:00"]],
    ["2026-03-29T01:50", ["01:00", "03:00", "04:00"]],
    ["23:50", ["23:00", "00:00", "01:00"]],
  ])("counts hours as they pass at %s", (now, [first, second, third]) => {
    expect(payload(viewAt({ now, prices: hours(at(now) - 50 * 60_000, [0.1, 0.2, 0.3]) }))).toMatchObject({
      current_quarter: 4,
      hour_1_time: first,
      hour_2_time: second,
      hour_3_time: third,
      hour_1_price: 0.1,
      hour_2_price: 0.2,
      hour_3_price: 0.3,
    });
  });

  it("stays under 1 KB, with the credit as long as that fits", () => {
    const view = viewAt({ now: "14:00", prices: hours("14:00", [-12_345.6789, -12_345.6788, -12_345.6787]) });
    const status = { ...view.status, fetchedAt: view.now, successRate: 1 };
    const sent = (credit) => JSON.stringify(payload({ ...view, status, source: ENERGY_CHARTS, credit }));
    for (let length = 1; length < 1000; length++)
      expect(Buffer.byteLength(sent("©".repeat(length)))).toBeLessThan(1000);
    expect(JSON.parse(sent("CC BY 4.0")).credit).toBe("CC BY 4.0");
    expect(JSON.parse(sent("©".repeat(1000))).credit).toBe("Energy-Charts.info");
  });
});

describe("the ticker's hours", () => {
  it("are marked day by day, with zero counted and ties going to the earliest", () => {
    const ticker = tickerOf(
      viewAt({
        now: "20:00",
        prices: hours("00:00", [...Array(20).fill(0.15), 0, 0.3, 0, 0.3, 0.5, ...Array(23).fill(0.4)]),
      }),
    );
    expect(marksOf(ticker)).toEqual([
      "2026-01-12T20:00:00+01:00 lowest",
      "2026-01-12T21:00:00+01:00 highest",
      "2026-01-13T00:00:00+01:00 highest",
      "2026-01-13T01:00:00+01:00 lowest",
    ]);
    expect(ticker.day_mean).toBe(0.15);
  });

  it("have no marks on a flat day", () => {
    expect(marksOf(tickerOf(viewAt({ now: "00:00", prices: hours("00:00", Array(24).fill(0.2)) })))).toEqual([]);
  });

  it("count only with all four quarters", () => {
    const prices = [...pricesFrom("00:00", [-1, null, -1, -1]), ...hours("01:00", [0.1, 0.3, ...Array(21).fill(0.2)])];
    const ticker = tickerOf(viewAt({ now: "00:00", prices }));
    expect(ticker.hours[0]).toMatchObject({ quarters: [-1, null, -1, -1], price: null, mark: null });
    expect(ticker).toMatchObject({ signal: "negative", day_mean: 0.2 });
  });

  it.each([
    ["2026-10-25T14:00", 49],
    ["2026-03-29T14:00", 47],
  ])("cover both days at %s", (now, count) => {
    expect(tickerOf(viewAt({ now })).hours).toHaveLength(count);
  });
});

describe("price_signal", () => {
  const signalAt = (scene) => statesAt({ now: "00:00", ...scene }, ["price_signal"]).price_signal;

  it("goes by the price after fees", () => {
    const options = { language: "de", fees: [{ name: "Grid", amount: 0.2 }] };
    expect(signalAt({ prices: pricesFrom("00:00", [0.1]), options })).toMatchObject({
      state: "high",
      attributes: { label: "Hoch", price: 30, icon_color: "var(--warning-color)" },
    });
  });

  it("tells a negative price from none", () => {
    expect(signalAt({ prices: pricesFrom("00:00", [-0.01]) })).toMatchObject({ state: "negative", available: true });
    expect(signalAt({ prices: [] })).toMatchObject({ state: null, available: false });
  });
});

describe("the bands", () => {
  const levels = ["VERY_CHEAP", "CHEAP", "NORMAL", "EXPENSIVE", "VERY_EXPENSIVE"];
  const prices = hours("00:00", [
    ...levels.map((level, index) => ({ total: 0.3 + index * 0.06, level })),
    { total: -0.01, level: "VERY_CHEAP" },
  ]);

  it.each([
    [undefined, ["high", "very_high", "very_high", "very_high", "extreme", "negative"]],
    ["levels", ["very_low", "low", "medium", "high", "very_high", "negative"]],
  ])("with the option %s are the same for the hours, the topic and the sensor", (bands, signals) => {
    const scenes = signals.map((_, hour) => ({ now: `0${hour}:20`, prices, options: { ticker: { bands } } }));
    expect(tickerOf(viewAt(scenes[0])).hours.map(({ signal }) => signal)).toEqual(signals);
    expect(scenes.map((scene) => payload(viewAt(scene)).signal)).toEqual(signals);
    expect(scenes.map((scene) => statesAt(scene, ["price_signal"]).price_signal.state)).toEqual(signals);
  });
});

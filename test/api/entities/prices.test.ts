import { describe, expect, it } from "vitest";
import { allDay, entityAt, repeated } from "../../support/entities.ts";
import { iso, pricesFrom, statesAt } from "../../support/homes.ts";

const scene = (now, items, options = {}) => ({ now, prices: pricesFrom("00:00", items), options });

describe("interval prices", () => {
  const items = [0.1, { total: 0.28765, energy: 0.1, tax: 0.18765, level: "VERY_EXPENSIVE" }, 0.3];

  it("show the display unit, and the base unit for the Energy dashboard", () => {
    expect(statesAt(scene("00:29:59", items))).toMatchObject({
      previous_interval_price: { state: 10, attributes: { timestamp: iso("00:00") } },
      current_interval_price: { state: 28.77, attributes: { timestamp: iso("00:15"), energy_price: 10, tax: 18.77 } },
      current_interval_price_base: { state: 0.2877, attributes: { energy_price: 0.1, tax: 0.1877 } },
      next_interval_price: { state: 30, attributes: { timestamp: iso("00:30") } },
    });
  });

  it("take icon and colour from the level, except the previous price's icon", () => {
    const look = { attributes: { icon_color: "var(--error-color)" } };
    expect(entityAt(scene("00:15", items), "current_interval_price")).toMatchObject({ icon: "cash-remove", ...look });
    expect(entityAt(scene("00:30", items), "previous_interval_price")).toMatchObject({ icon: "cash-refund", ...look });
  });

  it("treat zero and negative prices as prices", () => {
    expect(statesAt(scene("00:15", [-0.00001, 0, -0.05]))).toMatchObject({
      previous_interval_price: { state: 0 },
      current_interval_price: { state: 0, available: true },
      next_interval_price: { state: -5 },
    });
  });

  it("are unknown over a hole, never a neighbour's", () => {
    expect(entityAt(scene("00:00", [0.1, null, 0.3]), "next_interval_price")).toMatchObject({
      state: null,
      available: true,
      icon: "cash",
      attributes: { timestamp: iso("00:15"), icon_color: "var(--disabled-color)" },
    });
  });

  it("leave out what the source did not give", () => {
    const { attributes } = entityAt(scene("00:00", [0.1]), "current_interval_price");
    expect(Object.keys(attributes)).toEqual(["timestamp", "resolution", "icon_color", "description"]);
    expect(attributes.resolution).toBe("quarter_hourly");
  });

  it("name fees, hourly prices and the source's credit", () => {
    const withFee = scene("00:00", [0.1], { fees: [{ name: "Grid", amount: 0.08 }] });
    expect(entityAt(withFee, "current_interval_price", { hourly: true, credit: "CC BY 4.0" })).toMatchObject({
      state: 18,
      attributes: { fees: 8, resolution: "hourly", attribution: "CC BY 4.0" },
    });
  });
});

describe("averages", () => {
  const items = allDay([0.1, 0.12, 0.13, 0.15, 0.8]);

  it.each([
    ["median", 13],
    ["mean", 26],
  ])("show the %s, with both as attributes", (average_sensor_display, state) => {
    expect(
      entityAt(scene("00:30", items, { display: { average_sensor_display } }), "average_price_today"),
    ).toMatchObject({
      state,
      attributes: { timestamp: iso("00:00"), price_mean: 26, price_median: 13, price_avg: 26, interval_count: 95 },
    });
  });

  it("use exactly their windows", () => {
    const rising = Array.from({ length: 20 }, (_, index) => index / 100);
    expect(statesAt(scene("01:00", rising))).toMatchObject({
      current_hour_average_price: { state: 4, attributes: { timestamp: iso("01:00"), interval_count: 5 } },
      next_hour_average_price: { state: 8, attributes: { timestamp: iso("02:00"), interval_count: 5 } },
      next_avg_1h: { state: 6.5, attributes: { timestamp: iso("01:15"), interval_count: 4, hours: 1 } },
      next_avg_12h: { state: 12, attributes: { interval_count: 15 } },
      trailing_price_average: { state: 1.5, attributes: { timestamp: iso("00:00"), interval_count: 4 } },
      leading_price_average: { state: 11.5, attributes: { timestamp: iso("01:00"), interval_count: 16 } },
    });
  });

  it("skip holes, and are unknown without any price", () => {
    expect(statesAt(scene("00:00", [0.5, 0.1, null, 0.2]))).toMatchObject({
      next_avg_1h: { state: 15, attributes: { interval_count: 2 } },
      trailing_price_average: { state: null, available: true, attributes: { price_mean: null, interval_count: 0 } },
    });
  });

  it("split a day's average into energy and tax", () => {
    const parts = [0.1, 0.2, 0.6].map((energy) => ({ total: energy + 0.1, energy, tax: 0.1 }));
    expect(entityAt(scene("00:00", allDay(parts)), "average_price_today").attributes).toMatchObject({
      energy_price_mean: 30,
      energy_price_median: 20,
      tax_mean: 10,
      tax_median: 10,
    });
  });

  it.each([
    ["2026-03-29", 92],
    ["2026-10-25", 100],
  ])("count the intervals of %s, and 96 in 24 hours", (date, count) => {
    expect(statesAt({ now: `${date}T14:00` })).toMatchObject({
      average_price_today: { attributes: { interval_count: count } },
      trailing_price_average: { attributes: { interval_count: 96 } },
    });
    expect(entityAt({ now: `${date}T01:45` }, "next_avg_3h").attributes.interval_count).toBe(12);
  });
});

describe("extremes", () => {
  it("go to the earliest of equal prices, and compare with the day's lowest", () => {
    expect(statesAt(scene("00:00", allDay([0.2, -0.1, 0.3, -0.1, 0.3])))).toMatchObject({
      lowest_price_today: { state: -10, attributes: { timestamp: iso("00:15"), price_diff_from_daily_min: 0 } },
      highest_price_today: {
        state: 30,
        attributes: { timestamp: iso("00:30"), price_diff_from_daily_min: 40, "price_diff_from_daily_min_%": 400 },
      },
    });
  });

  it("have no percentage against a lowest price of 0", () => {
    expect(
      entityAt(scene("00:00", allDay([0, 0.3])), "highest_price_today").attributes["price_diff_from_daily_min_%"],
    ).toBeNull();
  });

  it("compare with the day that holds them", () => {
    const prices = pricesFrom("2026-01-11T00:00", repeated([95, 0.2], [1, 0.5], [96, 0.1]));
    expect(entityAt({ now: "06:00", prices }, "trailing_price_max")).toMatchObject({
      state: 50,
      attributes: { timestamp: iso("2026-01-11T23:45"), price_diff_from_daily_min: 30 },
    });
  });
});

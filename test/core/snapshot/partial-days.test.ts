import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { HOME_TOPICS } from "../../../src/api/entities/catalogue.ts";
import { tickerOf } from "../../../src/api/entities/ticker.ts";
import { syntheticPrices } from "../../../src/cli/demo/synthetic-prices.ts";
import { buildSnapshot } from "../../../src/core/snapshot.ts";
import { DAY_MS, HOUR_MS, minutesOf, overlaps } from "../../../src/core/time/time.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { pageHome } from "../../../src/web/home-model.ts";
import { repeated } from "../../support/entities.ts";
import { at, pricesAround, pricesFrom, resultAt, statesAt, viewAt } from "../../support/homes.ts";
import { hasShared, zonePrices } from "../../support/shared.ts";

const unavailable = (states) => Object.keys(states).filter((key) => !states[key].available);
const without = (prices, from, to) => prices.filter(({ start }) => start < at(from) || start >= at(to));

describe("in Finland, with one hour of tomorrow before its auction", () => {
  const timeZone = "Europe/Helsinki";
  const midnight = at("2026-02-12T00:00+02:00");
  const until = (end) => syntheticPrices({ start: midnight - 6 * DAY_MS, end }, timeZone);
  // An afternoon with a late auction, since a replayed morning holds no price of tomorrow.
  const scene = { timeZone, now: "2026-02-11T13:05+02:00", prices: until(midnight + HOUR_MS) };
  const blind = { ...scene, prices: until(midnight) };

  it("entities about a day are as they are without that hour", () => {
    const [states, others] = [statesAt(scene), statesAt(blind)];
    const differing = Object.keys(states).filter((key) => JSON.stringify(states[key]) !== JSON.stringify(others[key]));
    expect(differing.filter((key) => !/^(leading_|next_24h|next_avg_12h|price_\w+_12h)/.test(key))).toEqual([
      "tomorrow_data_available",
      "price_curve_epex",
    ]);
    expect(unavailable(states)).toEqual(expect.arrayContaining(["average_price_tomorrow", "day_pattern_tomorrow"]));
    expect(states.tomorrow_data_available).toMatchObject({ state: "OFF", attributes: { data_status: "partial" } });
  });

  it("so are the page and the charts", async () => {
    expect(pageHome(viewAt(scene))).toEqual(pageHome(viewAt(blind)));
    for (const parameters of [{}, { day: "tomorrow" }, { day: ["today", "tomorrow"], include_average: true }]) {
      expect(await resultAt(scene, "get_chartdata", parameters)).toEqual(
        await resultAt(blind, "get_chartdata", parameters),
      );
    }
  });

  it.each([
    { search_scope: "tomorrow" },
    { search_start: "2026-02-12T00:00" },
    { search_start_offset_minutes: 655 },
    { search_start_time: "00:00", search_start_day_offset: 1, must_finish_by: "2026-02-12T07:00" },
  ])("a search of tomorrow finds nothing: %j", async (range) => {
    const result = await resultAt(scene, "find_cheapest_block", { duration: "01:00", ...range });
    expect(result).toMatchObject({ window_found: false, reason: "no_data_in_range" });
  });

  it.each([{ search_start: "2026-02-11T23:00" }, { search_start: "2026-02-12T00:00", search_end: "2026-02-12T01:00" }])(
    "a search that only reaches into that hour uses it: %j",
    async (range) => {
      const prices = scene.prices.map((price) => (price.start < midnight ? price : { ...price, total: 0 }));
      const { window } = await resultAt({ ...scene, prices }, "find_cheapest_block", { duration: "01:00", ...range });
      expect(at(window.start)).toBe(midnight);
    },
  );

  it("rolling windows, the forecast and the ticker's next hours use it, but it is no day's cheapest hour", () => {
    const prices = until(midnight + 2 * HOUR_MS);
    const late = { ...scene, prices, now: "2026-02-11T23:50+02:00" };
    const view = viewAt(late);
    expect(statesAt(late).next_avg_1h.attributes.interval_count).toBe(4);
    expect(HOME_TOPICS.find(({ key }) => key === "forecast").payload(view)).toHaveLength(104);
    const unmarked = { price: expect.any(Number), mark: null };
    expect(tickerOf(view).next_hours.slice(1)).toMatchObject([unmarked, unmarked]);
    expect(statesAt(late).next_price_phase.state).toBeNull();
  });

  it("after midnight it gives the current price, but no figure of today", async () => {
    const night = { ...scene, now: "2026-02-12T00:20+02:00" };
    const states = statesAt(night);
    const aboutToday = Object.keys(states).filter((key) => /today|phase|^(best|peak)_price_(?!.*override)/.test(key));
    expect(aboutToday.length).toBeGreaterThan(40);
    expect(unavailable(states)).toEqual(expect.arrayContaining(aboutToday));
    expect(states.current_interval_price).toMatchObject({ available: true, state: expect.any(Number) });
    expect(states.leading_price_max.attributes.price_diff_from_daily_min).toBeNull();
    expect(tickerOf(viewAt(night)).day_mean).toBeNull();
    expect(pageHome(viewAt(night)).days[1].prices).toBeNull();
    const { data } = await resultAt(night, "get_chartdata", { include_average: true });
    expect(data.at(-1)).toMatchObject({ price_per_kwh: expect.any(Number), average: null });
  });

  it.each([
    [{ search_scope: "today" }, false],
    [{ search_start: "2026-02-12T00:00", search_end: "2026-02-13T00:00" }, false],
    [{ search_start_offset_minutes: -20, must_finish_by: "2026-02-13T00:00" }, false],
    [{ search_scope: "remaining_today" }, true],
    [{ search_start: "2026-02-12T00:15", search_end: "2026-02-13T00:00" }, true],
  ])("after midnight a search of %j goes by its range alone", async (range, window_found) => {
    const night = { ...scene, now: "2026-02-12T00:20+02:00" };
    expect(await resultAt(night, "find_cheapest_block", { duration: "00:15", ...range })).toMatchObject({
      window_found,
    });
  });
});

describe("a hole", () => {
  const day = repeated([8, 0.3], [16, 0.2], [48, 0.3], [8, 0.4], [16, 0.3]);
  const holed = (from, count) => pricesFrom("00:00", day.toSpliced(from, count, ...Array(count).fill(null)));

  it.skipIf(!hasShared)("at 23:45 leaves the day its periods", () => {
    const file = zonePrices("DE-LU");
    const starts = (prices) =>
      statesAt({ now: "02:00", prices }).best_price_period.attributes.periods.map(({ start }) => start);
    expect(starts(file.prices)).not.toEqual([]);
    expect(starts(without(file.prices, "23:45", "2026-01-13"))[0]).toBe(starts(file.prices)[0]);
  });

  it("of a quarter of the day leaves the periods, and a longer one makes their entities unavailable", () => {
    expect(statesAt({ now: "03:00", prices: holed(32, 24) }).best_price_period.state).toBe("ON");
    const states = statesAt({ now: "03:00", prices: holed(32, 25) });
    const keys = Object.keys(states).filter((key) => /^(best|peak)_price_(?!.*override)/.test(key));
    expect(keys).toHaveLength(14);
    expect(unavailable(states)).toEqual(expect.arrayContaining(keys));
  });

  it("that leaves a scrap of a day gives it no statistics in a chart, whose axis still holds it", async () => {
    const metadata = async (prices, day) =>
      (await resultAt({ now: "10:00", prices }, "get_chartdata", { metadata: "only", day })).metadata;
    const scrap = pricesFrom("2026-01-11T23:00", [...repeated([4, 0.9]), ...day]);
    const { price_stats, time_range, yaxis_suggested } = await metadata(scrap);
    expect(price_stats).toEqual({ ...(await metadata(scrap.slice(4))).price_stats, combined: expect.any(Object) });
    expect(time_range.days_included).toEqual(["day1"]);
    expect(yaxis_suggested.max).toBeGreaterThan(0.9);
    expect(Object.keys((await metadata(scrap, "yesterday")).price_stats)).toEqual(["combined"]);
  });

  it("parts a period", () => {
    expect(viewAt({ now: "03:00", prices: holed(15, 1) }).snapshot.periods.best_price).toMatchObject([
      { start: at("02:00"), end: at("03:45") },
      { start: at("04:00"), end: at("06:00") },
    ]);
  });

  it("counts the same in yesterday and tomorrow", () => {
    const seen = (date, end) => {
      const scene = { now: "14:00", prices: without(pricesAround("14:00"), `${date}T06:00`, `${date}T${end}`) };
      const span = { start: at(`${date}T01:00`), end: at(`${date}T23:00`) };
      const { yesterday_price_level, tomorrow_price_level } = statesAt(scene);
      const periods = viewAt(scene).snapshot.periods.peak_price.some((period) => overlaps(period, span));
      return [periods, yesterday_price_level.state !== null, tomorrow_price_level.available];
    };
    expect(seen("2026-01-11", "12:00")).toEqual([true, true, true]);
    expect(seen("2026-01-11", "12:15")).toEqual([false, false, true]);
    expect(seen("2026-01-13", "12:00")).toEqual([true, true, true]);
    expect(seen("2026-01-13", "12:15")).toEqual([false, true, false]);
  });
});

describe("in Portugal, whose last hour is auctioned a day later", () => {
  const timeZone = "Europe/Lisbon";
  const { settings } = parseOptions({});

  it("the morning has periods, and tomorrow is there after its auction", async () => {
    const until = (end) => pricesAround("14:00").filter(({ start }) => start < at(end));
    const morning = statesAt({ timeZone, now: "09:00", prices: until("2026-01-13T00:00") });
    expect(morning.best_price_period.attributes.periods).not.toEqual([]);
    const afternoon = statesAt({ timeZone, now: "15:00", prices: until("2026-01-14T00:00") });
    expect(unavailable(afternoon).filter((key) => key.includes("tomorrow"))).toEqual([]);
    expect(afternoon.tomorrow_data_available).toMatchObject({ state: "ON", attributes: { intervals_available: 92 } });
    expect(afternoon.price_curve.attributes.tomorrow_valid).toBe(true);
    expect(Object.values(afternoon.price_curve.attributes.tomorrow)).toEqual(Array(92).fill(expect.any(Number)));
  });

  it("that hour can join a period, or be one", () => {
    const best = (items) =>
      buildSnapshot(pricesFrom("01:00", items), settings, timeZone, at("14:00")).periods.best_price;
    const end = at("2026-01-13T01:00");
    expect(best(repeated([84, 0.3], [12, 0.2]))).toMatchObject([{ start: at("22:00"), end }]);
    expect(best(repeated([8, 0.2], [84, 0.3], [4, 0.1]))).toMatchObject([
      { start: at("01:00"), end: at("03:00") },
      { start: end - HOUR_MS, end },
    ]);
  });

  it("an auction never shortens a period, whatever the prices and holes", () => {
    const stretch = fc.tuple(
      fc.integer({ min: 1, max: 10 }),
      fc.option(fc.integer({ min: -10, max: 40 }), { freq: 15 }),
    );
    const stretches = fc.array(stretch, { minLength: 90, maxLength: 90 });
    let found = 0;
    const property = fc.property(
      stretches,
      fc.constantFrom("2026-01-12", "2026-03-29", "2026-10-25"),
      (pairs, date) => {
        const items = repeated(...pairs.map(([count, cents]) => [count, cents === null ? null : cents / 100]));
        const prices = pricesFrom(at(date) - DAY_MS, items);
        const now = at(`${date}T13:00`);
        const after = buildSnapshot(prices, settings, timeZone, now);
        const auctioned = prices.filter(({ start }) => start < after.today.end - HOUR_MS);
        const before = buildSnapshot(auctioned, settings, timeZone, now);
        const { best_price, peak_price } = after.periods;
        expect(best_price.filter((one) => peak_price.some((other) => overlaps(one, other)))).toEqual([]);
        for (const [kind, periods] of Object.entries(after.periods)) {
          const kept = (old) => periods.some(({ start, end }) => start <= old.start && old.end <= end);
          expect(before.periods[kind].filter((old) => !kept(old))).toEqual([]);
          for (const period of periods) {
            expect(minutesOf(period)).toBeGreaterThanOrEqual(settings[kind].min_period_length);
            expect(prices.filter((price) => overlaps(price, period))).toHaveLength(minutesOf(period) / 15);
          }
          found += before.periods[kind].filter((period) => overlaps(period, before.today)).length;
        }
      },
    );
    fc.assert(property, { seed: 23, numRuns: 200 });
    expect(found).toBeGreaterThan(500);
  });
});

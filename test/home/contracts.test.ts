import { describe, expect, it } from "vitest";
import { totalsOf } from "../../src/core/prices/slot.ts";
import { ELVIA, inNorway, NORGESPRIS, norwegianPrices, SUBSIDY } from "../support/contracts.ts";
import { iso, resultAt, statesAt, viewAt } from "../support/homes.ts";

const FIXED = { tariff: NORGESPRIS, fees: ELVIA };

const spans = (view, kind) =>
  view.snapshot.periods[kind]
    .filter(({ end }) => end > view.snapshot.today.start)
    .map(({ start, end }) => [start, end].map((time) => iso(time).slice(8, 16)).join(" "));

describe("with a fixed price and two rates", () => {
  it.each([0.15, 0.12, 0.04])("periods are the whole night and the whole day, %d apart", (amount) => {
    const view = viewAt(inNorway("2026-12-16T14:00", { ...FIXED, fees: [ELVIA[0], { ...ELVIA[1], amount }] }));
    expect(new Set(totalsOf(view.snapshot.slots)).size).toBe(2);
    expect(spans(view, "best_price")).toEqual(["15T22:00 16T06:00", "16T22:00 17T06:00", "17T22:00 18T00:00"]);
    expect(spans(view, "peak_price")).toEqual(["16T06:00 16T22:00", "17T06:00 17T22:00"]);
  });

  it.each([
    ["Friday", "2026-12-18T14:00", ["17T22:00 18T06:00", "18T22:00 20T00:00"], ["18T06:00 18T22:00"]],
    ["Sunday", "2026-12-20T14:00", ["18T22:00 21T06:00", "21T22:00 22T00:00"], ["21T06:00 21T22:00"]],
    ["Boxing Day", "2026-12-26T14:00", ["24T22:00 28T00:00"], []],
  ])("the low rate of weekends and holidays is best price too, seen on %s", (_day, now, best, peak) => {
    const view = viewAt(inNorway(now, FIXED));
    expect([spans(view, "best_price"), spans(view, "peak_price")]).toEqual([best, peak]);
  });

  it.each([
    ["2026-11-01", { months: "nov-mar" }],
    ["2027-01-31", { valid_to: "2027-01-31" }],
  ])("so is %s, at the edge of %j", (date, edge) => {
    const { periods, today } = viewAt(
      inNorway(`${date}T10:00`, { ...FIXED, fees: [ELVIA[0], { ...ELVIA[1], ...edge }] }),
    ).snapshot;
    expect(periods.best_price.filter(({ start, end }) => start <= today.start && end >= today.end)).toHaveLength(1);
  });

  it("and the period says so", () => {
    const { state, attributes } = statesAt(inNorway("2026-12-19T10:00", FIXED), [
      "best_price_period",
    ]).best_price_period;
    expect([state, attributes.price_mean]).toEqual(["ON", 82.4]);
    expect(attributes.reason).toContain("The low rate holds all day on 2026-12-19.");
  });

  it.each([
    ["one rate", [ELVIA[0]]],
    ["a summer without the day rate", [ELVIA[0], { ...ELVIA[1], months: "jan-nov" }]],
    ["a weekend that costs more than a night", [...ELVIA, { name: "Weekend", amount: 0.1, days: "sat,sun" }]],
  ])("a day of one price has no period with %s", (_name, fees) => {
    const { state } = statesAt(inNorway("2026-12-05T10:00", { ...FIXED, fees }), [
      "best_price_period",
    ]).best_price_period;
    expect(state).toBe("OFF");
  });

  it("a schedule runs in one piece, and a limit of the night's price lets it", () => {
    const schedules = [{ name: "Boiler", minutes: 180, from: "18:00", to: "07:00", mode: "split", max_price: 0.824 }];
    const [{ runs, status }] = viewAt(inNorway("2026-12-16T14:00", { ...FIXED, schedules })).schedules;
    expect([status, runs.length, runs[0].end - runs[0].start]).toEqual(["planned", 1, 3 * 3_600_000]);
  });
});

describe("on 31 December", () => {
  const now = "2026-12-31T14:00";

  it("tomorrow follows the new terms, while get_price keeps Tibber's figures", async () => {
    const scene = inNorway(now, {
      tariff: NORGESPRIS,
      tariff_changes: [{ valid_from: "2027-01-01", fixed_price: 0.48 }],
    });
    const { today, tomorrow } = viewAt(scene).snapshot;
    expect([today, tomorrow].map(({ slots }) => [...new Set(totalsOf(slots))])).toEqual([[0.51], [0.61]]);
    const { price_info } = await resultAt(scene, "get_price", { start_time: now, end_time: "2026-12-31T14:15" });
    expect(price_info[0].total).toBe(norwegianPrices(now, "2027-01-01")[0].total);
  });

  it("the feed-in price exists ahead of its first day, and is unknown until then", () => {
    const options = { tariff_changes: [{ valid_from: "2027-01-01", feed_in_factor: 0, feed_in_offset: 0.3 }] };
    const state = (time) => statesAt(inNorway(time, options), ["feed_in_price_base"]).feed_in_price_base.state;
    expect([state(now), state("2027-01-01T00:00")]).toEqual([null, 0.3]);
  });

  it("a schedule for workdays goes by the holidays of its day", () => {
    const schedules = [{ name: "Car", minutes: 60, from: "02:00", to: "05:00", days: "workdays" }];
    const tariff_changes = [{ valid_from: "2027-01-01", holidays: "NO, 2027-01-04" }];
    expect(iso(viewAt(inNorway(now, { schedules, tariff_changes })).schedules[0].window.start)).toMatch(/^2027-01-05/);
  });
});

describe("notices", () => {
  const told = (options, more) => viewAt({ ...inNorway("2026-12-16T14:00", options), ...more }).notices;
  const next = (terms) => ({ valid_from: "2027-01-01", ...terms });

  it.each([
    [{ tariff: { fixed_price: 0.4 } }, { name: "vat_differs", row: { place: "tariff" }, value: 0, found: 25 }],
    [
      { tariff_changes: [next({ fixed_price: 0.4 })] },
      { name: "vat_differs", row: { place: "tariff_changes", number: 1 } },
    ],
    [{ tariff: { ...NORGESPRIS, fixed_price: 40 } }, { name: "amount_implausible", option: "fixed_price" }],
    [
      { tariff: SUBSIDY, tariff_changes: [next({ subsidy_threshold: 80 })] },
      { name: "amount_implausible", row: { number: 1 } },
    ],
    [{ tariff: { ...SUBSIDY, vat_percent: 0.25 } }, { name: "vat_implausible", option: "vat_percent" }],
    [
      {
        tariff: SUBSIDY,
        tariff_changes: [next({ subsidy_threshold: 0.8 }), { valid_from: "2026-01-01", subsidy_threshold: 0.77 }],
      },
      { name: "change_hidden", row: { number: 1 }, option: "subsidy_threshold" },
    ],
  ])("%j raises %j", (options, notice) => {
    expect(told(options)).toMatchObject([notice]);
  });

  it("name a row that an earlier year's hides, whatever follows", () => {
    const tariff_changes = [2027, 2026, 2028].map((year) => ({ valid_from: `${year}-01-01`, ...NORGESPRIS }));
    expect(told({ tariff_changes })).toMatchObject([{ name: "change_hidden", row: { number: 1 } }]);
  });

  it("name a wrong VAT of tomorrow once that has its prices", () => {
    const tariff_changes = [{ valid_from: "2026-12-17", fixed_price: 0.4, vat_percent: 19 }];
    expect(told({ tariff_changes })).toMatchObject([{ name: "vat_differs", value: 19, found: 25 }]);
  });

  it("name a fixed price without any spot price", () => {
    const prices = norwegianPrices("2026-12-10", "2026-12-18").map((price) => ({ ...price, energy: null, tax: null }));
    expect(told(FIXED, { prices })).toMatchObject([{ name: "spot_unknown" }]);
  });

  it.each([
    FIXED,
    { tariff: NORGESPRIS, tariff_changes: [next({ vat_percent: 15 })] },
    {
      tariff: SUBSIDY,
      tariff_changes: [
        { valid_from: "2026-01-01", subsidy_threshold: 0.77 },
        { valid_from: "2026-07-01", subsidy_threshold: 0.8 },
      ],
    },
  ])("%j raises none", (options) => {
    expect(told(options)).toEqual([]);
  });
});

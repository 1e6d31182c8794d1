import { describe, expect, it } from "vitest";
import { sum } from "../../src/core/prices/statistics.ts";
import { pageTariff } from "../../src/web/tariff/tariff.ts";
import { ELVIA, inNorway, NORGESPRIS, SUBSIDY } from "../support/contracts.ts";
import { at, iso, pricesAround, pricesFrom, viewAt } from "../support/homes.ts";
import { startSite } from "./support.ts";

const NOW = "2026-12-21T12:05";
const shown = (options, { weeks = 0, ...more } = {}) =>
  pageTariff(viewAt({ ...inNorway(NOW, options), ...more }), weeks);

describe("the price now", () => {
  const prices = pricesFrom("2026-12-21T12:00", [{ energy: 1.2, tax: 0.31, total: 1.51 }]);
  const fees = [
    { name: "Grid", amount: 31.4 },
    { name: "Day rate", amount: 15 },
  ];

  it.each([
    [NORGESPRIS, { fixed: -100, subsidy: null, total: 97.4 }],
    [SUBSIDY, { fixed: null, subsidy: -48.38, total: 149.03 }],
  ])("with %j has the lines of the bill", (tariff, lines) => {
    expect(shown({ tariff, fees: ELVIA }, { prices }).now).toMatchObject({ spot: 120, supplier: 31, fees, ...lines });
  });

  it("by the hour has the hour's means, which add up", () => {
    const scene = inNorway(NOW, {});
    const hour = scene.prices.filter(({ start }) => start >= at("2026-12-21T12:00")).slice(0, 4);
    const { now } = shown({ tariff: { ...SUBSIDY, hourly_prices: true }, fees: ELVIA });
    expect(now.supplier).toBeCloseTo(25 * sum(hour.map(({ tax }) => tax)), 1);
    expect(now.spot + now.supplier + now.subsidy + 46.4).toBeCloseTo(now.total, 1);
  });

  it("is left out while there is none, and the rest is shown", () => {
    const { now, week } = shown({ fees: ELVIA }, { prices: [] });
    expect([now, week.days.length]).toEqual([null, 7]);
  });
});

it("the week has each day's rates, and its holidays", () => {
  const lines = (weeks) => {
    const { days, rates } = shown({ fees: ELVIA, tariff: { holidays: "NO, 12-24" } }, { weeks }).week;
    const text = ({ start, rate }) => `${iso(start).slice(11, 13)}=${rates[rate].amount}`;
    return days.map(({ date, holiday, stretches }) => `${date.slice(5)}${holiday ? "*" : ""} ${stretches.map(text)}`);
  };
  const workday = "00=31.4,06=46.4,22=31.4";
  expect(lines(0)).toEqual([
    ...["21", "22", "23"].map((day) => `12-${day} ${workday}`),
    ...["24*", "25*", "26*", "27"].map((day) => `12-${day} 00=31.4`),
  ]);
  expect(lines(1)[4]).toBe("01-01* 00=31.4");
});

it("the changes to come are those of terms, of a fee's dates and of its months", () => {
  const { changes, terms } = shown({
    tariff: SUBSIDY,
    tariff_changes: [{ valid_from: "2025-10-01", valid_to: "2026-12-31", fixed_price: 0.4 }],
    fees: [
      { ...ELVIA[0], valid_to: "2026-12-31" },
      { ...ELVIA[0], amount: 0.33, valid_from: "2027-01-01" },
      { ...ELVIA[1], months: "nov-mar" },
    ],
  });
  expect(terms).toEqual([
    { key: "fixed_price", value: 40 },
    { key: "vat_percent", value: 25 },
  ]);
  expect(changes).toEqual([
    {
      date: "2027-01-01",
      terms: [
        { key: "fixed_price", from: 40, to: null },
        { key: "subsidy_threshold", from: null, to: 77 },
        { key: "subsidy_share", from: null, to: 90 },
        { key: "subsidy_vat", from: null, to: 25 },
      ],
      fees: [{ name: "Grid", from: 31.4, to: 33 }],
    },
    { date: "2027-04-01", terms: [], fees: [{ name: "Day rate", from: 15, to: null }] },
    { date: "2027-11-01", terms: [], fees: [{ name: "Day rate", from: null, to: 15 }] },
  ]);
});

describe("what looks wrong", () => {
  const night = { name: "Night", amount: 0.314, from: "22:00", to: "06:00" };

  it.each([
    [{ tariff: NORGESPRIS, fees: ELVIA }, []],
    [{}, [{ name: "no_grid_fee" }]],
    [
      { fees: ["nov-mar", "may-oct"].map((months) => ({ ...ELVIA[0], months })) },
      [{ name: "fee_gap", date: "2027-04-01" }],
    ],
    [
      {
        fees: [...ELVIA.map((fee) => ({ ...fee, valid_to: "2026-06-30" })), { ...ELVIA[0], valid_from: "2026-07-01" }],
      },
      [{ name: "fee_ended", fee: "Day rate", date: "2026-06-30" }],
    ],
    [{ fees: [night, ELVIA[1]] }, [{ name: "fee_gap", date: "2026-12-25" }]],
    [{ fees: [{ ...ELVIA[0], valid_to: "2027-06-30" }] }, [{ name: "fee_gap", date: "2027-07-01" }]],
    [
      { fees: [ELVIA[0], { ...ELVIA[0], valid_from: "2027-01-01" }] },
      [{ name: "fee_twice", fee: "Grid", date: "2027-01-01" }],
    ],
    [
      { fees: [ELVIA[0], { ...ELVIA[1], valid_to: "2026-06-30" }] },
      [{ name: "fee_ended", fee: "Day rate", date: "2026-06-30" }],
    ],
    [{ fees: ELVIA, tariff: { ...NORGESPRIS, fixed_price: 0 } }, [{ name: "fixed_at_zero" }]],
    [{ fees: ELVIA, tariff: { ...NORGESPRIS, ...SUBSIDY } }, [{ name: "subsidy_unused" }]],
    [{ fees: ELVIA, tariff: { ...SUBSIDY, vat_percent: undefined } }, [{ name: "subsidy_vat", value: 0, found: 25 }]],
  ])("with %j is %j", (options, doubts) => {
    expect(shown(options).doubts).toEqual(doubts);
  });

  it("includes the notices about the tariff, and no others", () => {
    const schedules = [{ name: "Boiler", minutes: 60, from: "22:00", to: "06:00", max_price: 82 }];
    const { notices } = shown({ fees: [{ name: "Grid", amount: 31.4 }], schedules });
    expect(notices).toMatchObject([{ message: expect.stringContaining("write 0.314") }]);
  });

  it("in Germany says whether Tibber's price follows time-variable fees already", () => {
    const plain = pricesAround(NOW);
    const following = plain.map((price) =>
      iso(price.start).slice(11) < "07" ? { ...price, total: price.total - 0.1021 } : price,
    );
    const about = (prices) => pageTariff(viewAt({ now: NOW, prices, options: { fees: [night] } }), 0);
    expect(about(plain)).toMatchObject({ partFollowsClock: false, doubts: [] });
    expect(about(following)).toMatchObject({ partFollowsClock: true, doubts: [{ name: "times_twice" }] });
    expect(shown({}).partFollowsClock).toBeNull();
  });
});

it("is served for a home and a week, and names a bad one", async () => {
  const { ask, world } = await startSite({ options: { fees: [{ name: "Grid", amount: 0.085 }] } });
  const { json } = await ask("api/tariff?home=flat&week=-1");
  expect([json.now.total, json.week.days[0].date]).toEqual([world.state("current_interval_price").state, "2026-01-05"]);
  expect((await ask("api/tariff?home=flat&week=x")).json.error).toMatch(/^week: "x"/);
  expect((await ask("api/tariff?home=hut")).status).toBe(404);
});

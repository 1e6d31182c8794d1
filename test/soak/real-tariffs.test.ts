// A real household's invoices, and real grid operators' price sheets, read by rules that share no code with ours.
import { existsSync, readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import Holidays from "date-holidays";
import { DateTime } from "luxon";
import { describe, expect, it } from "vitest";
import { toQuarters } from "../../src/core/prices/price.ts";
import { sum } from "../../src/core/prices/statistics.ts";
import { withTariff } from "../../src/core/prices/tariff.ts";
import { HOUR_MS, QUARTER_MS } from "../../src/core/time/time.ts";
import { parseOptions } from "../../src/inputs/options/options.ts";
import { ELVIA, NORGESPRIS, OSLO } from "../support/contracts.ts";
import { at, BERLIN, pricesFrom } from "../support/homes.ts";
import { sharedJson, sharedPath, zonePrices } from "../support/shared.ts";

const table = (file) => parse(readFileSync(sharedPath(`household/${file}`)), { columns: true });
const adjusted = (prices, options, timeZone) => withTariff(prices, parseOptions(options).settings, timeZone);

/** The times at which `options` give another rate than `expected` does for that time on the wall clock. */
function wrongTimes(year, options, timeZone, expected) {
  expect(options.fees.length).toBeLessThanOrEqual(4);
  const count = (at(`${year + 1}-01-01`) - at(`${year}-01-01`)) / QUARTER_MS;
  const paid = adjusted(pricesFrom(`${year}-01-01`, Array(count).fill(0)), options, timeZone);
  expect(paid).toHaveLength(35_040);
  return paid.flatMap(({ start, total }) => {
    const time = wallTime(start);
    return Math.abs(total - expected(time)) < 1e-9 ? [] : time.toISO();
  });
}

/** Oslo and Berlin have one clock. */
const times = new Map();
function wallTime(start) {
  if (!times.has(start)) times.set(start, DateTime.fromMillis(start, { zone: BERLIN }));
  return times.get(start);
}

describe.skipIf(!existsSync(sharedPath("household")))("real contracts", () => {
  describe("the invoices of a house near Bergen", () => {
    /** The sum over a month of the kWh times what the tariff adds to a price with 25 % VAT. */
    function invoiced(month, options) {
      const rows = table("bergen-hourly.csv").filter(({ starts_at }) => starts_at.startsWith(month));
      const hours = rows.map(({ starts_at, kwh, spot_nok_ex_vat: spot }) => {
        const [start, energy] = [Date.parse(starts_at), spot ? Number(spot) : null];
        return { start, end: start + HOUR_MS, kwh: Number(kwh), energy, total: 1.25 * energy, tax: null, level: null };
      });
      const used = toQuarters(options.fees ? hours : hours.filter(({ energy }) => energy !== null));
      return sum(
        adjusted(used, options, OSLO).map(({ total }, index) => ((total - used[index].total) * used[index].kwh) / 4),
      );
    }
    const dayRate = { ...ELVIA[1], amount: 1 };

    const atDayRate = (month, holidays, days = "workdays") =>
      invoiced(month, { fees: [{ ...dayRate, days }], tariff: { holidays } });

    it("has the kWh at the day rate only with the operator's holidays", () => {
      expect(atDayRate("2025-12", "NO, 12-24, 12-31")).toBeCloseTo(667.45, 2);
      expect(atDayRate("2025-12", "NO")).toBeCloseTo(760.24, 2);
      expect(atDayRate("2026-04", "NO, 12-24, 12-31")).toBeCloseTo(620.86, 2);
      expect(atDayRate("2026-04", "NO", "mon-fri")).toBeCloseTo(724.38, 2);
    });

    it("in April 2026 gets 1,430.81 NOK from Norgespris", () => {
      expect(invoiced("2026-04", { tariff: NORGESPRIS })).toBeCloseTo(-1430.81, 2);
    });
  });

  it.each(["bkk", "lnett", "arva", "lede", "tensio-ts", "elvia", "glitre"])("%s is right all through 2026", (id) => {
    const { grunnpris, unntak: [higher] = [] } = sharedJson("household/norwegian-grid-tariffs.json")[id].energiledd;
    const [first, last] = higher?.timer.split("-").map(Number) ?? [];
    const fees = [{ name: "Grid", amount: grunnpris / 100 }];
    if (higher) {
      const [amount, days] = [(higher.pris - grunnpris) / 100, higher.dager && "workdays"];
      fees.push({ name: "Day", amount, from: `${first}:00`, to: `${last + 1}:00`, days });
    }
    const free = new Holidays("NO", { types: ["public"] }).getHolidays(2026).map(({ date }) => date.slice(0, 10));
    const expected = (time) => {
      const counts = !higher?.dager || (time.weekday <= 5 && !free.includes(time.toISODate()));
      return (counts && first <= time.hour && time.hour <= last ? higher.pris : grunnpris) / 100;
    };
    expect(wrongTimes(2026, { fees }, OSLO, expected)).toEqual([]);
  });

  it.each(["Westnetz", "Netze BW", "Bayernwerk", "Stromnetz Berlin"])(
    "%s is right all through 2026 and 2027",
    (name) => {
      const sheets = table("german-module-3.csv").filter(({ operator }) => operator === name);
      const above = (sheet, band) => ((sheet[`${band}_ct_net`] - sheet.st_ct_net) * 1.19) / 100;
      const fees = sheets.flatMap((sheet) =>
        ["nt", "ht"].map((band) => {
          const [from, to] = sheet[`${band}_times`].split("-");
          const dates = { valid_from: `${sheet.year}-01-01`, valid_to: `${sheet.year}-12-31` };
          return {
            name: band,
            amount: above(sheet, band),
            from,
            to,
            ...dates,
            months: /\w+-\w+/.exec(sheet.months)?.[0],
          };
        }),
      );
      expect(sheets).toHaveLength(2);
      for (const sheet of sheets) {
        const expected = ({ month, hour, minute }) => {
          const clock = [hour, minute].map((part) => String(part).padStart(2, "0")).join(":");
          const band = ["nt", "ht"].find((each) => {
            const [from, to] = sheet[`${each}_times`].split("-");
            return from < to ? from <= clock && clock < to : from <= clock || clock < to;
          });
          return band && (sheet.months !== "apr-sep" || (month >= 4 && month <= 9)) ? above(sheet, band) : 0;
        };
        expect(wrongTimes(Number(sheet.year), { fees }, BERLIN, expected)).toEqual([]);
      }
    },
  );

  it.each([
    ["DE-LU", 19],
    ["NL", 21],
    ["SE3", 25],
    ["NO4", 0],
  ])("a fixed price with two rates has two prices in every week of %s", (zone, vat_percent) => {
    const { prices, timeZone } = zonePrices(zone);
    const seen = new Set();
    for (let from = 0; from + 672 < prices.length; from += 288) {
      const options = { tariff: { fixed_price: 0.4, vat_percent }, fees: ELVIA };
      for (const { total } of adjusted(prices.slice(from, from + 672), options, timeZone)) seen.add(total);
    }
    expect(seen.size).toBe(2);
  });
});

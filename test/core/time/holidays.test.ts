import { readFileSync } from "node:fs";
import Holidays from "date-holidays";
import { expect, it } from "vitest";
import { feesAt } from "../../../src/core/prices/fees.ts";
import { sum } from "../../../src/core/prices/statistics.ts";
import { HOLIDAY_COUNTRIES, holidayRules, isHoliday } from "../../../src/core/time/holidays.ts";
import { DAY_MS } from "../../../src/core/time/time.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { BERLIN, iso } from "../../support/homes.ts";
import { scheduledHome } from "../../support/scheduled-home.ts";
import { hasShared, sharedPath } from "../../support/shared.ts";

const datesOf = (year) =>
  Array.from({ length: 366 }, (_, day) => new Date(Date.UTC(year, 0) + day * DAY_MS).toISOString().slice(0, 10)).filter(
    (date) => date.startsWith(year),
  );

it.each(HOLIDAY_COUNTRIES)("has the public holidays that date-holidays lists for %s, by its time zone", (country) => {
  const theirs = new Holidays(country);
  const [timeZone] = theirs.getTimezones();
  for (let year = 2025; year <= 2040; year++) {
    const listed = theirs.getHolidays(year).flatMap(({ type, date }) => (type === "public" ? date.slice(0, 10) : []));
    expect(datesOf(year).filter((date) => isHoliday(date, { timeZone }))).toEqual([...new Set(listed)]);
  }
});

it("takes a list without a country alone, and knows no holidays of other countries", () => {
  const calendar = { timeZone: BERLIN, holidays: ["12-24", "2026-05-15", "easter-48", "2027-01-02"] };
  expect(datesOf(2026).filter((date) => isHoliday(date, calendar))).toEqual(["2026-02-16", "2026-05-15", "2026-12-24"]);
  expect(holidayRules({ timeZone: "Europe/Lisbon" })).toBeUndefined();
});

it.skipIf(!hasShared).each([
  ["2025-12", 667.42],
  ["2026-04", 620.83],
])("finds the kWh at the day rate of a real invoice for %s", (month, invoiced) => {
  const { tariff, fees } = parseOptions({
    tariff: { holidays: "NO, 12-24, 12-31" },
    fees: [{ name: "Day", amount: 1, from: "06:00", to: "22:00", days: "workdays" }],
  }).settings;
  const hours = readFileSync(sharedPath("household/bergen-hourly.csv"), "utf8")
    .split("\n")
    .filter((line) => line.startsWith(month))
    .map((line) => line.split(","));
  const calendar = { timeZone: "Europe/Oslo", holidays: tariff.holidays };
  expect(sum(hours.map(([time, kwh]) => kwh * feesAt(fees, Date.parse(time), calendar)))).toBeCloseTo(invoiced, 1);
});

it.each([
  ["workdays", undefined, "2026-12-28"],
  ["workdays", "12-24", "2026-12-25"],
  ["sat,sun,holidays", undefined, "2026-12-25"],
  ["holidays", "easter", "2027-03-28"],
])("opens a schedule for %s, with the holidays %s, on %s", (days, holidays, date) => {
  const schedules = [{ name: "Pump", minutes: 60, from: "08:00", to: "18:00", days }];
  const { window } = scheduledHome({ schedules, tariff: { holidays } }).at("2026-12-24T20:00");
  expect(iso(window.start).slice(0, 16)).toBe(`${date}T08:00`);
});

it("leaves a schedule for holidays short while none is to come", () => {
  const schedules = [{ name: "Pump", minutes: 60, from: "08:00", to: "18:00", days: "holidays" }];
  expect(scheduledHome({ schedules, tariff: { holidays: "2025-01-01" } }).at("10:00")).toMatchObject({
    on: false,
    status: "short",
    nextStart: null,
  });
});

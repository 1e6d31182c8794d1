import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { parseYaml } from "../../../src/base/text/yaml.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";

const fee = (fields) => parseOptions({ fees: [{ name: "Night", amount: 0.1, ...fields }] }).settings.fees[0];
const typed = (line) => fee(parseYaml(line, "options.yaml"));
/** The Supervisor reads YAML 1.1 and hands over JSON. */
const throughSupervisor = (line) => JSON.parse(JSON.stringify(parse(line, { version: "1.1" })));

describe("a time of day", () => {
  it.each([
    ["6:00", 360],
    ["06:00", 360],
    ["06:00:00", 360],
    ["22:00", 1320],
    ["22:00:00", 1320],
    ['" 6:45 "', 405],
    ['"22.30"', 1350],
    ["0:00", 0],
    ["24:00", 1440],
  ])("reads %s in a YAML file", (text, minutes) => {
    expect(typed(`from: ${text}`).from).toBe(minutes);
  });

  it.each(["23:59", "6:10", "06:00:30", "24:15", "25:00", "10 pm", "22", "22.30", "-1:00"])("refuses %s", (text) => {
    expect(() => typed(`to: ${text}`)).toThrow(
      /^fees\[0\]\.to \(row 1, "Night"\): .+ is not valid; allowed: a time from "00:00" to "24:00" in steps of 15 minutes/,
    );
  });

  it.each([
    ["22:00", 1320],
    ["15:00", 900],
    ["22:00:00", 79_200],
  ])("says why when the Supervisor turns an unquoted %s into %i", (text, number) => {
    expect(throughSupervisor(`from: ${text}`)).toEqual({ from: number });
    for (const from of [number, String(number)]) {
      expect(() => fee({ from })).toThrow(`${JSON.stringify(from)} is not valid`);
      expect(() => fee({ from })).toThrow("in quotes (without them YAML may read 22:00 as the number 1320)");
    }
  });
});

describe("days", () => {
  it.each([
    ["mon-fri", [1, 2, 3, 4, 5]],
    ["Mon - Fri", [1, 2, 3, 4, 5]],
    ["Monday to Friday", [1, 2, 3, 4, 5]],
    ["Mo.–Fr.", [1, 2, 3, 4, 5]],
    ["SAT, SUN", [6, 7]],
    ["sat and sun", [6, 7]],
    ["Sa/Su", [6, 7]],
    ["[sat, sun]", [6, 7]],
    ["fri-mon", [1, 5, 6, 7]],
    ["mon-tues, thurs", [1, 2, 4]],
    ["Workdays", ["workdays"]],
    ["sat,sun,holidays", [6, 7, "holidays"]],
    ["holiday and sat-sun", [6, 7, "holidays"]],
  ])("reads %s", (text, days) => {
    expect(typed(`days: ${text}`).days).toEqual(days);
  });

  it.each([
    "Sa-So",
    "man-fre",
    "1-5",
    "mon-",
    "mon-wed-fri",
    "s",
    "weekdays",
    "sat-holidays",
    "sat to holidays",
    "and",
  ])("refuses %s", (text) => {
    expect(() => typed(`days: ${text}`)).toThrow(
      `fees[0].days (row 1, "Night"): "${text}" is not valid; allowed: English day names`,
    );
  });
});

describe("months", () => {
  it.each([
    ["oct-mar", [1, 2, 3, 10, 11, 12]],
    ["November - January", [1, 11, 12]],
    ["jun, sept.", [6, 9]],
  ])("reads %s", (text, months) => {
    expect(typed(`months: ${text}`).months).toEqual(months);
  });

  it.each(["okt-mar", "ma", "ju", "10-3"])("refuses %s", (text) => {
    expect(() => typed(`months: ${text}`)).toThrow("allowed: English month names");
  });
});

describe("holidays", () => {
  const read = (holidays) => parseOptions({ tariff: { holidays } }).settings.tariff.holidays;

  it.each([
    ["NO, 12-24, 12-31", ["NO", "12-24", "12-31"]],
    ["se; Easter − 3 easter 02-29", ["SE", "easter-3", "easter+0", "02-29"]],
    ["[NO, 2026-12-24]", ["NO", "2026-12-24"]],
    ["NO", ["NO"]],
    ["2026-05-15", ["2026-05-15"]],
  ])("reads %s, also as the Supervisor hands it over", (text, rules) => {
    expect(read(parseYaml(`holidays: ${text}`, "options.yaml").holidays)).toEqual(rules);
    expect(read(throughSupervisor(`holidays: ${text}`).holidays)).toEqual(rules);
  });

  it.each(["XX", "NO, 24-12", "02-30", "easter+", "christmas"])("refuses %s", (text) => {
    expect(() => read(text)).toThrow(`tariff.holidays: "${text}" is not valid; allowed: a list such as`);
  });
});

describe("a date", () => {
  it("is read without quotes, also after the Supervisor made a time of it", () => {
    expect(typed("valid_to: 2026-12-31").valid_to).toBe("2026-12-31");
    expect(fee(throughSupervisor("valid_to: 2026-12-31")).valid_to).toBe("2026-12-31");
  });

  it.each(["31.01.2026", "31.1.2026", "2026/01/31", "2026-1-31", "31/01/2026", "31-01-2026", "1/31/2026"])(
    "reads %s",
    (text) => {
      expect(fee({ valid_from: text }).valid_from).toBe("2026-01-31");
    },
  );

  it("takes the day first where there are dots, and else refuses to guess", () => {
    expect(fee({ valid_from: "01.02.2026" }).valid_from).toBe("2026-02-01");
    expect(() => fee({ valid_from: "01/02/2026" })).toThrow("is ambiguous");
  });

  it.each(["31.12.26", "31.02.2026", "01-02-2026", "2026-02-30", "2026-12-31T12:00:00Z"])("refuses %s", (text) => {
    expect(() => typed(`valid_to: ${text}`)).toThrow("allowed: a date such as 2026-01-31");
  });
});

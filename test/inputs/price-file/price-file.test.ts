import { describe, expect, it } from "vitest";
import { parsePriceFile } from "../../../src/inputs/price-file/price-file.ts";
import { at, iso } from "../../support/homes.ts";

const CLEAN = `starts_at,energy,tax,total,level
2026-01-12T00:00:00+01:00,-0.01,0.2,0.19,VERY_CHEAP
2026-01-12T00:15:00+01:00,0.1,0.2,0.3,NORMAL
`;
const read = (text) => parsePriceFile(text).prices;

it("reads a clean table", () => {
  expect(read(CLEAN)).toEqual([
    { start: at("00:00"), end: at("00:15"), energy: -0.01, tax: 0.2, total: 0.19, level: "VERY_CHEAP" },
    { start: at("00:15"), end: at("00:30"), energy: 0.1, tax: 0.2, total: 0.3, level: "NORMAL" },
  ]);
});

it.each([
  ["semicolons and decimal commas", CLEAN.replaceAll(",", ";").replaceAll(".", ",")],
  ["quoted decimal commas", CLEAN.replace(/(-?\d)\.(\d+)/g, '"$1,$2"')],
  ["tabs", CLEAN.replaceAll(",", "\t")],
  ["spaces around values", CLEAN.replaceAll(",", " , ")],
  [
    "other letter case",
    CLEAN.replace("starts_at", "Starts At").replace("total", "TOTAL").replace("VERY_CHEAP", "Very cheap"),
  ],
  ["empty rows", CLEAN.replaceAll("\n", "\n\n,,,,\n")],
  ["a title line", `Prices, "January"\n\n${CLEAN}`],
  ["a title in brackets", `[Export]\n${CLEAN}`],
  ["rows in reverse, one of them twice", [0, 2, 1, 2].map((index) => CLEAN.split("\n")[index]).join("\n")],
  ["local German dates", CLEAN.replaceAll("2026-01-12T", "12.1.2026 ").replaceAll(":00+01:00", "")],
  ["a typographic minus", CLEAN.replace("-0.01", "−0.01")],
  ["more columns", CLEAN.replaceAll("\n", ",note\n")],
])("reads a table with %s like a clean one", (_form, text) => {
  expect(read(text)).toEqual(read(CLEAN));
});

it("leaves a hole for a row without a total", () => {
  expect(read(CLEAN.replace("0.3,", ","))).toEqual(read(CLEAN).slice(0, 1));
});

it("tells the repeated autumn hour apart without offsets", () => {
  const prices = read("starts_at,total\n2026-10-25 02:00,1\n2026-10-25 02:00,2\n2026-10-25 03:00,3");
  expect(prices.map(({ start }) => iso(start).slice(11))).toEqual([
    "02:00:00+02:00",
    "02:00:00+01:00",
    "03:00:00+01:00",
  ]);
});

it.each([
  ["", "is empty"],
  ['```json\n{"data": {"viewer": {}}}\n```', "must begin with {"],
  ['{"viewer": {"homes": [{"currentSubscription": null}]}}', "no row has a time in startsAt and a number in total"],
  ["time,price", "no header with the columns starts_at and total"],
  ["starts_at,total", "holds no prices"],
  [CLEAN.replace("0.3,", "cheap,"), 'line 3: total "cheap" is not a price'],
  [CLEAN.replaceAll(".", ","), "line 2: more values than columns"],
  [CLEAN.replace("NORMAL", "OK"), 'line 3: level "OK" is none of VERY_CHEAP'],
  [CLEAN.replace("00:15", "00:10"), "is not on a quarter-hour"],
  [CLEAN.replace("00:15", "00:00"), "line 3: a second, different price for 2026-01-12T00:00:00+01:00"],
  ["starts_at,total\n01/02/2026 00:00,1", 'line 2: starts_at "01/02/2026 00:00" is not a time'],
  ['{"data": ', "not valid JSON"],
  ['{"errors": [], "data": null}', "it is an error answer"],
  ["PK\u0003\u0004", "save it as CSV"],
])("names the cause for %j", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

describe("a saved Tibber answer", () => {
  it("gives the first home with prices, in its own zone and currency", () => {
    const today = [0, 15].map((minute) => ({
      startsAt: iso(at("00:00") + minute * 60_000),
      total: 1.5,
      currency: "SEK",
    }));
    const homes = [
      { currentSubscription: null },
      { timeZone: "Europe/Stockholm", currentSubscription: { priceInfo: { today } } },
    ];
    expect(parsePriceFile(JSON.stringify({ data: { viewer: { homes } } }))).toMatchObject({
      timeZone: "Europe/Stockholm",
      currency: "SEK",
      prices: [{ total: 1.5, level: null }, { start: at("00:15") }],
    });
  });
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { priceImage } from "../../../src/api/image/image.ts";
import { HEIGHT, WIDTH } from "../../../src/api/image/style.ts";
import { LANGUAGES } from "../../../src/base/language.ts";
import { LEVELS } from "../../../src/core/prices/levels.ts";
import { DAY_MS, HOUR_MS, MINUTE_MS, QUARTER_MS } from "../../../src/core/time/time.ts";
import { at, pricesAround, pricesFrom, viewAt } from "../../support/homes.ts";

const BOILER = { name: "Boiler", minutes: 120, from: "22:00", to: "07:00" };

const imageAt = (scene, changes = {}) => priceImage({ ...viewAt(scene), ...changes });
const textsOf = (svg) => [...svg.matchAll(/<text.*?<\/text>/g)].map(([text]) => text.replace(/<.*?>/g, ""));
const pathsOf = (svg, classes) =>
  [...svg.matchAll(/<path class="(.*?)" d="(.*?)"/g)]
    .filter(([, own]) => own.endsWith(classes))
    .map(([, , data]) => data);
const xOf = (svg, label) => Number(new RegExp(`x="(\\d+)" y="\\d+">${label}<`).exec(svg)[1]);
const steady = (from, count, price) => pricesFrom(from, Array(count).fill(price));
const schedule = (name, runs, nextStart = null) => ({ name, runs, nextStart });

describe("the picture", () => {
  it("names the price, its level, the next periods, the extremes and a schedule", () => {
    const texts = textsOf(imageAt({ now: "14:20", options: { schedules: [BOILER] } }));
    expect(texts.slice(0, 4)).toEqual([
      "26.36 ct/kWh",
      "● Cheap · 14:15",
      "Best Price until 15:15",
      "Peak Price 17:30–20:45",
    ]);
    expect(texts.slice(4).join("|")).toBe(
      "0|10|20|30|40|18:00|Tomorrow|06:00|12:00|18:00|44.7|9.4|Boiler|starts tomorrow 02:15",
    );
  });

  it("speaks the user's language and unit", () => {
    const options = { language: "de", display: { currency_display_mode: "base" } };
    expect(textsOf(imageAt({ now: "14:20", options }))).toEqual(
      expect.arrayContaining(["0,2636 €/kWh", "● Günstig · 14:15", "Bestpreis bis 15:15", "0,3", "Morgen"]),
    );
  });

  it("puts runs under their hours", () => {
    const runs = [
      { start: at("18:00"), end: at("2026-01-13") },
      { start: at("2026-01-13T06:00"), end: at("2026-01-13T12:00") },
    ];
    const svg = imageAt({ now: "14:20" }, { schedules: [schedule("Pump", runs)] });
    const [a, b, c, d] = ["18:00", "Tomorrow", "06:00", "12:00"].map((label) => xOf(svg, label));
    expect(pathsOf(svg, "run bar")).toEqual([expect.stringMatching(`^M${a} \\d+h${b - a}m${c - b} 0h${d - c}$`)]);
  });

  it("draws negative prices below zero", () => {
    const svg = imageAt({ now: "06:00", prices: [...steady("00:00", 48, -0.1), ...steady("12:00", 48, 0.2)] });
    expect(textsOf(svg)).toEqual(expect.arrayContaining(["−10.00 ct/kWh", "−10", "0", "20", "−10.0", "20.0"]));
    const areas = pathsOf(svg, "area").join("");
    const zero = Number(/^M\d+ (\d+)/.exec(areas)[1]);
    const heights = [...areas.matchAll(/V(\d+)/g)].map(([, y]) => zero - y);
    expect(Math.max(...heights) / Math.min(...heights)).toBeCloseTo(-2, 1);
  });

  it("leaves a hole empty, and says so when it is now", () => {
    const price = { total: 0.3, level: "NORMAL" };
    const svg = imageAt({ now: "10:20", prices: [...steady("00:00", 40, price), ...steady("12:00", 48, price)] });
    expect(textsOf(svg).slice(0, 2)).toEqual(["– ct/kWh", "No price known"]);
    const [line] = pathsOf(svg, "line");
    expect(line.split("M").slice(1)).toEqual([expect.any(String), expect.stringMatching(`^${xOf(svg, "12:00")} `)]);
  });

  it("draws one step for each hourly price", () => {
    const prices = Array.from({ length: 48 }, (_, hour) => {
      const start = at("00:00") + hour * HOUR_MS;
      return { start, end: start + HOUR_MS, total: 0.2 + hour / 100, energy: null, tax: null, level: "NORMAL" };
    });
    const svg = imageAt({ now: "14:30", prices });
    expect(pathsOf(svg, "line").join("").match(/H/g)).toHaveLength(35);
  });

  it("writes no extremes on a flat day", () => {
    const texts = textsOf(imageAt({ now: "09:00", prices: steady("2026-01-09", 500, 0.3) }));
    expect(texts.filter((text) => text.startsWith("30"))).toEqual(["30.00 ct/kWh", "30"]);
  });

  it.each([
    ["2026-03-28T14:00", 5],
    ["2026-10-24T14:00", 7],
  ])("gives the night after %s its %i hours until 06:00", (now, hours) => {
    const svg = imageAt({ now });
    const [midnight, six, noon] = ["Tomorrow", "06:00", "12:00"].map((label) => xOf(svg, label));
    expect((6 * (six - midnight)) / (noon - six)).toBeCloseTo(hours, 0);
  });

  it("leaves out an hour that summer time brings too near the day's name", () => {
    const texts = textsOf(imageAt({ now: "2026-03-28T23:15" }));
    expect(texts.filter((text) => /^(Tomorrow|0\d:00)$/.test(text))).toEqual(["Tomorrow", "08:00"]);
  });

  it("labels the repeated hour once", () => {
    const texts = textsOf(imageAt({ now: "2026-10-25T01:00", prices: [] }));
    expect(texts.filter((text) => /^\d\d:00$/.test(text))).toEqual(["02:00", "04:00"]);
  });

  it("has room for the night's run at 23:50 without tomorrow's prices", () => {
    const prices = pricesAround("12:00").filter(({ start }) => start < at("2026-01-13"));
    const svg = imageAt({ now: "23:50", prices, options: { schedules: [BOILER] } });
    expect(textsOf(svg)).toEqual(expect.arrayContaining(["● Normal · 23:45", "No prices yet", "Boiler"]));
    expect(pathsOf(svg, "run bar")).toHaveLength(1);
  });

  it("has no price axis without prices", () => {
    const texts = textsOf(imageAt({ now: "10:50", prices: [] }));
    expect(texts.filter((text) => !text.endsWith(":00"))).toEqual(["– ct/kWh", "No price known", "No prices yet"]);
  });

  it("ends a period at 24:00 of its own day", () => {
    const view = viewAt({ now: "23:00" });
    const until = (end) => [{ start: at("22:00"), end: at(end) }];
    const periods = { best_price: until("2026-01-13"), peak_price: until("2026-01-14") };
    expect(textsOf(priceImage({ ...view, snapshot: { ...view.snapshot, periods } })).slice(2, 4)).toEqual([
      "Best Price until 24:00",
      "Peak Price until tomorrow 24:00",
    ]);
  });

  it("stands still for a quarter-hour, also while a run's start follows the clock", () => {
    const view = viewAt({ now: "14:15" });
    const images = Array.from({ length: 15 }, (_, minute) => {
      const now = view.now + minute * MINUTE_MS;
      return priceImage({ ...view, now, schedules: [schedule("Car", [{ start: now, end: at("16:00") }], now + 1)] });
    });
    expect(new Set(images).size).toBe(1);
  });

  it("keeps a name as text", () => {
    const svg = imageAt({ now: "14:20" }, { schedules: [schedule("<b>&\0\ud800\u202e🔥", [], at("18:00"))] });
    expect(textsOf(svg)).toContain("&lt;b&gt;&amp;   🔥");
  });

  it("stays within its bounds and has only sound numbers, whatever the prices", () => {
    const price = fc.oneof(
      fc.constantFrom(0, -0, 1e-12, -0.00004, 999_999, null),
      fc.integer({ min: -5000, max: 70_000 }).map((value) => value / 10_000),
    );
    const stretches = fc.array(fc.tuple(fc.constantFrom(1, 4, 24, 100), price), { minLength: 1, maxLength: 6 });
    const property = fc.property(stretches, fc.nat(24 * 60), (pairs, minute) => {
      const cycle = pairs.flatMap(([count, total]) => Array(count).fill(total));
      const totals = Array.from({ length: 288 }, (_, index) => cycle[index % cycle.length]);
      const svg = imageAt({ now: at("00:00") + minute * MINUTE_MS, prices: pricesFrom(at("00:00") - DAY_MS, totals) });
      expect(svg).not.toMatch(/NaN|Infinity|undefined|[MHV "]-\d|−0(\.0+)?[ <]/);
      const largest = (pattern) => Math.max(...[...svg.matchAll(pattern)].map(([, value]) => Number(value)));
      expect(largest(/(?:[MH]|x=")(\d+)/g)).toBeLessThan(WIDTH);
      expect(largest(/(?:V|y=")(\d+)/g)).toBeLessThan(HEIGHT);
    });
    fc.assert(property, { seed: 20_260_112, numRuns: 60 });
  });
});

it.each(LANGUAGES)("stays under 20 KB in %s, with two days of turns and 50 schedules", (language) => {
  const turns = Array.from({ length: 400 }, (_, index) => ({
    total: index % 2 ? 123.4567 : -101.2345,
    level: LEVELS[index % LEVELS.length],
  }));
  const options = { language, rating: { level_gap_tolerance: 0 } };
  const view = viewAt({ now: "2026-10-24T13:00", prices: pricesFrom("2026-10-22", turns), options });
  const everyOther = (shift) =>
    Array.from({ length: 102 }, (_, index) => {
      const start = at("2026-10-23T22:00") + (2 * index + shift) * QUARTER_MS;
      return { start, end: start + QUARTER_MS };
    });
  const svg = priceImage({
    ...view,
    now: at("2026-10-24"),
    snapshot: { ...view.snapshot, periods: { best_price: everyOther(0), peak_price: everyOther(1) } },
    schedules: Array(50).fill(schedule("&".repeat(200), everyOther(0), at("2026-10-25T12:15"))),
  });
  expect(textsOf(svg)).toContainEqual(expect.stringMatching(/\b47 /));
  expect(pathsOf(svg, "line").join("").match(/M/g)).toHaveLength(202);
  expect(Buffer.byteLength(svg)).toBeLessThan(20_000);
});

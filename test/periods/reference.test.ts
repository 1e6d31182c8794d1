import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { dayAt, parseTime, timeOn } from "../../src/prices/calendar.ts";
import { slotAt } from "../../src/prices/slot.ts";
import { mean } from "../../src/prices/statistics.ts";
import { QUARTER_MS } from "../../src/prices/time.ts";
import { viewAt } from "../support/homes.ts";
import { hasShared, sharedJson, sharedPath, ZONES, zonePrices } from "../support/shared.ts";

const KINDS = { best: { key: "best_price", sign: 1, window: 4 }, peak: { key: "peak_price", sign: -1, window: 2 } };

const flagsOf = (ranges, count) =>
  Array.from({ length: count }, (_, at) => ranges.some(([from, to]) => from <= at && at < to));
const countOf = (items, test) => items.filter(test).length;

/** A day's periods as index ranges, seen from the eve, from midnight and from the afternoon. */
function viewsOf(file, date) {
  const day = dayAt(parseTime(date, file.timeZone), file.timeZone);
  const seen = (minutes) => {
    const { snapshot } = viewAt({ ...file, now: timeOn(day, minutes, file.timeZone) });
    const ranges = ({ key }) =>
      snapshot.periods[key]
        .filter(({ start, end }) => start < day.end && end > day.start)
        .map(({ start, end }) => [(start - day.start) / QUARTER_MS, (end - day.start) / QUARTER_MS]);
    return {
      best: ranges(KINDS.best),
      peak: ranges(KINDS.peak),
      totals: snapshot.today.slots.map(({ total }) => total),
    };
  };
  return { eve: seen(13.25 * 60 - 1440), midnight: seen(0), afternoon: seen(13.25 * 60) };
}

function kindMeasures(days, kind) {
  const { sign, window } = KINDS[kind];
  const rows = days.map(({ midnight, theirs }) => {
    const values = midnight.totals.map((total) => sign * total);
    const flags = flagsOf(midnight[kind], values.length);
    const means = values.slice(window - 1).map((_, at) => mean(values.slice(at, at + window)));
    const lowest = Math.min(...values);
    return {
      count: midnight[kind].length,
      hit: means.some((value, at) => value <= Math.min(...means) + 1e-9 && flags.slice(at, at + window).every(Boolean)),
      position: (mean(values.filter((_, at) => flags[at])) - lowest) / (mean(values) - lowest),
      pairs: flagsOf(theirs.midnight[kind], values.length).map((flag, at) => [flags[at], flag]),
    };
  });
  const pairs = rows.flatMap((row) => row.pairs);
  return {
    none: countOf(rows, ({ count }) => count === 0),
    two: countOf(rows, ({ count }) => count >= 2),
    hit: countOf(rows, ({ hit }) => hit),
    position: +mean(rows.filter(({ count }) => count > 0).map(({ position }) => position)).toFixed(3),
    hours: +(countOf(pairs, ([ours]) => ours) / 4 / rows.length).toFixed(2),
    agreement: +((100 * countOf(pairs, ([a, b]) => a === b)) / pairs.length).toFixed(1),
    overlap: +((100 * countOf(pairs, ([a, b]) => a && b)) / countOf(pairs, ([a, b]) => a || b)).toFixed(1),
  };
}

function changeMeasures(days, before, after, index) {
  const flags = (day, view) =>
    String(Object.keys(KINDS).map((kind) => flagsOf(day[view][kind], day.midnight.totals.length)));
  const running = days.flatMap((day) =>
    Object.keys(KINDS).flatMap((kind) =>
      day[before][kind]
        .filter(([from, to]) => from < index && index < to)
        .map(([, end]) => day[after][kind].some(([from, to]) => from <= index && to >= end)),
    ),
  );
  return {
    [`changed_${after}`]: countOf(days, (day) => flags(day, before) !== flags(day, after)),
    [`cut_${after}`]: countOf(running, (kept) => !kept),
    [`running_${after}`]: running.length,
  };
}

describe.skipIf(!hasShared).each(Object.keys(ZONES))("real prices of %s", (zone) => {
  it("give the recorded period measures", () => {
    const recorded = sharedJson(`reference/periods-${zone}.json`);
    const days = Object.entries(recorded.days).map(([date, theirs]) => ({
      theirs,
      ...viewsOf(zonePrices(zone), date),
    }));
    const both = days.flatMap(({ midnight: { best, peak, totals } }) =>
      flagsOf(best, totals.length).filter((flag, at) => flag && flagsOf(peak, totals.length)[at]),
    );
    expect({
      days: days.length,
      best: kindMeasures(days, "best"),
      peak: kindMeasures(days, "peak"),
      both: both.length,
      ...changeMeasures(days, "midnight", "afternoon", 53),
      ...changeMeasures(days, "eve", "midnight", 0),
    }).toEqual(recorded.measures.prototype);
  });

  it("give the recorded differences, ratings and levels", () => {
    const file = zonePrices(zone);
    const rows = readFileSync(sharedPath(`reference/ratings-${zone}.csv`), "utf8")
      .trim()
      .split("\n")
      .slice(1);
    const days = new Map();
    const wrong = rows.filter((row) => {
      const [startsAt, difference, rating, level] = row.trim().split(",");
      const date = startsAt.slice(0, 10);
      // The recording counts 24 wall-clock hours, which is wrong on the day after a clock change.
      if (date === "2025-10-27") return false;
      if (!days.has(date)) days.set(date, viewAt({ ...file, now: parseTime(`${date}T13:15`, file.timeZone) }).snapshot);
      const slot = slotAt(days.get(date).slots, Date.parse(startsAt));
      return Math.abs(slot.difference - difference) > 0.00051 || slot.rating !== rating || slot.level !== level;
    });
    expect(rows.length).toBeGreaterThan(2000);
    expect(wrong).toEqual([]);
  });
});

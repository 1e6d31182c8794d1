import { mean } from "../../src/core/prices/statistics.ts";
import { dayAt, parseTime, timeOn } from "../../src/core/time/calendar.ts";
import { QUARTER_MS } from "../../src/core/time/time.ts";
import { viewAt } from "./homes.ts";

const KINDS = { best: { key: "best_price", sign: 1, window: 4 }, peak: { key: "peak_price", sign: -1, window: 2 } };

const flagsOf = (ranges, count) =>
  Array.from({ length: count }, (_, at) => ranges.some(([from, to]) => from <= at && at < to));
const countOf = (items, test) => items.filter(test).length;

/** A day's periods as index ranges, seen from the eve, from midnight and from the afternoon. */
function viewsOf(file, date, options) {
  const day = dayAt(parseTime(date, file.timeZone), file.timeZone);
  const seen = (minutes) => {
    const { snapshot } = viewAt({ ...file, options, now: timeOn(day, minutes, file.timeZone) });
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
  const rows = days.map(({ midnight }) => {
    const values = midnight.totals.map((total) => sign * total);
    const flags = flagsOf(midnight[kind], values.length);
    const means = values.slice(window - 1).map((_, at) => mean(values.slice(at, at + window)));
    const lowest = Math.min(...values);
    return {
      count: midnight[kind].length,
      hit: means.some((value, at) => value <= Math.min(...means) + 1e-9 && flags.slice(at, at + window).every(Boolean)),
      position: (mean(values.filter((_, at) => flags[at])) - lowest) / (mean(values) - lowest),
      hours: countOf(flags, Boolean) / 4,
    };
  });
  return {
    none: countOf(rows, ({ count }) => count === 0),
    two: countOf(rows, ({ count }) => count >= 2),
    hit: countOf(rows, ({ hit }) => hit),
    position: +mean(rows.filter(({ count }) => count > 0).map(({ position }) => position)).toFixed(3),
    hours: +mean(rows.map(({ hours }) => hours)).toFixed(2),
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

/** How well the periods of these dates are placed, and how often new prices change or cut them. */
export function periodMeasures(file, dates, options = {}) {
  const days = dates.map((date) => viewsOf(file, date, options));
  const both = days.flatMap(({ midnight: { best, peak, totals } }) => {
    const peaks = flagsOf(peak, totals.length);
    return flagsOf(best, totals.length).filter((flag, at) => flag && peaks[at]);
  });
  return {
    days: days.length,
    best: kindMeasures(days, "best"),
    peak: kindMeasures(days, "peak"),
    both: both.length,
    ...changeMeasures(days, "midnight", "afternoon", 53),
    ...changeMeasures(days, "eve", "midnight", 0),
  };
}

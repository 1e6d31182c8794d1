// Solar forecasts, which give energy by the period in steps that differ by provider.
import { dayAt } from "../time/calendar.ts";
import { DAY_MS, floorTo, HOUR_MS, QUARTER_MS, type Span } from "../time/time.ts";
import { hoursOf } from "./model.ts";

export interface SolarPoint {
  readonly time: number;
  readonly wh: number;
}

/** Mean kW by the start of the quarter-hour. Nights may be left out. */
export type SolarCurve = ReadonlyMap<number, number>;

/** No provider has longer periods, so a longer gap is a night. */
const LONGEST_PERIOD_MS = HOUR_MS;
/** A forecast that ends in them, as one by UTC days does, says nothing of that day. */
const SMALL_HOURS_MS = 6 * HOUR_MS;

/**
 * A time is the start of its period, except from Forecast.Solar in older Home Assistants, where it is the end. That
 * shows at sunset, which is no full quarter-hour: a period that starts there has no energy, and never comes last.
 */
const marksEnds = (points: readonly SolarPoint[]) =>
  points.some(({ time, wh }, index) => {
    const next = points[index + 1];
    return time % QUARTER_MS !== 0 && (next ? wh > 0 && next.time - time > LONGEST_PERIOD_MS : points[0]?.wh === 0);
  });

function periodsOf(points: readonly SolarPoint[]): (Span & { readonly wh: number })[] {
  const way = marksEnds(points) ? -1 : 1;
  return points.map(({ time, wh }, index) => {
    const gaps = [way, -way].map((shift) => Math.abs((points[index + shift]?.time ?? Number.NaN) - time));
    const length = gaps.find((gap) => gap <= LONGEST_PERIOD_MS) ?? LONGEST_PERIOD_MS;
    return way > 0 ? { start: time, end: time + length, wh } : { start: time - length, end: time, wh };
  });
}

/** `points` are in any order; of two for one instant the last counts. */
export function solarCurve(points: readonly SolarPoint[]): SolarCurve {
  const distinct = [...new Map(points.map((point) => [point.time, point])).values()].sort((a, b) => a.time - b.time);
  const curve = new Map<number, number>();
  for (const { start, end, wh } of periodsOf(distinct)) {
    const kw = Math.max(0, wh) / 1000 / hoursOf({ start, end });
    for (let quarter = floorTo(start, QUARTER_MS); quarter < end; quarter += QUARTER_MS) {
      const share = (Math.min(end, quarter + QUARTER_MS) - Math.max(start, quarter)) / QUARTER_MS;
      curve.set(quarter, (curve.get(quarter) ?? 0) + kw * share);
    }
  }
  return curve;
}

/**
 * The sum of the curves, as kW by the start of the quarter-hour; undefined unless all still reach today. A day that a
 * curve does not reach is taken to be like its nearest.
 */
export function solarFrom(
  curves: readonly SolarCurve[],
  now: number,
  timeZone: string,
): ((start: number) => number) | undefined {
  const today = dayAt(now, timeZone);
  const current = curves.flatMap((curve) => {
    const quarters = [...curve.keys()];
    const first = quarters.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
    const last = quarters.reduce((a, b) => Math.max(a, b), Number.NEGATIVE_INFINITY) - SMALL_HOURS_MS;
    return last >= today.start ? { curve, start: dayAt(first, timeZone).start, end: dayAt(last, timeZone).end } : [];
  });
  if (current.length === 0 || current.length < curves.length) return undefined;
  return (quarter) =>
    current.reduce((kw, { curve, start, end }) => {
      const daysOn = Math.max(0, Math.ceil((start - quarter) / DAY_MS));
      const daysBack = quarter < end ? 0 : Math.floor((quarter - end) / DAY_MS) + 1;
      return kw + (curve.get(quarter + (daysOn - daysBack) * DAY_MS) ?? 0);
    }, 0);
}

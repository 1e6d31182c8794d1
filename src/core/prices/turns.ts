// The highs and lows that shape a day. Everything here counts in indexes of the day's prices.
import { EPSILON, lowestBy, mean } from "./statistics.ts";

/** The share of the day's range by which a turn must stand out. */
const PROMINENCE = 0.16;

export interface Turn {
  readonly kind: "low" | "high";
  readonly index: number;
  /** Of the smoothed curve. */
  readonly value: number;
}

const meanAround = (values: readonly number[], index: number, reach: number) =>
  mean(values.slice(Math.max(0, index - reach), index + reach + 1));

export const smoothedCurve = (prices: readonly number[]): number[] =>
  prices.map((_, index) => meanAround(prices, index, 2));

/** Lows and highs of a smoothed curve, taking turns. `range` is that of the real prices. */
export function turnsOf(curve: readonly number[], range: number): Turn[] {
  if (range < EPSILON) return [];
  const reach = Math.max(4, Math.floor(curve.length / 8));
  const overall = mean(curve);
  const turns: Turn[] = [];
  curve.forEach((value, index) => {
    const before = curve[index - 1];
    const after = curve[index + 1];
    if (before === undefined || after === undefined) return;
    const isLow = value <= Math.min(before, after) + EPSILON;
    if (!isLow && value < Math.max(before, after) - EPSILON) return;
    const beyond = (other: number) => (isLow ? other - value : value - other);
    if (Math.max(beyond(meanAround(curve, index, reach)), beyond(overall)) < PROMINENCE * range - EPSILON) return;
    const turn: Turn = { kind: isLow ? "low" : "high", index, value };
    const last = turns.at(-1);
    if (last?.kind !== turn.kind) turns.push(turn);
    else if (beyond(last.value) > EPSILON) turns[turns.length - 1] = turn;
  });
  return turns;
}

/** Where the curve is furthest from the straight line between two of its points. */
export function kneeBetween(curve: readonly number[], from: number, to: number): number | undefined {
  const first = curve[from] ?? 0;
  const rise = (curve[to] ?? 0) - first;
  if (to - from < 3 || Math.abs(rise) < EPSILON) return undefined;
  const points = curve.slice(from, to).map((value, steps) => ({
    index: from + steps,
    deviation: Math.abs(value - first - (rise * steps) / (to - from)),
  }));
  const knee = lowestBy(points, ({ deviation }) => -deviation);
  return knee && knee.deviation > EPSILON ? knee.index : undefined;
}

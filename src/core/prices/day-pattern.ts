import { type Phase, phasesOf } from "./phases.ts";
import { round } from "./rounding.ts";
import { type Slot, totalsOf } from "./slot.ts";
import { coefficientOfVariation, EPSILON, lowestBy } from "./statistics.ts";
import { kneeBetween, smoothedCurve, type Turn, turnsOf } from "./turns.ts";

export type Pattern = "valley" | "peak" | "double_dip" | "duck_curve" | "flat" | "rising" | "falling" | "mixed";

const LEAST_SLOTS = 4;
const FLAT_VARIATION = 10;

/** Where a valley or a peak begins and ends, as far as the curve shows it. */
interface Knees {
  readonly start: number | undefined;
  readonly end: number | undefined;
}

export interface DayPattern {
  readonly pattern: Pattern;
  /** 0 to 1. */
  readonly confidence: number;
  /** The coefficient of variation, to one decimal. */
  readonly variation: number | null;
  readonly extremeTime?: number;
  readonly valley?: Knees;
  readonly peak?: Knees;
  readonly phases: readonly Phase[];
}

type Verdict = readonly [Pattern, confidence: number];

function withoutTurns(first: number, last: number): Verdict {
  const size = (Math.abs(first) + Math.abs(last)) / 2;
  const rise = size < EPSILON ? 0 : (last - first) / size;
  if (Math.abs(rise) <= 0.05 + EPSILON) return ["mixed", 0.4];
  return [rise > 0 ? "rising" : "falling", Math.min(0.65, 0.4 + Math.abs(rise))];
}

/** `position` runs from 0 to 1 over the day. */
function withOneTurn({ kind }: Turn, position: number): Verdict {
  const centred = 1 - 0.8 * Math.abs(position - 0.5);
  if (kind === "low") return ["valley", centred];
  if (position < 0.25) return ["falling", 0.6];
  return position > 0.75 ? ["rising", 0.6] : ["peak", centred];
}

function byTurns(curve: readonly number[], turns: readonly Turn[]): Verdict {
  const first = curve[0] ?? 0;
  const last = curve.at(-1) ?? 0;
  const [turn] = turns;
  if (!turn) return withoutTurns(first, last);
  if (turns.length === 1) return withOneTurn(turn, turn.index / (curve.length - 1));
  if (turns.length > 3) return ["mixed", 0.5];
  if (turns.length === 3) return [turn.kind === "low" ? "double_dip" : "duck_curve", 0.75];
  if (turn.kind === "high") return turn.value > Math.max(first, last) + EPSILON ? ["peak", 0.65] : ["falling", 0.7];
  return turn.value < Math.min(first, last) - EPSILON ? ["valley", 0.65] : ["rising", 0.7];
}

function landmarks(pattern: Pattern, slots: readonly Slot[], curve: readonly number[], turns: readonly Turn[]) {
  const timeOf = (index: number | undefined) => (index === undefined ? undefined : slots[index]?.start);
  const kneesAround = (centre: number): Knees => ({
    start: timeOf(kneeBetween(curve, 0, centre)),
    end: timeOf(kneeBetween(curve, centre, curve.length - 1)),
  });
  const lowest = lowestBy(turns, ({ value }) => value)?.index;
  switch (pattern) {
    case "valley":
    case "peak": {
      const extreme = lowestBy(slots, ({ total }) => (pattern === "valley" ? total : -total));
      return extreme && { extremeTime: extreme.start, [pattern]: kneesAround(slots.indexOf(extreme)) };
    }
    case "double_dip":
      return { extremeTime: timeOf(lowest) };
    case "duck_curve":
      return { extremeTime: timeOf(lowestBy(turns, ({ value }) => -value)?.index), valley: kneesAround(lowest ?? 0) };
    default:
      return undefined;
  }
}

/** The shape of one day's slots. Null for too few to have one. */
export function dayPattern(slots: readonly Slot[]): DayPattern | null {
  if (slots.length < LEAST_SLOTS) return null;
  const prices = totalsOf(slots);
  const range = Math.max(...prices) - Math.min(...prices);
  const curve = smoothedCurve(prices);
  const turns = turnsOf(curve, range);
  const variation = round(coefficientOfVariation(prices), 1);
  const [pattern, confidence]: Verdict =
    variation !== null && variation <= FLAT_VARIATION
      ? ["flat", Math.max(0.5, 1 - variation / FLAT_VARIATION)]
      : byTurns(curve, turns);
  return {
    pattern,
    confidence,
    variation,
    ...landmarks(pattern, slots, curve, turns),
    phases: phasesOf(slots, turns, range),
  };
}

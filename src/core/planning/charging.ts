import { lowestBy, sum } from "../prices/statistics.ts";
import { allowedSurplus, type ChargingProblem, type Obstacle, obstacleTo } from "./charging-problem.ts";
import { type Budget, searchCharging } from "./charging-search.ts";

export interface ChargingPlan {
  /** By position; 0 where the charger is off. */
  readonly watts: readonly number[];
  /** False if the problem was too large for the exact search. The plan keeps the constraints all the same. */
  readonly optimal: boolean;
}

const EXACT_MOVES = 10_000_000;
const COARSE_MOVES = 3_000_000;
const unlimited = () => ({ moves: Number.POSITIVE_INFINITY });

/** The problem with power in `levels` equal parts of the top power. Any slots that solve it can solve the real one. */
function coarsened(problem: ChargingProblem, levels: number): ChargingProblem {
  const inParts = (amount: number) => Math.ceil((amount * levels) / problem.power.top);
  return {
    ...problem,
    power: { min: inParts(problem.power.min), top: levels, steps: levels === 1 ? [1] : null },
    energy: inParts(problem.energy),
    dueEnergy: inParts(problem.dueEnergy),
  };
}

/** Starts the slots that `sketch` uses at the least power, and raises the cheapest until each target is met. */
function withRealPower(problem: ChargingProblem, sketch: readonly number[]): number[] {
  const { grid, power, energy, dueEnergy, deadline } = problem;
  const watts = sketch.map((parts) => (parts > 0 ? power.min : 0));
  const cheapestFirst = [...watts.keys()].filter((at) => watts[at]).sort((a, b) => (grid[a] ?? 0) - (grid[b] ?? 0));
  const raise = (target: number, end: number) => {
    for (const position of cheapestFirst.filter((at) => at < end)) {
      const wanted = (watts[position] ?? 0) + Math.max(0, target - sum(watts.slice(0, end)));
      watts[position] = Math.min(power.top, power.steps?.find((step) => step >= wanted) ?? wanted);
    }
  };
  raise(dueEnergy, deadline);
  raise(energy, watts.length);
  return watts;
}

/** Choices of slots, from the one that is likely cheapest to the one that is likely to buy the least. */
function* sketches(problem: ChargingProblem): Generator<number[] | null> {
  const budget = { moves: COARSE_MOVES };
  for (const levels of [16, 8, 4, 2]) yield searchCharging(coarsened(problem, levels), budget);
  const fewest = coarsened(problem, 1);
  yield searchCharging(fewest, unlimited());
  // Each slot after the deadline adds the least power on top of what was due, so only so many fit without a surplus.
  const lateSlots = Math.floor((problem.energy - problem.dueEnergy) / problem.power.min);
  const early = { ...fewest, dueEnergy: Math.max(fewest.dueEnergy, fewest.energy - lateSlots) };
  if (!obstacleTo(early)) yield searchCharging(early, unlimited());
}

function approximate(problem: ChargingProblem): number[] {
  const plans: number[][] = [];
  for (const sketch of sketches(problem)) {
    if (!sketch) continue;
    const watts = withRealPower(problem, sketch);
    if (sum(watts) <= problem.energy + allowedSurplus(problem.power)) return watts;
    plans.push(watts);
  }
  const leanest = lowestBy(plans, sum);
  if (!leanest) throw new Error("A charging problem without an obstacle has no plan at top power");
  return leanest;
}

function exactly(problem: ChargingProblem, budget: Budget): number[] | null {
  const plan = searchCharging(problem, budget);
  if (plan || problem.maxRuns === Number.POSITIVE_INFINITY) return plan;
  // Counting runs multiplies the work, and the best plan of all may well keep to their limit anyway.
  const free = searchCharging({ ...problem, maxRuns: Number.POSITIVE_INFINITY }, budget);
  const starts = free?.filter((watts, position) => watts > 0 && !free[position - 1]) ?? [];
  return starts.length <= problem.maxRuns ? free : null;
}

/** The cheapest way to buy the energy, or why there is none. `exactMoves` bounds the exact search. */
export function planCharging(problem: ChargingProblem, exactMoves = EXACT_MOVES): ChargingPlan | Obstacle {
  const obstacle = obstacleTo(problem);
  if (obstacle) return obstacle;
  // With a single power the energy axis is no longer than the range, so the search is always small.
  const watts = exactly(problem, problem.power.steps?.length === 1 ? unlimited() : { moves: exactMoves });
  return { watts: watts ?? approximate(problem), optimal: watts !== null };
}

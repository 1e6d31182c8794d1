import { sum } from "../prices/statistics.ts";
import { chargeAlong, type Stage } from "./charging-moves.ts";
import { allowedSurplus, type ChargingProblem, stretchesOf } from "./charging-problem.ts";
import { type EnergyAxis, energyAxis, placeOf } from "./energy-axis.ts";
import { BARRED, positionsFrom } from "./grid.ts";
import { type RunState, runStates } from "./run-states.ts";

/** How many moves searches may still try. Each takes a few nanoseconds and at most two bytes. */
export interface Budget {
  moves: number;
}

/** The costs of one slot, over all states and places, are held twice in 8 bytes each. */
const MAX_COSTS = 400_000;
const MAX_STRIDE = 0xffff;
/** Finding the best of all continuous powers takes as long as trying this many steps. */
const CONTINUOUS_MOVES = 1.5;

interface PlacedStage extends Stage {
  readonly position: number;
  /** The next slot cannot be used, so a run must end here. */
  readonly last: boolean;
}

const widthOf = ({ before }: Stage) => Math.max(0, before.to - before.from);

/** Each band holds what can have been bought by then and still lets both targets be met. That enforces the deadline. */
function stagesOf(problem: ChargingProblem, axis: EnergyAxis): PlacedStage[] {
  const { grid, power, energy, dueEnergy, deadline } = problem;
  const usable = stretchesOf(problem).flatMap(({ start, length }) => positionsFrom(start, length));
  const due = usable.filter((position) => position < deadline).length;
  const bandAfter = (slots: number) => ({
    from: placeOf(
      axis,
      Math.max(energy - (usable.length - slots) * power.top, dueEnergy - Math.max(0, due - slots) * power.top),
    ),
    to: placeOf(axis, slots * power.top + 1),
  });
  return usable.map((position, index) => ({
    position,
    price: grid[position] ?? BARRED,
    last: usable[index + 1] !== position + 1,
    before: bandAfter(index),
    after: bandAfter(index + 1),
  }));
}

function stateAfter(states: readonly RunState[], state: number, charges: boolean, { last }: PlacedStage) {
  const next = states[state]?.[charges ? "afterCharging" : "afterResting"] ?? null;
  return last && next !== null ? (states[next]?.afterResting ?? null) : next;
}

/** Goes backwards through the slots, noting the best move in each state and place, then follows those moves. */
function search(problem: ChargingProblem, axis: EnergyAxis, stages: PlacedStage[], states: RunState[]) {
  const charge = chargeAlong(axis, problem.power);
  const moves = new Uint16Array(sum(stages.map(widthOf)) * states.length);
  let costs = states.map(() => new Float64Array(axis.values.length));
  let later = states.map(() => new Float64Array(axis.values.length));
  let offset = moves.length;
  for (const stage of stages.toReversed()) {
    [costs, later] = [later, costs];
    const { before, after } = stage;
    offset -= widthOf(stage) * states.length;
    costs.forEach((own, state) => {
      const [rested, charged] = [false, true].map((charges) => {
        const next = stateAfter(states, state, charges, stage);
        return next === null ? undefined : later[next];
      });
      own.fill(BARRED, before.from, before.to);
      if (rested) own.set(rested.subarray(after.from, before.to), after.from);
      if (charged) charge(stage, charged, own, moves, offset + state * widthOf(stage) - before.from);
    });
  }
  if (costs[0]?.[0] === BARRED) return null;

  const watts = new Array<number>(problem.grid.length).fill(0);
  let [state, place] = [0, 0];
  for (const stage of stages) {
    const move = moves[offset + state * widthOf(stage) + place - stage.before.from] ?? 0;
    watts[stage.position] = (axis.values[place + move] ?? 0) - (axis.values[place] ?? 0);
    place += move;
    state = stateAfter(states, state, move > 0, stage) ?? 0;
    offset += widthOf(stage) * states.length;
  }
  return watts;
}

/** The cheapest plan that buys no more than `ceiling`. */
function cheapestUpTo(problem: ChargingProblem, ceiling: number, budget: Budget): number[] | "none" | "too_large" {
  const { power, minRun, maxRuns } = problem;
  const lengths = stretchesOf(problem).map(({ length }) => length);
  const runsThatFit = sum(lengths.map((length) => Math.floor((length + 1) / (minRun + 1))));
  const mostRuns = Math.min(runsThatFit, Math.floor(ceiling / (minRun * power.min)));
  const states = runStates(minRun, maxRuns < mostRuns ? maxRuns : Number.POSITIVE_INFINITY);

  const axis = energyAxis(problem, sum(lengths), ceiling, MAX_COSTS / states.length);
  if (!axis || (axis.strides?.at(-1) ?? axis.values.length) > MAX_STRIDE) return "too_large";
  const stages = stagesOf(problem, axis);
  const moves = sum(stages.map(widthOf)) * states.length * (axis.strides?.length ?? CONTINUOUS_MOVES);
  if (moves > budget.moves) return "too_large";
  budget.moves -= moves;
  return search(problem, axis, stages, states) ?? "none";
}

/**
 * The watts at each position of the cheapest plan, or null if finding it would exceed the budget. A tie goes to the
 * plan that buys its energy earliest. There must be no obstacle to the problem.
 */
export function searchCharging(problem: ChargingProblem, budget: Budget): number[] | null {
  const { grid, power, energy, minRun } = problem;
  const unavoidable = Math.max(Math.ceil(energy / power.top), minRun) * power.min;
  let plan = cheapestUpTo(problem, Math.max(energy + allowedSurplus(power), unavoidable), budget);
  if (plan === "none") {
    // At one price for all slots, the cheapest plan is the one with the least surplus.
    const flat = Array.from(grid, (price) => (price === BARRED ? BARRED : 1));
    const leanest = cheapestUpTo({ ...problem, grid: flat }, energy + minRun * power.top, budget);
    if (Array.isArray(leanest)) plan = cheapestUpTo(problem, sum(leanest), budget);
  }
  return Array.isArray(plan) ? plan : null;
}

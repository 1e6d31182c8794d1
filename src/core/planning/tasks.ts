import { blockCosts, type Load } from "./block.ts";
import { BARRED, type Grid, positionsFrom } from "./grid.ts";

export interface TaskRules {
  /** Free slots between two tasks. */
  readonly gap: number;
  /** Keep the given order, and leave out only tasks at its end. */
  readonly sequential: boolean;
}

export interface Placement {
  /** An index into the loads. */
  readonly task: number;
  readonly positions: readonly number[];
}

/** Whether `a` is the first to use a slot that the other leaves free. */
function isEarlier(a: readonly Placement[], b: readonly Placement[]): boolean {
  const others = b.flatMap(({ positions }) => positions);
  const own = a.flatMap(({ positions }) => positions);
  const first = own.findIndex((position, index) => position !== others[index]);
  return (own[first] ?? BARRED) < (others[first] ?? BARRED);
}

/**
 * Gives as many loads as possible a block of their own, at the least total cost, and returns them by start. A tie goes
 * to the earliest slots, then to the task listed first. The work doubles with each task.
 */
export function placeTasks(grid: Grid, loads: readonly Load[], { gap, sequential }: TaskRules): Placement[] {
  const tasks = loads.map((load, task) => ({ task, length: load.length, costs: blockCosts(grid, load) }));
  // A state is position × sets + the bits of the tasks placed so far.
  const sets = 1 << tasks.length;
  const end = grid.length * sets;
  const mostPlaced = new Uint8Array(end + sets);
  const leastCost = new Float64Array(end + sets);

  /** Calls `visit` for each task that can start in a state, with the best outcome if it does. */
  function eachStart(state: number, visit: (task: number, next: number, placed: number, cost: number) => void) {
    const position = Math.floor(state / sets);
    const done = state % sets;
    for (const { task, length, costs } of tasks) {
      const bit = 1 << task;
      const cost = costs[position] ?? BARRED;
      if (cost === BARRED || (sequential ? done !== bit - 1 : (done & bit) > 0)) continue;
      const next = Math.min(position + length + gap, grid.length) * sets + done + bit;
      visit(task, next, 1 + (mostPlaced[next] ?? 0), cost + (leastCost[next] ?? 0));
    }
  }

  let state = end;
  const keepBetter = (_task: number, _next: number, placed: number, cost: number) => {
    const most = mostPlaced[state] ?? 0;
    if (placed < most || (placed === most && cost >= (leastCost[state] ?? 0))) return;
    mostPlaced[state] = placed;
    leastCost[state] = cost;
  };
  while (--state >= 0) {
    mostPlaced[state] = mostPlaced[state + sets] ?? 0;
    leastCost[state] = leastCost[state + sets] ?? 0;
    eachStart(state, keepBetter);
  }

  function earliestFrom(first: number): Placement[] {
    let best: Placement[] = [];
    for (let at = first; at < end && best.length === 0; at += sets) {
      eachStart(at, (task, next, placed, cost) => {
        if (placed !== mostPlaced[at] || cost !== leastCost[at]) return;
        const positions = positionsFrom(Math.floor(at / sets), loads[task]?.length ?? 0);
        const plan = [{ task, positions }, ...earliestFrom(next)];
        if (isEarlier(plan, best)) best = plan;
      });
    }
    return best;
  }
  return earliestFrom(0);
}

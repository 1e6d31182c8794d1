// All the ways in which one job can go through its grid, as a graph.
import { BARRED } from "./grid.ts";
import { pausesFreely } from "./quick-slots.ts";
import { isBetter, lackOf, type Score, type SharedJob } from "./sharing.ts";
import type { SlotProblem } from "./slots.ts";

/** Where a job stands before a slot. Its score is the best that the job could still reach alone from here on. */
export interface JobStage extends Score {
  /** Tells the stages before one slot apart. */
  readonly id: number;
  /** Slots still to take. */
  readonly left: number;
  /** The best first. */
  readonly moves: readonly Move[];
}

/** Its score is that of the slot and of the stage after it. */
interface Move extends Score {
  readonly on: boolean;
  readonly to: JobStage;
}

const longestPause = (problem: SlotProblem) => (pausesFreely(problem) ? 0 : problem.maxGap);
const phasesOf = (problem: SlotProblem) => longestPause(problem) + problem.minRun + 1;

/** No job has more stages. */
export const mostStages = ({ problem }: SharedJob): number =>
  (problem.grid.length + 1) * (problem.load.length + 1) * phasesOf(problem);

/** The stage before the job's first slot. */
export function firstStage({ kw, problem }: SharedJob): JobStage | null {
  const { grid, load, minRun, maxGap, single, running, paused } = problem;
  const [longest, phases] = [longestPause(problem), phasesOf(problem)];
  const known = new Map<number, JobStage | null>();

  /** `phase` is the length of the run that is on, or less than 1 by that of the pause, each as far as it matters. */
  function movesFrom(slot: number, left: number, phase: number): Move[] {
    const price = grid[slot] ?? BARRED;
    const mayRun = left > 0 && price !== BARRED && (!single || phase > 0 || (!running && left === load.length));
    const on = mayRun ? stageAt(slot + 1, left - 1, Math.min(minRun, Math.max(0, phase) + 1)) : null;
    const pause = Math.max(0, -phase) + 1;
    const off = phase <= 0 || phase === minRun ? stageAt(slot + 1, left, -Math.min(longest, pause)) : null;
    const moves: Move[] = [];
    if (on) moves.push({ on: true, to: on, lack: on.lack, overrun: on.overrun, cost: on.cost + kw * price });
    if (!off) return moves;
    const move = { on: false, to: off, lack: off.lack, overrun: off.overrun + Number(pause > maxGap), cost: off.cost };
    return moves[0] && isBetter(move, moves[0]) ? [move, ...moves] : [...moves, move];
  }

  /** Null where a run can no longer become long enough. */
  function stageAt(slot: number, left: number, phase: number): JobStage | null {
    const id = left * phases + phase + longest;
    if (slot === grid.length) {
      return phase > 0 && phase < minRun
        ? null
        : { id, left, moves: [], lack: lackOf(problem, left), overrun: 0, cost: 0 };
    }
    const key = id * grid.length + slot;
    let stage = known.get(key);
    if (stage === undefined) {
      const moves = movesFrom(slot, left, phase);
      const [best] = moves;
      stage = best ? { id, left, moves, lack: best.lack, overrun: best.overrun, cost: best.cost } : null;
      known.set(key, stage);
    }
    return stage;
  }

  return stageAt(0, load.length, running ? minRun : -Math.min(longest, paused));
}

// Negotiation: all jobs keep their full time, and overloaded slots get dearer until enough of them have moved away.
import { BARRED } from "./grid.ts";
import { fits, indifferent, type JointPlan, release, type SharedJob, type Sharing } from "./sharing.ts";

interface Bargaining {
  /** The jobs as they choose. */
  readonly jobs: readonly SharedJob[];
  readonly rounds: number;
  /** By how much the toll of an overloaded slot rises in a round. Joining a full slot costs as much on top. */
  readonly rise: (round: number) => number;
}

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

function negotiate(sharing: Sharing, order: readonly number[], { jobs, rounds, rise }: Bargaining): JointPlan | null {
  const plan = [...sharing.alone];
  const free = sharing.freeBeside(plan);
  const tolls = new Float64Array(free.length);
  let raised = 0;
  for (let round = 0; round < rounds; round++) {
    const step = rise(round);
    for (const index of order) {
      const job = jobs[index];
      if (!job || sharing.workLeft <= 0) return null;
      const { kw, first, problem } = job;
      // Every few rounds the jobs that are in nobody's way move too, which may open a gap for another.
      if (round % 4 < 3 && plan[index]?.every((slot) => fits(0, free[first + slot]))) continue;
      release(free, job, plan[index]);
      const grid = new Float64Array(problem.grid);
      for (let slot = 0; slot < grid.length; slot++) {
        const toll = (tolls[first + slot] ?? 0) + (fits(kw, free[first + slot]) ? 0 : step);
        grid[slot] = (grid[slot] ?? BARRED) + Math.ceil(toll);
      }
      plan[index] = sharing.choose({ ...problem, grid });
      release(free, job, plan[index], -1);
    }
    const before = raised;
    for (let slot = 0; slot < free.length; slot++) {
      // Uneven rises keep jobs that are alike from moving in step for ever.
      if (!fits(0, free[slot])) tolls[slot] = (tolls[slot] ?? 0) + step * (0.25 + ((++raised * GOLDEN_RATIO) % 1) / 2);
    }
    sharing.work += free.length;
    if (raised === before) return plan;
  }
  return null;
}

/** The median step between the prices of neighbouring slots that differ, or 1. */
function usualStep({ jobs }: Sharing): number {
  const steps: number[] = [];
  for (const { problem } of jobs.slice(0, 8)) {
    for (let slot = 1; slot < problem.grid.length; slot++) {
      const step = Math.abs((problem.grid[slot] ?? 0) - (problem.grid[slot - 1] ?? 0));
      if (step > 0 && step < BARRED) steps.push(step);
    }
  }
  return new Float64Array(steps).sort()[steps.length >> 1] ?? 1;
}

/** Tolls begin below the differences in price, so that the job that loses least moves first. Null if it fails. */
export function negotiateCheaply(sharing: Sharing, order: readonly number[]): JointPlan | null {
  const first = usualStep(sharing) / 4;
  return negotiate(sharing, order, { jobs: sharing.jobs, rounds: 40, rise: (round) => first * 1.25 ** round });
}

/** Prices and pauses do not count. Null if it fails. */
export const negotiateTime = (sharing: Sharing, order: readonly number[]): JointPlan | null =>
  negotiate(sharing, order, { jobs: sharing.jobs.map(indifferent), rounds: 100 * order.length, rise: () => 100 });

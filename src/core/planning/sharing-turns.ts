// Joint plans from jobs that take turns, each choosing its best slots in the room that the others leave.
import { blockCosts } from "./block.ts";
import { BARRED, positionsFrom } from "./grid.ts";
import { fits, isBetter, type JointPlan, release, type SharedJob, type Sharing, within } from "./sharing.ts";

/** A job's index, and the most slots that it may take. */
type JobTurn = readonly [index: number, count?: number];

/** Whether a job's own optimum fits in `free`. */
function isUndisturbed({ jobs, alone }: Sharing, index: number, free: Float64Array): boolean {
  const { kw = 0, first = 0 } = jobs[index] ?? {};
  return alone[index]?.every((slot) => fits(kw, free[first + slot])) ?? true;
}

/** The jobs of `turns` give up their slots and choose again, one after the other. */
function replanned(sharing: Sharing, plan: JointPlan, turns: readonly JobTurn[]): JointPlan {
  const next = [...plan];
  for (const [index] of turns) next[index] = [];
  const free = sharing.freeBeside(next);
  for (const [index, count = Number.POSITIVE_INFINITY] of turns) {
    const job = sharing.jobs[index];
    const own = sharing.alone[index];
    if (!job || !own) continue;
    const undisturbed = count >= own.length && isUndisturbed(sharing, index, free);
    next[index] = undisturbed ? own : sharing.choose(within(job, free, count));
    release(free, job, next[index], -1);
  }
  return next;
}

/** A running job first, so that a tie does not interrupt it; then blocks, which are hard to place; then the largest. */
export function usualOrder({ jobs }: Sharing): number[] {
  const byRank = (a: SharedJob, b: SharedJob) =>
    Number(b.problem.running) - Number(a.problem.running) ||
    Number(b.problem.single) - Number(a.problem.single) ||
    b.kw - a.kw;
  return [...jobs.entries()].sort(([, a], [, b]) => byRank(a, b)).map(([index]) => index);
}

/** Each job takes `share` of its time at most, though no less than a shortest run. */
export function inTurn(sharing: Sharing, order: readonly number[], share = 1): JointPlan {
  const quotas = sharing.jobs.map(({ problem }) => Math.max(problem.minRun, Math.floor(problem.load.length * share)));
  return replanned(
    sharing,
    sharing.best,
    order.map((index) => [index, quotas[index]]),
  );
}

function neediestFirst({ alone }: Sharing, plan: JointPlan): number[] {
  const shareOf = (index: number) => (plan[index]?.length ?? 0) / (alone[index]?.length || 1);
  return [...plan.keys()].sort((a, b) => shareOf(a) - shareOf(b));
}

/** Lets each job choose once more beside the others, the neediest first. None is worse off for it. */
export function settled(sharing: Sharing, start: JointPlan): JointPlan {
  let plan = start;
  for (const index of neediestFirst(sharing, start)) {
    if (plan[index] === sharing.alone[index]) continue;
    // With no work left, a job can still take its own optimum.
    const mayChoose = sharing.workLeft > 0 || isUndisturbed(sharing, index, sharing.freeBeside(plan.with(index, [])));
    if (mayChoose) plan = replanned(sharing, plan, [[index]]);
  }
  return plan;
}

const overlap = (a: SharedJob, b: SharedJob) =>
  a.first < b.first + b.problem.grid.length && b.first < a.first + a.problem.grid.length;

/** Each way for a job to choose before one other. One that lacks time also tries taking only a part of what it lacks. */
function* exchangesFor(sharing: Sharing, plan: JointPlan, index: number): Generator<JobTurn[]> {
  const job = sharing.jobs[index];
  if (!job) return;
  const has = plan[index]?.length ?? 0;
  const { load, minRun } = job.problem;
  const counts = new Set([load.length]);
  for (let more = (load.length - has) >> 1; more > 0; more >>= 1) counts.add(Math.max(minRun, has + more));
  for (const other of neediestFirst(sharing, plan).reverse()) {
    const rival = sharing.jobs[other];
    if (other === index || !rival || !overlap(job, rival)) continue;
    for (const count of counts) yield [[index, count], [other]];
  }
}

/** Offers `start` after exchanges between two jobs, made for as long as one helps. */
export function polish(sharing: Sharing, start: JointPlan): void {
  let plan = settled(sharing, start);
  let score = sharing.scoreOf(plan);
  for (let before: JointPlan | undefined; before !== plan; ) {
    before = plan;
    for (const index of neediestFirst(sharing, plan)) {
      for (const turns of exchangesFor(sharing, plan, index)) {
        if (sharing.workLeft <= 0 || plan[index] === sharing.alone[index]) break;
        const next = replanned(sharing, plan, turns);
        const nextScore = sharing.scoreOf(next);
        if (!isBetter(nextScore, score)) continue;
        [plan, score] = [next, nextScore];
        break;
      }
    }
  }
  sharing.offer(plan);
}

const leftOut = (plan: JointPlan) => plan.filter((slots) => slots.length === 0).length;

/** Looks for the largest share of their time that all jobs can have, and hands out what is left after each try. */
export function ration(sharing: Sharing, order: readonly number[], supply: number): void {
  for (let share = supply, step = supply / 4; step >= 1 / 64 && sharing.goesOn; step /= 2) {
    const plan = inTurn(sharing, order, share);
    const met = plan.every((slots, index) => slots.length >= Math.floor((sharing.alone[index]?.length ?? 0) * share));
    // Too large a share leaves the last jobs nothing, and there may be no work left to mend that.
    if (leftOut(plan) <= leftOut(sharing.best)) sharing.offer(settled(sharing, plan));
    if (met && share === supply) return;
    share += met ? step : -step;
  }
}

/** Tries other orders: each job first, with the rest forwards and backwards. For three jobs those are all. */
export function reorder(sharing: Sharing, order: readonly number[]): void {
  for (const each of [order.toReversed(), order]) {
    for (let shift = 0; shift < each.length && sharing.goesOn; shift++) {
      sharing.offer(inTurn(sharing, [...each.slice(shift), ...each.slice(0, shift)]));
    }
  }
}

/**
 * Puts each block at each of its starts, and lets the others choose around it. So light jobs come to share the time
 * that a heavy one cannot use anyway, which no exchange between two finds.
 */
export function slideBlocks(sharing: Sharing, order: readonly number[]): void {
  for (const [index, { problem }] of sharing.jobs.entries()) {
    if (!problem.single || problem.running || problem.load.length === 0) continue;
    const others = order.filter((other) => other !== index).map((other): JobTurn => [other]);
    const starts = [...blockCosts(problem.grid, problem.load).entries()].filter(([, cost]) => cost !== BARRED);
    sharing.work += problem.grid.length * problem.load.length;
    for (const [start] of starts.sort(([, a], [, b]) => a - b)) {
      if (!sharing.goesOn) return;
      sharing.offer(replanned(sharing, sharing.best.with(index, positionsFrom(start, problem.load.length)), others));
    }
  }
}

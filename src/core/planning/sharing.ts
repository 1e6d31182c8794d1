// Jobs under one limit: what a joint plan is, what makes one better, and the best one so far.
import { BARRED } from "./grid.ts";
import { quickSlots } from "./quick-slots.ts";
import type { SlotProblem } from "./slots.ts";

export interface SharedJob {
  readonly kw: number;
  /** Position of its grid's first slot in `room`. */
  readonly first: number;
  readonly problem: SlotProblem;
}

/** Each job's slots, as positions in its own grid. */
export type JointPlan = readonly number[][];

/** Lower is better, and the first that differs decides. */
export interface Score {
  /** The sum of the squared shares of their time that jobs lack. Squared, so that two lack half before one lacks all. */
  readonly lack: number;
  /** Slots of pause over `maxGap`. */
  readonly overrun: number;
  readonly cost: number;
}

/** A microwatt: less than any meter shows, and more than the noise in a sum of floats. */
const NOISE_KW = 1e-9;
const NOISE_LACK = 1e-12;
const NOISE_COST = 1e-3;
/** The work of setting up a step, however small its grid. */
const STEP_WORK = 120;

export const fits = (kw: number, free: number | undefined): boolean => kw <= (free ?? 0) + NOISE_KW;

export function isBetter(a: Score, b: Score): boolean {
  if (Math.abs(a.lack - b.lack) > NOISE_LACK) return a.lack < b.lack;
  return a.overrun === b.overrun ? a.cost < b.cost - NOISE_COST : a.overrun < b.overrun;
}

export const lackOf = ({ load }: SlotProblem, missing: number): number =>
  missing > 0 ? (missing / load.length) ** 2 : 0;

/** Adds a job's power to `free` in its slots, or with -1 takes it. */
export function release(free: Float64Array, { kw, first }: SharedJob, slots: readonly number[] = [], sign = 1): void {
  for (const slot of slots) free[first + slot] = (free[first + slot] ?? 0) + sign * kw;
}

/** A job's problem with the slots barred in which it does not fit, and with `count` slots at most. */
export function within({ kw, first, problem }: SharedJob, free: ArrayLike<number>, count: number): SlotProblem {
  const grid = new Float64Array(problem.grid);
  for (let slot = 0; slot < grid.length; slot++) if (!fits(kw, free[first + slot])) grid[slot] = BARRED;
  return { ...problem, grid, load: count < problem.load.length ? problem.load.slice(0, count) : problem.load };
}

/** The job with nothing to aim at but its time. */
export function indifferent(job: SharedJob): SharedJob {
  const grid = new Float64Array(job.problem.grid).map((price) => (price === BARRED ? BARRED : 0));
  return { ...job, problem: { ...job.problem, grid, maxGap: Number.POSITIVE_INFINITY } };
}

export class Sharing {
  /** Each asks for what it gets alone, and is barred where the room is too small even for that. */
  readonly jobs: readonly SharedJob[];
  readonly room: Float64Array;
  /** The separate optima. No joint plan has a better score. */
  readonly alone: JointPlan;
  readonly ideal: Score;
  /** It keeps the limit. */
  best: JointPlan;
  score: Score;
  /** Done so far, in cells of the table of `chooseSlots`. */
  work = 0;
  #workLimit = 0;

  constructor(jobs: readonly SharedJob[], room: ArrayLike<number>) {
    this.room = new Float64Array(room).map((kw) => Math.max(0, kw));
    const own = jobs.map((job) => {
      const slots = this.choose(within(job, this.room, job.problem.grid.length));
      return { slots, job: { ...job, problem: within(job, this.room, slots.length) } };
    });
    this.jobs = own.map(({ job }) => job);
    this.alone = own.map(({ slots }) => slots);
    this.ideal = this.scoreOf(this.alone);
    this.best = jobs.map(() => []);
    this.score = this.scoreOf(this.best);
  }

  /** Lets searches go on for so much more work. */
  allow(work: number): void {
    this.#workLimit = this.work + work;
  }

  get workLeft(): number {
    return this.#workLimit - this.work;
  }

  /** Whether work is left, and something to gain. */
  get goesOn(): boolean {
    return this.workLeft > 0 && isBetter(this.ideal, this.score);
  }

  choose(problem: SlotProblem): number[] {
    const { slots, work } = quickSlots(problem);
    this.work += work + problem.grid.length + STEP_WORK;
    return slots;
  }

  /** The room that a plan leaves; negative where it takes too much. */
  freeBeside(plan: JointPlan): Float64Array {
    const free = this.room.slice();
    this.jobs.forEach((job, index) => {
      release(free, job, plan[index], -1);
      this.work += 6 + (plan[index]?.length ?? 0);
    });
    return free;
  }

  keepsLimit(plan: JointPlan): boolean {
    return this.freeBeside(plan).every((free) => fits(0, free));
  }

  scoreOf(plan: JointPlan): Score {
    const score = { lack: 0, overrun: 0, cost: 0 };
    this.jobs.forEach(({ kw, problem }, index) => {
      const { grid, load, maxGap, running, paused } = problem;
      const slots = plan[index] ?? [];
      let lastEnd = running ? 0 : -paused;
      for (const slot of slots) {
        score.cost += kw * (grid[slot] ?? 0);
        score.overrun += Math.max(0, slot - lastEnd - maxGap);
        lastEnd = slot + 1;
      }
      score.overrun += Math.max(0, grid.length - lastEnd - maxGap);
      score.lack += lackOf(problem, load.length - slots.length);
      this.work += 6 + slots.length;
    });
    return score;
  }

  /** Keeps a plan that is within the limit if it is the best so far. */
  offer(plan: JointPlan): void {
    const score = this.scoreOf(plan);
    if (!isBetter(score, this.score)) return;
    this.best = plan;
    this.score = score;
  }
}

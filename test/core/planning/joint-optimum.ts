// Judges joint plans, and finds the best by plain enumeration, apart from the solver's own code.
import fc from "fast-check";
import { flat, HOLE, rank, total } from "./brute-force.ts";

const NOISE = 1e-9;

export const keepsLimit = (jobs, room, plan) =>
  room.every(
    (free, at) =>
      total(jobs.map(({ kw, first }, index) => (plan[index].includes(at - first) ? kw : 0))) <= free + NOISE,
  );

/** Each choice that keeps a job's rules and fits the room, as `{ slots, score }`. */
function choicesOf({ kw, first, problem }, room) {
  const choices = [];
  for (let bits = 0; bits < 2 ** problem.grid.length; bits++) {
    const slots = [...problem.grid.keys()].filter((slot) => bits & (1 << slot));
    const ranks = slots.every((slot) => kw <= room[first + slot] + NOISE) && rank(slots, problem);
    if (ranks) choices.push({ slots, overrun: ranks[1], cost: kw * ranks[2] });
  }
  const most = Math.max(...choices.map(({ slots }) => slots.length));
  const lack = (slots) => (most > 0 ? (1 - slots.length / most) ** 2 : 0);
  return choices.map(({ slots, overrun, cost }) => ({ slots, score: [lack(slots), overrun, cost] }));
}

const plus = (a, b) => a.map((value, index) => value + b[index]);
export const compare = (a, b) => a.map((value, index) => value - b[index]).find((gap) => Math.abs(gap) > 1e-6) ?? 0;

/** The scores `[lack, overrun, cost]` of `plan` and of the joint optimum. Throws if the plan breaks a job's rules. */
export function judged(jobs, room, plan) {
  const choices = jobs.map((job) => choicesOf(job, room).sort((a, b) => compare(a.score, b.score)));
  const own = choices.map((some, index) => some.find(({ slots }) => `${slots}` === `${plan[index]}`).score);
  const bestFrom = (index) => choices.slice(index).reduce((sum, [{ score }]) => plus(sum, score), [0, 0, 0]);
  let best = [Infinity, 0, 0];
  function extend(index, free, score) {
    if (index === jobs.length) best = score;
    const rest = bestFrom(index + 1);
    for (const choice of choices[index] ?? []) {
      const next = plus(score, choice.score);
      if (compare(plus(next, rest), best) >= 0) break;
      const { kw, first } = jobs[index];
      if (choice.slots.some((slot) => kw > free[first + slot] + NOISE)) continue;
      const left = free.map((value, at) => (choice.slots.includes(at - first) ? value - kw : value));
      extend(index + 1, left, next);
    }
  }
  extend(0, room, [0, 0, 0]);
  return { own: own.reduce(plus, [0, 0, 0]), best };
}

/** Few different prices, so that ties are common, or one price throughout. */
export const slotProblems = (maxLength, maxLoad) =>
  fc.record({
    grid: fc.oneof(
      fc.array(fc.option(fc.integer({ min: -2, max: 9 }), { freq: 12, nil: HOLE }), {
        minLength: maxLength - 3,
        maxLength,
      }),
      fc.integer({ min: maxLength - 3, max: maxLength }).map(flat),
    ),
    load: fc.nat(maxLoad).map(flat),
    minRun: fc.integer({ min: 1, max: 3 }),
    maxGap: fc.constantFrom(Infinity, Infinity, Infinity, 0, 2, 3),
    single: fc.boolean(),
    running: fc.constantFrom(false, false, false, true),
    paused: fc.nat(3),
  });

export const smallCases = (slots, mostJobs) =>
  fc.record({
    jobs: fc.array(
      fc.record({ kw: fc.constantFrom(2, 3.7, 5, 7.3, 11), first: fc.nat(2), problem: slotProblems(slots - 2, 5) }),
      { minLength: 2, maxLength: mostJobs },
    ),
    room: fc.array(fc.constantFrom(11, 11, 11, 11, 11, 14, 7), { minLength: slots, maxLength: slots }),
  });

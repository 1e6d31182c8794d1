// The exact search: slot by slot and job by job, with bounds and a memory of where it has been.
import { sum } from "../prices/statistics.ts";
import { BARRED } from "./grid.ts";
import { fits, indifferent, isBetter, type Score, type SharedJob, type Sharing } from "./sharing.ts";
import { firstStage, mostStages } from "./sharing-stages.ts";

/** In cells of the table of `chooseSlots`. */
const WORK = { stage: 10, move: 6, memory: 60 };
/** The search recurses once for each slot of each job. */
const MAX_DEPTH = 2000;

/** For each slot: the most power, and the most jobs, that it and all later ones can hold together. */
function capacities(jobs: readonly SharedJob[], room: Float64Array) {
  const lightestFirst = jobs.toSorted((a, b) => a.kw - b.kw);
  const from = [{ kw: 0, count: 0 }];
  for (let slot = room.length - 1; slot >= 0; slot--) {
    let [kw, count] = [0, 0];
    for (const job of lightestFirst) {
      if ((job.problem.grid[slot - job.first] ?? BARRED) === BARRED) continue;
      kw += job.kw;
      if (fits(kw, room[slot])) count++;
    }
    const later = from.at(-1) ?? { kw: 0, count: 0 };
    from.push({ kw: later.kw + Math.min(kw, room[slot] ?? 0), count: later.count + count });
  }
  return from.reverse();
}

/** Offers each better plan that it finds below `toBeat`. Given work enough, the last is the optimum. */
function search(sharing: Sharing, jobs: readonly SharedJob[], ideal: Score, toBeat: Score): void {
  const { room } = sharing;
  const start = Math.min(...jobs.map(({ first }) => first));
  const end = Math.max(...jobs.map(({ first, problem }) => first + problem.grid.length));
  const setUp = WORK.stage * sum(jobs.map(mostStages));
  if (setUp > sharing.workLeft || (end - start) * (jobs.length + 1) > MAX_DEPTH) return;
  sharing.work += setUp;
  const stages = jobs.flatMap((job) => firstStage(job) ?? []);
  const capacity = capacities(jobs, room);
  const plan = jobs.map((): number[] => []);
  const visited = new Map<string, Score>();
  let best = toBeat;

  function isPromising(slot: number, bound: Score): boolean {
    let [key, kw, count] = [`${slot}`, 0, 0];
    stages.forEach(({ id, left }, index) => {
      key += ` ${id}`;
      kw += left * (jobs[index]?.kw ?? 0);
      count += left;
    });
    sharing.work += WORK.memory + WORK.move * stages.length;
    const most = capacity[slot] ?? { kw: 0, count: 0 };
    if (best.lack === 0 && (count > most.count || !fits(kw, most.kw))) return false;
    const earlier = visited.get(key);
    if (earlier && !isBetter(bound, earlier)) return false;
    visited.set(key, bound);
    return true;
  }

  /** `bound` is the score if every job could go on as it would alone. */
  function decide(slot: number, index: number, free: number, bound: Score): void {
    const job = jobs[index];
    const stage = stages[index];
    if (sharing.workLeft <= 0) return;
    if (slot === end) {
      best = bound;
      sharing.offer(plan.map((slots) => [...slots]));
    } else if (!job || !stage) {
      if (isPromising(slot + 1, bound)) decide(slot + 1, 0, room[slot + 1] ?? 0, bound);
    } else if (slot < job.first || stage.moves.length === 0) {
      decide(slot, index + 1, free, bound);
    } else {
      for (const { on, to, lack, overrun, cost } of stage.moves) {
        sharing.work += WORK.move;
        const next = {
          lack: bound.lack + (lack - stage.lack),
          overrun: bound.overrun + (overrun - stage.overrun),
          cost: bound.cost + (cost - stage.cost),
        };
        if ((on && !fits(job.kw, free)) || !isBetter(next, best)) continue;
        stages[index] = to;
        if (on) plan[index]?.push(slot - job.first);
        decide(slot, index + 1, on ? free - job.kw : free, next);
        if (on) plan[index]?.pop();
      }
      stages[index] = stage;
    }
  }

  decide(start, 0, room[start] ?? 0, ideal);
}

/** Looks for any plan that gives every job its time. All of those have the same score, so the first ends the search. */
export function searchTime(sharing: Sharing): void {
  const flawless = { lack: 0, overrun: 0, cost: 0 };
  search(sharing, sharing.jobs.map(indifferent), flawless, { ...flawless, overrun: 1 });
}

export const searchBest = (sharing: Sharing): void => search(sharing, sharing.jobs, sharing.ideal, sharing.score);

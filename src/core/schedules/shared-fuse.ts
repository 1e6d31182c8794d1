// Keeps schedules that share a fuse under its limit. A joint plan reserves quarter-hours for each; within what the
// others leave free, each then plans by the minute as if it were alone.
import { sameItems } from "../lists/same-items.ts";
import { type SharedJob, shareLimit } from "../planning/shared-limit.ts";
import { fits } from "../planning/sharing.ts";
import { sum } from "../prices/statistics.ts";
import { QUARTER_MS, type Span } from "../time/time.ts";
import { type Outlook, quartersOf } from "./outlook.ts";
import type { Tracker } from "./tracker.ts";

export interface Member {
  readonly tracker: Tracker;
  readonly kw: number;
  /** Once started, its device cannot be stopped. */
  readonly firm: boolean;
  /** What is left of the time in which such a device draws its power, also with no run on. */
  readonly atWork: Span | undefined;
  /** Its job is done late if it gets no room, where another's time would be lost. */
  readonly canBeLate: boolean;
  /** It asks for the most that it could need, which must not cost others the time that they do need. */
  readonly guessed: boolean;
}

const rankOf = ({ tracker, firm, atWork }: Member) => (atWork ? 0 : firm ? 1 : tracker.on?.boost ? 2 : 3);

const busyQuarters = ({ atWork }: Member) => (atWork ? quartersOf(atWork) : []);

type Job = SharedJob & Pick<Member, "canBeLate" | "guessed">;

/** Each job's slots by `plan`. Those that give way are left out if that gives the others more of their time. */
function sparing(
  jobs: readonly Job[],
  givesWay: (job: Job) => boolean,
  plan: (jobs: readonly Job[]) => number[][],
): number[][] {
  const all = plan(jobs);
  const urgent = jobs.filter((job) => !givesWay(job));
  const got = sum(jobs.map((job, index) => (givesWay(job) ? 0 : (all[index]?.length ?? 0))));
  if (urgent.length === jobs.length || got === sum(urgent.map(({ problem }) => problem.load.length))) return all;
  const without = plan(urgent);
  return without.flat().length > got ? jobs.map((job) => without[urgent.indexOf(job)] ?? []) : all;
}

/** A job that is left out still plans in what the others leave free. */
function chosenFor(jobs: readonly Job[], room: readonly number[]): number[][] {
  const jointly = (some: readonly Job[]) => (some.length > 0 ? shareLimit(some, room) : []);
  const urgentFirst = (some: readonly Job[]) => sparing(some, ({ canBeLate }) => canBeLate, jointly);
  return sparing(jobs, ({ guessed }) => guessed, urgentFirst);
}

export class SharedFuse {
  readonly #limitKw: number;
  /** The starts of the quarter-hours in which each may draw its power. */
  readonly #claims = new Map<Tracker, { readonly member: Member; readonly quarters: ReadonlySet<number> }>();
  #basis: readonly unknown[] = [];

  constructor(limitKw: number) {
    this.#limitKw = limitKw;
  }

  /** To be called once all have been steered, and before any of them plans. */
  share(members: readonly Member[], now: number, outlook: Outlook): void {
    this.#shed(members, now);
    const gistOf = ({ tracker, kw, atWork, guessed }: Member) => {
      const outlasts = atWork && atWork.end > (tracker.on?.end ?? 0);
      return [tracker, kw, guessed, tracker.gist(now, outlook), outlasts ? atWork.end : undefined];
    };
    const basis = [outlook, ...members.flatMap(gistOf)];
    if (sameItems(basis, this.#basis)) return;
    this.#basis = basis;
    this.#reserve(members, now, outlook);
    for (const { tracker, kw } of members) tracker.confine((start) => this.#hasRoom(tracker, kw, start));
  }

  /** Replaces what was reserved up to `until` by the runs that were planned. */
  planned(tracker: Tracker, runs: readonly Span[], until: number): void {
    const claim = this.#claims.get(tracker);
    if (!claim) return;
    const later = [...claim.quarters].filter((start) => start >= until);
    this.#claims.set(tracker, {
      ...claim,
      quarters: new Set([...runs.flatMap(quartersOf), ...busyQuarters(claim.member), ...later]),
    });
  }

  #hasRoom(own: Tracker, ownKw: number, start: number): boolean {
    let drawn = ownKw;
    for (const [tracker, { member, quarters }] of this.#claims)
      if (tracker !== own && quarters.has(start)) drawn += member.kw;
    return fits(drawn, this.#limitKw);
  }

  /** A boost, a lower limit or an edited row can leave too much running. The latest to have begun gives way. */
  #shed(members: readonly Member[], now: number): void {
    const running = members
      .filter(({ tracker, atWork }) => tracker.on ?? atWork)
      .sort((a, b) => rankOf(a) - rankOf(b) || (a.tracker.on?.start ?? 0) - (b.tracker.on?.start ?? 0));
    let drawn = 0;
    for (const { tracker, kw, atWork } of running) {
      if (atWork || fits(drawn + kw, this.#limitKw)) drawn += kw;
      else tracker.stop(now);
    }
  }

  #reserve(members: readonly Member[], now: number, outlook: Outlook): void {
    const own = members.map(({ tracker }) => tracker.windowAt(now, outlook));
    const horizon = Math.max(now, ...own.filter(({ start, end }) => start < end).map(({ end }) => end));
    const bids = members.flatMap((member) =>
      member.tracker.bids(now, horizon, outlook).map((bid) => ({ ...bid, member })),
    );
    const starts = quartersOf({
      start: Math.min(...bids.map(({ from }) => from)),
      end: Math.max(...bids.map(({ from, problem }) => from + problem.grid.length * QUARTER_MS)),
    });
    const claims = members.map((member) => ({
      member,
      quarters: new Set([...member.tracker.ahead(now).flatMap(quartersOf), ...busyQuarters(member)]),
    }));
    const room = starts.map((start) =>
      claims.reduce((left, { member, quarters }) => (quarters.has(start) ? left - member.kw : left), this.#limitKw),
    );
    const jobs = bids.map(({ member, from, problem }) => ({ ...member, first: starts.indexOf(from), problem }));
    const chosen = chosenFor(jobs, room);
    bids.forEach(({ member, from }, index) => {
      const claim = claims.find((each) => each.member === member);
      for (const slot of chosen[index] ?? []) claim?.quarters.add(from + slot * QUARTER_MS);
    });
    this.#claims.clear();
    for (const claim of claims) this.#claims.set(claim.member.tracker, claim);
  }
}

import { begunIn, type Plan } from "../planning/schedules/record.ts";
import { totalMinutes, wantedMinutes } from "../planning/schedules/rules.ts";
import { HOUR_MS, type Span } from "../prices/time.ts";
import type { Notice } from "./notices.ts";
import { implausibleLimit } from "./row-checks.ts";
import { oneOffRow, type Row } from "./row-notices.ts";
import type { Followed, Schedule, ScheduleBook } from "./schedule-book.ts";

/** A window that has fallen short stays on show this long, since most end while people sleep. */
const LINGER_MS = 12 * HOUR_MS;

const lingers = ({ end }: Span, now: number) => end <= now && now < end + LINGER_MS;

/** A schedule that is added, or first started, in the middle of a window cannot be blamed for that window. */
const cameLate = (plan: Plan | null) => plan !== null && plan.since > plan.window.start;

function shortfall({ reason, window, runs }: Schedule, { rules, record }: Followed, row: Row): Notice[] {
  if (!reason) return [];
  const outcome = { row, window, got: totalMinutes(runs), wanted: wantedMinutes(rules) };
  const { max_price = Number.POSITIVE_INFINITY, max_gap_minutes = 0 } = rules;
  // "Only when it is free" is bound to leave most windows empty.
  const waits = max_price <= 0;
  const note = waits || cameLate(record.plan);
  if (reason === "not_enough_time") return [{ name: "schedule_short", ...outcome, note }];
  if (reason === "max_gap_exceeded")
    return [{ name: "schedule_pause_too_long", row, window, limit: max_gap_minutes, note }];
  return [{ name: waits ? "schedule_waits" : "schedule_over_limit", ...outcome, limit: max_price, note: waits }];
}

/** Tells of schedules that do not get what they ask for. */
export class ScheduleNotices {
  readonly #book: ScheduleBook;
  /** By key: the last window of a recurring schedule, if it lost time. */
  readonly #missed = new Map<string, { window: Span; got: number; wanted: number }>();
  #before: ReadonlyMap<string, Followed>;

  /** Create it before the book's first step, so that it sees a window which ended while we were away. */
  constructor(book: ScheduleBook) {
    this.#book = book;
    this.#before = book.followed;
  }

  /** Call it after each step of the book. */
  follow(now: number): void {
    const { followed } = this.#book;
    for (const [key, { rules, record, recurring }] of followed) {
      const plan = this.#before.get(key)?.record.plan;
      if (!recurring || !plan || cameLate(plan) || !lingers(plan.window, now)) continue;
      if (plan.window.end === record.plan?.window.end) continue;
      const begun = begunIn(record.begun, plan.window);
      const outcome = { window: plan.window, got: totalMinutes(begun), wanted: wantedMinutes(rules) };
      const byChoice = rules.max_price !== undefined && plan.runs.length === 0 && !begun.some(({ cut }) => cut);
      if (outcome.got < outcome.wanted && !byChoice) this.#missed.set(key, outcome);
    }
    this.#before = followed;
  }

  /** `rows` are the home's rows of `schedules`. */
  at(now: number, rows: readonly Row[], pricedUntil: number, currency: string | null): Notice[] {
    const { schedules, ousted } = this.#book;
    const replaced = ousted
      .filter(({ window }) => now < window.end)
      .map(({ name }): Notice => ({ name: "one_off_replaced", row: oneOffRow(name) }));
    const own = schedules.flatMap((schedule): Notice[] => {
      const { key, name, window, recurring } = schedule;
      const followed = this.#before.get(key);
      if (!followed) return [];
      const row = rows.find((each) => recurring && each.name === name) ?? oneOffRow(name);
      if (now >= window.end) return lingers(window, now) ? shortfall(schedule, followed, row) : [];
      const { max_price } = followed.rules;
      // What a limit leaves of estimated prices says little.
      const certain = max_price === undefined || pricedUntil >= window.end;
      const missed = this.#missed.get(key);
      return [
        ...(missed && lingers(missed.window, now) ? [{ name: "schedule_short", row, ...missed } as const] : []),
        ...(certain ? shortfall(schedule, followed, row) : []),
        ...(recurring ? [] : implausibleLimit(row, max_price, currency)),
      ];
    });
    return [...replaced, ...own];
  }
}

import { isDeepStrictEqual } from "node:util";
import { EMPTY_RECORD, type ScheduleRecord } from "../../core/schedules/record.ts";
import { type Rules, totalMinutes } from "../../core/schedules/rules.ts";
import { type Circumstances, type Progress, Tracker } from "../../core/schedules/tracker.ts";
import { couldRepeat } from "../../core/schedules/wrong-clock.ts";
import { floorTo, MINUTE_MS, type Span } from "../../core/time/time.ts";
import { keysClash, scheduleKey } from "../../inputs/settings/schedule-key.ts";
import type { Settings } from "../../inputs/settings/settings.ts";
import type { Store, Stored } from "../../inputs/store/store.ts";
import { type OneOff, type ScheduleFile, scheduleFile } from "./file.ts";

/** A schedule at one instant, in the window that is open or comes next. A one-off stays in its only window. */
export interface Schedule extends Progress {
  /** That of its binary sensor. */
  readonly key: string;
  readonly name: string;
  readonly recurring: boolean;
}

/** What a schedule asks for, and what has come of it. */
export interface Followed {
  readonly rules: Rules;
  readonly record: ScheduleRecord;
}

interface Entry {
  readonly name: string;
  readonly rules: Rules;
  readonly oneOff?: OneOff;
  readonly tracker: Tracker;
}

/** For a row that takes over a record: what has run counts, but it has missed no window before. */
const runsOnly = ({ begun }: ScheduleRecord): ScheduleRecord => ({ begun, plan: null });

/** What counts as news: the remaining minutes only follow the time. */
const newsIn = (schedules: readonly Schedule[]) =>
  JSON.stringify(schedules.map((each) => ({ ...each, remainingMinutes: 0 })));

/** A home's schedules, and what has run of them. It writes when a plan changes, and in each minute of a run. */
export class ScheduleBook {
  /** The unfinished one-offs that gave way to a row at this start. */
  readonly ousted: OneOff[] = [];
  readonly #stored: Stored<ScheduleFile>;
  readonly #entries = new Map<string, Entry>();
  /** Of rows that have left the options: one that is put back must not run again. */
  readonly #retired: ScheduleFile["records"];
  #schedules: readonly Schedule[] = [];
  #basis: readonly unknown[] = [];
  #news = newsIn([]);
  #revision = 0;

  /** Of two schedules whose keys clash the first stays, so a row of the options ousts a stored one-off. */
  constructor(rows: Settings["schedules"], store: Store, file: string, now: number) {
    this.#stored = store.open(file, scheduleFile, { oneOffs: [], records: {} });
    const { oneOffs, records } = this.#stored.value;
    for (const each of [...rows, ...oneOffs]) {
      const { name } = each;
      const key = scheduleKey(name);
      const record = records[key] ?? EMPTY_RECORD;
      if ([...this.#entries.keys()].some((other) => keysClash(key, other))) {
        const ran = totalMinutes(record.begun.filter(({ end }) => end <= now));
        if ("window" in each && ran < each.rules.minutes) this.ousted.push(each);
        continue;
      }
      const wasOneOff = oneOffs.some((other) => scheduleKey(other.name) === key);
      this.#entries.set(
        key,
        "window" in each
          ? { name, rules: each.rules, oneOff: each, tracker: new Tracker(each.rules, each.window, record) }
          : { name, rules: each, tracker: new Tracker(each, each, wasOneOff ? runsOnly(record) : record) },
      );
    }
    this.#retired = Object.fromEntries(
      Object.entries(records)
        .filter(([key, { begun }]) => !this.#entries.has(key) && begun.some((run) => couldRepeat(run, now)))
        .map(([key, record]) => [key, runsOnly(record)]),
    );
  }

  /** Grows when a schedule comes, goes, switches or changes its plan. */
  get revision(): number {
    return this.#revision;
  }

  /** As of the last `advance`. */
  get schedules(): readonly Schedule[] {
    return this.#schedules;
  }

  followed(key: string): Followed | undefined {
    const entry = this.#entries.get(key);
    return entry && { rules: entry.rules, record: entry.tracker.record };
  }

  oneOff(key: string): OneOff | undefined {
    return this.#entries.get(key)?.oneOff;
  }

  /**
   * Replaces a one-off of the same key, and what that has run but for `goingOn`, a run from the current minute. The key
   * must clash with no other schedule's. Like `clear`, it takes effect with the next `advance`.
   */
  set(oneOff: OneOff, goingOn?: Span): void {
    const { name, rules, window } = oneOff;
    const begun = goingOn ? [{ ...goingOn, priced: false, over: false, limit: rules.max_price }] : [];
    this.#entries.set(scheduleKey(name), {
      name,
      rules,
      oneOff,
      tracker: new Tracker(rules, window, { begun, plan: null }),
    });
    this.#basis = [];
  }

  clear(key: string): void {
    this.#entries.delete(key);
    delete this.#retired[key];
    this.#basis = [];
  }

  /** `current` is called only if there is a schedule. */
  advance(now: number, current: () => Circumstances): void {
    if (this.#entries.size === 0 && this.#schedules.length === 0) return;
    const minute = floorTo(now, MINUTE_MS);
    const circumstances = current();
    const { outlook, pricesComing, audience } = circumstances;
    const basis = [minute, outlook, pricesComing, audience.connected, audience.away];
    if (basis.every((item, index) => item === this.#basis[index])) return;
    this.#schedules = [...this.#entries].map(([key, { name, oneOff, tracker }]) => ({
      key,
      name,
      recurring: !oneOff,
      ...tracker.advance(minute, circumstances),
    }));
    const news = newsIn(this.#schedules);
    if (news !== this.#news) this.#revision++;
    this.#basis = basis;
    this.#news = news;
    this.#save();
  }

  #save(): void {
    const entries = [...this.#entries];
    const file = {
      oneOffs: entries.flatMap(([, { oneOff }]) => oneOff ?? []),
      records: { ...this.#retired, ...Object.fromEntries(entries.map(([key, { tracker }]) => [key, tracker.record])) },
    };
    if (!isDeepStrictEqual(file, this.#stored.value)) this.#stored.save(file);
  }
}

import { isDeepStrictEqual } from "node:util";
import type { Settings } from "../options/schema.ts";
import type { Outlook } from "../planning/schedules/outlook.ts";
import { EMPTY_RECORD, isRecent } from "../planning/schedules/record.ts";
import { type Progress, Tracker } from "../planning/schedules/tracker.ts";
import { floorTo, MINUTE_MS } from "../prices/time.ts";
import type { Store, Stored } from "../store/store.ts";
import { type OneOff, type ScheduleFile, scheduleFile } from "./schedule-file.ts";
import { keysClash, scheduleKey } from "./schedule-key.ts";

/** A schedule at one instant, in the window that is open or comes next. A one-off stays in its only window. */
export interface Schedule extends Progress {
  /** That of its binary sensor. */
  readonly key: string;
  readonly name: string;
  readonly recurring: boolean;
}

interface Entry {
  readonly name: string;
  readonly oneOff?: OneOff;
  readonly tracker: Tracker;
}

/** What counts as news: the remaining minutes only follow the time. */
const newsIn = (schedules: readonly Schedule[]) =>
  JSON.stringify(schedules.map((each) => ({ ...each, remainingMinutes: 0 })));

/** A home's schedules, and what has run of them. It writes when a plan changes and when a run begins or ends. */
export class ScheduleBook {
  readonly #stored: Stored<ScheduleFile>;
  readonly #entries = new Map<string, Entry>();
  /** Of rows that have left the options: one that is put back must not run again. */
  readonly #retired: ScheduleFile["records"];
  #last: { minute: number; outlook: Outlook; schedules: readonly Schedule[]; news: string } | undefined;
  #revision = 0;

  /** Of two schedules whose keys clash the first stays, so a row of the options ousts a stored one-off. */
  constructor(rows: Settings["schedules"], store: Store, file: string, now: number) {
    this.#stored = store.open(file, scheduleFile, { oneOffs: [], records: {} });
    const { oneOffs, records } = this.#stored.value;
    for (const each of [...rows, ...oneOffs]) {
      const { name } = each;
      const key = scheduleKey(name);
      if ([...this.#entries.keys()].some((other) => keysClash(key, other))) continue;
      const record = records[key] ?? EMPTY_RECORD;
      this.#entries.set(
        key,
        "window" in each
          ? { name, oneOff: each, tracker: new Tracker(each.rules, each.window, record) }
          : { name, tracker: new Tracker(each, each, record) },
      );
    }
    this.#retired = Object.fromEntries(
      Object.entries(records).filter(
        ([key, { begun }]) => !this.#entries.has(key) && begun.some((run) => isRecent(run, now)),
      ),
    );
  }

  /** Grows when a schedule comes, goes, switches or changes its plan. */
  get revision(): number {
    return this.#revision;
  }

  oneOff(key: string): OneOff | undefined {
    return this.#entries.get(key)?.oneOff;
  }

  /** Replaces a one-off of the same key, and what that has run. The key must clash with no other schedule's. */
  set(oneOff: OneOff): void {
    const { name, rules, window } = oneOff;
    this.#entries.set(scheduleKey(name), { name, oneOff, tracker: new Tracker(rules, window, EMPTY_RECORD) });
    this.#last = undefined;
  }

  clear(key: string): void {
    this.#entries.delete(key);
    delete this.#retired[key];
    this.#last = undefined;
    this.#revision++;
    this.#save();
  }

  /** `currentOutlook` is called only if there is a schedule, and gives the same object until prices change. */
  advance(now: number, currentOutlook: () => Outlook): readonly Schedule[] {
    if (this.#entries.size === 0) return [];
    const minute = floorTo(now, MINUTE_MS);
    const outlook = currentOutlook();
    if (this.#last?.minute === minute && this.#last.outlook === outlook) return this.#last.schedules;
    const schedules = [...this.#entries].map(([key, { name, oneOff, tracker }]) => ({
      key,
      name,
      recurring: !oneOff,
      ...tracker.advance(minute, outlook),
    }));
    const news = newsIn(schedules);
    if (news !== this.#last?.news) this.#revision++;
    this.#last = { minute, outlook, schedules, news };
    this.#save();
    return schedules;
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

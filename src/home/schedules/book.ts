import { isDeepStrictEqual } from "node:util";
import { sameItems } from "../../core/lists/same-items.ts";
import { fits } from "../../core/planning/sharing.ts";
import { sum } from "../../core/prices/statistics.ts";
import { EMPTY_RECORD, type ScheduleRecord } from "../../core/schedules/record.ts";
import { type Rules, totalMinutes } from "../../core/schedules/rules.ts";
import { SharedFuse } from "../../core/schedules/shared-fuse.ts";
import { type Circumstances, Tracker } from "../../core/schedules/tracker.ts";
import { couldRepeat } from "../../core/schedules/wrong-clock.ts";
import type { Holidays } from "../../core/time/holidays.ts";
import { floorTo, MINUTE_MS, type Span } from "../../core/time/time.ts";
import type { States } from "../../inputs/link/states.ts";
import type { CommandFault } from "../../inputs/settings/row-notices.ts";
import { keysClash, scheduleKey } from "../../inputs/settings/schedule-key.ts";
import { ENTITY_KEYS, rulesOf, type ScheduleRow, savedRow } from "../../inputs/settings/schedule-row.ts";
import { typedRow } from "../../inputs/settings/typed-rows.ts";
import type { Stored } from "../../inputs/store/store.ts";
import { RefusedCommand, type Role, roleKey, rolesOf } from "./controls.ts";
import type { DeviceWatch } from "./device-watch.ts";
import { filled, type OneOff, type ScheduleFile } from "./file.ts";
import { Recurring, type Surroundings } from "./recurring.ts";
import { newsOf, type RowSetup, type Schedule } from "./schedule.ts";

export interface BookParts {
  /** The home's rows in the options. */
  readonly rows: readonly ScheduleRow[];
  readonly holidays: Holidays;
  readonly limitKw: number | undefined;
  readonly stored: Stored<ScheduleFile>;
  readonly states: States;
  readonly currency: () => string;
}

/** What a schedule asks for, and what has come of it. */
export interface Followed {
  readonly rules: Rules;
  readonly record: ScheduleRecord;
  readonly troubles: DeviceWatch["troubles"];
  /** Its last command, if that was refused. */
  readonly refused: { readonly fault: CommandFault; readonly at: number } | undefined;
}

type Entry = { readonly tracker: Tracker; refused?: Followed["refused"] } & (
  | { readonly oneOff: OneOff; readonly recurring?: undefined }
  | { readonly oneOff?: undefined; readonly recurring: Recurring }
);

/** For a row that takes over a record: what has run counts, but it has missed no window before. */
const runsOnly = ({ begun }: ScheduleRecord): ScheduleRecord => ({ begun, plan: null });

/** A home's schedules, and what has run of them. It writes when a plan changes, and in each minute of a run. */
export class ScheduleBook {
  /** The unfinished one-offs that gave way to a row at this start. */
  readonly ousted: OneOff[] = [];
  /** The names of saved rows that are not in use, as a row of the options has their key. They stay saved. */
  readonly shadowed: string[] = [];
  readonly #parts: BookParts;
  readonly #sharing: SharedFuse | undefined;
  readonly #entries = new Map<string, Entry>();
  /** Of rows that have left the options: one that is put back must not run again, and finds its totals. */
  readonly #retired: Required<Pick<ScheduleFile, "records" | "watches">>;
  #saved: NonNullable<ScheduleFile["saved"]>;
  #schedules: readonly Schedule[] = [];
  #basis: readonly unknown[] = [];
  #news = "";
  #revision = 0;

  /** Of two schedules whose keys clash the first stays: a row of the options, then a saved one, then a one-off. */
  constructor(parts: BookParts, now: number) {
    const { oneOffs, records, saved = [], controls = {}, watches = {} } = parts.stored.value;
    this.#parts = parts;
    this.#sharing = parts.limitKw === undefined ? undefined : new SharedFuse(parts.limitKw);
    this.#saved = saved;
    const isFree = (key: string) => ![...this.#entries.keys()].some((other) => keysClash(key, other));
    const add = (row: ScheduleRow, origin: RowSetup["origin"]) => {
      const key = scheduleKey(row.name);
      const record = records[key] ?? EMPTY_RECORD;
      const wasOneOff = oneOffs.some((other) => scheduleKey(other.name) === key);
      const kept = {
        record: wasOneOff ? runsOnly(record) : record,
        controls: controls[key] ?? {},
        watch: watches[key] ?? {},
      };
      const recurring = new Recurring(row, origin, parts.holidays, kept);
      this.#entries.set(key, { recurring, tracker: recurring.tracker });
    };
    for (const row of parts.rows) if (isFree(scheduleKey(row.name))) add(row, "options");
    for (const typed of saved) {
      const { data: row } = savedRow.safeParse(typed);
      if (row && isFree(scheduleKey(row.name))) add(row, "saved");
      else this.shadowed.push(typed.name);
    }
    for (const oneOff of oneOffs) {
      const key = scheduleKey(oneOff.name);
      const record = records[key] ?? EMPTY_RECORD;
      if (isFree(key)) this.#entries.set(key, { oneOff, tracker: new Tracker(oneOff.rules, oneOff.window, record) });
      else if (totalMinutes(record.begun.filter(({ end }) => end <= now)) < oneOff.rules.minutes)
        this.ousted.push(oneOff);
    }
    const gone = <T>(all: Record<string, T>) =>
      Object.entries(all).filter(([key]) => !this.#entries.get(key)?.recurring);
    this.#retired = {
      records: Object.fromEntries(
        gone(records)
          .filter(([key, { begun }]) => !this.#entries.has(key) && begun.some((run) => couldRepeat(run, now)))
          .map(([key, record]) => [key, runsOnly(record)]),
      ),
      watches: Object.fromEntries(
        gone(watches).map(([key, { account }]) => [key, { account: account && { ...account, meter: undefined } }]),
      ),
    };
  }

  /** Grows when a schedule comes, goes, switches or changes its plan. */
  get revision(): number {
    return this.#revision;
  }

  /** As of the last `advance`. */
  get schedules(): readonly Schedule[] {
    return this.#schedules;
  }

  get limitKw(): number | undefined {
    return this.#parts.limitKw;
  }

  /** When each row with a power draws it: in its runs, and for as long as an appliance that was started is at work. */
  get draws(): { readonly kw: number; readonly spans: readonly Span[] }[] {
    return this.#schedules.flatMap(({ key, runs }) => {
      const member = this.#entries.get(key)?.recurring?.member;
      return member ? { kw: member.kw, spans: member.atWork ? [...runs, member.atWork] : runs } : [];
    });
  }

  /** Those of Home Assistant that its rows name. */
  get entityIds(): string[] {
    return this.#recurring.flatMap(({ row }) => ENTITY_KEYS.flatMap((key) => row[key] ?? []));
  }

  followed(key: string): Followed | undefined {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    const { oneOff, recurring, tracker, refused } = entry;
    const rules = oneOff ? oneOff.rules : rulesOf(recurring.row);
    return { rules, record: tracker.record, troubles: recurring?.watch.troubles ?? [], refused };
  }

  oneOff(key: string): OneOff | undefined {
    return this.#entries.get(key)?.oneOff;
  }

  /**
   * Replaces a one-off of the same key, and what that has run but for `goingOn`, a run from the current minute. The key
   * must clash with no other schedule's. Like all changes, it takes effect with the next `advance`.
   */
  set(oneOff: OneOff, goingOn?: Span): void {
    const { name, rules, window } = oneOff;
    const limits = { limit: rules.max_price, floor: rules.min_price };
    const begun = goingOn ? [{ ...goingOn, priced: false, over: false, ...limits }] : [];
    this.#entries.set(scheduleKey(name), { oneOff, tracker: new Tracker(rules, window, { begun, plan: null }) });
    this.#basis = [];
  }

  /** Replaces a saved row or a one-off of the same key, whose runs count. The key must clash with no other schedule's. */
  save(row: ScheduleRow, { keepsValues = true } = {}): void {
    const key = scheduleKey(row.name);
    const earlier = this.#entries.get(key);
    if (earlier?.recurring) earlier.recurring.edit(row, keepsValues);
    else {
      const record = runsOnly(earlier?.tracker.record ?? this.#retired.records[key] ?? EMPTY_RECORD);
      const kept = { record, controls: {}, watch: this.#retired.watches[key] ?? {} };
      const recurring = new Recurring(row, "saved", this.#parts.holidays, kept);
      this.#entries.set(key, { recurring, tracker: recurring.tracker });
    }
    const index = this.#saved.findIndex(({ name }) => scheduleKey(name) === key);
    this.#saved = this.#saved.toSpliced(index < 0 ? this.#saved.length : index, 1, typedRow(row));
    this.#basis = [];
  }

  /** Removes a one-off, or a saved row with its totals. Tells whether there was one. */
  clear(key: string): boolean {
    const isOwn = (name: string) => scheduleKey(name) === key;
    const entry = this.#entries.get(key);
    const removable = entry !== undefined && entry.recurring?.origin !== "options";
    const wasSaved = this.#saved.some(({ name }) => isOwn(name));
    this.#saved = this.#saved.filter(({ name }) => !isOwn(name));
    this.shadowed.splice(0, this.shadowed.length, ...this.shadowed.filter((name) => !isOwn(name)));
    if (removable) {
      this.#entries.delete(key);
      delete this.#retired.records[key];
      if (wasSaved) delete this.#retired.watches[key];
    }
    this.#basis = [];
    return removable || wasSaved;
  }

  /** The schedule and role of a control's key, such as `boost_boiler`. */
  controlOf(entityKey: string): { key: string; role: Role } | undefined {
    for (const [key, { recurring }] of this.#entries) {
      const role = recurring && rolesOf(recurring.row).find((each) => roleKey(each, key) === entityKey);
      if (role) return { key, role };
    }
    return undefined;
  }

  /** Goes by the last `advance`. Throws a `RefusedCommand`, which `followed` then tells of. */
  command(key: string, role: Role, command: unknown, now: number): void {
    const entry = this.#entries.get(key);
    if (!entry?.recurring || !rolesOf(entry.recurring.row).includes(role)) return;
    this.#basis = [];
    entry.refused = undefined;
    try {
      entry.recurring.command(role, command, this.#hasRoomToBoost(entry.recurring));
    } catch (error) {
      if (error instanceof RefusedCommand) entry.refused = { fault: error.fault, at: now };
      throw error;
    }
  }

  /** A copy that stores nothing, to try a change on. */
  draft(now: number, states: States = this.#parts.states): ScheduleBook {
    return new ScheduleBook({ ...this.#parts, states, stored: { value: this.#file, save() {} } }, now);
  }

  /** `current` is called only if there is a schedule. */
  advance(now: number, current: () => Circumstances): void {
    if (this.#entries.size === 0 && this.#schedules.length === 0) return;
    const { states, currency } = this.#parts;
    const minute = floorTo(now, MINUTE_MS);
    const surroundings: Surroundings = { ...current(), states, currency: currency() };
    const { outlook, pricesComing, audience } = surroundings;
    const reach = this.entityIds.map((id) => (typeof states.get(id) === "string" ? states.get(id) : "")).join();
    const basis = [minute, outlook, pricesComing, audience.connected, audience.away, reach];
    if (sameItems(basis, this.#basis)) return;

    for (const { recurring, tracker } of this.#entries.values()) {
      if (recurring) recurring.steer(now, surroundings);
      else tracker.follow(minute, surroundings);
    }
    const members = this.#recurring.flatMap(({ member }) => member ?? []);
    this.#sharing?.share(members, minute, outlook);
    this.#schedules = [...this.#entries].map(([key, entry]) => this.#planned(key, entry, now, surroundings));

    const news = this.#schedules.map(newsOf).join();
    if (news !== this.#news) this.#revision++;
    this.#basis = basis;
    this.#news = news;
    this.#store();
  }

  get #recurring(): Recurring[] {
    return [...this.#entries.values()].flatMap(({ recurring }) => recurring ?? []);
  }

  #planned(key: string, { oneOff, recurring, tracker }: Entry, now: number, surroundings: Surroundings): Schedule {
    const minute = floorTo(now, MINUTE_MS);
    const progress = tracker.plan(minute, surroundings);
    const { begun, plan } = tracker.record;
    if (oneOff) return { key, name: oneOff.name, recurring: false, ...progress, startedAt: begun[0]?.start ?? null };
    this.#sharing?.planned(tracker, [...tracker.ahead(minute), ...(plan?.runs ?? [])], progress.window.end);
    recurring.noteStart();
    const { row, startedAt, setup } = recurring;
    return {
      key,
      name: row.name,
      recurring: true,
      ...progress,
      startedAt,
      setup,
      gauges: recurring.gauges(now, surroundings),
    };
  }

  /** A boost displaces other runs, but no other boost and no appliance that is at work. */
  #hasRoomToBoost(own: Recurring): boolean {
    const { limitKw } = this.#parts;
    if (limitKw === undefined || !own.member) return true;
    const staying = this.#recurring.flatMap((each) => {
      const { member, controls } = each;
      return member && (each === own || controls.boost || member.atWork || (member.firm && member.tracker.on))
        ? member.kw
        : [];
    });
    return fits(sum(staying), limitKw);
  }

  get #file(): ScheduleFile {
    const entries = [...this.#entries];
    const rows = entries.flatMap(([key, { recurring }]) => (recurring ? { key, recurring } : []));
    const optional = {
      saved: this.#saved.length > 0 ? this.#saved : undefined,
      controls: filled(rows.map(({ key, recurring }) => [key, recurring.controls])),
      watches: filled([
        ...Object.entries(this.#retired.watches),
        ...rows.map(({ key, recurring }) => [key, recurring.watch.record] as const),
      ]),
    };
    return {
      oneOffs: entries.flatMap(([, { oneOff }]) => oneOff ?? []),
      records: {
        ...this.#retired.records,
        ...Object.fromEntries(entries.map(([key, { tracker }]) => [key, tracker.record])),
      },
      ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value)),
    };
  }

  #store(): void {
    const { stored } = this.#parts;
    const file = this.#file;
    if (!isDeepStrictEqual(file, stored.value)) stored.save(file);
  }
}

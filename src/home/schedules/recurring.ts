import { moneyIn } from "../../core/devices/account.ts";
import { needOfLevel, needOfMinutes, type Past, tallyIn } from "../../core/devices/need.ts";
import { demandWindow, isTooFar, lateEnd } from "../../core/schedules/demand.ts";
import { begunIn, type ScheduleRecord } from "../../core/schedules/record.ts";
import { isLimited, totalMinutes, wantedMinutes } from "../../core/schedules/rules.ts";
import type { Member } from "../../core/schedules/shared-fuse.ts";
import type { Hold, Need } from "../../core/schedules/steering.ts";
import { type Circumstances, Tracker } from "../../core/schedules/tracker.ts";
import { type Recurrence, windowAt } from "../../core/schedules/windows.ts";
import type { Holidays } from "../../core/time/holidays.ts";
import { clipped } from "../../core/time/spans.ts";
import { contains, floorTo, MINUTE_MS, type Span } from "../../core/time/time.ts";
import type { States } from "../../inputs/link/states.ts";
import { conflictInRow, rulesOf, type ScheduleRow, timesOf } from "../../inputs/settings/schedule-row.ts";
import { type BatteryState, batteryOf } from "./battery.ts";
import { boostMinutes, boostSpan } from "./boost.ts";
import {
  controlsFor,
  RefusedCommand,
  type Role,
  readSwitch,
  withoutValues,
  withValue,
  withValues,
} from "./controls.ts";
import { DeviceWatch, hasMoney } from "./device-watch.ts";
import type { StoredControls, StoredWatch } from "./file.ts";
import { isFirm, jobStart, runsThrough, uncut, withStart } from "./job.ts";
import type { Gauges, RowSetup } from "./schedule.ts";

export interface Surroundings extends Circumstances {
  readonly states: States;
  readonly currency: string;
}

export interface KeptOfRow {
  readonly record: ScheduleRecord;
  readonly controls: StoredControls;
  readonly watch: StoredWatch;
}

/** A row while it runs: it steers a tracker by the row's controls and by what its device does. */
export class Recurring {
  readonly origin: RowSetup["origin"];
  readonly tracker: Tracker;
  readonly watch: DeviceWatch;
  readonly #holidays: Holidays;
  #configured: ScheduleRow;
  #row: ScheduleRow;
  #controls: StoredControls;
  #tuning = "";
  #minute = 0;
  #timeZone = "UTC";

  constructor(
    row: ScheduleRow,
    origin: RowSetup["origin"],
    holidays: Holidays,
    { record, controls, watch }: KeptOfRow,
  ) {
    this.origin = origin;
    this.#holidays = holidays;
    this.#configured = row;
    this.#controls = controlsFor(row, controls);
    this.#row = withValues(row, this.#controls);
    this.tracker = new Tracker(rulesOf(this.#row), this.#recurrence, record);
    this.watch = new DeviceWatch(watch);
  }

  /** With its controls' values. */
  get row(): ScheduleRow {
    return this.#row;
  }

  get controls(): StoredControls {
    return this.#controls;
  }

  /** What a shared fuse needs to know of it. Undefined without a power. */
  get member(): Member | undefined {
    const { tracker, row } = this;
    if (!row.power_kw) return undefined;
    const job = this.#controls.atWork;
    const atWork = job && contains(job, this.#minute) ? { start: this.#minute, end: job.end } : undefined;
    const guessed = row.level_sensor !== undefined && !this.watch.level;
    return { tracker, kw: row.power_kw, firm: isFirm(row), atWork, canBeLate: this.#canBeLate, guessed };
  }

  get setup(): RowSetup {
    const { skip, boost } = this.#controls;
    return { origin: this.origin, row: this.#row, enabled: this.#enabled, skip: Boolean(skip), boost: Boolean(boost) };
  }

  get startedAt(): number | null {
    return jobStart(this.#row, this.#controls, this.tracker.record.begun, this.#window, this.#minute);
  }

  /** Ends a minute's step. */
  noteStart(): void {
    const start = this.tracker.on && isFirm(this.#row) ? this.startedAt : null;
    if (start !== null) this.#controls = withStart(this.#row, this.#controls, start, this.#minute);
  }

  /** Takes an edited row. A control's value stays while its key is as before and the rules can be kept with it. */
  edit(row: ScheduleRow, keepsValues: boolean): void {
    const sameKind = Boolean(row.on_demand) === Boolean(this.#row.on_demand);
    const kept = controlsFor(row, sameKind ? this.#controls : { atWork: this.#controls.atWork });
    const fits = keepsValues && !conflictInRow(withValues(row, kept));
    this.#configured = row;
    this.#adopt({ ...(fits ? kept : withoutValues(kept)), adjusted: true });
  }

  /** As of the last step, and with effect from the next. Throws a `RefusedCommand`. */
  command(role: Role, command: unknown, hasRoom: boolean): void {
    const controls = this.#controls;
    if (role !== "enable" && role !== "skip" && role !== "boost") {
      this.#adopt(withValue(this.#configured, controls, role, command));
      return;
    }
    const on = readSwitch(role, command);
    if (role === "boost") {
      if (!on || !controls.boost)
        this.#controls = { ...controls, ...(on ? this.#newBoost(hasRoom) : { boost: undefined }) };
      return;
    }
    if (role === "skip") this.#controls = { ...controls, skip: on ? this.#window : undefined };
    else if (on !== this.#enabled) this.#enable(on);
    const stops = role === "skip" ? on : !on;
    if (stops) this.#controls = { ...this.#controls, boost: undefined };
  }

  /** The first half of a minute's step. Planning is the second. */
  steer(now: number, surroundings: Surroundings): void {
    const { tracker, watch } = this;
    const { outlook, audience, states, currency } = surroundings;
    const wasOn = tracker.on !== undefined && audience.connected;
    this.#minute = floorTo(now, MINUTE_MS);
    this.#timeZone = outlook.timeZone;
    this.#tune();
    tracker.follow(this.#minute, surroundings);
    const published = runsThrough(this.#row) ? uncut(tracker.record.begun) : tracker.record.begun;
    watch.look(this.#row, { now, states, published, deliveredAt: audience.deliveredAt, away: audience.away, wasOn });
    watch.settle(this.#row, now, (time) => this.#usedWindowAt(time), { outlook, currency });
    const boost = this.#followBoost();
    const givenUp = this.#followDemand();
    const { skip } = this.#controls;
    if (skip && this.#minute >= skip.end) this.#controls = { ...this.#controls, skip: undefined };
    this.#tune();
    const { stalled } = watch;
    // With nobody to start an appliance, its job would pass for done.
    const unsure = watch.unsure || (audience.away && isFirm(this.#row));
    tracker.steer(
      this.#minute,
      { hold: this.#hold, boost, unsure, stalled, givenUp, need: (window) => this.#need(window) },
      surroundings,
    );
  }

  gauges(now: number, { outlook, currency }: Surroundings): Gauges {
    const { account, level } = this.watch;
    const percent = this.#batteryIn(this.#window)?.percent;
    return {
      level: percent === undefined ? undefined : { percent: Math.min(100, percent), known: level !== undefined },
      money: account && hasMoney(this.#row) ? moneyIn(account, now, { outlook, currency }) : undefined,
    };
  }

  get #enabled(): boolean {
    return this.#controls.enabled ?? !this.#row.on_demand;
  }

  /** The job on demand that is still to be done. */
  get #demand(): StoredControls["demand"] {
    return this.#row.on_demand && this.#enabled ? this.#controls.demand : undefined;
  }

  /** A job of known length that has not begun, and that no price holds back. */
  get #canBeLate(): boolean {
    if (!this.#demand || this.#hold || isLimited(this.#row) || this.#row.level_sensor) return false;
    return begunIn(this.tracker.record.begun, this.#window).length === 0;
  }

  get #recurrence(): Recurrence {
    return { ...timesOf(this.#row), days: this.#row.days, ...this.#holidays };
  }

  get #window(): Span {
    const demand = this.#demand;
    return demand ? { start: demand.start, end: demand.end } : windowAt(this.#recurrence, this.#minute, this.#timeZone);
  }

  get #hold(): Hold | null {
    if (!this.#enabled) return "disabled";
    if (this.#controls.skip) return "skipped";
    return this.watch.waiting ? "waiting" : null;
  }

  get #past(): Past {
    return { now: this.#minute, begun: this.tracker.record.begun, ran: this.watch.ran };
  }

  get #minutes(): number {
    return wantedMinutes(rulesOf(this.#row));
  }

  /** What energy is compared with. A job on demand keeps its window after it is done. */
  #usedWindowAt(time: number): Span {
    if (!this.#row.on_demand) return windowAt(this.#recurrence, time, this.#timeZone);
    const { start = 0, end = 0 } = this.#controls.demand ?? {};
    return { start, end };
  }

  #adopt(controls: StoredControls): void {
    const times = (row: ScheduleRow) => JSON.stringify([row.from, row.to, row.days, row.minutes]);
    const before = times(this.#row);
    this.#controls = controls;
    this.#row = withValues(this.#configured, controls);
    if (times(this.#row) === before) return;
    if (this.#demand) this.#moveDemand(this.#demand);
    if (controls.skip) this.#controls = { ...this.#controls, skip: this.#window };
  }

  /** A job that has begun is not taken to another day. */
  #moveDemand(demand: NonNullable<StoredControls["demand"]>): void {
    const begun = this.startedAt !== null;
    const window = demandWindow(this.#recurrence, begun ? 0 : this.#minutes, this.#minute, this.#timeZone);
    const earliestEnd = this.tracker.on?.end ?? 0;
    const next = begun ? { start: demand.start, end: Math.max(window.end, earliestEnd) } : window;
    this.#controls = { ...this.#controls, demand: { ...next, since: demand.since } };
  }

  #enable(on: boolean): void {
    const enabled = on === !this.#row.on_demand ? undefined : on;
    this.#controls = { ...this.#controls, enabled };
    if (enabled) this.#ask(this.#minute);
  }

  #windowForJob(): Span {
    return demandWindow(this.#recurrence, this.#minutes, this.#minute, this.#timeZone);
  }

  #ask(since: number): void {
    this.#controls = { ...this.#controls, demand: { ...this.#windowForJob(), since } };
  }

  #tune(): void {
    const rules = rulesOf(this.#row);
    const occurrence = this.#demand ? this.#window : this.#recurrence;
    const tuning = JSON.stringify([rules, { ...occurrence, holidays: 0, holidayChanges: 0 }]);
    if (tuning !== this.#tuning) this.tracker.retune(rules, occurrence);
    this.#tuning = tuning;
  }

  /** With no level ever known, the battery is empty as a window or a boost begins. */
  #batteryIn({ start }: Span): BatteryState | undefined {
    const { level, ran } = this.watch;
    const emptyAt = Math.min(start, this.#controls.boost?.since ?? start);
    return batteryOf(this.#row, level, clipped(ran, { start: 0, end: this.#minute }), emptyAt);
  }

  #need(window: Span): Need | undefined {
    const lacking = this.#batteryIn(window)?.lackingMinutes;
    if (lacking !== undefined) return needOfLevel(lacking, window, this.#past);
    const asked = this.#minutes;
    const seen = this.#row.device || runsThrough(this.#row) ? needOfMinutes(asked, window, this.#past) : undefined;
    return seen ?? (this.#controls.adjusted ? { asked, published: asked } : undefined);
  }

  #gotIn(span: Span): number {
    const { published, credit } = tallyIn(span, this.#past);
    return published + credit;
  }

  #newBoost(hasRoom: boolean): Pick<StoredControls, "boost" | "jobSince"> {
    const window = this.#window;
    const isOpen = contains(window, this.#minute) && (!this.#row.on_demand || this.#demand);
    const remaining = isOpen ? this.#minutes - this.#gotIn(window) : 0;
    const minutes = this.#batteryIn(window)?.lackingMinutes ?? (remaining > 0 ? remaining : this.#minutes);
    const why = this.watch.waiting ? "waiting" : minutes === 0 ? "at_target" : !hasRoom && "no_room";
    if (why) throw new RefusedCommand({ role: "boost", why });
    const goesOn = remaining > 0 || this.tracker.on !== undefined;
    return { boost: { since: this.#minute, minutes }, jobSince: (goesOn ? this.startedAt : null) ?? this.#minute };
  }

  /** Gives the minutes that a boost has left, and ends one that has none. */
  #followBoost(): number {
    const { boost } = this.#controls;
    if (!boost) return 0;
    const left = this.#batteryIn(this.#window)?.lackingMinutes ?? boost.minutes - this.#gotIn(boostSpan(boost));
    const isFilling = this.#row.level_sensor !== undefined && this.tracker.on !== undefined && !this.watch.stalled;
    const minutes = this.watch.waiting ? 0 : boostMinutes(boost, left, this.#minute, isFilling);
    if (minutes > 0) return minutes;
    this.#controls = { ...this.#controls, boost: undefined };
    if (left <= 0 && this.#demand) this.#enable(false);
    return 0;
  }

  /** Ends a job that is done, and takes one that has not run at all to the next window. Tells whether it has ended one half done. */
  #followDemand(): boolean {
    if (this.#row.on_demand && this.#enabled && !this.#demand) this.#ask(this.#minute);
    const demand = this.#demand;
    if (!demand || this.tracker.on || this.#controls.boost || this.watch.unsure) return false;
    const window = this.#window;
    const begun = totalMinutes(begunIn(this.tracker.record.begun, window));
    // A car that has just come home may still show the level with which it left.
    const awaitsLevel = this.#row.level_sensor !== undefined && begun === 0 && this.#minute < demand.end;
    const done = !this.watch.waiting && !awaitsLevel && begun >= (this.#need(window)?.published ?? this.#minutes);
    const givenUp = !done && this.#minute >= demand.end && this.#gotIn(window) > 0;
    if (done || givenUp) this.#enable(false);
    else if (this.#minute >= demand.end) {
      this.#controls = { ...this.#controls, skip: undefined };
      // A device that was seen not to start needs another press.
      this.#ask(this.#row.device ? this.#minute : demand.since);
    } else if (begun === 0 && isTooFar(window, this.#minute, () => this.#windowForJob())) this.#ask(demand.since);
    else if (this.#canBeLate) {
      this.#controls = { ...this.#controls, demand: { ...demand, end: lateEnd(demand, this.#minutes, this.#minute) } };
    }
    return givenUp;
  }
}

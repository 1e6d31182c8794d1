import {
  accountAt,
  accountBackAt,
  accountFrom,
  type MoneyAccount,
  type Valuation,
} from "../../core/devices/account.ts";
import { type LevelReading, latestLevel, redated } from "../../core/devices/level.ts";
import { Looks } from "../../core/devices/looks.ts";
import {
  isWatched,
  type OnTime,
  type Switching,
  seenAt,
  settledUntil,
  spansAt,
  takenBack,
  unseenAt,
  wasOnAt,
} from "../../core/devices/on-time.ts";
import { sameItems } from "../../core/lists/same-items.ts";
import type { Steering } from "../../core/schedules/steering.ts";
import { clipped, united } from "../../core/time/spans.ts";
import { floorTo, HOUR_MS, MINUTE_MS, QUARTER_MS, type Span } from "../../core/time/time.ts";
import type { EntityState, States } from "../../inputs/link/states.ts";
import type { DeviceTrouble } from "../../inputs/settings/row-notices.ts";
import { ENTITY_KEYS, type EntityKey, type ScheduleRow } from "../../inputs/settings/schedule-row.ts";
import type { StoredWatch } from "./file.ts";
import { isAway, isOnIn, kwhIn, levelIn, shownState } from "./readings.ts";

const PATIENCE_MINUTES = 10;
/** Most runs fail while people sleep. */
const LINGER_MS = 12 * HOUR_MS;
/** A car may be out of reach for hours. One that stays so may have been driven, and would miss its next night. */
const LONGEST_ABSENCE_MS = 12 * HOUR_MS;

/** What a schedule has done, as one look at its device needs it. */
export interface DeviceLook {
  readonly now: number;
  readonly states: States;
  readonly published: readonly Span[];
  /** The broker is known to have had what was published up to this time. */
  readonly deliveredAt: number;
  /** Home Assistant is known to be away, and so switches nothing on. */
  readonly away: boolean;
  /** Whether a run was on in the minute before. */
  readonly wasOn: boolean;
}

type Trouble = DeviceTrouble & { readonly note?: boolean };

export const hasMoney = ({ power_kw, energy_sensor }: ScheduleRow): boolean =>
  (power_kw ?? energy_sensor) !== undefined;

/** What is known of the entities that one row names. It is looked at each minute, however often they report. */
export class DeviceWatch {
  /** When the device was on, up to the last look. */
  ran: readonly Span[] = [];
  troubles: readonly Trouble[] = [];
  /** The first answer about an entity may be a moment away. */
  unsure = false;
  /** Only in the look at which patience runs out. */
  stalled: Steering["stalled"];
  readonly #looks: Looks;
  #onTime: OnTime | undefined;
  #gate: StoredWatch["gate"];
  #level: StoredWatch["level"];
  #account: MoneyAccount | undefined;
  #meter: EntityState | undefined;
  #finalUntil = 0;
  #record: { readonly basis: readonly unknown[]; readonly stored: StoredWatch };
  #minute: number | undefined;
  #unfollowedMinutes = 0;
  #stalledAt: number | undefined;

  constructor(stored: StoredWatch) {
    ({ onTime: this.#onTime, gate: this.#gate, level: this.#level, account: this.#account } = stored);
    this.#record = { basis: [], stored };
    this.#looks = new Looks(stored.onTime?.until ?? stored.account?.countedUntil);
  }

  /** It changes each quarter-hour and with each switch or level, not with each look. */
  get record(): StoredWatch {
    return this.#record.stored;
  }

  /** With `only_while` never seen, the device gets its runs. */
  get waiting(): boolean {
    return this.#gate?.on === false;
  }

  get level(): LevelReading | undefined {
    return this.#level;
  }

  get account(): MoneyAccount | undefined {
    return this.#account;
  }

  look(row: ScheduleRow, look: DeviceLook): void {
    const sightings = ENTITY_KEYS.flatMap((option) => {
      const entity = row[option];
      return entity ? { option, entity, seen: look.states.get(entity) } : [];
    });
    const stateOf = (option: EntityKey) => {
      const { seen } = sightings.find((each) => each.option === option) ?? {};
      return typeof seen === "object" ? seen : undefined;
    };
    const [device, gate, level, meter] = ENTITY_KEYS.map(stateOf);
    this.unsure = sightings.some(({ option, seen }) => seen === "pending" && option !== "energy_sensor");
    const unlinked = sightings.some(({ seen }) => seen === "unlinked");
    // No news will ever come, so what was last known could keep the device off for good.
    if (unlinked) [this.#gate, this.#level] = [undefined, undefined];
    this.#followClock(look.now);
    const knownGate = this.#gate;
    this.#lookAtGate(row, gate);
    // A gate that comes back from being unavailable is dated anew, although it has not moved.
    const gateHeld = knownGate === this.#gate && this.#onTime && isWatched(this.#onTime, look.now);
    const on = device && (isAway(device) ? false : isOnIn(device));
    this.#lookAtDevice(
      row,
      look,
      device && on !== undefined ? { on, since: device.since } : undefined,
      gateHeld ? undefined : gate,
    );
    this.#lookAtLevel(row, level, look.now);
    this.#meter = meter;
    this.#countUnfollowed(look, device, on);

    const read = {
      device: on,
      only_while: gate && isOnIn(gate),
      level_sensor: level && levelIn(level),
      energy_sensor: meter && kwhIn(meter),
    };
    this.troubles = [
      ...sightings.flatMap(({ option, entity, seen }): Trouble[] => {
        if (seen === "missing") return [{ name: "entity_missing", option, entity }];
        if (typeof seen === "string" || read[option] !== undefined) return [];
        const note = isAway(seen) && !(this.#mayHoldBack(option) && look.now - seen.since >= LONGEST_ABSENCE_MS);
        return [{ name: "entity_unreadable", option, entity, state: shownState(seen), note }];
      }),
      ...(unlinked ? [{ name: "link_needed" } as const] : []),
      ...(row.level_sensor && !this.#level && !this.unsure
        ? [{ name: "level_unknown", entity: row.level_sensor } as const]
        : []),
      ...(row.device ? this.#following(row.device, look, on ? device : undefined) : []),
    ];
  }

  /** Counts the money, and so ends a look. */
  settle(row: ScheduleRow, now: number, windowAt: (time: number) => Span, pricing: Valuation): void {
    if (hasMoney(row) && !this.unsure) {
      const reading = { kwh: this.#meter && kwhIn(this.#meter), since: this.#meter?.since };
      const meter = row.energy_sensor ? { id: row.energy_sensor, ...reading } : undefined;
      const seen = { on: this.ran, finalUntil: this.#finalUntil, seesDevice: row.device !== undefined };
      const usage = { now, ...seen, powerKw: row.power_kw, meter, windowAt };
      this.#account = accountAt(this.#account ?? accountFrom(floorTo(now, MINUTE_MS)), usage, pricing);
    }
    const stored = { onTime: this.#onTime, gate: this.#gate, level: this.#level, account: this.#account };
    const basis = [floorTo(now, QUARTER_MS), stored.onTime?.on, stored.gate, stored.level, stored.account];
    if (!sameItems(basis, this.#record.basis)) this.#record = { basis, stored };
  }

  /** Whether what was last known of that entity may be all that keeps the device off. */
  #mayHoldBack(option: EntityKey): boolean {
    return option === (this.waiting ? "only_while" : "level_sensor");
  }

  /** The time that a clock jumps over is no time in which a device was on, and no charge belongs to it. */
  #followClock(now: number): void {
    const jump = this.#looks.take(now);
    if (!jump) return;
    const [onTime, level, account] = [this.#onTime, this.#level, this.#account];
    if (level && level.at <= jump.from) this.#level = { id: level.id, ...redated(level, this.ran, now) };
    if (onTime) this.#onTime = jump.undoes ? takenBack(onTime, now) : settledUntil(onTime, now, []);
    if (account && jump.undoes) this.#account = accountBackAt(account, now);
  }

  #lookAtGate({ only_while: id }: ScheduleRow, seen: EntityState | undefined): void {
    const last = this.#gate?.id === id ? this.#gate : undefined;
    const on = seen && isOnIn(seen);
    this.#gate = id && on !== undefined && on !== last?.on ? { id, on } : last;
  }

  /** A charger that is on while the car is away charges nothing. */
  #lookAtDevice(
    row: ScheduleRow,
    look: DeviceLook,
    device: Switching | undefined,
    gate: EntityState | undefined,
  ): void {
    const { now, published, states } = look;
    const delivered = Math.min(now, look.deliveredAt);
    if (!row.device) {
      this.#onTime = undefined;
      this.ran = clipped(united(published), { start: 0, end: now });
      this.#finalUntil = delivered;
      return;
    }
    const last = this.#onTime ?? settledUntil({ spans: [], until: 0 }, now, published);
    if (device) {
      const since = device.on && gate ? Math.max(this.waiting ? 0 : device.since, gate.since) : device.since;
      this.#onTime = seenAt(last, now, { on: device.on && !this.waiting, since }, published);
    } else if (!["down", "pending"].includes(String(states.get(row.device)))) {
      this.#onTime = settledUntil(last, Math.max(delivered, Math.min(last.until, now)), published);
    } else if (look.away && !wasOnAt(last, now, published)) {
      this.#onTime = seenAt(last, now, { on: false, since: now }, published);
    } else this.#onTime = unseenAt(last, now, published);
    this.ran = spansAt(this.#onTime, now, published);
    this.#finalUntil = this.#onTime.until;
  }

  #lookAtLevel({ level_sensor: id }: ScheduleRow, seen: EntityState | undefined, now: number): void {
    const last = this.#level?.id === id ? this.#level : undefined;
    const level = seen && levelIn(seen);
    const reading = seen && level !== undefined ? { level, at: seen.since } : undefined;
    const latest = latestLevel(last, reading, this.ran, now);
    this.#level = id && latest && latest !== last ? { id, ...latest } : last;
  }

  #countUnfollowed({ now, wasOn }: DeviceLook, device: EntityState | undefined, on: boolean | undefined): void {
    const minute = floorTo(now, MINUTE_MS);
    const isNewMinute = minute !== this.#minute;
    this.#minute = minute;
    this.stalled = undefined;
    if (on) [this.#unfollowedMinutes, this.#stalledAt] = [0, undefined];
    if (!device || on !== false || !wasOn || !isNewMinute || ++this.#unfollowedMinutes < PATIENCE_MINUTES) return;
    [this.#unfollowedMinutes, this.#stalledAt] = [0, now];
    this.stalled = isAway(device) ? "away" : "off";
  }

  /** A device that is switched on by hand is not at fault, but one that has stayed on since a run is. */
  #following(entity: string, { now, published }: DeviceLook, on: EntityState | undefined): Trouble[] {
    if (this.#stalledAt !== undefined && Math.abs(now - this.#stalledAt) < LINGER_MS) {
      return [{ name: "device_stays_off", entity }];
    }
    const end = published.at(-1)?.end ?? now;
    return on && on.since < end && now - end >= PATIENCE_MINUTES * MINUTE_MS
      ? [{ name: "device_stays_on", entity }]
      : [];
  }
}

import type { BatteryMode } from "../../core/battery/model.ts";
import { HOUR_MS, MINUTE_MS } from "../../core/time/time.ts";
import type { Sighting } from "../../inputs/link/states.ts";
import type { BatteryTrouble } from "../../inputs/settings/row-notices.ts";
import { isAway, levelIn, shownState } from "../schedules/readings.ts";
import { countedMs } from "./reckoning.ts";

/** A sensor that misses one poll, or a link that reconnects, must not switch the inverter twice. */
const BRIDGED_MS = 2 * MINUTE_MS;
const PATIENCE_MS = 30 * MINUTE_MS;
/** A coarse or slow sensor may hide less. */
const TELLING_PERCENT = 20;
/** Most charging happens while people sleep. */
const LINGER_MS = 12 * HOUR_MS;

const isWithin = (since: number | undefined, now: number, lengthMs: number) =>
  since !== undefined && Math.abs(now - since) < lengthMs;

/** What is known of a battery's level, and whether it moves as it is told to. */
export class LevelWatch {
  readonly #entity: string;
  #seen: Sighting = "pending";
  #last: { readonly percent: number; readonly at: number } | undefined;
  #unreadSince: number | undefined;
  #push: { readonly mode: BatteryMode; readonly from: number; at: number; owed: number; minutes: number } | undefined;
  #stalled: { readonly mode: "charge" | "export"; readonly at: number } | undefined;

  constructor(entity: string) {
    this.#entity = entity;
  }

  /** The level in percent, or why there is none. */
  look(seen: Sighting, now: number): number | "starting" | "no_link" | "no_level" {
    const percent = typeof seen === "object" ? levelIn(seen) : undefined;
    this.#seen = seen;
    this.#unreadSince = percent === undefined && typeof seen === "object" ? (this.#unreadSince ?? now) : undefined;
    if (percent !== undefined) this.#last = { percent, at: now };
    if (this.#last && isWithin(this.#last.at, now, BRIDGED_MS)) return this.#last.percent;
    if (seen === "pending") return "starting";
    return seen === "down" || seen === "unlinked" ? "no_link" : "no_level";
  }

  /** Call it after `look`, with the mode and how fast that should move the level. */
  follow(mode: BatteryMode, percentPerHour: number, now: number): void {
    const percent = this.#last?.percent;
    if ((mode !== "charge" && mode !== "export") || percent === undefined || percentPerHour === 0) {
      this.#push = undefined;
      return;
    }
    const push = this.#push?.mode === mode ? this.#push : undefined;
    const moved = push && (mode === "charge" ? percent - push.from : push.from - percent) >= 1;
    if (moved) this.#stalled = undefined;
    if (!push || moved) {
      this.#push = { mode, from: percent, at: now, owed: 0, minutes: 0 };
      return;
    }
    const minutes = countedMs(push.at, now) / MINUTE_MS;
    Object.assign(push, {
      at: now,
      minutes: push.minutes + minutes,
      owed: push.owed + (percentPerHour * minutes) / 60,
    });
    if (push.minutes * MINUTE_MS >= PATIENCE_MS && push.owed >= TELLING_PERCENT) this.#stalled = { mode, at: now };
  }

  troubles(now: number): (BatteryTrouble & { readonly note?: boolean })[] {
    const [seen, entity, stalled] = [this.#seen, this.#entity, this.#stalled];
    if (seen === "unlinked") return [{ name: "battery_link_needed" }];
    if (seen === "missing") return [{ name: "battery_sensor_missing", entity }];
    if (typeof seen === "object" && this.#unreadSince !== undefined) {
      const note = isAway(seen) && isWithin(this.#unreadSince, now, PATIENCE_MS);
      return [{ name: "battery_level_unreadable", entity, state: shownState(seen), note }];
    }
    return stalled && isWithin(stalled.at, now, LINGER_MS)
      ? [{ name: "battery_not_following", entity, mode: stalled.mode }]
      : [];
  }
}

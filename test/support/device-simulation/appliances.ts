// What stands in the house. Each minute a model first `report`s to Home Assistant, then `follow`s what has reached it,
// and then `work`s for that minute.
import { Device } from "../device.ts";
import { MINUTE } from "./luck.ts";

export const LIMIT_KW = 12;
export const CAR = {
  name: "car",
  to: "07:00",
  device: "switch.car",
  only_while: "binary_sensor.plug",
  level_sensor: "sensor.level",
  target_level: 80,
  capacity_kwh: 60,
  power_kw: 11,
};
export const BOILER = {
  name: "boiler",
  minutes: 120,
  from: "22:00",
  to: "06:00",
  device: "switch.boiler",
  energy_sensor: "sensor.meter",
  power_kw: 3,
};
export const DISHES = { name: "dishes", minutes: 105, to: "06:30", on_demand: true, power_kw: 2 };
export const PERCENT_A_MINUTE = (11 * 0.9 * 100) / 60 / 60;
/** Less than its row says, so that the sums show whether the meter was used. */
export const BOILER_KW = 2.7;

/** A relay under the blueprint follow_schedule. */
class Relay {
  on = false;
  fault;
  #name;
  #faultAt;
  #wanted = false;
  #owed = false;

  constructor(name, { luck, now, hostNow }) {
    this.#name = name;
    this.listener = new Device(`schedule_${name}`, now, hostNow);
    this.#faultAt = luck.spells({
      "a switch without power": [8, 240],
      "a switch out of reach": [12, 120],
      "a switch that misses commands": [10, 90],
    });
  }

  get isThere() {
    return !this.fault || this.fault === "a switch that misses commands";
  }

  /** Whether the schedule's message says so just now. */
  get isAsked() {
    return this.listener.schedule?.state === "ON";
  }

  report(now, set) {
    const wasOn = this.on;
    this.fault = this.#faultAt(now);
    if (this.fault === "a switch without power") this.on = false;
    this.#owed ||= wasOn !== this.on;
    this.show(set);
  }

  show(set) {
    set(`switch.${this.#name}`, this.isThere ? (this.on ? "on" : "off") : "unavailable");
  }

  /** A change is owed until both Home Assistant and the switch are there. So is the state after a restart. */
  follow(isAway) {
    const wanted = this.listener.isOn;
    this.#owed ||= isAway || wanted !== this.#wanted;
    this.#wanted = wanted;
    if (isAway || !this.isThere) return;
    if (this.#owed && !this.fault) this.on = wanted;
    this.#owed = false;
  }
}

export class Car {
  level = 55;
  plugged = true;
  /** When the level that the sensor shows was true. */
  measuredAt = 0;
  drivenAt = 0;
  #history = [];
  #trip;
  #luck;
  #faultAt;
  #lag = 0;

  constructor(parts) {
    this.#luck = parts.luck;
    this.relay = new Relay("car", parts);
    this.#faultAt = parts.luck.spells({
      "a stale level": [3, 700],
      "an unavailable level": [4, 900],
      "a level that is nonsense": [8, 120],
      "a level of 0": [8, 45],
      "an unavailable plug": [10, 300],
    });
  }

  get kw() {
    return this.relay.on && this.plugged ? 11 : 0;
  }

  /** Uses `percent` on its way, but comes home with some left. */
  drive(start, minutes, percent) {
    this.#trip ??= { start, end: start + minutes * MINUTE, use: percent / minutes };
    this.#lag = this.#luck.pick([0, 0, 2, 5, 8]);
  }

  report(now, set) {
    if (now >= this.#trip?.end) this.#trip = undefined;
    this.plugged = !(now >= this.#trip?.start);
    this.relay.report(now, set);
    const fault = this.#faultAt(now);
    this.plugIsShown = fault !== "an unavailable plug";
    set("binary_sensor.plug", this.plugIsShown ? (this.plugged ? "on" : "off") : "unavailable");
    this.#history = [this.level, ...this.#history.slice(0, 8)];
    if (fault === "an unavailable level") set("sensor.level", "unavailable", "%");
    else if (fault === "a level that is nonsense") set("sensor.level", this.#luck.pick([255, -1, "error"]), "%");
    else if (fault === "a level of 0") set("sensor.level", 0, "%");
    else if (fault !== "a stale level") {
      this.measuredAt = now - this.#lag * MINUTE;
      set("sensor.level", Math.floor(this.#history[this.#lag] ?? this.level), "%");
    }
    this.levelIsShown = !fault || !this.plugIsShown;
  }

  work(now) {
    if (this.kw) this.level = Math.min(100, this.level + PERCENT_A_MINUTE);
    if (this.plugged) return;
    this.level = Math.max(6, this.level - this.#trip.use);
    this.drivenAt = now;
  }
}

export class Boiler {
  /** The last time at which the meter was not to be relied on. */
  meterFailedAt = Number.NEGATIVE_INFINITY;
  meterResetAt = Number.NEGATIVE_INFINITY;
  #wattHours = 1_234_000;
  #luck;
  #faultAt;

  constructor(parts) {
    this.#luck = parts.luck;
    this.relay = new Relay("boiler", parts);
    this.#faultAt = parts.luck.spells({ "an unavailable meter": [5, 900], "a meter at 0": [12, 40] });
  }

  get kw() {
    return this.relay.on ? BOILER_KW : 0;
  }

  report(now, set) {
    const luck = this.#luck;
    this.relay.report(now, set);
    const fault = this.#faultAt(now);
    const leap = luck.everyDays(10) && luck.pick(["a meter's reset", "a meter's jump"]);
    if (leap) {
      luck.count(leap);
      this.#wattHours = leap === "a meter's reset" ? 0 : this.#wattHours + luck.between(500, 90_000) * 1000;
    }
    if (leap === "a meter's reset" || fault === "a meter at 0") this.meterResetAt = now;
    if (leap || fault) this.meterFailedAt = now;
    const faulty = { "an unavailable meter": "unavailable", "a meter at 0": 0 }[fault];
    set("sensor.meter", faulty ?? Math.round(this.#wattHours), "Wh");
  }

  work() {
    this.#wattHours += (this.kw * 1000) / 60;
  }
}

/** Under the blueprint start_on_schedule: one press for each new `started_at`, and then nothing stops it. */
export class Dishwasher {
  presses = 0;
  minutesLeft = 0;
  #pressedAt = Number.NEGATIVE_INFINITY;
  #hostNow;

  constructor({ now, hostNow }) {
    this.listener = new Device("schedule_dishes", now, hostNow);
    this.#hostNow = hostNow;
  }

  get kw() {
    return this.minutesLeft > 0 ? 2 : 0;
  }

  get isAsked() {
    return this.listener.schedule?.state === "ON";
  }

  follow(isAway) {
    if (isAway || !this.isAsked) return;
    const startedAt = Date.parse(this.listener.schedule.attributes.started_at);
    if (!(this.#pressedAt < startedAt && startedAt <= this.#hostNow())) return;
    this.#pressedAt = this.#hostNow();
    this.presses++;
    this.minutesLeft ||= DISHES.minutes;
  }

  /** A press under a clock that was ahead would bar all others until that date. That is the blueprint's affair. */
  forgetPressesAfter(time) {
    this.#pressedAt = Math.min(this.#pressedAt, time);
  }

  work() {
    if (this.minutesLeft > 0) this.minutesLeft--;
  }
}

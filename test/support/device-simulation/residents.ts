import { DateTime } from "luxon";
import { BOILER, CAR } from "./appliances.ts";
import { HOUR, MINUTE } from "./luck.ts";

/** The first time after `time` at which the wall clock shows `clock`. */
export function nextOnClock(clock, time, zone) {
  const [hour, minute] = clock.split(":").map(Number);
  const today = DateTime.fromMillis(time, { zone });
  const on = (days) => today.plus({ days }).set({ hour, minute, second: 0, millisecond: 0 }).toMillis();
  return on(0) > time ? on(0) : on(1);
}

/** They drive, switch by hand and use the controls, and remember what they have asked for. */
export class Residents {
  car = { target: CAR.target_level, to: CAR.to, enabled: true, skipped: false, changedAt: 0 };
  boiler = { minutes: BOILER.minutes, to: BOILER.to, enabled: true, skipped: false, changedAt: 0 };
  /** The load that waits to be washed. */
  load;
  #parts;
  #agenda = [];

  constructor(parts) {
    this.#parts = parts;
    for (const wish of [this.car, this.boiler]) wish.deadline = nextOnClock(wish.to, parts.now(), parts.timeZone);
  }

  /** Once a deadline has been judged. */
  turn(wish, now) {
    const { luck, car, timeZone } = this.#parts;
    Object.assign(wish, { skipped: false, deadline: nextOnClock(wish.to, now, timeZone) });
    if (wish !== this.car) return;
    const minutes = luck.between(60, luck.random() < 0.15 ? 1300 : 800);
    if (luck.random() < 0.85) car.drive(now + luck.between(0, 90) * MINUTE, minutes, luck.between(5, 60));
    if (luck.random() < 0.7) this.#later(now + luck.between(60, 1400) * MINUTE, () => this.#loadDishes());
    if (luck.random() < 0.1) this.#later(now + luck.between(3, 12) * HOUR, () => this.#moveDeadline());
  }

  useHands(now) {
    const { luck, car, boiler } = this.#parts;
    const { relay } = boiler;
    if (luck.everyDays(8)) car.drive(now, luck.between(10, 120), luck.between(2, 15));
    if (now === this.handUntil && relay.isThere) relay.on = relay.listener.isOn;
    if (!relay.isThere || !luck.everyDays(2)) return;
    luck.count("a switch by hand");
    relay.on = !relay.on;
    if (relay.on) this.handUntil = now + luck.between(5, 100) * MINUTE;
  }

  /** The commands of this minute, as `[key, value]`. To be asked only while commands get through. */
  commands(now) {
    const { luck } = this.#parts;
    if (this.#agenda[0]?.at <= now) return this.#agenda.shift().act();
    if (!luck.everyDays(0.8)) return [];
    const name = luck.pick(["car", "boiler"]);
    const wish = this[name];
    const change = (key, value, changes) => {
      Object.assign(wish, changes, { changedAt: this.#parts.now() });
      return [[`${key}_${name}`, value]];
    };
    switch (luck.pick(["amount", "amount", "boost", "boost", "skip", "disable", "dishes"])) {
      case "amount": {
        const value = luck.pick(name === "car" ? [60, 70, 80, 85, 90] : [60, 90, 120, 180]);
        const role = name === "car" ? "target" : "minutes";
        return change(role, String(value), { [role]: value });
      }
      case "boost":
        if (luck.random() < 0.3) this.#later(now + luck.between(0, 60) * MINUTE, () => change("boost", "OFF"));
        return change("boost", "ON");
      case "skip":
        if (luck.random() < 0.7) {
          this.#later(now + luck.between(0, 300) * MINUTE, () => change("skip", "OFF", { skipped: false }));
        }
        return change("skip", "ON", { skipped: true });
      case "disable":
        this.#later(now + luck.between(0, 300) * MINUTE, () => change("enable", "ON", { enabled: true }));
        return change("enable", "OFF", { enabled: false });
      default:
        if (!this.load) return [];
        return [this.#parts.dishwasher.kw && luck.random() < 0.5 ? ["enable_dishes", "OFF"] : ["boost_dishes", "ON"]];
    }
  }

  #later(at, act) {
    this.#agenda = [...this.#agenda, { at, act }].sort((a, b) => a.at - b.at);
  }

  #loadDishes() {
    const { dishwasher, now } = this.#parts;
    if (this.load) return [];
    this.load = { at: now(), presses: dishwasher.presses };
    return [["enable_dishes", "ON"]];
  }

  #moveDeadline() {
    const { luck, now, timeZone } = this.#parts;
    if (this.car.deadline - now() > 22 * HOUR || this.car.deadline - now() < 3 * HOUR) return [];
    const to = luck.pick(["06:15", "07:00", "07:30"]);
    Object.assign(this.car, { to, deadline: nextOnClock(to, now(), timeZone), changedAt: now() });
    return [["finish_by_car", `${to}:00`]];
  }
}

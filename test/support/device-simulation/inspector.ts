// Checks each minute that devices get their time, no more than that, and never too much at once.
import { BOILER, CAR, DISHES, LIMIT_KW, PERCENT_A_MINUTE } from "./appliances.ts";
import { Deadlines, SLACK_MINUTES } from "./deadlines.ts";
import { DAY, HOUR, MINUTE } from "./luck.ts";
import { nextOnClock } from "./residents.ts";

/** One run's rounding. It has to cover the sensor's lag and its whole percents too. */
const ROUNDING_MINUTES = 15;
/** A device that does not follow is switched anew after ten minutes and a pause of one. */
const RETRY_MS = 12 * MINUTE;

export class Inspector {
  deadlines;
  /** Minutes of charging past the target in a run of ours, less what could not be seen, and with that. */
  worstOvercharge = { seen: 0, all: 0 };
  #parts;
  /** Of the boiler's window. */
  #heated = { minutes: 0, unseenOn: 0 };
  #missed = { car: {}, boiler: {} };
  #crowdedAt = 0;
  #dishesCameFirst = false;

  constructor(parts) {
    this.#parts = parts;
    this.deadlines = { car: new Deadlines("car", parts), boiler: new Deadlines("boiler", parts) };
  }

  /** Before the minute `now`. */
  judgeDeadlines(now) {
    const { residents, knowledge } = this.#parts;
    for (const name of ["car", "boiler"]) {
      if (now < residents[name].deadline) continue;
      this.deadlines[name].judge(this.#lacking(name), knowledge.clockWasWrong(knowledge.windowOf(name).start, now));
      if (name === "boiler") this.#heated = { minutes: 0, unseenOn: 0 };
      residents.turn(residents[name], now);
    }
  }

  /** The minute `now`, once all has been switched. */
  observe(now, sight) {
    this.#noteWindows(now, sight);
    this.#checkFuse(now);
    this.#checkExcess(now, sight);
    this.#checkDishes(now, sight);
  }

  #lacking(name) {
    const { car, residents } = this.#parts;
    const forCar = (residents.car.target - car.level) / PERCENT_A_MINUTE;
    return Math.max(0, name === "car" ? forCar : residents.boiler.minutes - this.#heated.minutes);
  }

  #hindranceOf(name, now, { heard, away, linked, boosted }) {
    const { car, residents, knowledge } = this.#parts;
    const [wish, { relay }, missed] = [residents[name], this.#parts[name], this.#missed[name]];
    const misses = relay.isAsked && !relay.on;
    if (misses && (relay.fault || !linked || !missed.before)) missed.at = now;
    missed.before = misses;
    if (!wish.enabled || wish.skipped) return "not wanted";
    if (name === "car" && !car.plugged) return "away";
    if (!heard || away) return "an outage";
    if (!relay.isThere || (misses && now - missed.at < RETRY_MS)) return "a switch that failed";
    if (name === "car" && !knowledge.plugged) return "a plug not seen";
    if (name === "car" && knowledge.levelAt <= car.drivenAt) return "a drive not reported";
    if (!linked && missed.at > now - DAY && missed.at >= missed.seenAt) return "a switch that failed unseen";
    if (linked) missed.seenAt = now;
    if (boosted.some((other) => other !== name && [other, name].includes("car"))) return "another's boost";
    return wish.changedAt === now ? "a late wish" : undefined;
  }

  #noteWindows(now, sight) {
    const { car, boiler, dishwasher, residents, knowledge } = this.#parts;
    const [forCar, forBoiler] = ["car", "boiler"].map((name) => ({
      hindrance: this.#hindranceOf(name, now, sight),
      lacking: this.#lacking(name),
      isOn: this.#parts[name].kw > 0,
    }));
    const boilerCompetes = forBoiler.hindrance !== "not wanted" && residents.boiler.deadline <= residents.car.deadline;
    const carCompetes = forCar.hindrance !== "not wanted" && knowledge.plugged;
    // Dishes can wait, so they may only be in the way if they were at work when the car's need became known.
    const dishesRun = dishwasher.kw > 0 || dishwasher.isAsked;
    if (forCar.hindrance || forBoiler.hindrance || !dishesRun) this.#dishesCameFirst = dishesRun;
    const dishesTake = this.#dishesCameFirst ? DISHES.minutes : 0;
    if (forCar.lacking > 0 && now > residents.car.deadline - 3 * HOUR) this.#crowdedAt = now;
    this.deadlines.car.note({
      ...forCar,
      othersLack: (boilerCompetes ? forBoiler.lacking : 0) + dishesTake,
      othersHindered: forBoiler.hindrance !== undefined && boilerCompetes,
      rivals: boiler.relay.isAsked || this.#dishesCameFirst,
    });
    if (now < knowledge.windowOf("boiler").start) return;
    this.deadlines.boiler.note({
      ...forBoiler,
      // The car's schedule goes by whole percents that lag.
      othersLack: carCompetes ? forCar.lacking + ROUNDING_MINUTES + dishesTake : 0,
      othersHindered: forCar.hindrance !== undefined,
      rivals: car.relay.isAsked,
    });
    if (boiler.kw) this.#heated.minutes++;
    if (boiler.kw && knowledge.misread.boiler) this.#heated.unseenOn++;
  }

  /** Our runs are those that are published, and the appliance that one of them has started. */
  #checkFuse(now) {
    const { car, boiler, dishwasher, knowledge, fault, count } = this.#parts;
    const published = (car.relay.isAsked ? CAR.power_kw : 0) + (boiler.relay.isAsked ? BOILER.power_kw : 0);
    const kw = published + (dishwasher.isAsked ? DISHES.power_kw : dishwasher.kw);
    if (kw <= LIMIT_KW) return;
    const isUnforeseen = published <= LIMIT_KW && !dishwasher.isAsked && knowledge.clockWasWrong(now - HOUR, now);
    if (isUnforeseen) count("fuse: minutes over it, with an appliance at work under a wrong clock");
    else fault(`our runs draw ${kw} kW`);
  }

  #checkExcess(now, { away, boosted }) {
    const { car, boiler, residents, knowledge, fault, count } = this.#parts;
    const past = car.kw > 0 ? (car.level - residents.car.target) / PERCENT_A_MINUTE + 1 : 0;
    const overrun = this.#heated.minutes - residents.boiler.minutes - this.#heated.unseenOn;
    const overheats = boiler.relay.isAsked && boiler.kw > 0 && overrun > SLACK_MINUTES && !boosted.includes("boiler");
    if ((past <= 0 && !overheats) || knowledge.clockWasWrong(now - DAY, now)) return;
    if (overheats) fault(`the boiler runs ${overrun} minutes too long`);
    if (past > ROUNDING_MINUTES) count("car: minutes past the rounding, as a switch missed its OFF or was not seen");
    if (!car.relay.isAsked || away) return;
    const [excess, worst] = [past - knowledge.unseenCharge, this.worstOvercharge];
    this.worstOvercharge = { seen: Math.max(worst.seen, excess), all: Math.max(worst.all, past) };
    if (excess > ROUNDING_MINUTES) fault(`the car is charged ${excess.toFixed(1)} minutes past its target`);
  }

  /** Each load gets one press. Without a fault, it is clean at the first 06:30 that leaves time for it. */
  #checkDishes(now, { heard, dishesEnabled }) {
    const { dishwasher, residents, knowledge, fault, count, timeZone } = this.#parts;
    const { load } = residents;
    if (!load) {
      if (dishwasher.minutesLeft === DISHES.minutes) fault("the dishwasher is started empty");
      return;
    }
    load.deadline ??= nextOnClock(DISHES.to, load.at + (DISHES.minutes + 14) * MINUTE, timeZone);
    if (dishwasher.kw) load.cleanAt = now + MINUTE;
    if (now === load.deadline + 3 * DAY) fault("the dishes wait for days");
    if (!heard || dishesEnabled || dishwasher.kw || dishwasher.isAsked) return;
    const presses = dishwasher.presses - load.presses;
    residents.load = undefined;
    count("dishes: loads");
    if (presses === 1 && load.cleanAt <= load.deadline) count("dishes: in time");
    else if (knowledge.clockWasWrong(load.at, now)) count("dishes: excused, a wrong clock");
    else if (presses !== 1) fault(`a load of dishes gets ${presses} starts`);
    else if (knowledge.blindAt > load.at) count("dishes: late after an outage");
    else if (this.#crowdedAt > load.at) count("dishes: late, as the car needed the fuse");
    else fault("the dishes are late");
  }
}

// Keeps the ledgers, and says which energy is in doubt. All other must match to a hundredth of a cent.
import { BOILER, BOILER_KW, CAR, DISHES } from "./appliances.ts";
import { Ledger } from "./ledger.ts";
import { DAY, HOUR, MINUTE, QUARTER } from "./luck.ts";

/** What a misread minute may cost. A meter's rise or an appliance's run is then missing at one time and added at another. */
const MISREAD_KW = { car: CAR.power_kw, boiler: 2 * BOILER.power_kw, dishes: DISHES.power_kw };

export class Auditor {
  ledgers;
  #parts;
  #comparedAt;
  #busyAt = 0;
  #last = {};
  /** By device, the minutes of this quarter-hour in which it did not do what was published. */
  #unsaved = {};
  /** The boiler's minutes that no sound reading has confirmed yet. */
  #unmetered = 0;
  #readAt = 0;
  #deadline = { movedAt: 0 };

  constructor(parts) {
    this.#parts = parts;
    this.#comparedAt = parts.now();
    this.ledgers = Object.fromEntries(Object.keys(MISREAD_KW).map((name) => [name, new Ledger(name, parts)]));
  }

  observe(now, sight) {
    const { car, boiler, dishwasher, knowledge, residents } = this.#parts;
    if (car.kw || boiler.kw || dishwasher.kw || dishwasher.isAsked) this.#busyAt = now;
    if (this.#deadline.to !== residents.car.to)
      this.#deadline = { to: residents.car.to, movedAt: this.#deadline.to ? now : 0 };
    this.#compare(now, sight);
    for (const [name, device] of Object.entries({ car, boiler, dishes: dishwasher })) {
      const ledger = this.ledgers[name];
      if (device.kw) ledger.add(now, device.kw, device.relay && knowledge.windowOf(name));
      ledger.doubt(MISREAD_KW[name] * this.#doubtfulMinutes(name, device, now, sight));
    }
    this.#doubtMeter(now, sight);
  }

  #doubtfulMinutes(name, { relay, plugged, kw }, now, { running, heard, linked, published }) {
    const last = this.#last[name] ?? {};
    const setting = `${relay?.isThere} ${plugged} ${linked}`;
    this.#last[name] = { heard, linked, strays: kw > 0 !== published[name], setting, kw, switched: kw !== last.kw };
    let minutes = this.#parts.knowledge.misread[name] ? 1 : 0;
    // Devices are looked at once a minute, so of two changes between two looks only the second has its time.
    if (last.switched && setting !== last.setting) minutes++;
    // A gap begins with the last look, a minute before the link is found to be down.
    if (last.linked && !linked && last.strays) minutes++;
    // The minute in which the last message got through is known, but not the second.
    if (last.heard && !heard && published[name]) minutes += 2;
    // A kill may lose the current quarter-hour.
    if (!running) minutes += this.#unsaved[name] ?? 0;
    if (!running || now % QUARTER === 0) this.#unsaved[name] = 0;
    if (running && kw > 0 !== published[name]) this.#unsaved[name]++;
    return minutes;
  }

  /** The row's power stands in between the sound readings around a meter's fault. A reset can hide all since the last. */
  #doubtMeter(now, { linked }) {
    const { boiler } = this.#parts;
    if (linked && now % QUARTER === 0 && boiler.meterFailedAt < now) {
      const kw = boiler.meterResetAt >= this.#readAt ? BOILER_KW : BOILER.power_kw - BOILER_KW;
      if (boiler.meterFailedAt >= this.#readAt) this.ledgers.boiler.doubt(kw * this.#unmetered);
      [this.#readAt, this.#unmetered] = [now, 0];
    }
    if (boiler.kw) this.#unmetered++;
  }

  /** At a quiet moment, when all prices and readings are in. */
  #compare(now, { totals, pricedUntil }) {
    const { boiler, residents, knowledge } = this.#parts;
    const quietSince = Math.max(this.#busyAt, knowledge.blindAt, boiler.meterFailedAt);
    if (now % QUARTER || now < this.#comparedAt + 18 * HOUR || now < quietSince + 30 * MINUTE) return;
    if (pricedUntil() < residents.car.deadline || knowledge.clockWasWrong(now, now + 8 * HOUR)) return;
    const clockWasWrong = knowledge.clockWasWrong(this.#comparedAt, now);
    for (const [name, ledger] of Object.entries(this.ledgers)) {
      // The saving depends on the window, which a new deadline moves and a job on demand chooses.
      const hasWindow = name === "boiler" || (name === "car" && this.#deadline.movedAt < this.#comparedAt - DAY);
      ledger.compare(now, totals(name), { clockWasWrong, keys: hasWindow ? undefined : ["kwh", "cost"] });
    }
    this.#comparedAt = now;
  }
}

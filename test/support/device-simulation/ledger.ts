// One device's money, summed by the minute from what it really drew, and compared with the schedule's about once a day.
import { QUARTER } from "./luck.ts";

/** A hundredth of a cent, or a tenth of a watt-hour. */
const EXACT = 1e-4;
const KEYS = ["kwh", "cost", "saved"];

export class Ledger {
  own = { kwh: 0, cost: 0, saved: 0 };
  /** The largest difference in cost of one comparison, by its kind. */
  worst = { exact: 0, "in doubt": 0, "under a wrong clock": 0 };
  #name;
  #parts;
  #difference = { kwh: 0, cost: 0, saved: 0 };
  #doubtfulKwh = 0;
  #since;
  #means = new Map();

  constructor(name, parts) {
    this.#name = name;
    this.#parts = parts;
    this.#since = parts.now();
  }

  /** What the schedule shows, less the own sums, as of the last comparison. */
  get difference() {
    return this.#difference;
  }

  /** A minute at `kw`. Outside a window nothing is saved. */
  add(now, kw, window) {
    const [kwh, price] = [kw / 60, this.#priceAt(now)];
    this.own.kwh += kwh;
    this.own.cost += kwh * price;
    if (window && now >= window.start) this.own.saved += kwh * (this.#meanOf(window) - price);
  }

  /** A minute at `kw` of which the add-on could not know, or not when it was. */
  doubt(kw) {
    this.#doubtfulKwh += kw / 60;
  }

  /** The sums may differ by the doubtful energy at the period's most extreme prices, and by nothing else. */
  compare(now, shown, { clockWasWrong, keys = KEYS }) {
    const { count, fault } = this.#parts;
    const prices = this.#pricesIn({ start: this.#since - 96 * QUARTER, end: now + 96 * QUARTER });
    const range = Math.max(0, ...prices) - Math.min(0, ...prices);
    const kind = clockWasWrong ? "under a wrong clock" : this.#doubtfulKwh > 0 ? "in doubt" : "exact";
    for (const key of KEYS) {
      const difference = shown[key] - this.own[key];
      const added = Math.abs(difference - this.#difference[key]);
      const allowed = EXACT + this.#doubtfulKwh * (key === "kwh" ? 1 : range);
      if (added > allowed && !clockWasWrong && keys.includes(key)) {
        fault(`${this.#name}'s ${key} is off by ${difference - this.#difference[key]}, with ${allowed} allowed`);
      }
      if (key === "cost") this.worst[kind] = Math.max(this.worst[kind], added);
      this.#difference[key] = difference;
    }
    count(`money: comparisons ${kind}`);
    [this.#since, this.#doubtfulKwh] = [now, 0];
  }

  #priceAt(time) {
    const { prices } = this.#parts;
    return prices[Math.floor((time - prices[0].start) / QUARTER)]?.total;
  }

  #pricesIn({ start, end }) {
    const all = Array.from({ length: (end - start) / QUARTER }, (_, index) => this.#priceAt(start + index * QUARTER));
    return all.filter((price) => price !== undefined);
  }

  #meanOf(window) {
    const key = `${window.start} ${window.end}`;
    if (!this.#means.has(key)) {
      const prices = this.#pricesIn(window);
      this.#means.set(key, prices.reduce((a, b) => a + b) / prices.length);
    }
    return this.#means.get(key);
  }
}

import { at } from "./homes.ts";

/** A clock that moves only when told to. */
export class ManualClock {
  #wallShift;
  #elapsed = 0;
  #timers = new Set();

  constructor(time) {
    this.#wallShift = at(time);
  }

  now = () => this.#wallShift + this.#elapsed;

  elapsed = () => this.#elapsed;

  after(delayMs, callback) {
    const timer = { due: this.#elapsed + Math.ceil(delayMs), callback };
    this.#timers.add(timer);
    return () => this.#timers.delete(timer);
  }

  /** Sets the wall clock alone, as NTP or the end of a suspension does. */
  set(time) {
    this.#wallShift = at(time) - this.#elapsed;
  }

  /** Lets time pass in one step, as on a host that stalls: each timer that fell due fires once, late. */
  leap(lengthMs, settle) {
    this.#elapsed += lengthMs;
    return this.advance(0, settle);
  }

  /** Lets time pass. `settle` runs after each timer, so that the work it started ends before time goes on. */
  async advance(lengthMs, settle = async () => {}) {
    const end = this.#elapsed + lengthMs;
    for (;;) {
      let next;
      for (const timer of this.#timers) if (timer.due <= end && (!next || timer.due < next.due)) next = timer;
      if (!next) break;
      this.#timers.delete(next);
      this.#elapsed = Math.max(this.#elapsed, next.due);
      next.callback();
      await settle();
    }
    this.#elapsed = Math.max(this.#elapsed, end);
  }
}

import { expect } from "vitest";
import { slotsIn } from "../../../src/core/prices/slot.ts";
import { formatTime } from "../../../src/core/time/calendar.ts";
import { floorTo, MINUTE_MS, overlaps, QUARTER_MS } from "../../../src/core/time/time.ts";
import { Device } from "../device.ts";
import { windowsOf } from "../schedule-simulation.ts";

/** Devices that follow schedules, judged by what they did. `isToBeHad` tells whether the service could know a price. */
export class Household {
  rows;
  #devices;
  #parts;
  /** A wrong clock moves runs, so the windows that it touches, truly or as it shows them, are not judged. */
  #skewed = [];
  #tooDear = [];

  constructor(parts) {
    const totals = parts.prices.map(({ total }) => total).sort((a, b) => a - b);
    const max_price = totals[Math.floor(totals.length * 0.4)];
    this.#parts = parts;
    this.rows = [
      { name: "boiler", minutes: 180, from: "22:00", to: "07:00" },
      {
        name: "heater",
        minutes: 480,
        from: "00:00",
        to: "24:00",
        mode: "split",
        min_run_minutes: 30,
        max_gap_minutes: 240,
      },
      { name: "pump", minutes: 360, from: "06:00", to: "06:00", mode: "split", max_price },
      { name: "dryer", minutes: 120, from: "10:00", to: "17:00", max_price },
    ];
    this.#devices = this.rows.map((row) => {
      const device = new Device(`schedule_${row.name}`, parts.trueNow, parts.clock.now);
      device.onStart = () => this.#notePrice(row);
      return device;
    });
  }

  hear(message) {
    for (const device of this.#devices) device.hear(message);
  }

  loseBroker() {
    for (const device of this.#devices) device.loseBroker();
  }

  skew({ start, end }, byMs) {
    const until = end + 2 * QUARTER_MS;
    this.#skewed.push({ start, end: until }, { start: start + byMs, end: until + byMs });
  }

  /** The next time at which a schedule says that it will switch, so that no leap in time passes over it. */
  get nextSwitch() {
    const now = this.#parts.trueNow();
    const runs = this.#devices.flatMap(({ schedule }) => schedule?.attributes.runs ?? []);
    return Math.min(...runs.flatMap(({ start, end }) => [start, end].map(Date.parse)).filter((time) => time > now));
  }

  checkPrices() {
    for (const [index, row] of this.rows.entries())
      if (this.#devices[index].schedule?.state === "ON") this.#notePrice(row);
    expect(this.#tooDear).toEqual([]);
  }

  /** Checks every window in `span`, and counts them. */
  judge(span) {
    const { timeZone } = this.#parts;
    const counts = { windows: 0, "windows with an outage": 0, "windows in which time ran out": 0 };
    const faults = [];
    for (const [index, row] of this.rows.entries()) {
      const device = this.#devices[index];
      for (const window of windowsOf(row, span, timeZone)) {
        if (this.#skewed.some((skewed) => overlaps(skewed, window))) continue;
        const back = device.backIn(window);
        const had = device.minutesIn({ start: window.start, end: back });
        const rest = { start: back, end: window.end };
        // A block that the limit has left short is not followed by a second.
        const done = row.max_price && row.mode !== "split" && device.finishedIn({ start: window.start, end: back });
        const owed = Math.min(row.minutes, had + (done ? 0 : this.#usableMinutes(row, rest)));
        const got = device.minutesIn(window);
        const runs = device.runs.filter((run) => overlaps(run, window));
        // Schedules count whole minutes.
        const slack = runs.flatMap(({ start, end }) => [start, end]).filter((time) => time % MINUTE_MS).length;
        if (got < owed - slack || got - device.overrunIn(window) > row.minutes + slack) {
          const shown = runs.map(({ start, end }) => `${formatTime(start, timeZone)} ${formatTime(end, timeZone)}`);
          faults.push({ ...row, back: formatTime(back, timeZone), owed, got, runs: shown });
        }
        counts.windows++;
        if (back > window.start) counts["windows with an outage"]++;
        if (owed < row.minutes && got < row.minutes - slack && !row.max_price)
          counts["windows in which time ran out"]++;
      }
    }
    expect(faults).toEqual([]);
    return counts;
  }

  /** The time that a schedule can be held to: under a limit, only what it knew to be cheap enough, and a block's in one piece. */
  #usableMinutes({ max_price, mode, min_run_minutes = 0 }, { start, end }) {
    const allowed = (time) => {
      const price = this.#parts.witness.priceAt(time);
      return max_price === undefined || (price?.heardAt <= start && price.highest <= max_price);
    };
    let picture = "";
    for (let time = start; time + MINUTE_MS <= end; time += MINUTE_MS)
      picture += allowed(time) && allowed(time + MINUTE_MS - 1) ? "#" : " ";
    const stretches = picture.split(" ").map(({ length }) => (length >= min_run_minutes ? length : 0));
    return mode === "split" ? stretches.reduce((a, b) => a + b) : Math.max(...stretches);
  }

  #notePrice({ name, max_price }) {
    const { witness, prices, trueNow, clock, isToBeHad, timeZone } = this.#parts;
    const now = trueNow();
    if (clock.now() !== now || this.#skewed.some((skewed) => overlaps(skewed, { start: now, end: now + 1 }))) return;
    const start = floorTo(now, QUARTER_MS);
    const price = witness.priceAt(now) ?? (isToBeHad(now) && slotsIn(prices, { start, end: start + 1 })[0]);
    if (price.total > max_price + 1e-9) this.#tooDear.push(`${name} at ${formatTime(now, timeZone)}: ${price.total}`);
  }
}

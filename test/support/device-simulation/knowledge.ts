// What an add-on can know of the house, given what reaches it. The checks excuse nothing that it could have known.
import { BOILER } from "./appliances.ts";
import { HOUR, MINUTE } from "./luck.ts";
import { nextOnClock } from "./residents.ts";

export class Knowledge {
  /** As last reported. */
  plugged = true;
  levelAt = 0;
  /** By device, whether this minute is bound to be counted wrongly. */
  misread = {};
  /** Minutes of charging that were misread, and that no level has shown yet. */
  unseenCharge = 0;
  /** When it last lacked the broker or the link. */
  blindAt = 0;
  #parts;
  #unseenAt = 0;
  #skews = [];
  #windows = {};

  constructor(parts) {
    this.#parts = parts;
  }

  /** Where a device cannot be seen, it has to be taken as doing what was published, or as off if it is unavailable. */
  note(now, { linked, heard, away, published }) {
    const { car, boiler, dishwasher, hostNow } = this.#parts;
    if (hostNow() !== now) this.#skews.push(now, hostNow());
    if (!linked || !heard) this.blindAt = now;
    if (linked && car.plugIsShown) this.plugged = car.plugged;
    if (linked && car.levelIsShown) this.levelAt = car.measuredAt;
    const misleads = ({ relay, kw }, isPublished) =>
      kw > 0 ? !relay.isThere || (!linked && (!isPublished || away)) : !linked && isPublished;
    this.misread = {
      car: misleads(car, published.car) || (car.relay.on && this.plugged !== car.plugged),
      boiler: misleads(boiler, published.boiler),
      dishes: dishwasher.kw > 0 !== published.dishes,
    };
    if (this.levelAt > this.#unseenAt + 15 * MINUTE) this.unseenCharge = 0;
    if (this.misread.car && car.kw) [this.unseenCharge, this.#unseenAt] = [this.unseenCharge + 1, now];
  }

  /** A wrong clock moves runs, so the times that it touches, truly or as it shows them, are not judged. */
  clockWasWrong(start, end) {
    return this.#skews.some((time) => time >= start - HOUR && time <= end);
  }

  /** The window of the next deadline. */
  windowOf(name) {
    const { residents, timeZone } = this.#parts;
    const { deadline: end, to } = residents[name];
    if (this.#windows[name]?.end !== end) {
      this.#windows[name] = { start: nextOnClock(name === "car" ? to : BOILER.from, end - 26 * HOUR, timeZone), end };
    }
    return this.#windows[name];
  }
}

// Judges the car and the boiler at their deadlines.
//
// A schedule waits for cheap hours and cannot foresee a fault. So a target was physically possible if the time after
// the window's last hindrance held what was lacking then, beside what the others needed of the fuse. Where it did not,
// the device must still have had all of that time which the others left it.

/** Schedules ignore a difference of two minutes, and count whole ones. */
export const SLACK_MINUTES = 3;
/** The fuse is shared by the quarter-hour, so each run of another may waste the rest of one at either end. */
const SHARING_MINUTES = 30;

export class Deadlines {
  /** The most minutes that a target which was possible was missed by. */
  worstLack = 0;
  #name;
  #parts;
  #window;

  constructor(name, parts) {
    this.#name = name;
    this.#parts = parts;
  }

  /**
   * For each minute of the window. `lacking` and `othersLack` are minutes, and `rivals` tells whether others hold the
   * fuse. What they come to need cannot be foreseen either.
   */
  note({ hindrance, lacking, othersLack, othersHindered, rivals, isOn }) {
    this.#window ??= { free: 0 };
    const window = this.#window;
    const grew = othersLack > window.othersLack || (othersHindered && othersLack > 0);
    window.othersLack = othersLack;
    if (hindrance || grew) Object.assign(window, { hindrance: hindrance ?? "another's need", rest: undefined });
    if (hindrance) return;
    if (!rivals && !isOn) window.free++;
    window.rest ??= { lacking, othersLack, minutes: 0, taken: 0, rivals: 0 };
    const { rest } = window;
    rest.minutes++;
    if (rivals) rest.taken++;
    if (rivals && !rest.wasTaken) rest.rivals++;
    rest.wasTaken = rivals;
  }

  judge(lacking, clockWasWrong) {
    const { count, fault } = this.#parts;
    const { rest, hindrance, free } = this.#window ?? {};
    const tell = (what) => count(`${this.#name}: ${what}`);
    this.#window = undefined;
    tell("windows");
    if (lacking <= SLACK_MINUTES) {
      this.worstLack = Math.max(this.worstLack, lacking);
      return tell("reached");
    }
    if (clockWasWrong) return tell("excused, a wrong clock");
    if (rest) {
      const shared = rest.othersLack > 0 ? rest.othersLack + SHARING_MINUTES : 0;
      const left = rest.minutes - rest.taken - rest.rivals * SHARING_MINUTES;
      const owed = rest.lacking + shared <= rest.minutes ? rest.lacking : Math.min(rest.lacking, left);
      if (rest.lacking - lacking < owed - SLACK_MINUTES) {
        return fault(`${this.#name} lacks ${lacking.toFixed(1)} minutes after ${hindrance}: ${JSON.stringify(rest)}`);
      }
    }
    tell(`excused, ${hindrance ?? "too little room"}`);
    if (free >= lacking && hindrance !== "not wanted") tell("excused, but possible with foresight");
  }
}

// Dynamic programming over the charge level: what the rest of a plan costs at best, from each step, level and last mode.
import { EPSILON } from "../prices/statistics.ts";
import {
  BATTERY_MODES,
  type BatteryMode,
  type BatteryStep,
  costOf,
  flowKwh,
  type HomeBattery,
  hoursOf,
  isSpent,
  modesIn,
  storedAfter,
  wantedKwh,
} from "./model.ts";

/** What a plan must gain before it leaves the battery's own ways. In major units; none of it is real money. */
export interface Reluctance {
  /** For each change of mode. */
  readonly change: number;
  /** For each step in another mode than self-consumption. */
  readonly step: number;
}

export interface Horizon {
  readonly battery: HomeBattery;
  readonly steps: readonly BatteryStep[];
  readonly storedKwh: number;
  /** What a stored kWh is worth after the last step. */
  readonly endValue: number;
  readonly reluctance: Reluctance;
}

/** A plan up to some step. */
interface Way {
  readonly before: Way | undefined;
  readonly mode: BatteryMode;
  readonly storedKwh: number;
  readonly cost: number;
  /** With the prospects from here on. */
  readonly total: number;
}

const LEVELS = 161;
const MODES = BATTERY_MODES.length;
const NEVER = Number.POSITIVE_INFINITY;

const rowOf = (index: number, mode: BatteryMode) => (index * MODES + BATTERY_MODES.indexOf(mode)) * LEVELS;

export class Prospects {
  readonly #horizon: Horizon;
  readonly #lowestKwh: number;
  readonly #spacingKwh: number;
  /** By step, then last mode, then level. */
  readonly #costs: Float64Array;
  /** By level: the most that can flow in, and out. */
  readonly #mostIn: Float64Array;
  readonly #mostOut: Float64Array;

  constructor(horizon: Horizon) {
    const { battery, steps, storedKwh, endValue, reluctance } = horizon;
    this.#horizon = horizon;
    this.#lowestKwh = Math.min(battery.minKwh, storedKwh);
    this.#spacingKwh = (Math.max(battery.maxKwh, storedKwh) - this.#lowestKwh) / (LEVELS - 1);
    const levels = Float64Array.from({ length: LEVELS }, (_, level) => this.#lowestKwh + level * this.#spacingKwh);
    this.#mostIn = levels.map((stored) => flowKwh(NEVER, stored, battery));
    this.#mostOut = levels.map((stored) => flowKwh(-NEVER, stored, battery));
    this.#costs = new Float64Array((steps.length + 1) * MODES * LEVELS).fill(NEVER);
    const atTheEnd = levels.map((stored) => -endValue * stored);
    for (const mode of BATTERY_MODES) this.#costs.set(atTheEnd, rowOf(steps.length, mode));

    const tolls = new Map(
      BATTERY_MODES.map((mode) => [
        mode,
        levels.map((kwh) => (isSpent(mode, kwh, battery) ? NEVER : this.#toll(mode))),
      ]),
    );
    const best = new Float64Array(LEVELS);
    for (let index = steps.length - 1; index >= 0; index--) {
      const step = steps[index] as BatteryStep;
      best.fill(NEVER);
      for (const mode of modesIn(battery, step)) {
        const wanted = wantedKwh(mode, step, battery);
        this.#keepTo(rowOf(index, mode), wanted, step, tolls.get(mode) as Float64Array, best);
      }
      allowChanges(this.#costs, rowOf(index, "self_consumption"), best, reluctance.change);
    }
  }

  /** From the start of step `index` on. Between two levels it is interpolated. */
  from(index: number, last: BatteryMode, storedKwh: number): number {
    const place = Math.max(0, (storedKwh - this.#lowestKwh) / this.#spacingKwh);
    const below = Math.min(Math.floor(place), LEVELS - 2);
    const low = this.#costs[rowOf(index, last) + below] as number;
    return low + (place - below) * ((this.#costs[rowOf(index, last) + below + 1] as number) - low);
  }

  /**
   * The best modes for the steps from `first` up to `end`. Several ways are followed at once, each with its exact
   * level, since an interpolated cost can be some cents off where it matters whether the battery is just full.
   */
  modes(first: number, end: number, mode: BatteryMode, storedKwh: number, width: number): BatteryMode[] {
    let ways: Way[] = [{ before: undefined, mode, storedKwh, cost: 0, total: 0 }];
    for (let index = first; index < end; index++) ways = this.#onwards(ways, index, width);
    const modes: BatteryMode[] = [];
    for (let way = ways[0]; way?.before; way = way.before) modes.push(way.mode);
    return modes.reverse();
  }

  /** The most promising of all that `ways` can do in step `index`, best first. */
  #onwards(ways: readonly Way[], index: number, width: number): Way[] {
    const { battery, steps, reluctance } = this.#horizon;
    const step = steps[index] as BatteryStep;
    const next: Way[] = [];
    for (const mode of modesIn(battery, step)) {
      const wanted = wantedKwh(mode, step, battery);
      for (const before of ways) {
        if (isSpent(mode, before.storedKwh, battery)) continue;
        const flow = flowKwh(wanted, before.storedKwh, battery);
        const storedKwh = storedAfter(flow, before.storedKwh, battery);
        const toll = this.#toll(mode) + (mode === before.mode ? 0 : reluctance.change);
        const cost = before.cost + costOf(flow, step, battery) + toll;
        admit(next, { before, mode, storedKwh, cost, total: cost + this.from(index + 1, mode, storedKwh) }, width);
      }
    }
    return next;
  }

  #toll(mode: BatteryMode): number {
    return mode === "self_consumption" ? 0 : this.#horizon.reluctance.step;
  }

  /**
   * Fills a row with what it costs to take its mode for its step, and lowers `best` to that. It spells out `costOf`,
   * `storedAfter` and `from`, since the calls would make a plan several times slower.
   */
  #keepTo(row: number, wanted: number, step: BatteryStep, tolls: Float64Array, best: Float64Array): void {
    const { oneWay, wearCost } = this.#horizon.battery;
    const { price, feedIn } = step;
    const costs = this.#costs;
    const fills = wanted > 0;
    const most = fills ? this.#mostIn : this.#mostOut;
    const levelsPerKwh = (fills ? oneWay : 1 / oneWay) / this.#spacingKwh;
    const wear = fills ? 0 : wearCost;
    const netKwh = step.netKw * hoursOf(step);
    const next = row + MODES * LEVELS;
    for (let level = 0; level < LEVELS; level++) {
      const limit = most[level] as number;
      const flow = fills ? Math.min(limit, wanted) : Math.max(limit, wanted);
      const grid = netKwh + flow;
      const place = level + flow * levelsPerKwh;
      const below = Math.min(place | 0, LEVELS - 2);
      const low = costs[next + below] as number;
      const rest = low + (place - below) * ((costs[next + below + 1] as number) - low);
      const cost = grid * (grid > 0 ? price : feedIn) - flow * wear + (tolls[level] as number) + rest;
      costs[row + level] = cost;
      if (cost < (best[level] as number)) best[level] = cost;
    }
  }
}

/** Lowers the rows of one step, from `first` on, to what the `best` mode costs with a change to it. */
function allowChanges(costs: Float64Array, first: number, best: Float64Array, change: number): void {
  for (let level = 0; level < LEVELS; level++) {
    const changed = (best[level] as number) + change;
    for (let cell = first + level; cell < first + MODES * LEVELS; cell += LEVELS) {
      if (changed < (costs[cell] as number)) costs[cell] = changed;
    }
  }
}

/** Puts `way` into its place among the `width` best. Of two that have come to the same, only the cheaper stays. */
function admit(ways: Way[], way: Way, width: number): void {
  let place = ways.length;
  while (place > 0 && way.total < (ways[place - 1] as Way).total - EPSILON) place--;
  if (place >= width) return;
  const twin = ways.findIndex(
    ({ mode, storedKwh }) => mode === way.mode && Math.abs(storedKwh - way.storedKwh) < EPSILON,
  );
  if (twin >= 0 && twin < place) return;
  if (twin >= 0) ways.splice(twin, 1);
  ways.splice(place, 0, way);
  if (ways.length > width) ways.pop();
}

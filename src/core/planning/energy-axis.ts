import type { ChargingProblem } from "./charging-problem.ts";

/** The amounts of energy that a best plan can have bought at any point, ascending from 0. */
export interface EnergyAxis {
  readonly values: Int32Array;
  /** For a charger with steps: how many places each moves along the axis, ascending. */
  readonly strides: readonly number[] | null;
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

function multiples(unit: number, ceiling: number): Int32Array {
  const values = new Int32Array(Math.floor(ceiling / unit) + 1);
  for (let index = 0; index < values.length; index++) values[index] = index * unit;
  return values;
}

/**
 * Power between the limits is needed only to land exactly on a target, so in one slot per target. Every other slot
 * draws the least or the top power, and each amount lies such a sum away from 0 or from a target.
 */
function corners({ power, energy, dueEnergy }: ChargingProblem, slots: number, ceiling: number): Int32Array {
  const found: number[] = [];
  for (let high = 0; high <= slots; high++) {
    for (let low = 0, sum = high * power.top; high + low <= slots && sum <= ceiling; low++, sum += power.min) {
      found.push(sum);
      if (sum <= energy) found.push(energy - sum);
      if (sum <= dueEnergy) found.push(dueEnergy - sum);
      if (dueEnergy > 0 && dueEnergy + sum <= ceiling) found.push(dueEnergy + sum);
    }
  }
  return new Int32Array(found).sort().filter((value, index, all) => index === 0 || value !== all[index - 1]);
}

/** The axis up to `ceiling` for a plan over `slots` usable slots; null if it would have more than `maxSize` places. */
export function energyAxis(
  problem: ChargingProblem,
  slots: number,
  ceiling: number,
  maxSize: number,
): EnergyAxis | null {
  const { steps } = problem.power;
  if (!steps) {
    const values = corners(problem, slots, ceiling);
    return values.length > maxSize ? null : { values, strides: null };
  }
  const unit = steps.reduce(greatestDivisor);
  if (ceiling / unit >= maxSize) return null;
  return { values: multiples(unit, ceiling), strides: steps.map((step) => step / unit) };
}

/** The first place with at least `energy`; the axis' length if there is none. */
export function placeOf({ values }: EnergyAxis, energy: number): number {
  let low = 0;
  for (let high = values.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((values[middle] ?? energy) < energy) low = middle + 1;
    else high = middle;
  }
  return low;
}

// The inner loops of the charging search: what charging in one slot costs from each place on the energy axis.
import type { Power } from "./charging-problem.ts";
import { type EnergyAxis, placeOf } from "./energy-axis.ts";
import { BARRED } from "./grid.ts";

/** Places on the energy axis; `to` is exclusive. */
export interface Band {
  readonly from: number;
  readonly to: number;
}

/** A usable slot, with the places that a plan can be at before and after it. */
export interface Stage {
  readonly price: number;
  readonly before: Band;
  readonly after: Band;
}

/**
 * `costs` holds what the rest of the plan costs if the slot stays unused, `later` what it costs after charging in it.
 * Wherever charging is no dearer, lowers `costs` and notes the places moved in `moves`, from `offset` + place on. Of
 * equally cheap powers the highest wins, which buys the energy earliest.
 */
export type Charge = (
  stage: Stage,
  later: Float64Array,
  costs: Float64Array,
  moves: Uint16Array,
  offset: number,
) => void;

function inSteps(values: Int32Array, strides: readonly number[]): Charge {
  return ({ price, before, after }, later, costs, moves, offset) => {
    for (const stride of strides) {
      const cost = price * (values[stride] ?? 0);
      const end = Math.min(before.to, after.to - stride);
      for (let place = Math.max(before.from, after.from - stride); place < end; place++) {
        const total = cost + (later[place + stride] ?? BARRED);
        if (total > (costs[place] ?? BARRED)) continue;
        costs[place] = total;
        moves[offset + place] = stride;
      }
    }
  };
}

/** The places within reach slide along the axis, so a queue of rising costs keeps the best of them at its head. */
function continuously(axis: EnergyAxis, power: Power): Charge {
  const scratch = {
    values: axis.values,
    nearest: axis.values.map((bought) => placeOf(axis, bought + power.min)),
    beyond: axis.values.map((bought) => placeOf(axis, bought + power.top + 1)),
    queue: new Int32Array(axis.values.length),
    queuedCosts: new Float64Array(axis.values.length),
  };
  return ({ price, before: { from, to }, after }, later, costs, moves, offset) => {
    const { values, nearest, beyond, queue, queuedCosts } = scratch;
    const lastTarget = after.to;
    let head = 0;
    let tail = 0;
    for (let place = from, target = after.from; place < to; place++) {
      for (const end = Math.min(lastTarget, beyond[place] ?? 0); target < end; target++) {
        const cost = price * (values[target] ?? 0) + (later[target] ?? 0);
        while (tail > head && (queuedCosts[tail - 1] ?? 0) >= cost) tail--;
        queue[tail] = target;
        queuedCosts[tail++] = cost;
      }
      const first = nearest[place] ?? 0;
      while (head < tail && (queue[head] ?? 0) < first) head++;
      if (head === tail) continue;
      const total = (queuedCosts[head] ?? 0) - price * (values[place] ?? 0);
      if (total > (costs[place] ?? 0)) continue;
      costs[place] = total;
      moves[offset + place] = (queue[head] ?? 0) - place;
    }
  };
}

export const chargeAlong = (axis: EnergyAxis, power: Power): Charge =>
  axis.strides ? inSteps(axis.values, axis.strides) : continuously(axis, power);

// The inner loops of the charging search: what charging in one slot costs from each place on the energy axis.
import type { Power } from "./charging-problem.ts";
import type { EnergyAxis } from "./energy-axis.ts";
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
function continuously(values: Int32Array, { min, top }: Power): Charge {
  const queue = new Int32Array(values.length);
  const queuedCosts = new Float64Array(values.length);
  return ({ price, before, after }, later, costs, moves, offset) => {
    const { to: lastTarget } = after;
    let head = 0;
    let tail = 0;
    for (let place = before.from, target = after.from; place < before.to; place++) {
      const bought = values[place] ?? 0;
      for (; target < lastTarget && (values[target] ?? 0) <= bought + top; target++) {
        const cost = price * (values[target] ?? 0) + (later[target] ?? BARRED);
        if (cost === BARRED) continue;
        while (tail > head && (queuedCosts[tail - 1] ?? 0) >= cost) tail--;
        queue[tail] = target;
        queuedCosts[tail++] = cost;
      }
      while (head < tail && (values[queue[head] ?? 0] ?? 0) < bought + min) head++;
      if (head === tail) continue;
      const total = (queuedCosts[head] ?? BARRED) - price * bought;
      if (total > (costs[place] ?? BARRED)) continue;
      costs[place] = total;
      moves[offset + place] = (queue[head] ?? place) - place;
    }
  };
}

export const chargeAlong = ({ values, strides }: EnergyAxis, power: Power): Charge =>
  strides ? inSteps(values, strides) : continuously(values, power);

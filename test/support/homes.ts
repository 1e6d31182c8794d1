import { callAction } from "../../src/api/actions/dispatch.ts";
import { syntheticPrices } from "../../src/cli/demo/synthetic-prices.ts";
import { replayAt, replayedHome } from "../../src/cli/replay/replay.ts";
import { slotAt } from "../../src/core/prices/slot.ts";
import { formatTime, parseTime } from "../../src/core/time/calendar.ts";
import { DAY_MS, QUARTER_MS } from "../../src/core/time/time.ts";
import { parseOptions } from "../../src/inputs/options/options.ts";

export const BERLIN = "Europe/Berlin";
const DAY = "2026-01-12";

/** Epoch milliseconds of a Berlin time. A bare `HH:MM` lies on `DAY`, a Monday. */
export const at = (time) =>
  typeof time === "number" ? time : parseTime(/^\d\d:/.test(time) ? `${DAY}T${time}` : time, BERLIN);

export const iso = (time) => formatTime(at(time), BERLIN);

/** Quarter-hourly prices from `from` on. An item is a total, `{ total, level, … }`, or null for a hole. */
export function pricesFrom(from, items) {
  return items.flatMap((item, index) => {
    const start = at(from) + index * QUARTER_MS;
    const own = typeof item === "number" ? { total: item } : item;
    return item === null ? [] : { start, end: start + QUARTER_MS, energy: null, tax: null, level: null, ...own };
  });
}

/** Synthetic prices for the ten days before `time` and the three after. */
export const pricesAround = (time) =>
  syntheticPrices({ start: at(time) - 10 * DAY_MS, end: at(time) + 3 * DAY_MS }, BERLIN);

/** A scene is `{ now, prices?, options?, timeZone?, currency? }`; tomorrow is known from 13:00. */
function staged({ now, prices = pricesAround(now), options = {}, timeZone = BERLIN, currency = "EUR" }) {
  return [{ prices, timeZone, currency }, parseOptions(options), at(now)];
}

export const homeAt = (scene) => replayedHome(...staged(scene));
export const viewAt = (scene) => homeAt(scene).view(at(scene.now));

/** The state messages by key. */
export const statesAt = (scene, only) => replayAt(...staged(scene), only).entities;

/** An action's result as it arrives over the wire; rejects with the error's `code`. */
export async function resultAt(scene, action, parameters = {}) {
  const { result } = await callAction(action, parameters, { homes: [homeAt(scene)], loading: false }, at(scene.now));
  return JSON.parse(JSON.stringify(result));
}

export const centsAt = (time) => +(slotAt(pricesAround(time), at(time)).total * 100).toFixed(2);

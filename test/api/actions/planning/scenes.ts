import { callAction } from "../../../../src/api/actions/dispatch.ts";
import { SourceError } from "../../../../src/inputs/feeds/source-error.ts";
import { at, homeAt, pricesFrom, resultAt } from "../../../support/homes.ts";

/** Calls an action at midnight, in base units, with these prices from then on and no others. */
export const callWith = (prices, action, parameters) =>
  resultAt({ now: "00:00", prices: pricesFrom("00:00", prices) }, action, { use_base_unit: true, ...parameters });

/** Calls an action while every request to the price source fails. */
export async function callDuringOutage(scene, action, parameters) {
  const home = homeAt(scene);
  const error = new SourceError("unavailable", "Tibber did not answer");
  const status = { ...home.feed.status(at(scene.now)), error };
  Object.assign(home.feed, { status: () => status, pricesIn: () => Promise.reject(error) });
  return (await callAction(action, parameters, { homes: [home], loading: false }, at(scene.now))).result;
}

export const cheap = (total) => ({ total, level: "CHEAP" });
export const normal = (total) => ({ total, level: "NORMAL" });
export const expensive = (total) => ({ total, level: "EXPENSIVE" });

/** `HH:MM-HH:MM` */
export const clockSpan = ({ start, end }) => `${start.slice(11, 16)}-${end.slice(11, 16)}`;

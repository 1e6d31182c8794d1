import { randomBytes } from "node:crypto";
import * as z from "zod";
import { fingerprint } from "../base/slug.ts";
import type { Store } from "../inputs/store/store.ts";

/** The same in every run on one data folder, so that a new connection replaces a dead one at the broker. */
export function clientIdOf(store: Store, baseTopic: string): string {
  const instance = store.open("instance", z.string(), "");
  if (!instance.value) instance.save(randomBytes(8).toString("hex"));
  return `tibber${fingerprint(`${instance.value} ${baseTopic}`)}`;
}

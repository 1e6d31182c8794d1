// What `display.attributes: lean` leaves of an entity. Home Assistant stores all attributes anew when one changes.
import { floorTo, HOUR_MS, QUARTER_MS } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";
import type { Entity, Reading } from "./entity.ts";

/** For an entity whose attributes change a few times a day at most. */
export const KEEPS_ALL = { keeps: "all" } as const;

export function leanKeeps({ lean }: Entity, name: string): boolean {
  // A source's licence may ask for its credit.
  if (name === "attribution") return true;
  return lean?.keeps === "all" ? name !== "icon_color" : (lean?.keeps?.includes(name) ?? false);
}

export function leanReading({ state, timestamp, attributes }: Reading, entity: Entity, view: HomeView): Reading {
  const kept: Record<string, unknown> = {};
  for (const name in attributes) if (leanKeeps(entity, name)) kept[name] = attributes[name];
  return {
    state,
    timestamp: (leanKeeps(entity, "timestamp") ? timestamp : undefined) ?? view.snapshot.today.start,
    attributes: kept,
    icon: entity.lean?.icon,
  };
}

/** The time that a countdown to `end` counts from. A lean one steps by the quarter-hour until its last hour. */
export function countedFrom({ now, lean }: HomeView, end: number): number {
  const quarter = floorTo(now, QUARTER_MS);
  return lean && end - quarter > HOUR_MS ? quarter : now;
}

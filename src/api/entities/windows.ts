// The stretches of time that entities report on.

import { slotsIfKnown } from "../../core/prices/price-day.ts";
import { type Slot, slotsAround, totalsOf } from "../../core/prices/slot.ts";
import { type Summary, summarise } from "../../core/prices/statistics.ts";
import type { DayName } from "../../core/snapshot.ts";
import { floorTo, QUARTER_MS } from "../../core/time/time.ts";
import { perView } from "../../home/memo.ts";
import type { HomeView } from "../../home/view.ts";
import type { Entity } from "./entity.ts";
import { KEEPS_ALL } from "./lean.ts";

export interface PriceWindow {
  /** Those that have a price. */
  readonly slots: readonly Slot[];
  readonly totals: readonly number[];
  readonly summary: Summary | null;
  /** What the attribute `timestamp` says of it. */
  readonly timestamp: number;
}

function windowOf(slots: readonly Slot[], timestamp: number): PriceWindow {
  const totals = totalsOf(slots);
  return { slots, totals, summary: summarise(totals), timestamp };
}

/** From `first` to `last` quarter-hours after the current one, both included. */
export const quarters = (first: number, last: number, anchor = first) =>
  perView(({ snapshot, now }) =>
    windowOf(slotsAround(snapshot.slots, now, first, last), floorTo(now, QUARTER_MS) + anchor * QUARTER_MS),
  );

const day = (name: DayName) => perView(({ snapshot }) => windowOf(slotsIfKnown(snapshot[name]), snapshot[name].start));

const past24Hours = quarters(-96, -1);

export const WINDOWS = {
  current_interval: quarters(0, 0),
  next_interval: quarters(1, 1),
  previous_interval: quarters(-1, -1),
  current_hour: quarters(-2, 2, 0),
  next_hour: quarters(2, 6, 4),
  yesterday: day("yesterday"),
  today: day("today"),
  tomorrow: day("tomorrow"),
  today_tomorrow: perView(({ snapshot: { today, tomorrow } }) =>
    windowOf([...slotsIfKnown(today), ...slotsIfKnown(tomorrow)], today.start),
  ),
  trailing: (view: HomeView): PriceWindow => {
    const window = past24Hours(view);
    return { ...window, timestamp: window.slots[0]?.start ?? window.timestamp };
  },
  leading: quarters(0, 95),
};

export type WindowName = keyof typeof WINDOWS;

/** How far the averages, trends and trajectories look ahead. Those beyond five hours start disabled. */
export const HORIZONS = [1, 2, 3, 4, 5, 6, 8, 12].map((hours) => ({ hours, disabled: hours > 5 }));

const NEEDS: Partial<Record<WindowName, Entity["needs"]>> = {
  today: "today",
  today_tomorrow: "today",
  tomorrow: "tomorrow",
};

export const needsOf = (window: WindowName): Entity["needs"] => NEEDS[window];

/** What is about whole days changes rarely. Any other window moves every quarter-hour, and keeps only `keeps`. */
export const leanOf = (window: WindowName, ...keeps: string[]): Entity["lean"] =>
  window === "yesterday" || window in NEEDS ? KEEPS_ALL : { keeps };

export const needingToday = (entity: Entity): Entity => ({ ...entity, needs: "today" });

/** A window's name as the entity ids have it, which follow English names such as "Today's Price Level". */
export const inSuffix = (window: WindowName): string =>
  ["yesterday", "today", "tomorrow"].includes(window) ? `${window}_s` : window.replace("_interval", "");

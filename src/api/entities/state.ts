import { inUnit, type PriceUnit, priceUnit } from "../../core/prices/currency.ts";
import { round } from "../../core/prices/rounding.ts";
import { slotAt } from "../../core/prices/slot.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { floorTo, MINUTE_MS, QUARTER_MS } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";
import type { Entity, Reading } from "./entity.ts";
import { leanReading } from "./lean.ts";

/** How long a state outlives its quarter-hour, so that a late update causes no blip. */
export const GRACE_MS = 2 * MINUTE_MS;

export interface StateMessage {
  readonly state: number | string | null;
  readonly available: boolean;
  readonly valid_until: string;
  readonly attributes: Readonly<Record<string, unknown>>;
}

export interface Rendered {
  readonly message: StateMessage;
  readonly icon: string | undefined;
}

export const validUntil = (now: number, timeZone: string): string =>
  formatTime(floorTo(now, QUARTER_MS) + QUARTER_MS + GRACE_MS, timeZone);

export const priceUnitOf = ({ kind }: Entity, { unit }: HomeView): PriceUnit =>
  kind === "price_major" ? priceUnit(unit.code, "base") : unit;

function written(state: Reading["state"], entity: Entity, view: HomeView): StateMessage["state"] {
  if (typeof state === "boolean") return state ? "ON" : "OFF";
  if (typeof state !== "number" || entity.platform === "number") return state;
  switch (entity.kind) {
    case "price":
    case "price_major":
      return inUnit(state, priceUnitOf(entity, view));
    case "timestamp":
      return formatTime(state, view.snapshot.timeZone);
    case "percent":
      return round(state, 1);
    case "minutes":
      return round(state, 0);
    default:
      return state;
  }
}

function hasWhatItNeeds({ needs }: Entity, { snapshot, now }: HomeView): boolean {
  if (needs === "nothing") return true;
  return slotAt(snapshot.slots, now) !== undefined && (needs === undefined || snapshot[needs].known);
}

/** The message for an entity's state topic, and the icon that goes with it. */
export function render(entity: Entity, view: HomeView): Rendered {
  const { now, language, settings } = view;
  const { timeZone } = view.snapshot;
  const result = hasWhatItNeeds(entity, view) ? entity.read(view) : "unavailable";
  const full: Reading = result === "unavailable" ? { state: null } : result;
  const reading = view.lean ? leanReading(full, entity, view) : full;
  const { state, timestamp = floorTo(now, entity.cadence ? MINUTE_MS : QUARTER_MS) } = reading;
  const text = entity.text(language);

  const attributes: Record<string, unknown> = { timestamp: formatTime(timestamp, timeZone) };
  if (entity.labels) attributes.label = entity.labels[language][String(state)] ?? null;
  for (const name in reading.attributes) {
    if (reading.attributes[name] !== undefined) attributes[name] = reading.attributes[name];
  }
  attributes.description = text.description;
  if (settings.display.extended_descriptions) {
    attributes.long_description = text.details;
    attributes.usage_tips = text.tips;
  }
  return {
    message: {
      state: written(state, entity, view),
      available: result !== "unavailable",
      valid_until: validUntil(now, timeZone),
      attributes,
    },
    icon: reading.icon ?? entity.icon,
  };
}

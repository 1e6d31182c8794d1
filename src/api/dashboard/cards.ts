// Home Assistant's built-in cards, as far as the dashboard uses them.
import type { Entity } from "../entities/entity.ts";

export type Card = Readonly<Record<string, unknown>>;

/** One of a home's entities with its id in Home Assistant, by its key. Undefined if it cannot be shown. */
export type Find = (key: string) => (Entity & { readonly id: string }) | undefined;

/** An entity that does not exist counts as one of these. Its card would be an error. */
export const ABSENT = ["unavailable", "unknown"];

export const isIn = (entity: string, state: readonly string[]) => ({ condition: "state", entity, state });
export const isNotIn = (entity: string, state_not: readonly string[]) => ({ condition: "state", entity, state_not });
export const isPresent = (entity: string) => isNotIn(entity, ABSENT);

/** Like a tile's name, it is shown as plain text. */
export const heading = (text: string, more: Card = {}): Card => ({ type: "heading", heading: text, ...more });

export const tile = (entity: string, name: string, more: Card = {}, ...conditions: Card[]): Card => ({
  type: "tile",
  entity,
  name,
  ...more,
  visibility: [isPresent(entity), ...conditions],
});

/** Of a section's twelve. */
export const columns = (count: number | "full") => ({ grid_options: { columns: count } });

export const section = (cards: readonly Card[], more: Card = {}): Card => ({ type: "grid", ...more, cards });

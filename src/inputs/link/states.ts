/** Home Assistant's own rule. One id that breaks it would have a whole subscription refused. */
export const ENTITY_ID = /^(?!.*__)(?!_)[\da-z_]+(?<!_)\.(?!_)[\da-z_]+(?<!_)$/;

/** An entity of Home Assistant, as last heard of. */
export interface EntityState {
  /** As Home Assistant words it, so also `unavailable` or `unknown`. */
  readonly state: string;
  readonly unit: string | null;
  /** When the state last changed: by our clock if we saw it change, else by Home Assistant's, and never ahead of ours. */
  readonly since: number;
}

/**
 * `pending`: the first answer about it may be a moment away. `down`: the link is, or Home Assistant is still starting.
 * `missing`: it has no such entity. `unlinked`: there is no link to be had.
 */
export type Sighting = EntityState | "pending" | "down" | "missing" | "unlinked";

/** The entities that are being watched. */
export interface States {
  get(entityId: string): Sighting;
}

export const UNLINKED: States = { get: () => "unlinked" };

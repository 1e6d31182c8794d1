import * as z from "zod";
import { SECOND_MS } from "../../core/time/time.ts";
import type { EntityState } from "./states.ts";

const UNIT = "unit_of_measurement";

const attributes = z.object({ [UNIT]: z.unknown().optional() }).optional();

/** An event of `subscribe_entities`: entities added, changed and removed, each with state, attributes and last change. */
const eventSchema = z.object({
  a: z.record(z.string(), z.object({ s: z.string(), a: attributes, lc: z.number() })).optional(),
  c: z
    .record(
      z.string(),
      z.object({
        "+": z.object({ s: z.string().optional(), a: attributes }).optional(),
        "-": z.object({ a: z.array(z.string()).optional() }).optional(),
      }),
    )
    .optional(),
  r: z.array(z.string()).optional(),
});

const unitOf = (value: unknown) => (typeof value === "string" ? value : null);

/** What one connection has told of the entities. */
export class KnownStates {
  /** Null for one that Home Assistant does not have. */
  readonly #states = new Map<string, EntityState | null>();

  /** Undefined until it has been answered. */
  get(entityId: string): EntityState | null | undefined {
    return this.#states.get(entityId);
  }

  keepOnly(wanted: ReadonlySet<string>): void {
    for (const id of this.#states.keys()) if (!wanted.has(id)) this.#states.delete(id);
  }

  /** Takes the first event of a subscription to `ids`. Those that are known already have been followed without a gap. */
  begin(ids: readonly string[], event: unknown, now: number): void {
    const { a: added = {} } = eventSchema.parse(event);
    for (const id of ids.filter((each) => !this.#states.has(each))) {
      const found = added[id];
      const since = Math.min(Math.round((found?.lc ?? 0) * SECOND_MS), now);
      this.#states.set(id, found ? { state: found.s, unit: unitOf(found.a?.[UNIT]), since } : null);
    }
  }

  /** Takes a later event, and tells whether an entity has appeared. Hearing one twice changes nothing. */
  follow(event: unknown, now: number): boolean {
    const { a: added = {}, c: changed = {}, r: removed = [] } = eventSchema.parse(event);
    const appeared = Object.entries(added).filter(([id]) => this.#states.get(id) === null);
    for (const [id, { s, a }] of appeared) this.#states.set(id, { state: s, unit: unitOf(a?.[UNIT]), since: now });
    for (const [id, { "+": plus, "-": minus }] of Object.entries(changed)) {
      const before = this.#states.get(id);
      if (!before) continue;
      const state = plus?.s ?? before.state;
      const kept = minus?.a?.includes(UNIT) ? null : before.unit;
      const unit = plus?.a?.[UNIT] === undefined ? kept : unitOf(plus.a[UNIT]);
      this.#states.set(id, { state, unit, since: state === before.state ? before.since : now });
    }
    for (const id of removed) if (this.#states.has(id)) this.#states.set(id, null);
    return appeared.length > 0;
  }
}

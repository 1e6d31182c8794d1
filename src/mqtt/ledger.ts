import * as z from "zod";
import { PLATFORMS } from "../api/entities/entity.ts";
import type { Store, Stored } from "../inputs/store/store.ts";
import type { Inventory } from "./home-publisher.ts";
import { pictureKey, Topics } from "./topics.ts";

/** A wildcard in a topic would make the broker close the connection. */
const topicText = z.string().regex(/^[^+#]+$/);

const announcedSchema = z.object({
  id: z.string(),
  slug: topicText,
  base: topicText,
  prefix: topicText,
  entities: z.partialRecord(z.enum(PLATFORMS), z.array(topicText)),
  extras: z.array(topicText),
});

const schema = z.object({
  homes: z.array(announcedSchema),
  /** Topics that are no longer wanted, until the broker has confirmed that they are empty. */
  leftovers: z.object({ configs: z.array(topicText), states: z.array(topicText) }),
});

export type Announced = z.output<typeof announcedSchema>;
type Leftovers = z.output<typeof schema>["leftovers"];

export function announcementOf(
  home: { id: string; slug: string },
  { base, prefix }: Topics,
  inventory: Inventory,
): Announced {
  const entities: Announced["entities"] = {};
  for (const { platform, key } of inventory.entities) {
    entities[platform] ??= [];
    entities[platform].push(key);
  }
  return { id: home.id, slug: home.slug, base, prefix, entities, extras: [...inventory.extras.keys()] };
}

export function topicsOf({ id, slug, base, prefix, entities, extras }: Announced) {
  const topics = new Topics(base, prefix);
  const all = PLATFORMS.flatMap((platform) => (entities[platform] ?? []).map((key) => ({ platform, key })));
  return {
    configs: all.map(({ platform, key }) => topics.config(id, platform, key)),
    states: all.map(({ key }) => topics.state(slug, key)),
    extras: [...extras, ...(entities.image ?? []).map(pictureKey)].map((key) => topics.state(slug, key)),
    status: topics.status,
  };
}

/** The stored record of all that we have left on the broker, so that nothing is orphaned across restarts. */
export class Ledger {
  readonly #stored: Stored<z.output<typeof schema>>;

  constructor(store: Store) {
    this.#stored = store.open("announced", schema, { homes: [], leftovers: { configs: [], states: [] } });
  }

  get homes(): readonly Announced[] {
    return this.#stored.value.homes;
  }

  get leftovers(): Leftovers {
    return this.#stored.value.leftovers;
  }

  /** Records what is wanted from now on; whatever else was recorded becomes a leftover. `status` is ours and stays. */
  record(homes: Announced[], status: string): void {
    if (JSON.stringify(homes) === JSON.stringify(this.homes)) return;
    const wanted = new Set([status, ...homes.flatMap((home) => Object.values(topicsOf(home)).flat())]);
    const unwanted = (topics: string[]) => [...new Set(topics)].filter((topic) => !wanted.has(topic));
    const before = this.homes.map(topicsOf);
    this.#stored.save({
      homes,
      leftovers: {
        configs: unwanted([...this.leftovers.configs, ...before.flatMap(({ configs }) => configs)]),
        states: unwanted([
          ...this.leftovers.states,
          ...before.flatMap((old) => [...old.states, ...old.extras, old.status]),
        ]),
      },
    });
  }

  /** Forgets these leftovers, unless others have been recorded since. */
  cleared(leftovers: Leftovers): void {
    if (leftovers === this.leftovers)
      this.#stored.save({ homes: [...this.homes], leftovers: { configs: [], states: [] } });
  }
}

import * as z from "zod";
import { slugOf, uniqueSlug } from "../base/slug.ts";
import { isTimeZone } from "../core/time/calendar.ts";
import type { HomeParts } from "../home/home.ts";
import type { Store, Stored } from "../inputs/store/store.ts";

const knownSchema = z.object({
  id: z.string(),
  slug: z.string().regex(/^[a-z0-9_]+$/),
  /** Tibber's nickname, or the numbered name that stands in for one. */
  name: z.string(),
  timeZone: z.string().refine(isTimeZone),
  /** The fingerprint of its account's token; null for a spot home, and for one that has been removed. */
  account: z.string().nullable(),
  /** Of a spot home, for as long as it is in the options. */
  spot: z.object({ zone: z.string(), position: z.int(), markup: z.string() }).optional(),
});

export type KnownHome = z.output<typeof knownSchema>;

/** A home that is to run, and what is to be remembered of it. */
export type Candidate = Pick<HomeParts, "id" | "settings" | "feed" | "refreshAccount" | "profile" | "notices"> & {
  readonly remember: Omit<KnownHome, "id" | "slug">;
};

/** Every home that has ever been announced. A slug, once given, is never changed or reused. */
export class KnownHomes {
  readonly #stored: Stored<KnownHome[]>;

  constructor(store: Store) {
    this.#stored = store.open("homes", z.array(knownSchema), []);
  }

  get all(): readonly KnownHome[] {
    return this.#stored.value;
  }

  find(id: string): KnownHome | undefined {
    return this.all.find((home) => home.id === id);
  }

  /** Records that these are the homes from now on, and gives each its slug. */
  admit(candidates: readonly Candidate[]): (Candidate & { readonly slug: string })[] {
    const known = new Map<string, KnownHome>(
      this.all.map(({ spot, ...home }) => [home.id, { ...home, account: null }]),
    );
    const admitted = candidates.map((candidate) => {
      const { id, profile, remember } = candidate;
      const taken = [...known.values()].map((home) => home.slug);
      const slug = known.get(id)?.slug ?? uniqueSlug(slugOf(profile.name, "home"), taken);
      known.set(id, { id, slug, ...remember });
      return { ...candidate, slug };
    });
    this.#stored.save([...known.values()]);
    return admitted;
  }
}

import * as z from "zod";
import { slugOf, uniqueSlug } from "../base/slug.ts";
import { isTimeZone } from "../core/time/calendar.ts";
import type { KnownHome, OfferedHome } from "../inputs/sources/provider.ts";
import type { Store, Stored } from "../inputs/store/store.ts";

const knownSchema = z.looseObject({
  id: z.string(),
  slug: z.string().regex(/^[a-z0-9_]+$/),
  name: z.string(),
  timeZone: z.string().refine(isTimeZone),
});

/** Version 1 of the data folder has `account` in every row. */
const withoutNotes = ({ id, slug, name, timeZone }: KnownHome): KnownHome => ({
  id,
  slug,
  name,
  timeZone,
  account: null,
});

/** Every home that has ever been announced. A slug, once given, is never changed or reused. */
export class KnownHomes {
  readonly #stored: Stored<KnownHome[]>;

  constructor(store: Store) {
    this.#stored = store.open("homes", z.array(knownSchema), []);
  }

  get all(): readonly KnownHome[] {
    return this.#stored.value;
  }

  /** Records that these are the homes from now on, and gives each its slug. */
  admit(homes: readonly OfferedHome[]): (OfferedHome & { readonly slug: string })[] {
    const known = new Map(this.all.map((home) => [home.id, withoutNotes(home)]));
    const admitted = homes.map((home) => {
      const { id, profile, remember } = home;
      const taken = [...known.values()].map(({ slug }) => slug);
      const slug = known.get(id)?.slug ?? uniqueSlug(slugOf(profile.name, "home"), taken);
      known.set(id, { ...withoutNotes({ ...profile, id, slug }), ...remember });
      return { ...home, slug };
    });
    this.#stored.save([...known.values()]);
    return admitted;
  }
}

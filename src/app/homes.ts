import type { HomeDirectory } from "../api/actions/dispatch.ts";
import type { Language } from "../base/language.ts";
import type { Log } from "../base/log.ts";
import { shown } from "../base/text/faults.ts";
import { sameItems } from "../core/lists/same-items.ts";
import type { Audience } from "../core/schedules/audience.ts";
import { Home } from "../home/home.ts";
import { currencyNotices, type Notice } from "../home/notices/notices.ts";
import type { Feed } from "../inputs/feeds/feed.ts";
import type { SolarSighting } from "../inputs/link/solar-watch.ts";
import type { States } from "../inputs/link/states.ts";
import type { Options } from "../inputs/options/options.ts";
import type { Offer } from "../inputs/sources/provider.ts";
import type { Store } from "../inputs/store/store.ts";
import { KnownHomes } from "./known-homes.ts";
import { optionNotices } from "./option-notices.ts";
import type { Sources } from "./sources.ts";

interface Parts {
  readonly options: Options;
  readonly sources: Sources;
  readonly store: Store;
  readonly log: Log;
  readonly language: () => Language;
  /** That of Home Assistant, if known. */
  readonly currency: () => string | null;
  readonly states: States;
  readonly solar: () => SolarSighting;
  readonly audience: () => Audience;
  readonly sharedNotices: () => readonly Notice[];
  /** The ids of the homes that the last run left on the broker. */
  readonly announced: readonly string[];
}

/** Keeps the running homes in line with what the sources offer. */
export class Homes implements HomeDirectory {
  readonly #parts: Parts;
  readonly #known: KnownHomes;
  #offers: readonly Offer[] = [];
  #homes: readonly Home[] = [];
  #notices: readonly Notice[] = [];
  #checked: readonly unknown[] = [];

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#known = new KnownHomes(parts.store);
  }

  get homes(): readonly Home[] {
    return this.#homes;
  }

  get loading(): boolean {
    return this.#parts.sources.loading;
  }

  /** The feeds of homes that have never had a price. */
  get waiting(): Feed[] {
    return this.#offers.flatMap(({ waiting }) => [...(waiting?.values() ?? [])]);
  }

  get notFound(): NonNullable<Offer["notFound"]> {
    return this.#offers.flatMap(({ notFound = [] }) => notFound);
  }

  /** Whether a home that is not running may still be wanted, so that its entities must stay. */
  mayReturn(id: string): boolean {
    const waits = this.#offers.some(({ waiting }) => waiting?.has(id));
    return waits || (this.loading && !this.#known.all.some((home) => home.id === id));
  }

  /** About rows of the options that fit none of the homes, or not all that they hold for. */
  get notices(): readonly Notice[] {
    return this.#notices;
  }

  update(now: number): void {
    this.#admit(now);
    this.#checkOptions(now);
  }

  #admit(now: number): void {
    const { sources, store, language, states, solar, audience, sharedNotices, announced, log } = this.#parts;
    const offers = sources.offers({ known: this.#known.all, announced });
    if (sameItems(offers, this.#offers)) return;
    this.#offers = offers;
    this.#homes = this.#known.admit(offers.flatMap(({ homes }) => homes)).map((offered) => {
      const { id, slug, profile, feed } = offered;
      const running = this.#homes.find((home) => home.id === id && home.feed === feed);
      if (running) return Object.assign(running, { profile });
      log.info(`Home ${shown(profile.name)} has the id ${id} and the short name ${slug}`);
      return new Home(
        { ...offered, store, language, states, solar, audience, sharedNotices, currencyNotices: this.#currencyNotices },
        now,
      );
    });
  }

  readonly #currencyNotices = (currency: string | null) =>
    currencyNotices(
      currency,
      this.#parts.currency(),
      this.#homes.map(({ feed }) => feed.currency),
    );

  #checkOptions(now: number): void {
    const { options } = this.#parts;
    // A row may be for a home that is a moment away.
    const settled = !this.loading && this.#homes.length > 0 && this.waiting.every((feed) => feed.status(now).attempted);
    const basis = [settled, this.#homes, ...this.#homes.map(({ feed }) => feed.currency)];
    if (sameItems(basis, this.#checked)) return;
    this.#checked = basis;
    const running = this.#homes.map(({ id, slug, feed, configured }) => ({
      id,
      slug,
      currency: feed.currency,
      settings: configured,
    }));
    const ofSources = this.#offers.flatMap(({ notices = [] }) => notices);
    const expected = this.#offers.flatMap(({ waiting }) => [...(waiting?.keys() ?? [])]);
    this.#notices = settled ? [...ofSources, ...optionNotices(options.settings, running, expected)] : [];
  }
}

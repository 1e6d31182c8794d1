import type { HomeDirectory } from "../actions/dispatch.ts";
import { Home } from "../home/home.ts";
import type { Language } from "../i18n/language.ts";
import { shown } from "../input/faults.ts";
import type { Log } from "../log.ts";
import { appliesTo, type Options } from "../options/options.ts";
import { spotHomeId } from "../options/spot-homes.ts";
import type { Audience } from "../planning/schedules/audience.ts";
import { markedUpFeed } from "../sources/energy-charts/marked-up-feed.ts";
import { MARKET_TIME_ZONE, timeZoneOf } from "../sources/energy-charts/zones.ts";
import type { Feed } from "../sources/feed.ts";
import type { Store } from "../store/store.ts";
import { type Wish, wishesOf } from "./choose-homes.ts";
import { type Candidate, KnownHomes } from "./known-homes.ts";
import type { Sources } from "./sources.ts";
import { tibberHomes } from "./tibber-homes.ts";

interface Parts {
  readonly options: Options;
  readonly sources: Sources;
  readonly store: Store;
  readonly log: Log;
  readonly language: () => Language;
  readonly audience: () => Audience;
}

/** Keeps the running homes in line with the options and the accounts. */
export class Homes implements HomeDirectory {
  readonly #parts: Parts;
  readonly #wishes: readonly Wish[];
  readonly #known: KnownHomes;
  readonly #warned = new Set<string>();
  #homes: readonly Home[] = [];
  /** Chosen homes that are not announced until they have prices. */
  #waiting = new Map<string, Feed>();
  #seen: readonly unknown[] | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#wishes = wishesOf(parts.options);
    this.#known = new KnownHomes(parts.store);
  }

  get homes(): readonly Home[] {
    return this.#homes;
  }

  get loading(): boolean {
    return [...this.#parts.sources.logins.values()].some(({ account }) => !account.known);
  }

  /** The feeds of homes that have never had a price. */
  get waiting(): Feed[] {
    return [...this.#waiting.values()];
  }

  /** Rows of `homes` whose id their account has never listed. */
  get notFound(): Wish[] {
    return this.#wishes.filter(({ id, token }) => {
      const account = this.#parts.sources.logins.get(token)?.account;
      return id && (account?.known || account?.empty) && !this.#homes.some((home) => home.id === id);
    });
  }

  /** Whether a home that is not running may still be wanted, so that its entities must stay. */
  mayReturn(id: string): boolean {
    return this.#waiting.has(id) || (this.loading && !this.#known.find(id));
  }

  update(now: number): void {
    const accounts = [...this.#parts.sources.logins.values()].flatMap(({ account }) => [account.data, account.empty]);
    const unchanged = this.#seen !== undefined && accounts.every((item, index) => item === this.#seen?.[index]);
    if (unchanged && this.waiting.every(({ prices }) => prices.length === 0)) return;
    this.#seen = accounts;

    const { sources, store, language, audience, log } = this.#parts;
    const { candidates, waiting } = tibberHomes(this.#wishes, sources.logins, this.#known, (message) =>
      this.#warnOnce(message),
    );
    this.#waiting = waiting;
    this.#homes = this.#known.admit([...candidates, ...this.#spotHomes()]).map(({ remember, ...parts }) => {
      const { id, slug, profile, feed } = parts;
      // A Tibber home has another feed once it turns out to belong to another token.
      const running = this.#homes.find((home) => home.id === id && (remember.account === null || home.feed === feed));
      if (running) return Object.assign(running, { profile });
      log.info(`Home ${shown(profile.name)} has the id ${id} and the slug ${slug}`);
      return new Home({ ...parts, store, language, audience }, now);
    });
    if (!this.loading && this.#homes.length > 0) this.#warnOfUnusedRows();
  }

  #spotHomes(): Candidate[] {
    const { options, sources } = this.#parts;
    return options.spot_homes.flatMap((row) => {
      const { name, bidding_zone: zone, time_zone: timeZone = timeZoneOf(zone) } = row;
      const spot = sources.zones.get(zone)?.feedFor({ id: zone, timeZone: MARKET_TIME_ZONE }, `prices-zone-${zone}`);
      if (!spot) return [];
      spot.label = `Zone ${zone}`;
      return {
        id: spotHomeId(name),
        settings: options.settings,
        feed: markedUpFeed(spot, row),
        refreshAccount: null,
        profile: { name, timeZone, details: null, missing: false },
        remember: { name, timeZone, account: null },
      };
    });
  }

  #warnOfUnusedRows(): void {
    const slugs = this.#homes.map(({ slug }) => slug).join(", ");
    for (const key of ["fees", "schedules"] as const) {
      for (const row of this.#parts.options.settings[key]) {
        if (this.#homes.some((home) => appliesTo(row, home))) continue;
        this.#warnOnce(
          `${key}: ${shown(row.name)} is not used, as there is no home ${shown(row.home)}; allowed: an id, or ${slugs}`,
        );
      }
    }
  }

  #warnOnce(message: string): void {
    if (!this.#warned.has(message)) this.#parts.log.warn(message);
    this.#warned.add(message);
  }
}

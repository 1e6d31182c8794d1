import type { HomeDirectory } from "../api/actions/dispatch.ts";
import type { Language } from "../base/language.ts";
import type { Log } from "../base/log.ts";
import { shown } from "../base/text/faults.ts";
import { MARKET_TIME_ZONE } from "../core/prices/price-day.ts";
import type { Audience } from "../core/schedules/audience.ts";
import { Home } from "../home/home.ts";
import type { Notice } from "../home/notices/notices.ts";
import type { Feed } from "../inputs/feeds/feed.ts";
import type { Options } from "../inputs/options/options.ts";
import { rowOf } from "../inputs/settings/row-notices.ts";
import { markedUpFeed } from "../inputs/sources/energy-charts/marked-up-feed.ts";
import { checkSpotRow } from "../inputs/sources/energy-charts/row-check.ts";
import type { Store } from "../inputs/store/store.ts";
import { type Wish, wishesOf } from "./choose-homes.ts";
import { type Candidate, KnownHomes } from "./known-homes.ts";
import { optionNotices } from "./option-notices.ts";
import type { Sources } from "./sources.ts";
import { spotHomeIds, spotTimeZone, traitsOf } from "./spot-identity.ts";
import { tibberHomes } from "./tibber-homes.ts";

interface Parts {
  readonly options: Options;
  readonly sources: Sources;
  readonly store: Store;
  readonly log: Log;
  readonly language: () => Language;
  readonly audience: () => Audience;
  readonly sharedNotices: () => readonly Notice[];
  /** The ids of the homes that the last run left on the broker. */
  readonly announced: readonly string[];
}

/** Keeps the running homes in line with the options and the accounts. */
export class Homes implements HomeDirectory {
  readonly #parts: Parts;
  readonly #wishes: readonly Wish[];
  readonly #known: KnownHomes;
  readonly #spotIds: readonly string[];
  #homes: readonly Home[] = [];
  /** Chosen homes that are not announced until they have prices. */
  #waiting = new Map<string, Feed>();
  #seen: readonly unknown[] | undefined;
  #unnamed: readonly Wish[] = [];
  #notices: readonly Notice[] = [];
  #checked: readonly unknown[] = [];

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#wishes = wishesOf(parts.options);
    this.#known = new KnownHomes(parts.store);
    this.#spotIds = spotHomeIds(parts.options.spot_homes, this.#known.all, parts.announced);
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

  /** About rows of the options that fit none of the homes, or not all that they hold for. */
  get notices(): readonly Notice[] {
    return this.#notices;
  }

  update(now: number): void {
    this.#admit(now);
    this.#checkOptions(now);
  }

  #admit(now: number): void {
    const accounts = [...this.#parts.sources.logins.values()].flatMap(({ account }) => [account.data, account.empty]);
    const unchanged = this.#seen !== undefined && accounts.every((item, index) => item === this.#seen?.[index]);
    if (unchanged && this.waiting.every(({ prices }) => prices.length === 0)) return;
    this.#seen = accounts;

    const { sources, store, language, audience, sharedNotices, log } = this.#parts;
    const { candidates, waiting, unnamed } = tibberHomes(this.#wishes, sources.logins, this.#known);
    this.#unnamed = unnamed;
    this.#waiting = waiting;
    this.#homes = this.#known.admit([...candidates, ...this.#spotHomes()]).map(({ remember, ...parts }) => {
      const { id, slug, profile, feed } = parts;
      // A Tibber home has another feed once it turns out to belong to another token.
      const running = this.#homes.find((home) => home.id === id && (remember.account === null || home.feed === feed));
      if (running) return Object.assign(running, { profile });
      log.info(`Home ${shown(profile.name)} has the id ${id} and the slug ${slug}`);
      return new Home({ ...parts, store, language, audience, sharedNotices }, now);
    });
  }

  #spotHomes(): Candidate[] {
    const { options, sources } = this.#parts;
    return options.spot_homes.flatMap((row, index) => {
      const { name, bidding_zone: zone } = row;
      const timeZone = spotTimeZone(row);
      const id = this.#spotIds[index];
      const spot = sources.zones.get(zone)?.feedFor({ id: zone, timeZone: MARKET_TIME_ZONE }, `prices-zone-${zone}`);
      if (!id || !spot) return [];
      spot.label = `Zone ${zone}`;
      return {
        id,
        settings: options.settings,
        feed: markedUpFeed(spot, row),
        refreshAccount: null,
        profile: { name, timeZone, details: null, missing: false },
        notices: checkSpotRow(row, index),
        remember: { name, timeZone, account: null, spot: traitsOf(row, index) },
      };
    });
  }

  #checkOptions(now: number): void {
    const { options } = this.#parts;
    // A row may be for a home that is a moment away.
    const settled = !this.loading && this.#homes.length > 0 && this.waiting.every((feed) => feed.status(now).attempted);
    const basis = [settled, this.#homes, ...this.#homes.map(({ feed }) => feed.currency)];
    if (basis.every((item, index) => item === this.#checked[index])) return;
    this.#checked = basis;
    const running = this.#homes.map(({ id, slug, feed, configured }) => ({
      id,
      slug,
      currency: feed.currency,
      settings: configured,
    }));
    const unnamed = this.#unnamed.map(
      ({ index, name = "" }): Notice => ({ name: "home_name_unused", row: rowOf("homes", index, name) }),
    );
    this.#notices = settled ? [...unnamed, ...optionNotices(options.settings, running, [...this.#waiting.keys()])] : [];
  }
}

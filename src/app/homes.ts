import * as z from "zod";
import type { HomeDirectory } from "../actions/dispatch.ts";
import { Home, type HomeParts } from "../home/home.ts";
import { fingerprint, safeId, slugOf, uniqueSlug } from "../home/slug.ts";
import type { Language } from "../i18n/language.ts";
import { shown } from "../input/faults.ts";
import type { Log } from "../log.ts";
import { appliesTo, type Options } from "../options/options.ts";
import { spotHomeId } from "../options/spot-homes.ts";
import { isTimeZone } from "../prices/calendar.ts";
import { markedUpFeed } from "../sources/energy-charts/marked-up-feed.ts";
import { MARKET_TIME_ZONE, timeZoneOf } from "../sources/energy-charts/zones.ts";
import type { Feed } from "../sources/feed.ts";
import type { Store, Stored } from "../store/store.ts";
import { type Choice, chooseHomes, type Wish, wishesOf } from "./choose-homes.ts";
import type { Sources } from "./sources.ts";

const FALLBACK_NAME = "Tibber Home";
const MAX_NAME_LENGTH = 100;

const rememberedSchema = z.array(
  z.object({
    id: z.string(),
    slug: z.string().regex(/^[a-z0-9_]+$/),
    /** Tibber's nickname, or the numbered name that stands in for one. */
    name: z.string(),
    timeZone: z.string().refine(isTimeZone),
    /** The fingerprint of the token that last listed it; null for a spot home. */
    account: z.string().nullable(),
  }),
);

type Remembered = z.output<typeof rememberedSchema>[number];

type Candidate = Pick<HomeParts, "id" | "settings" | "feed" | "refreshAccount" | "profile"> & {
  readonly remember: Omit<Remembered, "id" | "slug">;
};

interface Parts {
  readonly options: Options;
  readonly sources: Sources;
  readonly store: Store;
  readonly log: Log;
  readonly language: () => Language;
}

/** Keeps the running homes in line with the options and the accounts. A slug, once given, is never changed or reused. */
export class Homes implements HomeDirectory {
  readonly #parts: Parts;
  readonly #wishes: readonly Wish[];
  readonly #remembered: Stored<Remembered[]>;
  readonly #warned = new Set<string>();
  #homes: readonly Home[] = [];
  /** Chosen homes that are not announced until they have prices. */
  #waiting = new Map<string, Feed>();
  #seen: readonly unknown[] | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#wishes = wishesOf(parts.options);
    this.#remembered = parts.store.open("homes", rememberedSchema, []);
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
    return this.#waiting.has(id) || (this.loading && !this.#remembered.value.some((home) => home.id === id));
  }

  update(now: number): void {
    const accounts = [...this.#parts.sources.logins.values()].flatMap(({ account }) => [account.data, account.empty]);
    const unchanged = this.#seen !== undefined && accounts.every((item, index) => item === this.#seen?.[index]);
    if (unchanged && this.waiting.every(({ prices }) => prices.length === 0)) return;
    this.#seen = accounts;

    const remembered = new Map(this.#remembered.value.map((home) => [home.id, home]));
    this.#homes = [...this.#tibberHomes(remembered), ...this.#spotHomes()].map(({ remember, ...parts }) => {
      const { id, profile } = parts;
      const taken = [...remembered.values()].map((home) => home.slug);
      const slug = remembered.get(id)?.slug ?? uniqueSlug(slugOf(profile.name, "home"), taken);
      remembered.set(id, { id, slug, ...remember });
      const running = this.#homes.find(
        (home) => home.id === id && (remember.account === null || home.feed === parts.feed),
      );
      if (running) return Object.assign(running, { profile });
      this.#parts.log.info(`Home ${shown(profile.name)} has the id ${id} and the slug ${slug}`);
      return new Home({ ...parts, slug, store: this.#parts.store, language: this.#parts.language }, now);
    });
    this.#remembered.save([...remembered.values()]);
    if (!this.loading && this.#homes.length > 0) this.#warnOfUnusedRows();
  }

  #tibberHomes(remembered: ReadonlyMap<string, Remembered>): Candidate[] {
    const { logins } = this.#parts.sources;
    const choices = chooseHomes(
      this.#wishes,
      (token) => logins.get(token)?.account.data?.homes.map(({ id }) => id),
      new Map([...remembered].map(([id, { account }]) => [id, account])),
    );
    const names = [...remembered.values()].map(({ name }) => name);
    const candidates = [...logins].flatMap(([token, { account, poller }]) => {
      const own = choices.filter((choice) => choice.token === token);
      poller.keepOnly(own.map(({ id }) => id));
      return own.map((choice) => {
        const { id } = choice;
        const before = remembered.get(id);
        const listed = account.data?.homes.find((home) => home.id === id);
        const timeZone =
          listed?.timeZone && isTimeZone(listed.timeZone) ? listed.timeZone : (before?.timeZone ?? MARKET_TIME_ZONE);
        const feed = poller.feedFor({ id, timeZone }, `prices-${safeId(id)}`);
        const announced = Boolean(before || choice.wish.id || feed.prices.length > 0);
        return { choice, account, before, listed, timeZone, feed, announced };
      });
    });
    this.#waiting = new Map(
      candidates.filter(({ announced }) => !announced).map(({ choice, feed }) => [choice.id, feed]),
    );

    const shownHomes = candidates.filter(({ announced }) => announced);
    return shownHomes.map(({ choice, account, before, listed, timeZone, feed }) => {
      const nickname = [
        ...(listed?.appNickname ?? "")
          .toWellFormed()
          .replace(/\p{Cc}+/gu, " ")
          .trim(),
      ]
        .slice(0, MAX_NAME_LENGTH)
        .join("");
      const ownName = nickname || before?.name || unusedName(names);
      const name =
        this.#nameFromOptions(
          choice,
          shownHomes.map((each) => each.choice),
        ) ?? ownName;
      names.push(ownName);
      feed.label = `Home ${shown(name)}`;
      const details = listed && account.data ? { refreshedAt: account.data.refreshedAt, home: listed } : null;
      return {
        id: choice.id,
        settings: choice.settings,
        feed,
        refreshAccount: () => account.refresh("caller"),
        profile: { name, timeZone, details, missing: account.empty || (account.known && !listed) },
        remember: { name: ownName, timeZone, account: listed ? fingerprint(choice.token) : (before?.account ?? "") },
      };
    });
  }

  #nameFromOptions({ wish }: Choice, all: readonly Choice[]): string | undefined {
    if (!wish.name || all.filter((choice) => choice.wish === wish).length === 1) return wish.name;
    this.#warnOnce(
      `homes: the name ${shown(wish.name)} is not used, as its account has several homes; add the id of the one it is for`,
    );
    return undefined;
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

function unusedName(names: readonly string[]): string {
  let name = FALLBACK_NAME;
  for (let count = 2; names.includes(name); count++) name = `${FALLBACK_NAME} ${count}`;
  return name;
}

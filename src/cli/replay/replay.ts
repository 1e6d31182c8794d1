import { entitiesOf } from "../../api/entities/catalogue.ts";
import { render, type StateMessage } from "../../api/entities/state.ts";
import { slugOf, UNNAMED_HOME } from "../../base/slug.ts";
import { shown } from "../../base/text/faults.ts";
import { InputError } from "../../base/text/input-error.ts";
import { slotsIn } from "../../core/prices/slot.ts";
import { ALWAYS_THERE } from "../../core/schedules/audience.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { DAY_MS, overlaps } from "../../core/time/time.ts";
import { Home } from "../../home/home.ts";
import type { Feed } from "../../inputs/feeds/feed.ts";
import { publishedUntil } from "../../inputs/feeds/polling-policy.ts";
import { SourceError } from "../../inputs/feeds/source-error.ts";
import { KEPT_DAYS } from "../../inputs/feeds/stored-prices.ts";
import type { Options } from "../../inputs/options/options.ts";
import type { PriceFile } from "../../inputs/price-file/price-file.ts";
import { TIBBER } from "../../inputs/sources/tibber/info.ts";
import { memoryStore } from "../../inputs/store/store.ts";

/** What a feed would have held at `now`. */
function recordedFeed({ prices, timeZone, currency }: PriceFile, now: number): Feed {
  const end = publishedUntil(now, timeZone);
  return {
    source: TIBBER,
    prices: slotsIn(prices, { start: now - KEPT_DAYS * DAY_MS, end }),
    currency: currency ?? "EUR",
    credit: null,
    status: () => ({
      fetching: false,
      attempted: true,
      fetchedAt: null,
      error: null,
      failingSince: null,
      rateLimitedCount: 0,
      nextPollAt: null,
      requestsToday: 0,
      successRate: null,
    }),
    pricesIn: async (span) => prices.filter((price) => price.start < end && overlaps(price, span)),
    refresh: () => Promise.reject(new SourceError("unavailable", "A replay has no price source to ask")),
  };
}

/** A home as it would have been at `now`. The first row of `homes`, if any, gives its id, name and settings. */
export function replayedHome(file: PriceFile, options: Options, now: number): Home {
  const { id = "replay", name = UNNAMED_HOME, settings = options.settings } = options.homes[0] ?? {};
  const { language } = options;
  const home = new Home(
    {
      id,
      slug: slugOf(name, "home"),
      profile: { name, timeZone: file.timeZone },
      settings,
      feed: recordedFeed(file, now),
      store: memoryStore(),
      language: () => (language === "auto" ? "en" : language),
      audience: () => ALWAYS_THERE,
      replayed: true,
    },
    now,
  );
  home.advance(now);
  return home;
}

/** The states that would have been published at `now`: those of `only`, or all. */
export function replayAt(file: PriceFile, options: Options, now: number, only?: readonly string[]) {
  const view = replayedHome(file, options, now).view(now);
  const all = entitiesOf(view);
  const unknown = only?.find((key) => !all.some((entity) => entity.key === key));
  if (unknown !== undefined) {
    throw new InputError(
      `--only: ${shown(unknown)} is no entity; allowed: keys such as current_interval_price, see Entities in the manual`,
    );
  }
  const entities: Record<string, StateMessage> = {};
  for (const entity of all) {
    if (!only || only.includes(entity.key)) entities[entity.key] = render(entity, view).message;
  }
  return { at: formatTime(now, file.timeZone), entities };
}

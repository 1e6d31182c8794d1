import { fingerprint, safeId, UNNAMED_HOME } from "../base/slug.ts";
import { shown } from "../base/text/faults.ts";
import { MARKET_TIME_ZONE } from "../core/prices/price-day.ts";
import { isTimeZone } from "../core/time/calendar.ts";
import type { Feed } from "../inputs/feeds/feed.ts";
import type { AccountData, AccountHome } from "../inputs/sources/tibber/home-details.ts";
import { chooseHomes, type Wish } from "./choose-homes.ts";
import type { Candidate, KnownHomes } from "./known-homes.ts";
import type { Sources } from "./sources.ts";

const MAX_NAME_LENGTH = 100;

function nicknameOf(home: AccountHome | undefined): string {
  const line = (home?.appNickname ?? "").toWellFormed().replace(/\p{Cc}+/gu, " ");
  return [...line.trim()].slice(0, MAX_NAME_LENGTH).join("");
}

function unusedName(names: readonly string[]): string {
  let name = UNNAMED_HOME;
  for (let count = 2; names.includes(name); count++) name = `${UNNAMED_HOME} ${count}`;
  return name;
}

/** Details are fetched for a whole account as soon as one of its homes exposes them. The others' stay here. */
function exposedPart(account: AccountData, token: string, wishes: readonly Wish[]): AccountData {
  const homes = account.homes.map((home) => {
    const { id, timeZone, appNickname } = home;
    const wish = wishes.find((each) => each.id === id) ?? wishes.find((each) => !each.id && each.token === token);
    return wish?.settings.display.expose_home_details ? home : { id, timeZone, appNickname };
  });
  return { ...account, homes };
}

/**
 * Has the pollers follow the Tibber homes that the options ask for, and no others. One that is new, and that no row
 * names by its id, is `waiting` until it has prices. `unnamed` are the rows whose name is not used, as they stand for
 * several homes.
 */
export function tibberHomes(
  wishes: readonly Wish[],
  logins: Sources["logins"],
  known: KnownHomes,
): { candidates: Candidate[]; waiting: Map<string, Feed>; unnamed: Wish[] } {
  const choices = chooseHomes(
    wishes,
    (token) => logins.get(token)?.account.data?.homes.map(({ id }) => id),
    new Map(known.all.map(({ id, account }) => [id, account])),
  );
  const polled = [...logins].flatMap(([token, { account, poller }]) => {
    const own = choices.filter((choice) => choice.token === token);
    poller.keepOnly(own.map(({ id }) => id));
    return own.map((choice) => {
      const { id } = choice;
      const before = known.find(id);
      const listed = account.data?.homes.find((home) => home.id === id);
      const timeZone =
        listed?.timeZone && isTimeZone(listed.timeZone) ? listed.timeZone : (before?.timeZone ?? MARKET_TIME_ZONE);
      const feed = poller.feedFor({ id, timeZone }, `prices-${safeId(id)}`);
      const waits = !before && !choice.wish.id && feed.prices.length === 0;
      return { ...choice, account, before, listed, timeZone, feed, waits };
    });
  });
  const announced = polled.filter(({ waits }) => !waits);

  const unnamed = wishes.filter((wish) => wish.name && announced.filter((home) => home.wish === wish).length > 1);

  const names = known.all.map(({ name }) => name);
  const candidates = announced.map(({ id, token, settings, wish, account, before, listed, timeZone, feed }) => {
    const ownName = nicknameOf(listed) || before?.name || unusedName(names);
    const name = wish.name && !unnamed.includes(wish) ? wish.name : ownName;
    names.push(ownName);
    feed.label = `Home ${shown(name)}`;
    const details = listed && account.data ? { refreshedAt: account.data.refreshedAt, home: listed } : null;
    const confirmed = listed !== undefined || (account.known && !wish.id);
    return {
      id,
      settings,
      feed,
      refreshAccount: async () => exposedPart(await account.refresh("caller"), token, wishes),
      profile: { name, timeZone, details, missing: account.empty || (account.known && !listed) },
      remember: { name: ownName, timeZone, account: confirmed ? fingerprint(token) : (before?.account ?? "") },
    };
  });
  const waiting = new Map(polled.filter(({ waits }) => waits).map(({ id, feed }) => [id, feed]));
  return { candidates, waiting, unnamed };
}

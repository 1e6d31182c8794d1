import { safeId, UNNAMED_HOME } from "../../../base/slug.ts";
import { shown } from "../../../base/text/faults.ts";
import { MARKET_TIME_ZONE } from "../../../core/prices/price-day.ts";
import { isTimeZone } from "../../../core/time/calendar.ts";
import type { Poller } from "../../feeds/poller.ts";
import { rowOf } from "../../settings/row-notices.ts";
import type { AccountData, AccountHome } from "../account-data.ts";
import type { KnownHome, Offer, OfferedHome } from "../provider.ts";
import type { TibberAccount } from "./account.ts";
import { chooseHomes, type Wish } from "./choose-homes.ts";
import { TIBBER } from "./info.ts";

/** By token. */
export type Logins = ReadonlyMap<string, { readonly account: TibberAccount; readonly poller: Poller }>;

const MAX_NAME_LENGTH = 100;
/** In place of a fingerprint, for a home that a row names and that no account has listed yet. */
const NEVER_LISTED = "";

/** The fingerprint of the token under which a home was last offered. */
const accountOf = (home: KnownHome | undefined) => (typeof home?.account === "string" ? home.account : undefined);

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
 * names by its id, waits until it has prices. A row's name is not used where the row stands for several homes.
 */
export function tibberHomes(wishes: readonly Wish[], logins: Logins, known: readonly KnownHome[]): Offer {
  const choices = chooseHomes(
    wishes,
    (token) => logins.get(token)?.account.data?.homes.map(({ id }) => id),
    new Map(known.map((home) => [home.id, accountOf(home)])),
  );
  const polled = [...logins].flatMap(([token, { account, poller }]) => {
    const own = choices.filter((choice) => choice.token === token);
    poller.keepOnly(own.map(({ id }) => id));
    return own.map((choice) => {
      const { id } = choice;
      const before = known.find((home) => home.id === id);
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

  const names = known.map(({ name }) => name);
  const homes = announced.map(({ id, token, settings, wish, account, before, listed, timeZone, feed }): OfferedHome => {
    const ownName = nicknameOf(listed) || before?.name || unusedName(names);
    const name = wish.name && !unnamed.includes(wish) ? wish.name : ownName;
    names.push(ownName);
    feed.label = `Home ${shown(name)}`;
    const details = listed && account.data && { refreshedAt: account.data.refreshedAt, home: listed };
    const confirmed = listed !== undefined || (account.known && !wish.id);
    return {
      id,
      settings,
      feed,
      refreshAccount: async () => exposedPart(await account.refresh("caller"), token, wishes),
      profile: { name, timeZone, details, missing: account.empty || (account.known && !listed) },
      remember: { name: ownName, account: confirmed ? account.id : (accountOf(before) ?? NEVER_LISTED) },
    };
  });
  return {
    homes,
    waiting: new Map(polled.filter(({ waits }) => waits).map(({ id, feed }) => [id, feed])),
    notFound: wishes.flatMap(({ id, name, token }) => {
      const account = logins.get(token)?.account;
      return id && (account?.known || account?.empty) && !homes.some((home) => home.id === id)
        ? { id, name: name ?? id, source: TIBBER }
        : [];
    }),
    notices: unnamed.map(({ index, name = "" }) => ({ name: "home_name_unused", row: rowOf("homes", index, name) })),
  };
}

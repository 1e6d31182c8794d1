import { fingerprint } from "../../../base/slug.ts";
import type { Settings } from "../../settings/settings.ts";

export interface HomeRow {
  readonly id?: string;
  readonly name?: string;
  readonly access_token?: string;
  /** The general settings with this row's overrides applied. */
  readonly settings: Settings;
}

export interface TibberOptions {
  readonly access_token?: string;
  readonly homes: readonly HomeRow[];
  readonly settings: Settings;
}

/** A row of `homes` with its token. Without rows, the main token stands for one. */
export interface Wish extends HomeRow {
  readonly token: string;
  /** Its place in `homes`. */
  readonly index: number;
}

export function wishesOf({ homes, access_token, settings }: TibberOptions): Wish[] {
  const rows: readonly HomeRow[] = homes.length > 0 ? homes : [{ settings }];
  return rows.flatMap((row, index) => {
    const token = row.access_token ?? access_token;
    return token ? { ...row, token, index } : [];
  });
}

export interface ChosenHome {
  readonly id: string;
  readonly token: string;
  readonly settings: Settings;
  /** The row that chose it; one without an id may choose several. */
  readonly wish: Wish;
}

/**
 * The Tibber homes that the options ask for. `listed` gives the ids in a token's account, undefined until it has been
 * read. `remembered` has each home that has been announced, with its account's fingerprint unless it has been removed
 * since. Such a home stays when its account stops listing it, and when its token is replaced, unless the new one lists
 * none of the old one's homes.
 */
export function chooseHomes(
  wishes: readonly Wish[],
  listed: (token: string) => readonly string[] | undefined,
  remembered: ReadonlyMap<string, string | undefined>,
): ChosenHome[] {
  const accounts = new Set(wishes.map(({ token }) => fingerprint(token)));
  const chosen = new Map<string, ChosenHome>();
  const choose = (id: string, wish: Wish) => {
    if (!chosen.has(id)) chosen.set(id, { id, token: wish.token, settings: wish.settings, wish });
  };
  for (const wish of wishes) {
    if (wish.id && (remembered.has(wish.id) || listed(wish.token)?.includes(wish.id))) choose(wish.id, wish);
  }
  const open = wishes.filter((wish) => !wish.id);
  for (const wish of open) {
    for (const id of listed(wish.token) ?? []) choose(id, wish);
  }
  const standsFor = ({ token }: Wish, account: string) =>
    accounts.has(account)
      ? account === fingerprint(token)
      : (listed(token)?.some((id) => remembered.get(id) === account) ?? true);
  for (const [id, account] of remembered) {
    const wish = account === undefined ? undefined : open.find((each) => standsFor(each, account));
    if (wish) choose(id, wish);
  }
  return [...chosen.values()];
}

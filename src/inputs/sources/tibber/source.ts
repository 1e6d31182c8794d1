import * as z from "zod";
import { fingerprint } from "../../../base/slug.ts";
import { sameItems } from "../../../core/lists/same-items.ts";
import { Poller } from "../../feeds/poller.ts";
import { RequestBudget } from "../../feeds/request-budget.ts";
import type { Offer, Provider, ProviderParts, SourceDeclaration } from "../provider.ts";
import { type StoredAccount, storedAccountSchema, TibberAccount } from "./account.ts";
import { type TibberOptions, type Wish, wishesOf } from "./choose-homes.ts";
import { TIBBER_API_URL, TIBBER_LIMITS, TibberClient } from "./client.ts";
import { type Logins, tibberHomes } from "./homes.ts";
import { TibberSource } from "./prices.ts";

/** All accounts share one request budget, since Tibber counts by internet address. */
function loginsFor(wishes: readonly Wish[], parts: ProviderParts): Logins {
  const { environment, http, store, timers } = parts;
  const tokens = [...new Set(wishes.map(({ token }) => token))];
  const accounts = store.open("accounts", z.record(z.string(), storedAccountSchema), {});
  const budget = new RequestBudget(TIBBER_LIMITS, timers, store, "rate-limit-tibber");
  return new Map(
    tokens.map((token, index) => {
      const id = fingerprint(token);
      const stored = {
        get value() {
          return accounts.value[id];
        },
        save(account: StoredAccount) {
          const others = Object.entries(accounts.value).filter(([other]) => tokens.map(fingerprint).includes(other));
          accounts.save({ ...Object.fromEntries(others), [id]: account });
        },
      };
      const label = tokens.length > 1 ? `Tibber account ${index + 1}` : "Tibber account";
      const detailed = wishes.some((wish) => wish.token === token && wish.settings.display.expose_home_details);
      const client = new TibberClient(environment.TIBBER_API_URL || TIBBER_API_URL, token, http, budget);
      const account = new TibberAccount(client, stored, { id, label, detailed }, parts);
      return [token, { account, poller: new Poller(new TibberSource(client), parts, account) }];
    }),
  );
}

function open(options: TibberOptions, parts: ProviderParts): Provider {
  const wishes = wishesOf(options);
  const logins = loginsFor(wishes, parts);
  let last: { readonly answers: readonly unknown[]; readonly offer: Offer } | undefined;
  return {
    pollers: [...logins.values()].map(({ poller }) => poller),
    offer({ known }) {
      const answers = [...logins.values()].flatMap(({ account }) => [account.data, account.empty]);
      const waitIsOver = [...(last?.offer.waiting?.values() ?? [])].some(({ prices }) => prices.length > 0);
      if (!last || waitIsOver || !sameItems(answers, last.answers)) {
        last = { answers, offer: tibberHomes(wishes, logins, known) };
      }
      return last.offer;
    },
  };
}

/** Its options, `access_token` and `homes`, are the add-on's own: they head the form, and a row overrides settings. */
export const tibber = {
  options: {},
  isUsed: (options) => wishesOf(options).length > 0,
  secrets: ({ access_token, homes }) => [access_token, ...homes.map((row) => row.access_token)],
  open,
} satisfies SourceDeclaration<TibberOptions>;

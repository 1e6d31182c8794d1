import * as z from "zod";
import type { Environment } from "../base/environment.ts";
import type { Http } from "../base/http.ts";
import { fingerprint } from "../base/slug.ts";
import { Poller, type PollingParts } from "../inputs/feeds/poller.ts";
import { RequestBudget } from "../inputs/feeds/request-budget.ts";
import type { Options } from "../inputs/options/options.ts";
import {
  ENERGY_CHARTS_API_URL,
  ENERGY_CHARTS_LIMITS,
  EnergyChartsSource,
} from "../inputs/sources/energy-charts/source.ts";
import { type StoredAccount, storedAccountSchema, TibberAccount } from "../inputs/sources/tibber/account.ts";
import { TIBBER_API_URL, TIBBER_LIMITS, TibberClient } from "../inputs/sources/tibber/client.ts";
import { TibberSource } from "../inputs/sources/tibber/source.ts";
import { wishesOf } from "./choose-homes.ts";

export interface TibberLogin {
  readonly label: string;
  readonly account: TibberAccount;
  readonly poller: Poller;
}

/** Every account and bidding zone that the options name. All of one API share one request budget. */
export class Sources {
  /** By token. */
  readonly logins = new Map<string, TibberLogin>();
  /** By bidding zone. */
  readonly zones = new Map<string, Poller>();

  constructor(options: Options, environment: Environment, http: Http, parts: PollingParts) {
    const { store, timers } = parts;
    const wishes = wishesOf(options);
    const tokens = [...new Set(wishes.map(({ token }) => token))];
    const accounts = store.open("accounts", z.record(z.string(), storedAccountSchema), {});
    const tibberBudget = new RequestBudget(TIBBER_LIMITS, timers, store, "rate-limit-tibber");
    for (const [index, token] of tokens.entries()) {
      const key = fingerprint(token);
      const stored = {
        get value() {
          return accounts.value[key];
        },
        save(account: StoredAccount) {
          const others = Object.entries(accounts.value).filter(([other]) => tokens.map(fingerprint).includes(other));
          accounts.save({ ...Object.fromEntries(others), [key]: account });
        },
      };
      const label = tokens.length > 1 ? `Tibber account ${index + 1}` : "Tibber account";
      const detailed = wishes.some((wish) => wish.token === token && wish.settings.display.expose_home_details);
      const client = new TibberClient(environment.TIBBER_API_URL || TIBBER_API_URL, token, http, tibberBudget);
      const account = new TibberAccount(client, stored, { detailed, label }, parts);
      this.logins.set(token, { label, account, poller: new Poller(new TibberSource(client), parts, account) });
    }

    const spotBudget = new RequestBudget(ENERGY_CHARTS_LIMITS, timers, store, "rate-limit-energy-charts");
    for (const zone of new Set(options.spot_homes.map((row) => row.bidding_zone))) {
      const url = environment.ENERGY_CHARTS_API_URL || ENERGY_CHARTS_API_URL;
      this.zones.set(zone, new Poller(new EnergyChartsSource(url, zone, http, spotBudget), parts));
    }
  }

  /** Starts the requests that are due, and says when to look again. */
  poll(now: number): number {
    const jobs = [
      ...[...this.logins.values()].flatMap(({ account, poller }) => [account, poller]),
      ...this.zones.values(),
    ];
    return Math.min(...jobs.map((job) => job.poll(now)));
  }
}

import type { Service } from "../app/service.ts";
import type { Feed, SourceInfo } from "../inputs/feeds/feed.ts";
import { hasPriceSource } from "../inputs/options/options.ts";
import type { Check } from "./model.ts";

const partOf = ({ id, name }: SourceInfo) => ({ part: id, source: name });

function feedCheck(feed: Feed, name: string | undefined, now: number): Check {
  const { error, fetchedAt, nextPollAt } = feed.status(now);
  return {
    ...partOf(feed.source),
    name,
    condition: error?.kind ?? (fetchedAt === null ? "loading" : "fetched"),
    detail: error?.message,
    fetchedAt,
    nextFetchAt: nextPollAt !== null && Number.isFinite(nextPollAt) ? nextPollAt : null,
  };
}

function sourceChecks({ parts, homes, sources }: Service, now: number): Check[] {
  if (!hasPriceSource(parts.options)) return [{ part: "tibber", source: "Tibber", condition: "no_token" }];
  // A home without a contract is no fault as long as another one has prices.
  const waiting = homes.homes.length === 0 ? homes.waiting : [];
  return [
    ...sources.unread.map(
      ({ account: { label, attempts }, source, alone }): Check => ({
        ...partOf(source),
        name: alone ? undefined : label,
        condition: attempts.failure?.error.kind ?? "loading",
        detail: attempts.failure?.error.message,
        nextFetchAt: attempts.failure?.retryAt,
      }),
    ),
    ...homes.homes.map(({ feed, profile }): Check => {
      const check = feedCheck(feed, profile.name, now);
      return profile.missing ? { ...check, condition: "home_not_found" } : check;
    }),
    ...waiting.map((feed) => feedCheck(feed, undefined, now)),
    ...homes.notFound.map(({ name, source }): Check => ({ ...partOf(source), name, condition: "home_not_found" })),
  ];
}

function brokerCheck({ connection, presence, supervisor }: Service): Check {
  const { connected, url, fault } = connection.status;
  if (connected)
    return { part: "broker", condition: presence.hasTwin ? "twin" : "connected", detail: url ?? undefined };
  if (!fault) return { part: "broker", condition: "connecting" };
  const condition = fault.kind === "no_broker" && supervisor ? "no_broker_add_on" : fault.kind;
  return { part: "broker", condition, detail: fault.message };
}

function linkChecks({ link: { status } }: Service): Check[] {
  return status ? [{ part: "link", source: "Home Assistant", condition: status.condition, detail: status.detail }] : [];
}

function storeChecks({ parts: { store } }: Service): Check[] {
  if (store.faults.length === 0) return [{ part: "store", condition: "stored" }];
  // A full disk fails every file in the same way.
  return [...new Map(store.faults.map((fault) => [fault.kind, fault])).values()].map(({ kind, file, detail }) => ({
    part: "store",
    condition: kind,
    detail: `${file} ${detail}`,
  }));
}

export const checksOf = (service: Service, now: number): Check[] => [
  ...sourceChecks(service, now),
  brokerCheck(service),
  ...linkChecks(service),
  ...storeChecks(service),
];

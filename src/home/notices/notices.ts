import type { Snapshot } from "../../core/snapshot.ts";
import { timeOn } from "../../core/time/calendar.ts";
import { HOUR_MS } from "../../core/time/time.ts";
import type { FeedStatus } from "../../inputs/feeds/feed.ts";
import type { RowNotice } from "../../inputs/settings/row-notices.ts";
import type { StoreFault } from "../../inputs/store/store.ts";

const WARNING_HOUR = 18;
const RATE_LIMIT_ANSWERS = 3;
const OUTAGE_MS = 2 * HOUR_MS;

/** About a home's prices and data. Its words are in `notices.texts.ts`. */
export type HomeNotice =
  | { readonly name: "tomorrow_data_missing"; readonly date: string; readonly hour: number }
  | { readonly name: "rate_limit_exceeded"; readonly count: number }
  | { readonly name: "home_not_found"; readonly entryId: string }
  | { readonly name: "api_outage"; readonly since: number }
  | { readonly name: "token_rejected" }
  | { readonly name: "store_failed"; readonly file: string }
  | { readonly name: "currency_display_mode_changed"; readonly from: string; readonly to: string };

/** `other` is Home Assistant's. Its words are in `contract.texts.ts`. */
export type CurrencyNotice = { readonly name: "currency_differs"; readonly currency: string; readonly other: string };

/** About what all homes depend on. Its words are in `service.texts.ts`. */
export type ServiceNotice =
  | { readonly name: "broker_lost" }
  | { readonly name: "subscription_refused" }
  | { readonly name: "link_rejected" }
  | { readonly name: "link_lost" }
  | { readonly name: "second_instance" }
  | { readonly name: "file_set_aside"; readonly file: string }
  | { readonly name: "home_failed"; readonly home: string }
  | { readonly name: "entity_failed"; readonly key: string }
  | { readonly name: "page_off"; readonly port: number }
  | { readonly name: "source_ending"; readonly source: string };

/**
 * Something that the user should know or mend. A `note` is what they asked for, or needs nothing done: it is on the
 * page, but raises no notification and is no problem.
 */
export type Notice = (HomeNotice | CurrencyNotice | RowNotice | ServiceNotice) & { readonly note?: boolean };

export const isProblem = ({ note }: Notice): boolean => !note;

/** The notices that follow from how requests have been going. */
export function requestNotices(
  status: Pick<FeedStatus, "error" | "rateLimitedCount" | "failingSince">,
  now: number,
): Notice[] {
  const notices: Notice[] = [];
  const rejected = status.error?.kind === "token_rejected";
  if (rejected) notices.push({ name: "token_rejected" });
  if (status.rateLimitedCount >= RATE_LIMIT_ANSWERS)
    notices.push({ name: "rate_limit_exceeded", count: status.rateLimitedCount });
  if (status.failingSince !== null && now - status.failingSince >= OUTAGE_MS) {
    notices.push({ name: "api_outage", since: status.failingSince });
  }
  return notices;
}

/** Open from the warning hour until that date's prices arrive or the date is over. */
export function missingDayNotices(
  { yesterday, today, tomorrow, timeZone }: Snapshot,
  status: FeedStatus,
  now: number,
): Notice[] {
  // Right after a start the prices may be a moment away.
  if (!status.attempted && (status.fetching || (status.nextPollAt ?? now) <= now)) return [];
  const overdue = now >= timeOn(today, WARNING_HOUR * 60, timeZone) && !tomorrow.complete;
  const stillMissing = !today.complete && yesterday.slots.length > 0;
  const day = overdue ? tomorrow : stillMissing && today;
  return day ? [{ name: "tomorrow_data_missing", date: day.date, hour: WARNING_HOUR }] : [];
}

/** `all` are the currencies of all homes. Where Home Assistant has that of another home, nothing can be done. */
export function currencyNotices(
  currency: string | null,
  other: string | null,
  all: readonly (string | null)[],
): Notice[] {
  if (!currency || !other || currency === other) return [];
  return [{ name: "currency_differs", currency, other, note: all.includes(other) }];
}

export function storeNotices(faults: readonly StoreFault[]): Notice[] {
  const lasting = faults.find(({ kind }) => kind !== "set_aside");
  return lasting ? [{ name: "store_failed", file: lasting.file }] : [];
}

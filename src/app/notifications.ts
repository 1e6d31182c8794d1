import * as z from "zod";
import { type Notice, requestNotices } from "../home/notices.ts";
import { fingerprint } from "../home/slug.ts";
import type { HomeView } from "../home/view.ts";
import type { Notification } from "../home-assistant/notifier.ts";
import type { Language } from "../i18n/language.ts";
import { noticeText } from "../i18n/notices.ts";
import { MARKET_TIME_ZONE } from "../sources/energy-charts/zones.ts";
import type { Store } from "../store/store.ts";
import type { Homes } from "./homes.ts";
import type { Sources } from "./sources.ts";

type Subject = Parameters<typeof noticeText>[1] & { readonly id: string };

const notification = (notice: Notice, subject: Subject, language: Language): Notification => ({
  id: `${notice.name}_${subject.id}`,
  episode: `${language} ${"date" in notice ? notice.date : ""}`,
  ...noticeText(notice, subject, language),
});

const subjectOf = ({ id, name, source, snapshot }: HomeView): Subject => ({
  id,
  name,
  source,
  timeZone: snapshot.timeZone,
});

export const homeNotifications = (view: HomeView): Notification[] =>
  view.notices.map((notice) => notification(notice, subjectOf(view), view.language));

/** What has no home to show it: an account that has never been read, and a configured home that it has never listed. */
export function accountNotifications(sources: Sources, homes: Homes, language: Language, now: number): Notification[] {
  const about = (id: string, name: string): Subject => ({ id, name, source: "tibber", timeZone: MARKET_TIME_ZONE });
  const unread = [...sources.logins].flatMap(([token, { account, poller, label }]) => {
    const { failure, failingSince } = account.attempts;
    if (account.known || !failure || poller.hasFeeds) return [];
    const status = {
      error: failure.error,
      failingSince,
      rateLimitedCount: poller.source.budget.rateLimitedCount,
    };
    return requestNotices(status, now).map((notice) =>
      notification(notice, about(`account_${fingerprint(token)}`, label), language),
    );
  });
  const notFound = homes.notFound.map(({ id = "", name = id }) =>
    notification({ name: "home_not_found", entryId: id }, about(id, name), language),
  );
  return [...unread, ...notFound];
}

/** Gives a notification for each home whose display unit differs from the last one seen, in this run or before. */
export function unitChanges(store: Store): (views: readonly HomeView[]) => Notification[] {
  const units = store.open("units", z.record(z.string(), z.string()), {});
  return (views) => {
    // Before the first price the currency is a guess.
    const changed = views.filter(
      ({ id, unit, snapshot }) => snapshot.slots.length > 0 && units.value[id] !== unit.label,
    );
    if (changed.length === 0) return [];
    const before = units.value;
    units.save({ ...before, ...Object.fromEntries(changed.map(({ id, unit }) => [id, unit.label])) });
    return changed.flatMap((view) => {
      const from = before[view.id];
      const notice = from && ({ name: "currency_display_mode_changed", from, to: view.unit.label } as const);
      return notice ? notification(notice, subjectOf(view), view.language) : [];
    });
  };
}

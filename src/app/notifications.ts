import * as z from "zod";
import type { Language } from "../base/language.ts";
import { MARKET_TIME_ZONE } from "../core/prices/price-day.ts";
import { type NoticeSubject, noticeText } from "../home/notices/notices.texts.ts";
import { isProblem, type Notice, requestNotices } from "../home/notices/notices.ts";
import { type HomeView, noticeSubjectOf } from "../home/view.ts";
import type { Notification } from "../home-assistant/notifier.ts";
import type { Store } from "../inputs/store/store.ts";
import type { Homes } from "./homes.ts";
import type { Sources } from "./sources.ts";

/** A longer list is no easier to mend, and the page has it all. */
const MAX_MESSAGES = 10;

type Subject = NoticeSubject & { readonly id: string };

export interface OpenNotice {
  readonly notice: Notice;
  readonly subject: Subject;
}

interface Concerned {
  readonly sources: Sources;
  readonly homes: Homes;
  readonly sharedNotices: readonly Notice[];
}

const about = (id: string, name: string, source?: string): Subject => ({
  id,
  name,
  source,
  timeZone: MARKET_TIME_ZONE,
});

const subjectOf = (view: HomeView): Subject => ({ id: view.id, ...noticeSubjectOf(view) });

/** What has no home to show it: an account that has never been read, and a configured home that it has never listed. */
function accountNotices({ sources, homes }: Concerned, now: number): OpenNotice[] {
  const unread = sources.unread.flatMap(({ account: { id, label, attempts }, source, rateLimitedCount }) => {
    const { failure, failingSince } = attempts;
    if (!failure) return [];
    const subject = about(`account_${id}`, label, source.name);
    const status = { error: failure.error, failingSince, rateLimitedCount };
    return requestNotices(status, now).map((notice) => ({ notice, subject }));
  });
  const notFound = homes.notFound.map(
    ({ id, name, source }): OpenNotice => ({
      notice: { name: "home_not_found", entryId: id },
      subject: about(id, name, source.name),
    }),
  );
  return [...unread, ...notFound];
}

/** Every notice there is. The page and the notifications both go by this. */
export const openNotices = (service: Concerned, views: readonly HomeView[], now: number): OpenNotice[] => [
  ...service.sharedNotices.map((notice) => ({ notice, subject: about("tibber_prices", "Tibber Prices") })),
  ...views.flatMap((view) => view.notices.map((notice) => ({ notice, subject: subjectOf(view) }))),
  ...accountNotices(service, now),
];

/** What makes a notice news to somebody who has dismissed the last of its name. */
const occasionOf = (notice: Notice) => [
  "date" in notice && notice.date,
  "row" in notice && notice.row,
  "window" in notice && notice.window.end,
  "entity" in notice && notice.entity,
  "at" in notice && notice.at,
];

/** One for each kind of problem and subject, however many rows have it. */
export function notificationsFor(open: readonly OpenNotice[], language: Language): Notification[] {
  const groups = new Map<string, OpenNotice[]>();
  for (const each of open.filter(({ notice }) => isProblem(notice))) {
    const id = `${each.notice.name}_${each.subject.id}`;
    groups.set(id, [...(groups.get(id) ?? []), each]);
  }
  return [...groups].map(([id, group]) => {
    const texts = group.slice(0, MAX_MESSAGES).map(({ notice, subject }) => noticeText(notice, subject, language));
    const more = group.length > texts.length ? ["…"] : [];
    return {
      id,
      episode: JSON.stringify([language, group.map(({ notice }) => occasionOf(notice))]),
      title: texts[0]?.title ?? "",
      message: [...texts.map(({ message }) => message), ...more].join("\n\n"),
    };
  });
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
      return notice ? notificationsFor([{ notice, subject: subjectOf(view) }], view.language) : [];
    });
  };
}

import { openNotices } from "../app/notifications.ts";
import type { Service } from "../app/service.ts";
import type { Language } from "../base/language.ts";
import { VERSION } from "../base/version.ts";
import { MARKET_TIME_ZONE } from "../core/prices/price-day.ts";
import { noticeText } from "../home/notices/notices.texts.ts";
import { checksOf } from "./checks.ts";
import { pageHome } from "./home-model.ts";
import type { PageState } from "./model.ts";
import type { Pulse } from "./pulse.ts";

export function pageState(service: Service, pulse: Pulse, slug: string | null, language: Language): PageState {
  const { homes, scheduler } = service;
  const now = scheduler.now();
  const views = homes.homes.map((home) => ({ ...home.view(now), language }));
  const view = views.find((each) => each.slug === slug) ?? views[0];
  // The notifier's own are in the service's language, which need not be the page's.
  const notices = openNotices(service, views, now).map(({ notice, subject }) => ({
    ...noticeText(notice, subject, language),
    note: notice.note === true,
  }));
  return {
    stamp: pulse.stamp,
    version: VERSION,
    now,
    uptimeMs: pulse.uptimeMs,
    timeZone: view?.snapshot.timeZone ?? MARKET_TIME_ZONE,
    language,
    supervised: service.supervisor !== undefined,
    linked: service.link.api !== undefined,
    checks: checksOf(service, now),
    notices: notices.sort((a, b) => Number(a.note) - Number(b.note)),
    homes: views.map(({ slug, name }) => ({ slug, name })),
    home: view ? pageHome(view) : null,
  };
}

// A file to attach to a bug report. Whatever users or servers have worded stays out: names, ids, addresses, messages.
import type { Service } from "../app/service.ts";
import { VERSION } from "../base/version.ts";
import { toQuarters } from "../core/prices/price.ts";
import type { Terms } from "../core/prices/terms.ts";
import { formatTime } from "../core/time/calendar.ts";
import type { Days } from "../core/time/holidays.ts";
import type { Home } from "../home/home.ts";
import type { Settings } from "../inputs/settings/settings.ts";
import { checksOf } from "./checks.ts";

const DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

interface OptionsRow {
  readonly from?: number;
  readonly to?: number;
  readonly days?: Days;
  readonly months?: readonly number[];
}

const typedTime = (minutes: number | undefined) =>
  minutes === undefined
    ? undefined
    : [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");

const typedNames = (names: readonly string[], positions: Days | undefined) =>
  positions?.map((position) => (typeof position === "number" ? names[position - 1] : position)).join(",");

const typedRows = (word: string, rows: readonly OptionsRow[]) =>
  rows.map((row, index) => ({
    ...row,
    name: `${word} ${index + 1}`,
    home: undefined,
    from: typedTime(row.from),
    to: typedTime(row.to),
    days: typedNames(DAYS, row.days),
    months: typedNames(MONTHS, row.months),
  }));

const typedTerms = (terms: Terms) => (terms.fixed_price === null ? { ...terms, fixed_price: "none" } : terms);

/** As an options file would have them, so that `replay --options` takes them. */
const typedOptions = (settings: Settings) => ({
  ...settings,
  display: { ...settings.display, chart_data_config: undefined },
  tariff: typedTerms(settings.tariff),
  tariff_changes: settings.tariff_changes.map((row) => ({ ...typedTerms(row), home: undefined })),
  fees: typedRows("Fee", settings.fees),
  schedules: typedRows("Schedule", settings.schedules),
});

function aboutHome(home: Home, now: number) {
  const { source, status, settings, controls, notices, sharedNotices, snapshot } = home.view(now);
  const time = (instant: number | null) =>
    instant !== null && Number.isFinite(instant) ? formatTime(instant, snapshot.timeZone) : null;
  return {
    source: source.id,
    fault: status.error?.kind ?? null,
    failing_since: time(status.failingSince),
    fetched_at: time(status.fetchedAt),
    next_fetch_at: time(status.nextPollAt),
    requests_today: status.requestsToday,
    success_rate: status.successRate,
    notices: [...notices, ...sharedNotices].map(({ name }) => name),
    overridden: controls.filter(({ value, configured }) => value !== configured).map(({ key }) => key),
    options: typedOptions(settings),
  };
}

/** In the shape of Tibber's answer, which `replay --prices` reads. It has no ends, so hours and quarters cannot mix. */
function pricesOf({ feed, profile: { timeZone } }: Home) {
  const nodes = toQuarters(feed.prices).map(({ start, total, energy, tax, level }) => ({
    startsAt: formatTime(start, timeZone),
    total,
    energy,
    tax,
    level,
    currency: feed.currency,
  }));
  return { timeZone, currentSubscription: { priceInfoRange: { nodes } } };
}

export function diagnosticsOf(service: Service, home: Home | undefined) {
  const now = service.scheduler.now();
  return {
    version: VERSION,
    created_at: formatTime(now, home?.profile.timeZone ?? "UTC"),
    runtime: `Node.js ${process.versions.node} on ${process.platform} ${process.arch}`,
    supervised: service.supervisor !== undefined,
    language: service.config.language,
    home_count: service.homes.homes.length,
    checks: checksOf(service, now).map(({ part, condition }) => `${part}: ${condition}`),
    home: home ? aboutHome(home, now) : null,
    data: { viewer: { homes: home ? [pricesOf(home)] : [] } },
  };
}

// A file to attach to a bug report. Whatever users or servers have worded stays out: names, ids, addresses, messages.
import type { Service } from "../app/service.ts";
import { VERSION } from "../base/version.ts";
import { toQuarters } from "../core/prices/price.ts";
import type { Terms } from "../core/prices/terms.ts";
import { formatTime } from "../core/time/calendar.ts";
import type { Home } from "../home/home.ts";
import type { HomeView } from "../home/view.ts";
import { ENTITY_KEYS, type ScheduleRow } from "../inputs/settings/schedule-row.ts";
import { type TimedRow, typedRow } from "../inputs/settings/typed-rows.ts";
import { checksOf } from "./checks.ts";

const typedRows = (word: string, rows: readonly TimedRow[]) =>
  rows.map((row, index) => ({ ...typedRow(row), name: `${word} ${index + 1}`, home: undefined }));

/** An entity's id is a name too. */
const withoutEntities = (row: ScheduleRow): ScheduleRow => ({
  ...row,
  ...Object.fromEntries(ENTITY_KEYS.map((key) => [key, row[key]?.replace(/\..*/, `.${key}`)])),
});

const typedTerms = (terms: Terms) => (terms.fixed_price === null ? { ...terms, fixed_price: "none" } : terms);

/** As an options file would have them, so that `replay --options` takes them. Saved schedules are among the rows. */
const typedOptions = ({ settings, schedules }: HomeView) => ({
  ...settings,
  display: { ...settings.display, chart_data_config: undefined },
  tariff: typedTerms(settings.tariff),
  tariff_changes: settings.tariff_changes.map((row) => ({ ...typedTerms(row), home: undefined })),
  fees: typedRows("Fee", settings.fees),
  batteries: settings.batteries.map((row) => ({ ...row, level_sensor: "sensor.level_sensor", home: undefined })),
  schedules: typedRows(
    "Schedule",
    schedules.flatMap(({ setup }) => (setup ? withoutEntities(setup.row) : [])),
  ),
});

function aboutHome(home: Home, now: number) {
  const view = home.view(now);
  const { source, status, controls, notices, sharedNotices, snapshot } = view;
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
    battery: view.battery && { mode: view.battery.mode, fallback: view.battery.hindrance ?? null },
    options: typedOptions(view),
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

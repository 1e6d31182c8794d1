import type { Language } from "../base/language.ts";
import { safeId } from "../base/slug.ts";
import { sameItems } from "../core/lists/same-items.ts";
import { priceUnit, usualCurrency } from "../core/prices/currency.ts";
import { LEVEL_HISTORY_MS } from "../core/prices/enrich.ts";
import { isHourly, type Price } from "../core/prices/price.ts";
import { type Slot, slotsIn } from "../core/prices/slot.ts";
import { holidaysOf } from "../core/prices/terms.ts";
import type { Audience } from "../core/schedules/audience.ts";
import type { Outlook } from "../core/schedules/outlook.ts";
import type { Circumstances } from "../core/schedules/tracker.ts";
import { analyse, buildSnapshot, type Snapshot } from "../core/snapshot.ts";
import { ceilTo, contains, HOUR_MS, type Span } from "../core/time/time.ts";
import type { Feed, FeedStatus } from "../inputs/feeds/feed.ts";
import type { SolarSighting } from "../inputs/link/solar-watch.ts";
import { type States, UNLINKED } from "../inputs/link/states.ts";
import { checkRows, type Rows, rowsOf } from "../inputs/settings/row-checks.ts";
import { scheduleKey } from "../inputs/settings/schedule-key.ts";
import type { ScheduleRow } from "../inputs/settings/schedule-row.ts";
import { type Settings, settingsOf } from "../inputs/settings/settings.ts";
import type { OfferedHome, Profile } from "../inputs/sources/provider.ts";
import type { Store } from "../inputs/store/store.ts";
import { crowdedQuarters } from "./battery/crowding.ts";
import { BatteryPilot } from "./battery/pilot.ts";
import type { BatteryPricing } from "./battery/steps.ts";
import { LeanChoice } from "./lean-choice.ts";
import { missingDayNotices, type Notice, requestNotices, storeNotices } from "./notices/notices.ts";
import { Overrides } from "./overrides.ts";
import { ScheduleBook } from "./schedules/book.ts";
import { NO_SCHEDULES, scheduleFile } from "./schedules/file.ts";
import { scheduleNotices } from "./schedules/notices.ts";
import { fetchWatch, followUpTo, outlookUntil } from "./schedules/prices.ts";
import type { HomeView } from "./view.ts";

export interface HomeParts extends OfferedHome {
  readonly slug: string;
  readonly store: Store;
  readonly language: () => Language;
  readonly audience: () => Audience;
  readonly sharedNotices?: () => readonly Notice[];
  /** What follows from its currency, seen beside Home Assistant and the other homes. */
  readonly currencyNotices?: (currency: string | null) => readonly Notice[];
  readonly states?: States;
  readonly solar?: () => SolarSighting;
  /** Its schedules start out as if they had been followed all along, with prices arriving on time. */
  readonly replayed?: boolean;
}

/** A snapshot, and what it was made from. */
interface Analysis {
  readonly snapshot: Snapshot;
  readonly prices: readonly Price[];
  readonly settings: Settings;
  readonly hourly: boolean;
  readonly rows: Rows;
  readonly rowNotices: readonly Notice[];
}

/** A home while it runs. `advance` is the one step that moves it on; a view of it changes nothing. */
export class Home {
  readonly id: string;
  readonly slug: string;
  readonly feed: Feed;
  readonly overrides: Overrides;
  readonly attributes: LeanChoice;
  readonly schedules: ScheduleBook;
  readonly battery: BatteryPilot | undefined;
  readonly refreshAccount: HomeParts["refreshAccount"];
  profile: Profile;
  readonly #parts: HomeParts;
  readonly #pricesComing = fetchWatch();
  #analysis: Analysis | undefined;
  #planned: { snapshot: Snapshot; outlook: Outlook } | undefined;
  #shown: readonly unknown[] = [];
  #revision = 0;
  #lastTurnover: number | null = null;

  constructor(parts: HomeParts, now: number) {
    this.#parts = parts;
    this.id = parts.id;
    this.slug = parts.slug;
    this.feed = parts.feed;
    this.profile = parts.profile;
    this.refreshAccount = parts.refreshAccount;
    const own = settingsOf(parts.settings, parts);
    this.overrides = new Overrides(own, parts.store, `overrides-${safeId(parts.id)}`, now);
    this.attributes = new LeanChoice(own.display.attributes, parts.store, `attributes-${safeId(parts.id)}`);
    const book = {
      rows: own.schedules,
      holidays: holidaysOf(own),
      limitKw: own.scheduling.max_power_kw,
      stored: parts.store.open(`schedules-${safeId(parts.id)}`, scheduleFile, NO_SCHEDULES),
      states: parts.states ?? UNLINKED,
      currency: () => this.#currency,
    };
    this.schedules = new ScheduleBook(book, now);
    const [row] = own.batteries;
    this.battery = row && new BatteryPilot(row, { ...parts, states: book.states, name: `battery-${safeId(parts.id)}` });
    if (parts.replayed && own.schedules.length > 0) followUpTo(now, this.schedules, this.#pricing);
  }

  /** Its settings as the options have them, with the rows of all homes. */
  get configured(): Settings {
    return this.#parts.settings;
  }

  /** The entities of Home Assistant that it looks at. */
  get entityIds(): string[] {
    return [...this.schedules.entityIds, ...(this.battery ? [this.battery.row.level_sensor] : [])];
  }

  /** Takes in new prices and settings, and begins and ends runs. `now` must be what the clock shows. */
  advance(now: number): void {
    const { feed, profile, schedules } = this;
    if (this.#analysis && now >= this.#analysis.snapshot.today.end) this.#lastTurnover = now;
    this.#analysis = this.#analysisAt(now);
    const { snapshot } = this.#analysis;
    schedules.advance(now, () => this.#circumstancesAt(now, snapshot));
    this.battery?.advance(now, {
      ...this.batteryPricing(now),
      currency: this.#currency,
      pricesComing: this.#pricesComing(feed.status(now), now),
      details: profile.details,
      solar: this.#parts.solar?.() ?? "down",
      crowded: crowdedQuarters(schedules, this.battery.row.charge_kw),
    });
    const language = this.#parts.language();
    const shown = [snapshot, language, profile.name, profile.details?.refreshedAt, feed.currency, this.attributes.lean];
    if (!sameItems(shown, this.#shown)) this.#revision++;
    this.#shown = shown;
  }

  /** Its schedules are as the last step left them. */
  view(now: number): HomeView {
    const { id, slug, feed, profile } = this;
    const { settings, controls } = this.overrides;
    const analysis = this.#analysisAt(now);
    const { snapshot, hourly, rows } = analysis;
    const { schedules } = this.schedules;
    const language = this.#parts.language();
    const status = feed.status(now);
    return {
      now,
      revision: this.#revision + this.schedules.revision + (this.battery?.revision ?? 0),
      priceRevision: this.#revision,
      id,
      slug,
      name: profile.name,
      language,
      settings,
      lean: this.attributes.lean,
      rows,
      controls,
      snapshot,
      unit: priceUnit(this.#currency, settings.display.currency_display_mode),
      source: feed.source,
      credit: feed.credit,
      status,
      hourly,
      lastTurnover: this.#lastTurnover,
      details: profile.details,
      schedules,
      battery: this.battery?.status,
      notices: this.#noticesAt(now, analysis, status),
      sharedNotices: this.#parts.sharedNotices?.() ?? [],
    };
  }

  /** The view that saving a row as it is, and enabling it if it is on demand, would give. `states` may know further entities. */
  preview(row: ScheduleRow, now: number, states?: States): HomeView {
    const analysis = this.#analysisAt(now);
    const draft = this.schedules.draft(now, states);
    const advance = () => draft.advance(now, () => this.#circumstancesAt(now, analysis.snapshot));
    advance();
    draft.save(row, { keepsValues: false });
    advance();
    if (row.on_demand) draft.command(scheduleKey(row.name), "enable", true, now);
    advance();
    const view = this.view(now);
    return { ...view, schedules: draft.schedules, notices: this.#noticesAt(now, analysis, view.status, draft) };
  }

  batteryPricing(now: number): BatteryPricing {
    const { snapshot, settings } = this.#analysisAt(now);
    return { snapshot, outlook: this.#outlookOf(snapshot), contract: settings };
  }

  /** The enriched slots that start in `span`. What lies before the snapshot is fetched. Throws a `SourceError`. */
  async slotsIn(span: Span, now: number): Promise<Slot[]> {
    const { snapshot, settings } = this.#analysisAt(now);
    const known = slotsIn(snapshot.slots, span);
    const earlier = { start: span.start, end: Math.min(span.end, snapshot.days[0]?.start ?? span.end) };
    if (earlier.start >= earlier.end) return known;
    // A tariff may go by the hour's mean, so the last hour is fetched whole.
    const end = ceilTo(earlier.end, HOUR_MS);
    const history = await this.feed.pricesIn({ start: earlier.start - LEVEL_HISTORY_MS, end });
    const all = { start: Number.NEGATIVE_INFINITY, end: earlier.end };
    return [...slotsIn(analyse(history, settings, snapshot.timeZone, all), earlier), ...known];
  }

  #noticesAt(
    now: number,
    { snapshot, rows, rowNotices }: Analysis,
    status: FeedStatus,
    book = this.schedules,
  ): Notice[] {
    const { id, profile } = this;
    const { currency } = rows;
    const { store, notices = [] } = this.#parts;
    return [
      ...(profile.missing ? [{ name: "home_not_found", entryId: id } as const] : []),
      ...requestNotices(status, now),
      ...missingDayNotices(snapshot, status, now),
      ...storeNotices(store.faults),
      ...notices,
      ...rowNotices,
      ...(this.#parts.currencyNotices?.(currency) ?? []),
      ...scheduleNotices(book, { now, rows, pricedUntil: snapshot.slots.at(-1)?.end ?? 0 }),
      ...rows.batteries.flatMap(({ row }) => this.battery?.notices(row, now) ?? []),
    ];
  }

  get #currency(): string {
    return this.feed.currency ?? usualCurrency(this.profile.timeZone);
  }

  #circumstancesAt(now: number, snapshot: Snapshot): Circumstances {
    return {
      outlook: this.#outlookOf(snapshot),
      pricesComing: this.#pricesComing(this.feed.status(now), now),
      audience: this.#parts.audience(),
    };
  }

  get #pricing() {
    const { prices, markup } = this.feed;
    return { prices, markup, settings: this.overrides.settings, timeZone: this.profile.timeZone };
  }

  #outlookOf(snapshot: Snapshot): Outlook {
    if (this.#planned?.snapshot !== snapshot) {
      this.#planned = { snapshot, outlook: outlookUntil(snapshot.tomorrow.end, this.#pricing) };
    }
    return this.#planned.outlook;
  }

  /** The last step's, while that still holds. */
  #analysisAt(now: number): Analysis {
    const { prices, settings, timeZone } = this.#pricing;
    const last = this.#analysis;
    const sameDay = last?.snapshot.timeZone === timeZone && contains(last.snapshot.today, now);
    const { currency, markup } = this.feed;
    const same = last?.prices === prices && last.settings === settings && last.rows.currency === currency;
    if (last && sameDay && same) return last;
    const previous = last?.settings === settings && last.snapshot.timeZone === timeZone ? last.snapshot : undefined;
    const snapshot = buildSnapshot(prices, settings, timeZone, now, previous);
    const hourly = slotsIn(prices, { start: snapshot.today.start, end: snapshot.tomorrow.end }).some(isHourly);
    const { id, slug } = this;
    const rows = rowsOf(this.configured, {
      id,
      slug,
      timeZone,
      currency,
      date: snapshot.today.date,
      prices,
      markup,
    });
    return { snapshot, prices, settings, hourly, rows, rowNotices: checkRows(rows) };
  }
}

// What the server tells the page. Times are epoch milliseconds, and prices are in the home's display unit.

import type { Language } from "../base/language.ts";
import type { BatteryMode } from "../core/battery/model.ts";
import type { PeriodKind } from "../core/periods/period.ts";
import type { Level } from "../core/prices/levels.ts";
import type { Extreme } from "../core/prices/marked-hours.ts";
import type { Signal } from "../core/prices/signal.ts";
import type { Status } from "../core/schedules/report.ts";
import type { DayName } from "../core/snapshot.ts";
import type { Span } from "../core/time/time.ts";
import type { SourceFault } from "../inputs/feeds/source-error.ts";

export type Condition =
  | SourceFault
  | "no_token"
  | "loading"
  | "fetched"
  | "connected"
  | "connecting"
  | "no_broker"
  | "no_broker_add_on"
  | "refused"
  | "unreachable"
  | "dropping"
  | "twin"
  | "link_rejected"
  | "link_down"
  | "stored"
  | "unwritable"
  | "newer_version"
  | "set_aside";

/** How one part of the service is doing. */
export interface Check {
  /** `broker`, `link`, `store`, or the id of a price source. */
  readonly part: string;
  /** The name of that source, or of what the link leads to. */
  readonly source?: string;
  readonly condition: Condition;
  /** The home, account or file concerned. */
  readonly name?: string;
  /** In English, as the log has it. */
  readonly detail?: string;
  readonly fetchedAt?: number | null;
  readonly nextFetchAt?: number | null;
}

export type Average = "mean" | "median";

export interface PageDay extends Span {
  readonly id: DayName;
  /** Null unless the day is known enough. */
  readonly prices: Readonly<Record<"lowest" | Average | "highest", number>> | null;
}

/** A quarter-hour. */
export type PageSlot = readonly [start: number, price: number, level: Level];

export interface PagePeriod extends Span {
  readonly kind: PeriodKind;
  readonly mean: number;
  readonly median: number;
  readonly reason: string;
}

export interface PageSchedule {
  readonly name: string;
  readonly on: boolean;
  readonly status: Status;
  readonly runs: readonly Span[];
  readonly mean: number | null;
}

export interface PageStretch extends Span {
  readonly mode: BatteryMode;
  readonly label: string;
  readonly reason: string;
  /** In percent, at its end. */
  readonly level: number;
}

export interface PageBattery {
  readonly mode: BatteryMode;
  readonly label: string;
  readonly reason: string;
  /** Null unless it is being planned. */
  readonly plan: {
    readonly stretches: readonly PageStretch[];
    /** Where it began, and at the end of each quarter-hour. */
    readonly levels: readonly (readonly [time: number, percent: number])[];
    /** In the main unit of `currency`. */
    readonly gain: number;
    readonly currency: string;
    readonly loadKw: number;
    readonly solar: boolean;
  } | null;
}

export interface PageControl {
  readonly key: string;
  readonly kind: PeriodKind;
  readonly label: string;
  readonly help: string;
  readonly unit: string;
  readonly value: number | boolean;
  readonly configured: number | boolean;
  /** Null for a switch. */
  readonly range: { readonly min: number; readonly max: number; readonly step: number } | null;
}

export interface PageHour {
  readonly start: number;
  readonly quarters: readonly (number | null)[];
  readonly price: number | null;
  readonly signal: Signal | null;
  readonly mark: Extreme | null;
}

export interface PageTicker {
  readonly signal: Signal | null;
  readonly signalLabel: string | null;
  /** 1 to 4. */
  readonly currentQuarter: number;
  readonly nextHours: readonly PageHour[];
  readonly hours: readonly PageHour[];
  readonly dataDay: string | null;
  readonly lastUpdate: number | null;
  readonly successRate: number | null;
  readonly source: string;
}

export interface PageHome {
  readonly slug: string;
  readonly name: string;
  readonly unit: { readonly label: string; readonly decimals: number };
  readonly credit: string | null;
  /** The one that the home's average sensors show. */
  readonly average: Average;
  readonly lean: boolean;
  /** Yesterday, today and tomorrow. */
  readonly days: readonly PageDay[];
  /** When tomorrow's prices come at best. */
  readonly publication: number;
  readonly slots: readonly PageSlot[];
  readonly periods: readonly PagePeriod[];
  readonly schedules: readonly PageSchedule[];
  readonly battery: PageBattery | null;
  readonly controls: readonly PageControl[];
  readonly ticker: PageTicker;
}

export interface PageState {
  /** Send it back as `since` to get no answer until there is news. */
  readonly stamp: string;
  readonly version: string;
  readonly now: number;
  readonly uptimeMs: number;
  readonly timeZone: string;
  readonly language: Language;
  readonly supervised: boolean;
  /** Whether there is a link to Home Assistant, working or not. */
  readonly linked: boolean;
  readonly checks: readonly Check[];
  /** Problems first. A note is no fault. */
  readonly notices: readonly { readonly title: string; readonly message: string; readonly note: boolean }[];
  readonly homes: readonly { readonly slug: string; readonly name: string }[];
  /** The one that was asked for, or else the first. */
  readonly home: PageHome | null;
}

/** Whether the viewer may apply settings and install. The message says why not, in the page's language. */
export type Permission =
  { readonly verdict: "granted" } | { readonly verdict: "denied" | "unchecked"; readonly message: string };

export interface Preview {
  readonly periods: readonly PagePeriod[];
  /** The settings as options. */
  readonly yaml: string;
  /** Options that had to be given a smaller value than their slider's, such as `best_price.flex`. */
  readonly narrowed: readonly string[];
}

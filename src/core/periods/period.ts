import type { Span } from "../time/time.ts";

export const PERIOD_KINDS = ["best_price", "peak_price"] as const;
export type PeriodKind = (typeof PERIOD_KINDS)[number];

/** What best and peak periods have in common. The sign of the two percentages is ignored. */
export interface PeriodSettings {
  readonly flex: number;
  readonly min_distance_from_avg: number;
  readonly min_period_length: number;
  readonly max_level_gap_count: number;
  readonly enable_min_periods: boolean;
  readonly min_periods: number;
  readonly relaxation_attempts: number;
  readonly relaxation_limit: number;
  readonly limit_period_share: boolean;
}

export interface PeriodOptions {
  readonly best_price: PeriodSettings & { readonly max_level: "any" | "cheap" | "very_cheap" };
  readonly peak_price: PeriodSettings & { readonly min_level: "any" | "expensive" | "very_expensive" };
}

/** A step of the ladder beyond the settings as given. */
export interface Relaxation {
  readonly flex: number;
  /** The configured level filter was dropped. */
  readonly anyLevel: boolean;
  /** Only a quarter of the minimum distance from the average was asked. */
  readonly reducedDistance: boolean;
}

/** A stretch that was taken because its prices meet a limit. */
export interface WithinLimit extends Span {
  readonly rule: "limit";
  /** Best: at most; peak: at least. */
  readonly limit: number;
  /** The day whose limit it is. Equal prices carry the stretch over midnight. */
  readonly day: Span;
  /** Relaxation moved the limit. */
  readonly loosened: boolean;
  /** Whether a level filter had a say, or relaxation left it aside. */
  readonly levelFilter: "none" | "applied" | "dropped";
}

/** The cheapest (peak: dearest) window of the minimum length, with its neighbours of the same price. */
export interface BestWindow extends Span {
  /** `day`: of the day's usable windows. `run`: of one stretch that relaxation found. */
  readonly rule: "day" | "run";
  readonly window: Span;
  /** Where it was looked for. */
  readonly among: Span;
}

/** A period that was running when further prices would have cut it short. */
export interface Kept extends Span {
  readonly rule: "kept";
}

/** A day, or all that is known of it in one piece, with a fixed price and the low rate throughout. */
export interface LowRate extends Span {
  readonly rule: "low_rate";
}

export type Choice = WithinLimit | BestWindow | Kept | LowRate;

/** Prices are real ones, in major units. */
export interface Period extends Span {
  /** `relaxation_level`; null if the settings as given found the period. */
  readonly label: string | null;
  /** What chose it, in time order. Together they cover it, and none lies inside another. */
  readonly choices: readonly Choice[];
  /** Lone spikes that were let through. */
  readonly smoothedCount: number;
  /** Intervals one level off the filter that were let through. */
  readonly levelGapCount: number;
}

export type Periods = Readonly<Record<PeriodKind, readonly Period[]>>;

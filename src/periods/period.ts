import type { Span } from "../prices/time.ts";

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

/** Prices are real ones, in major units. */
export interface Period extends Span {
  /** `relaxation_level`; null if the settings as given found the period. */
  readonly label: string | null;
  /** The earliest relaxation step that contributed. */
  readonly relaxation: Relaxation | null;
  /** The loosest limit that its prices met (best: at most; peak: at least). Null if it is only an extreme window. */
  readonly limit: number | null;
  /** The day's cheapest (peak: dearest) window, if it had to be added, with the limit that its mean met. */
  readonly extreme: (Span & { readonly mean: number; readonly limit: number }) | null;
  /** Lone spikes that were let through. */
  readonly smoothedCount: number;
  /** Intervals one level off the filter that were let through. */
  readonly levelGapCount: number;
}

export type Periods = Readonly<Record<PeriodKind, readonly Period[]>>;

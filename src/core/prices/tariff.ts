import { byClockHour } from "./clock-hours.ts";
import type { Quarter } from "./enrich.ts";
import { type Fee, feesAt } from "./fees.ts";
import type { Price } from "./price.ts";
import { round } from "./rounding.ts";
import { totalsOf } from "./slot.ts";
import { mean, meanOfKnown } from "./statistics.ts";

/** Finer than any bill, and coarse enough to make 0.1 + 0.2 equal 0.3. */
const EXACT_DECIMALS = 10;

export interface Tariff {
  /** Without VAT, like `energy`. */
  readonly subsidy_threshold?: number;
  /** 0 to 1. */
  readonly subsidy_share?: number;
  /** Percent. */
  readonly subsidy_vat?: number;
  readonly holidays?: readonly string[];
  readonly hourly_prices: boolean;
  readonly feed_in_factor?: number;
  readonly feed_in_offset?: number;
}

export interface TariffSettings {
  readonly tariff: Tariff;
  /** Those of this home. */
  readonly fees: readonly Fee[];
}

const changesPrices = ({ tariff, fees }: TariffSettings) =>
  fees.length > 0 || tariff.hourly_prices || (tariff.subsidy_share ?? 0) > 0;

/** An hour whose `energy` is unknown gets none: a price that is too high switches nothing on. */
function subsidyOn(energy: number | null, { subsidy_threshold = 0, subsidy_share = 0, subsidy_vat = 0 }: Tariff) {
  return energy === null ? 0 : subsidy_share * Math.max(0, energy - subsidy_threshold) * (1 + subsidy_vat / 100);
}

const meansOf = (quarters: readonly Price[]) => ({
  total: mean(totalsOf(quarters)),
  energy: meanOfKnown(quarters.map(({ energy }) => energy)),
  tax: meanOfKnown(quarters.map(({ tax }) => tax)),
});

/**
 * What the user pays for quarter-hours in time order. Fees and subsidy go into `tax` too, so that it stays the part
 * of `total` that is not `energy`. The source's levels describe another price and are dropped.
 */
export function withTariff(quarters: readonly Price[], settings: TariffSettings, timeZone: string): readonly Quarter[] {
  if (!changesPrices(settings)) return quarters;
  return byClockHour(quarters, timeZone).flatMap((hour) => {
    const means = meansOf(hour.quarters);
    const subsidy = subsidyOn(means.energy, settings.tariff);
    return hour.quarters.map(({ start, end, ...own }) => {
      const { total, energy, tax } = settings.tariff.hourly_prices ? means : own;
      const fees = feesAt(settings.fees, start, { timeZone, holidays: settings.tariff.holidays });
      return {
        start,
        end,
        total: round(total + fees - subsidy, EXACT_DECIMALS),
        energy: round(energy, EXACT_DECIMALS),
        tax: tax === null ? null : round(tax + fees - subsidy, EXACT_DECIMALS),
        fees: round(fees, EXACT_DECIMALS),
        level: null,
      };
    });
  });
}

export const hasFeedIn = ({ feed_in_factor, feed_in_offset }: Tariff): boolean =>
  feed_in_factor !== undefined || feed_in_offset !== undefined;

/** What an exported kWh earns at a spot price; null where that is unknown. */
export const feedInPrice = (
  energy: number | null,
  { feed_in_factor = 1, feed_in_offset = 0 }: Tariff,
): number | null => (energy === null ? null : energy * feed_in_factor + feed_in_offset);

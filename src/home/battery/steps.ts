// What a home's prices, tariff and house mean to its battery, quarter-hour by quarter-hour.
import { BATTERY_MODES, type BatteryStep } from "../../core/battery/model.ts";
import { type Slot, slotAt } from "../../core/prices/slot.ts";
import { type Contract, feedInPrice, termsOn } from "../../core/prices/terms.ts";
import { type Outlook, quartersOf } from "../../core/schedules/outlook.ts";
import type { Snapshot } from "../../core/snapshot.ts";
import { dayAt } from "../../core/time/calendar.ts";
import { floorTo, HOUR_MS, MINUTE_MS, QUARTER_MS } from "../../core/time/time.ts";
import type { Profile } from "../../inputs/sources/provider.ts";

const ESTIMATED_MS = 12 * HOUR_MS;
const USUAL_LOAD_KW = 0.45;
const HOURS_IN_A_YEAR = 8760;

export interface BatteryPricing {
  readonly snapshot: Snapshot;
  readonly outlook: Outlook;
  readonly contract: Contract;
}

/** A house's mean load, by its account's estimate of the year. */
export const meanLoadKw = (details: Profile["details"]): number =>
  (details?.home.meteringPointData?.estimatedAnnualConsumption ?? 0) / HOURS_IN_A_YEAR || USUAL_LOAD_KW;

/**
 * From this minute through the known prices and, with `estimates`, half a day more. None without a current price.
 * `netKw` is asked with the start of each quarter-hour and its number from 0.
 */
export function batterySteps(
  { snapshot: { slots, timeZone }, outlook, contract }: BatteryPricing,
  now: number,
  netKw: (quarter: number, index: number) => number,
  estimates = true,
): BatteryStep[] {
  if (!slotAt(slots, now)) return [];
  const knownEnd = (slots.at(-1) as Slot).end;
  let day = dayAt(now, timeZone);
  let terms = termsOn(contract, day.date);
  return quartersOf({ start: now, end: knownEnd + (estimates ? ESTIMATED_MS : 0) }).map((quarter, index) => {
    if (quarter >= day.end) {
      day = dayAt(quarter, timeZone);
      terms = termsOn(contract, day.date);
    }
    const slot = slotAt(slots, quarter);
    // A feed-in price that does not follow the spot price needs none.
    const spot = terms.feed_in_factor === 0 ? 0 : slot ? slot.energy : outlook.estimatedSpotAt(quarter);
    return {
      start: Math.max(quarter, floorTo(now, MINUTE_MS)),
      end: quarter + QUARTER_MS,
      price: slot?.total ?? outlook.priceAt(quarter) ?? 0,
      feedIn: feedInPrice(spot, terms) ?? 0,
      netKw: netKw(quarter, index),
      estimated: !slot,
      // When that time comes without a price, the battery is left to itself.
      barred: !slot && quarter < knownEnd ? BATTERY_MODES : undefined,
    };
  });
}

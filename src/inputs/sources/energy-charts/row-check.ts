import { perEuro } from "../../../core/prices/currency.ts";
import { implausibleVat } from "../../settings/row-checks.ts";
import { type RowNotice, rowOf } from "../../settings/row-notices.ts";
import type { SpotRow } from "./options.ts";
import { ZONES_WITHOUT_HOMES } from "./zones.ts";

/** No rate has strayed this far from its order of size; its inverse, or one for 100 euros, does. */
const RATE_LEEWAY = 2;

export function checkSpotRow(spot: SpotRow, index: number): RowNotice[] {
  const { name, bidding_zone: zone, vat_percent, currency = "EUR", exchange_rate: value = 1 } = spot;
  const row = rowOf("spot_homes", index, name);
  const instead = ZONES_WITHOUT_HOMES[zone];
  const wrongZone: RowNotice[] = instead ? [{ name: "zone_without_homes", row, zone, instead }] : [];
  const plausible = Math.max(value / perEuro(currency), perEuro(currency) / value) <= RATE_LEEWAY;
  const wrongRate: RowNotice[] = plausible ? [] : [{ name: "rate_implausible", row, value, currency }];
  return [...wrongZone, ...wrongRate, ...implausibleVat(row, "vat_percent", vat_percent)];
}

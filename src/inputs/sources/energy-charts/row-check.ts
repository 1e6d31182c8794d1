import { implausibleVat } from "../../settings/row-checks.ts";
import { type RowNotice, rowOf } from "../../settings/row-notices.ts";
import type { SpotRow } from "./options.ts";
import { ZONES_WITHOUT_HOMES } from "./zones.ts";

export function checkSpotRow({ name, bidding_zone: zone, vat_percent }: SpotRow, index: number): RowNotice[] {
  const row = rowOf("spot_homes", index, name);
  const instead = ZONES_WITHOUT_HOMES[zone];
  const wrongZone: RowNotice[] = instead ? [{ name: "zone_without_homes", row, zone, instead }] : [];
  return [...wrongZone, ...implausibleVat(row, "vat_percent", vat_percent)];
}

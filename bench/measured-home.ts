import { slotsIn } from "../src/core/prices/slot.ts";
import type { Span } from "../src/core/time/time.ts";
import { hasShared, zonePrices } from "../test/support/shared.ts";
import { FLAT } from "../test/system/support/stack.ts";

export const MEASURED_DAY = "2026-01-21";

/** With real German prices where the test data is at hand: their trends and phases turn more often than synthetic ones. */
export function measuredHome() {
  console.log(hasShared ? `Prices of DE-LU from ${MEASURED_DAY}` : "Synthetic prices");
  return hasShared ? { ...FLAT, prices: (span: Span) => slotsIn(zonePrices("DE-LU").prices, span) } : FLAT;
}

import { withLevels } from "../../core/prices/enrich.ts";
import type { Price } from "../../core/prices/price.ts";
import { round } from "../../core/prices/rounding.ts";
import { slotsIn } from "../../core/prices/slot.ts";
import { dayAt, wallClock } from "../../core/time/calendar.ts";
import { ceilTo, DAY_MS, QUARTER_MS, type Span } from "../../core/time/time.ts";

const SURCHARGE = 0.17;
const VAT = 0.19;

/** A number from 0 to 1 that depends only on its arguments, so that every run sees the same prices. */
function noise(index: number, channel: number): number {
  let bits = Math.imul(index ^ Math.imul(channel + 1, 0x9e3779b9), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 15), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

const bump = (hour: number, centre: number, width: number) => Math.exp(-(((hour - centre) / width) ** 2));

function spotPrice(start: number, timeZone: string): number {
  const wall = wallClock(start, timeZone);
  const day = Math.floor(wall.getTime() / DAY_MS);
  const hour = (wall.getTime() / DAY_MS - day) * 24;
  const base = 0.07 + 0.04 * (noise(day, 0) * (1 - hour / 24) + noise(day + 1, 0) * (hour / 24));
  const demand = wall.getUTCDay() % 6 === 0 ? 0.6 : 1;
  // Every third day is sunny enough to push the midday price below zero.
  const sun = day % 3 === 0 ? 0.15 + 0.04 * noise(day, 1) : 0.03 + 0.05 * noise(day, 1);
  const peaks =
    (0.05 + 0.04 * noise(day, 2)) * bump(hour, 7.7, 1.5) + (0.08 + 0.08 * noise(day, 3)) * bump(hour, 19, 1.9);
  const ripple = 0.008 * (noise(start / QUARTER_MS, 4) - 0.5);
  return base + demand * peaks - sun * bump(hour, 13, 2.6) - 0.025 * bump(hour, 3.3, 1.9) + ripple;
}

/** Made-up German prices in EUR: a cheap night, morning and evening peaks and a solar dip. */
export function syntheticPrices(span: Span, timeZone: string): Price[] {
  const prices: Price[] = [];
  const first = dayAt(span.start, timeZone, -4).start;
  for (let start = ceilTo(first, QUARTER_MS); start < span.end; start += QUARTER_MS) {
    const energy = round(spotPrice(start, timeZone), 4);
    const total = round((energy + SURCHARGE) * (1 + VAT), 4);
    prices.push({ start, end: start + QUARTER_MS, total, energy, tax: round(total - energy, 4), level: null });
  }
  return slotsIn(withLevels(prices), span);
}

// Estimates what the user will pay: the spot price's profile, then the supplier's markup, then the day's own tariff.
import { type Day, dateAt, dayAt } from "../time/calendar.ts";
import { contains, QUARTER_MS } from "../time/time.ts";
import { latestParts, markedUp, markupIn, type SeenMarkup } from "./markup.ts";
import { type Price, toQuarters } from "./price.ts";
import { isKnownEnough } from "./price-day.ts";
import { clockQuarterAt, likelyOn, PROFILE_DAYS, type PriceProfile, profileOf } from "./profile.ts";
import { round } from "./rounding.ts";
import { slotsIn, totalsOf } from "./slot.ts";
import { spotIn, steadied, supplierPart } from "./supplier-part.ts";
import { EXACT_DECIMALS, type TariffSettings, withTariff } from "./tariff.ts";
import { calendarOf, isFixed, termsOn, withVat } from "./terms.ts";

/** Twice the days that schedules look ahead. */
const REMEMBERED_DAYS = 16;

/** All that estimates need of the past. */
interface Basis {
  readonly profile: PriceProfile;
  /** Null where the spot price is unknown. The profile is then that of the source's whole price. */
  readonly markup: SeenMarkup | null;
  /** Without it, the real prices get no subsidy either. */
  readonly hasEnergy: boolean;
}

/** The day of the last price, or the one before if that is the better known, as in Finland before the auction. */
function latestDay(prices: readonly Price[], last: Price, timeZone: string): Day {
  const [day, before] = [dayAt(last.start, timeZone), dayAt(last.start, timeZone, -1)];
  const isKnown = (each: Day) => isKnownEnough(toQuarters(slotsIn(prices, each)), each);
  return !isKnown(day) && isKnown(before) ? before : day;
}

function basisOf(prices: readonly Price[], last: Price, settings: TariffSettings, timeZone: string): Basis {
  const latest = latestDay(prices, last, timeZone);
  const { start } = dayAt(latest.start, timeZone, 1 - PROFILE_DAYS);
  const quarters = toQuarters(slotsIn(prices, { start, end: last.end }));
  const withSpot = quarters.filter((price) => spotIn(price) !== null);
  const bySpot = 2 * slotsIn(withSpot, latest).length > slotsIn(quarters, latest).length;
  const samples = bySpot
    ? withSpot.map((price) => ({ start: price.start, value: spotIn(price) ?? 0 }))
    : quarters.map((price) => ({ start: price.start, value: price.total }));
  return {
    profile: profileOf(samples, latest, calendarOf(settings, timeZone)),
    markup: bySpot ? markupIn(withSpot, withVat(1, termsOn(settings, latest.date).vat_percent), timeZone) : null,
    hasEnergy: bySpot && slotsIn(withSpot, latest).some(({ energy }) => energy !== null),
  };
}

/** Works nothing out until it is asked, and then a day at a time. */
export class Estimator {
  readonly #prices: readonly Price[];
  readonly #settings: TariffSettings;
  readonly #timeZone: string;
  readonly #keepsVat: boolean;
  #basis: Basis | undefined;
  #fixed: { vat: number | undefined; parts: Float64Array } | undefined;
  #spotDay: (Day & { readonly priceIn: (quarter: number) => { energy: number | null } }) | undefined;
  #days: (Day & { readonly totals: Float64Array })[] = [];

  /** `prices` are as the source gave them, in time order. With `keepsVat`, it will hold the same VAT on every day. */
  constructor(prices: readonly Price[], settings: TariffSettings, timeZone: string, keepsVat = false) {
    this.#keepsVat = keepsVat;
    this.#prices = prices;
    this.#settings = settings;
    this.#timeZone = timeZone;
  }

  /** The estimate for the quarter-hour that holds `time`, known or not. Null only if there is no price at all. */
  priceAt(time: number): number | null {
    const last = this.#prices.at(-1);
    if (!last) return null;
    let known = this.#days.find((day) => contains(day, time));
    if (!known) {
      const day = dayAt(time, this.#timeZone);
      const paid = withTariff(this.#sourcePricesOn(day, last), this.#settings, this.#timeZone);
      known = { ...day, totals: new Float64Array(totalsOf(paid)) };
      this.#days = [known, ...this.#days.slice(0, REMEMBERED_DAYS - 1)];
    }
    return round(known.totals[Math.floor((time - known.start) / QUARTER_MS)], EXACT_DECIMALS);
  }

  /** The likely spot price in the quarter-hour that holds `time`, also beside a fixed price. Null where none is known. */
  spotAt(time: number): number | null {
    const last = this.#prices.at(-1);
    if (!last) return null;
    if (!this.#spotDay || !contains(this.#spotDay, time)) {
      const day = dayAt(time, this.#timeZone);
      this.#spotDay = { ...day, priceIn: this.#bySpotPrice(day, last) };
    }
    return this.#spotDay.priceIn(clockQuarterAt(time, this.#timeZone)).energy;
  }

  /** What the source is likely to send for a day. */
  #sourcePricesOn(day: Day, last: Price): Price[] {
    const terms = termsOn(this.#settings, day.date);
    const pastVat = termsOn(this.#settings, dateAt(last.start, this.#timeZone)).vat_percent ?? terms.vat_percent;
    const vatChange = this.#keepsVat ? 1 : withVat(1, terms.vat_percent ?? pastVat) / withVat(1, pastVat);
    const priceIn = isFixed(terms) ? this.#besideFixedPrice(pastVat) : this.#bySpotPrice(day, last);
    return Array.from({ length: (day.end - day.start) / QUARTER_MS }, (_, index) => {
      const start = day.start + index * QUARTER_MS;
      const { total, energy } = priceIn(clockQuarterAt(start, this.#timeZone));
      return { start, end: start + QUARTER_MS, total: total * vatChange, energy, tax: null, level: null };
    });
  }

  #bySpotPrice(day: Day, last: Price) {
    this.#basis ??= basisOf(this.#prices, last, this.#settings, this.#timeZone);
    const { profile, markup, hasEnergy } = this.#basis;
    const likely = likelyOn(day, profile);
    return (quarter: number) => {
      const value = likely[quarter] ?? 0;
      return { total: markup ? markedUp(value, quarter, markup) : value, energy: hasEnergy ? value : null };
    };
  }

  /** A fixed price replaces the spot price, so that may be 0. The rest is steadied just as the real prices' is. */
  #besideFixedPrice(vat: number | undefined) {
    if (!this.#fixed || this.#fixed.vat !== vat) {
      const quarters = toQuarters(this.#prices);
      const parts = steadied(quarters.map((price) => supplierPart(price, vat)));
      this.#fixed = { vat, parts: latestParts(quarters, parts, this.#timeZone) };
    }
    const { parts } = this.#fixed;
    return (quarter: number) => ({ total: parts[quarter] ?? 0, energy: 0 });
  }
}

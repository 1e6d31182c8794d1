import { round } from "../../../src/core/prices/rounding.ts";
import { slotsIn } from "../../../src/core/prices/slot.ts";
import { dayAt, timeOn } from "../../../src/core/time/calendar.ts";
import { HOUR_MS } from "../../../src/core/time/time.ts";
import { TIBBER_FAULTS } from "../tibber-faults.ts";

/** Faults that spoil part of an answer. Each changes a subscription in place. */
const BLEMISHES = {
  "no history": (subscription) => Object.assign(subscription, { priceInfoRange: null }),
  "empty quarter-hourly lists": (subscription, hourly) =>
    hourly || Object.assign(subscription, { priceInfo: { today: [], tomorrow: [] } }),
  "rows without a price": ({ priceInfo }) =>
    priceInfo?.tomorrow.slice(9, 14).map((row) => Object.assign(row, { total: null })),
  "rows in the wrong list": ({ priceInfo }) => priceInfo?.tomorrow.unshift(...priceInfo.today.splice(0)),
  "repeated rows": ({ priceInfo }) => priceInfo?.today.push(...priceInfo.today.slice(-3)),
};

export const FAULT_NAMES = [
  ...Object.keys(TIBBER_FAULTS),
  ...Object.keys(BLEMISHES),
  "a request that hangs",
  "a cut connection",
];

/** The setup of a stand-in Tibber that publishes late, corrects prices, and fails in the way that `fault` names. */
export function unrulyTibber({ prices, timeZone, trueNow, clock, witness, random, count }) {
  const days = new Map();
  const temperOf = (day) => {
    if (!days.has(day.date)) {
      const late = random() < 0.15;
      days.set(day.date, { minutes: 13 * 60 + random() * (late ? 12 * 60 : 30), preliminary: random() < 0.15 });
      if (late) count("late prices");
      if (days.get(day.date).preliminary) count("corrected prices");
    }
    return days.get(day.date);
  };
  const tibber = {
    fault: undefined,
    /** The true times of all rate-limit answers. */
    rateLimits: [],
    pricesOfHome(span) {
      const today = dayAt(trueNow(), timeZone);
      const { preliminary } = temperOf(today);
      return slotsIn(prices, span).map((price) =>
        preliminary && price.start >= today.end ? { ...price, total: round(price.total + 0.01, 4) } : price,
      );
    },
    setup: {
      now: trueNow,
      publishedUntil(now) {
        const today = dayAt(now, timeZone);
        return now < timeOn(today, temperOf(today).minutes, timeZone)
          ? today.end
          : dayAt(today.end + HOUR_MS, timeZone).end;
      },
      async intercept({ query }, answer) {
        const { fault } = tibber;
        if (fault) count(fault);
        if (fault?.includes("rate limit")) tibber.rateLimits.push(trueNow());
        if (fault === "a request that hangs") await clock.advance(25_000);
        if (fault === "a request that hangs" || fault === "a cut connection") throw new Error(fault);
        if (TIBBER_FAULTS[fault]) return TIBBER_FAULTS[fault][0];
        const reply = await answer();
        const hourly = query.includes("resolution: HOURLY");
        const subscription = reply.body.data?.viewer.home?.currentSubscription;
        if (subscription) BLEMISHES[fault]?.(subscription, hourly);
        witness.overhear(reply.body, hourly, clock.now());
        return reply;
      },
    },
  };
  return tibber;
}

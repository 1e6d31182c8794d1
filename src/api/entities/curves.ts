// Today's and tomorrow's prices in the shapes that other tools read, and the feed-in price.

import { totalsByQuarter } from "../../core/prices/clock-hours.ts";
import { inUnit, priceUnit } from "../../core/prices/currency.ts";
import { slotsIfKnown } from "../../core/prices/price-day.ts";
import { type Slot, slotAt } from "../../core/prices/slot.ts";
import { feedInPrice, hasFeedIn, termsOn } from "../../core/prices/terms.ts";
import { dateAt, formatTime } from "../../core/time/calendar.ts";
import type { Span } from "../../core/time/time.ts";
import { perRevision } from "../../home/memo.ts";
import type { HomeView } from "../../home/view.ts";
import { CURVE_TEXTS } from "./curves.texts.ts";
import { type Entity, type HomeTopic, type Reading, sensor } from "./entity.ts";
import { KEEPS_ALL } from "./lean.ts";

/** Major units. A slot that `priceOf` has no price for is left out. */
function ratesOf(
  { snapshot, unit }: HomeView,
  slots: readonly Slot[],
  priceOf = (slot: Slot): number | null => slot.total,
) {
  const major = priceUnit(unit.code, "base");
  return slots.flatMap((slot) => {
    const value = inUnit(priceOf(slot), major);
    if (value === null) return [];
    return { start: formatTime(slot.start, snapshot.timeZone), end: formatTime(slot.end, snapshot.timeZone), value };
  });
}

const bothDays = ({ snapshot }: HomeView) => [...snapshot.today.slots, ...snapshot.tomorrow.slots];

const forecast = perRevision((view) => ratesOf(view, bothDays(view)));

const feedInOf = (slot: Slot | undefined, { settings, snapshot }: HomeView) =>
  slot ? feedInPrice(slot.energy, termsOn(settings, dateAt(slot.start, snapshot.timeZone))) : null;

const feedInForecast = perRevision((view) =>
  hasFeedIn(view.settings) ? ratesOf(view, bothDays(view), (slot) => feedInOf(slot, view)) : undefined,
);

const nordPoolShape = perRevision((view) => {
  const { today, tomorrow } = view.snapshot;
  const major = priceUnit(view.unit.code, "base");
  // Without `end`, which would take two days past the recorder's limit.
  const raw = (slots: readonly Slot[]) => ratesOf(view, slots).map(({ start, value }) => ({ start, value }));
  // Readers tell the time by the position, so a hole keeps its place.
  const bare = (slots: readonly Slot[], day: Span) =>
    slots.length > 0 ? totalsByQuarter(slots, day).map((total) => inUnit(total, major)) : [];
  // An hour that is auctioned a day later is no hole.
  const end = Math.max(tomorrow.auctionEnd, tomorrow.slots.at(-1)?.end ?? 0);
  const tomorrows = bare(slotsIfKnown(tomorrow), { start: tomorrow.start, end });
  return {
    tomorrow_valid: tomorrow.complete && !tomorrows.includes(null),
    today: bare(today.slots, today),
    tomorrow: tomorrows,
    raw_today: raw(today.slots),
    raw_tomorrow: raw(slotsIfKnown(tomorrow)),
  };
});

const epexShape = perRevision((view) => ({
  data: forecast(view).map(({ start, end, value }) => ({ start_time: start, end_time: end, price_per_kwh: value })),
}));

/** The attributes stay the same until the snapshot changes, so the recorder stores them only then. */
const curveOf =
  (shape: (view: HomeView) => Reading["attributes"]) =>
  (view: HomeView): Reading => ({
    state: slotAt(view.snapshot.slots, view.now)?.total ?? null,
    timestamp: view.snapshot.builtAt,
    attributes: { currency: view.unit.code, attribution: view.credit ?? undefined, ...shape(view) },
  });

const FEED_IN: Pick<Entity, "precise" | "icon" | "only" | "read"> = {
  precise: true,
  icon: "transmission-tower-import",
  only: {
    when: "`feed_in_factor` or `feed_in_offset` is set, in `tariff` or `tariff_changes`",
    holds: ({ settings }) => hasFeedIn(settings),
  },
  read: (view) => ({
    state: feedInOf(slotAt(view.snapshot.slots, view.now), view),
    attributes: { attribution: view.credit ?? undefined },
  }),
};

export const CURVE_ENTITIES: readonly Entity[] = [
  sensor("price_curve", {
    kind: "price_major",
    precise: true,
    icon: "chart-bell-curve",
    text: (language) => CURVE_TEXTS[language].price_curve,
    lean: KEEPS_ALL,
    read: curveOf(nordPoolShape),
  }),
  sensor("price_curve_epex", {
    kind: "price_major",
    precise: true,
    disabled: true,
    icon: "chart-bell-curve",
    text: (language) => CURVE_TEXTS[language].price_curve_epex,
    lean: KEEPS_ALL,
    read: curveOf(epexShape),
  }),
  sensor("feed_in_price", { ...FEED_IN, kind: "price", text: (language) => CURVE_TEXTS[language].feed_in_price }),
  // The Energy dashboard takes any price for one in the main unit, whatever its unit says.
  sensor("feed_in_price_base", {
    ...FEED_IN,
    kind: "price_major",
    measurement: true,
    text: (language) => CURVE_TEXTS[language].feed_in_price_base,
  }),
];

export const CURVE_TOPICS: readonly HomeTopic[] = [
  { key: "forecast", payload: forecast },
  { key: "feed_in_forecast", payload: feedInForecast },
];

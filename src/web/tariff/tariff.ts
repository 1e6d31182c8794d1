import { inUnit } from "../../core/prices/currency.ts";
import { ratesOn } from "../../core/prices/rates.ts";
import { slotAt } from "../../core/prices/slot.ts";
import { splitOf } from "../../core/prices/split.ts";
import { calendarOf, feedInPrice, TERM_KEYS, termsOn } from "../../core/prices/terms.ts";
import { dayAt } from "../../core/time/calendar.ts";
import { isHoliday } from "../../core/time/holidays.ts";
import { noticeText } from "../../home/notices/notices.texts.ts";
import type { Notice } from "../../home/notices/notices.ts";
import { type HomeView, noticeSubjectOf } from "../../home/view.ts";
import { changesAhead, shownTerms } from "./changes.ts";
import { doubtsAbout, partFollowsClock } from "./doubts.ts";
import type { NamedAmount, PageSplit, PageTariff, RateWeek } from "./model.ts";

const TARIFF_PLACES = ["tariff", "tariff_changes", "fees", "spot_homes"];

const concernsTariff = (notice: Notice) =>
  "row" in notice ? TARIFF_PLACES.includes(notice.row.place) : notice.name === "currency_differs";

const named = (fees: readonly NamedAmount[], { unit }: HomeView): NamedAmount[] =>
  fees.map(({ name, amount }) => ({ name, amount: inUnit(amount, unit) }));

function splitNow(view: HomeView): PageSplit | null {
  const { snapshot, settings, unit, now } = view;
  const slot = slotAt(snapshot.slots, now);
  if (!slot) return null;
  const { spot, supplier, fixed, fees, subsidy } = splitOf(slot, snapshot.slots, settings, snapshot.timeZone);
  const terms = termsOn(settings, snapshot.today.date);
  return {
    start: slot.start,
    end: slot.end,
    total: inUnit(slot.total, unit),
    spot: inUnit(spot, unit),
    supplier: inUnit(supplier, unit),
    fixed: inUnit(fixed, unit),
    fees: named(fees, view),
    subsidy: inUnit(subsidy, unit),
    hourly: terms.hourly_prices === true,
    feedIn: inUnit(feedInPrice(slot.energy, terms), unit),
  };
}

function weekOf(view: HomeView, weeksAhead: number): RateWeek {
  const { settings, now, unit } = view;
  const { timeZone } = view.snapshot;
  const calendar = calendarOf(settings, timeZone);
  const days = [0, 1, 2, 3, 4, 5, 6].map((shift) => {
    const day = dayAt(now, timeZone, 7 * weeksAhead + shift);
    const stretches = ratesOn(day, settings.fees, calendar).map(({ start, end, amount, fees }) => {
      const rate = { amount: inUnit(amount, unit), fees: named(fees, view) };
      return { start, end, rate, key: JSON.stringify(rate) };
    });
    return { ...day, holiday: isHoliday(day.date, calendar), stretches };
  });
  const all = days.flatMap(({ stretches }) => stretches).sort((a, b) => a.rate.amount - b.rate.amount);
  const rates = new Map(all.map(({ key, rate }) => [key, rate]));
  const keys = [...rates.keys()];
  return {
    rates: [...rates.values()],
    days: days.map((day) => ({
      ...day,
      stretches: day.stretches.map(({ start, end, key }) => ({ start, end, rate: keys.indexOf(key) })),
    })),
  };
}

/** The week is the seven days from today, or from so many weeks later. */
export function pageTariff(view: HomeView, weeksAhead: number): PageTariff {
  const { source, snapshot, language } = view;
  const terms = shownTerms(view, snapshot.today.date);
  const subject = noticeSubjectOf(view);
  return {
    source: source.name,
    now: splitNow(view),
    terms: TERM_KEYS.flatMap((key) => (terms[key] === null ? [] : { key, value: terms[key] })),
    partFollowsClock: partFollowsClock(view),
    week: weekOf(view, weeksAhead),
    changes: changesAhead(view),
    notices: [...view.notices, ...view.sharedNotices]
      .filter(concernsTariff)
      .map((notice) => noticeText(notice, subject, language)),
    doubts: doubtsAbout(view),
  };
}

import { ratesOn } from "../../core/prices/rates.ts";
import { slotsIn } from "../../core/prices/slot.ts";
import { hasOnePart } from "../../core/prices/supplier-part.ts";
import { calendarOf, isFixed, paysSubsidy, termDatesFrom, termsOn } from "../../core/prices/terms.ts";
import { dayAt } from "../../core/time/calendar.ts";
import { DAY_MS } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";
import { differsFrom, vatOf } from "../../inputs/settings/contract-checks.ts";
import { feeDatesAhead } from "./changes.ts";
import type { Doubt } from "./model.ts";

const GERMAN_VAT = 19;
/** Tibber's price holds no grid fee there. */
const GRID_APART = ["Europe/Oslo", "Europe/Stockholm"];
/** A week from each is looked at, so there must be an end to them. */
const MOST_DATES = 20;

const suppliedIn = ({ source, snapshot }: HomeView, timeZones: readonly string[]) =>
  source.isSupplier && timeZones.includes(snapshot.timeZone);

/** Whether a German price already holds grid fees by the time of day. */
export function partFollowsClock(view: HomeView): boolean | null {
  const { rows, snapshot } = view;
  if (!suppliedIn(view, ["Europe/Berlin"]) || !snapshot.today.complete || vatOf(rows) !== GERMAN_VAT) return null;
  const same = hasOnePart(slotsIn(rows.prices, snapshot.today), GERMAN_VAT);
  return same === null ? null : !same;
}

/** The rates of the week from today on, and of that after each date on which a fee begins or ends. */
function ratesAhead({ settings, snapshot: { today, timeZone } }: HomeView) {
  const dates = [today.date, ...feeDatesAhead(settings.fees, today.date)];
  const calendar = calendarOf(settings, timeZone);
  return dates.slice(0, MOST_DATES).flatMap((first) =>
    [0, 1, 2, 3, 4, 5, 6].flatMap((shift) => {
      const day = dayAt(today.start, timeZone, (Date.parse(first) - Date.parse(today.date)) / DAY_MS + shift);
      return ratesOn(day, settings.fees, calendar).map(({ fees }) => ({ date: day.date, fees }));
    }),
  );
}

function aboutFees(view: HomeView): Doubt[] {
  const { fees } = view.settings;
  const today = view.snapshot.today.date;
  const rates = ratesAhead(view);
  const doubts: Doubt[] = [];

  const gap = suppliedIn(view, GRID_APART) && rates.find((rate) => rate.fees.length === 0);
  if (gap) doubts.push(fees.length === 0 ? { name: "no_grid_fee" } : { name: "fee_gap", date: gap.date });

  for (const fee of new Set(fees.map(({ name }) => name))) {
    const twice = rates.find((rate) => rate.fees.filter(({ name }) => name === fee).length > 1);
    if (twice) doubts.push({ name: "fee_twice", fee, date: twice.date });
  }

  for (const { name: fee, valid_to: date, from, to } of fees) {
    const follows = (other: (typeof fees)[number]) => other.name === fee || (other.from === from && other.to === to);
    if (!date || date >= today || fees.some((other) => (other.valid_from ?? "") > date && follows(other))) continue;
    doubts.push({ name: "fee_ended", fee, date });
  }

  const timed = rates.some(({ date, fees: due }) => date === today && due.some(({ from, to }) => from !== to));
  if (timed && partFollowsClock(view)) doubts.push({ name: "times_twice" });
  return doubts;
}

function aboutTerms({ settings, rows }: HomeView): Doubt[] {
  const ahead = termDatesFrom(settings, rows.date).map((date) => termsOn(settings, date));
  const doubts: Doubt[] = [];
  if (ahead.some(({ fixed_price }) => fixed_price === 0)) doubts.push({ name: "fixed_at_zero" });
  if (ahead.every(isFixed) && ahead.some(({ subsidy_share }) => subsidy_share)) doubts.push({ name: "subsidy_unused" });

  const subsidised = ahead.find(paysSubsidy);
  const [value, found] = [subsidised?.subsidy_vat ?? subsidised?.vat_percent ?? 0, vatOf(rows)];
  if (subsidised && found !== null && differsFrom(found, value)) doubts.push({ name: "subsidy_vat", value, found });
  return doubts;
}

export const doubtsAbout = (view: HomeView): Doubt[] => [...aboutTerms(view), ...aboutFees(view)];

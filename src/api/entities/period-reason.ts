import { decimal } from "../../base/language.ts";
import type { BestWindow, Period, PeriodKind, WithinLimit } from "../../core/periods/period.ts";
import { meetsLevelFilter, SIGNS } from "../../core/periods/solve-day.ts";
import { inUnit } from "../../core/prices/currency.ts";
import { type Slot, slotAt, slotsIn, totalsOf } from "../../core/prices/slot.ts";
import { EPSILON, mean } from "../../core/prices/statistics.ts";
import { dateAt, formatClock, formatSpan } from "../../core/time/calendar.ts";
import { contains, minutesOf, QUARTER_MS, type Span } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";
import { REASON_WORDS } from "./period-reason.texts.ts";

type Sentences = (string | false)[];

const priceText = (value: number, { unit, language }: HomeView) =>
  `${decimal(inUnit(value, unit), unit.decimals, language)} ${unit.label}`;

const timesText = (span: Span, { snapshot }: HomeView) => formatSpan(span, snapshot.timeZone);

const dayOf = (time: number, { snapshot }: HomeView) => snapshot.days.find((day) => contains(day, time));

function limitSentences(choice: WithinLimit, period: Period, kind: PeriodKind, view: HomeView): Sentences {
  const { snapshot, unit } = view;
  const words = REASON_WORDS[view.language];
  const [best, sign] = [kind === "best_price", SIGNS[kind]];
  const meets = (total: number) => sign * (total - choice.limit) <= EPSILON;
  const totals = totalsOf(slotsIn(snapshot.slots, choice));
  const meeting = totals.filter(meets);

  // Rounded towards the period's prices, so that a neighbour that just misses the limit does not seem to meet it.
  const steps = unit.factor * 10 ** unit.decimals;
  const rounded = Math.floor((sign * choice.limit + EPSILON) * steps) / steps;
  const limit = priceText(sign * Math.max(rounded, ...meeting.map((total) => sign * total)), view);

  const leftOut = [choice.start - QUARTER_MS, choice.end]
    .flatMap((time) => slotAt(snapshot.slots, time) ?? [])
    .filter(({ start, total }) => !contains(period, start) && meets(total));
  const sameDay = ({ start }: Slot) => contains(choice.day, start);
  const offLevel = (slot: Slot) => sameDay(slot) && !meetsLevelFilter(slot.rawLevel, kind, view.settings);
  const dropped = choice.levelFilter === "dropped";
  return [
    meeting.length === totals.length
      ? words.allMeet(best, limit)
      : `${words.someMeet(best, limit, meeting.length, totals.length)} ${words.outliers(totals.length - meeting.length)}`,
    choice.loosened && words.loosened(best, dropped),
    !choice.loosened && dropped && words.anyLevel,
    choice.levelFilter === "applied" && leftOut.some(offLevel) && words.endsByLevel,
    !leftOut.every(sameDay) && words.endsAtMidnight,
  ];
}

function windowSentences(choice: BestWindow, kind: PeriodKind, view: HomeView): Sentences {
  const { window, among, rule } = choice;
  const words = REASON_WORDS[view.language];
  const figures = {
    best: kind === "best_price",
    times: timesText(window, view),
    minutes: minutesOf(window),
    mean: priceText(mean(totalsOf(slotsIn(view.snapshot.slots, window))), view),
  };
  const allDay = among.end === dayOf(among.start, view)?.end;
  return [
    rule === "day"
      ? words.ofDay(figures, allDay ? null : formatClock(among.end, view.snapshot.timeZone))
      : words.ofRun(figures, timesText(among, view)),
    minutesOf(choice) > minutesOf(window) && words.ties,
  ];
}

/** Why a period is one, in the home's language and with its figures. Where several rules chose it, each has its say. */
export function periodReason(period: Period, kind: PeriodKind, view: HomeView): string {
  return period.choices
    .map((choice) => {
      if (choice.rule === "kept") return REASON_WORDS[view.language].kept(timesText(choice, view));
      if (choice.rule === "low_rate")
        return REASON_WORDS[view.language].lowRate(dateAt(choice.start, view.snapshot.timeZone));
      const own =
        choice.rule === "limit" ? limitSentences(choice, period, kind, view) : windowSentences(choice, kind, view);
      const heading = choice.rule === "limit" && period.choices.length > 1 && `${timesText(choice, view)}:`;
      return [heading, ...own].filter(Boolean).join(" ");
    })
    .join(" ");
}

import type { HomeView } from "../home/view.ts";
import { REASON_WORDS } from "../i18n/entities/period-reason.ts";
import { decimal } from "../i18n/language.ts";
import type { Period, PeriodKind } from "../periods/period.ts";
import { formatClock } from "../prices/calendar.ts";
import { inUnit } from "../prices/currency.ts";
import { slotsIn } from "../prices/slot.ts";
import { EPSILON } from "../prices/statistics.ts";

/** Why a period is one, in the home's language and with its figures. */
export function periodReason(period: Period, kind: PeriodKind, { language, unit, snapshot }: HomeView): string {
  const words = REASON_WORDS[language];
  const best = kind === "best_price";
  const price = (value: number) => `${decimal(inUnit(value, unit), unit.decimals, language)} ${unit.label}`;
  const { limit, extreme, relaxation, smoothedCount } = period;
  const sentences: string[] = [];

  if (limit !== null) {
    // Outliers and extreme windows may lie beyond the limit, so the real prices are counted.
    const slots = slotsIn(snapshot.slots, period);
    const { length } = slots.filter(({ total }) => (best ? total - limit : limit - total) <= EPSILON);
    if (length === slots.length) sentences.push(words.allMeet(best, price(limit)));
    else {
      sentences.push(words.someMeet(best, price(limit), length, slots.length));
      if (smoothedCount > 0) sentences.push(words.outliers(smoothedCount));
    }
  }
  if (extreme) {
    const times = [extreme.start, extreme.end].map((time) => formatClock(time, snapshot.timeZone)).join("–");
    sentences.push(words.extreme(best, times, price(extreme.mean), price(extreme.limit)));
  }
  if (relaxation) {
    const { flex, anyLevel, reducedDistance } = relaxation;
    const steps = [
      words.relaxed(decimal(flex, Number.isInteger(flex) ? 0 : 1, language)),
      anyLevel && words.anyLevel,
      reducedDistance && words.reducedDistance,
    ];
    sentences.push(`${steps.filter(Boolean).join(", ")}.`);
  }
  return sentences.join(" ");
}

import { PERIOD_LABELS } from "../../../api/labels.texts.ts";
import { contains, overlaps } from "../../../core/time/time.ts";
import type { PageDay, PagePeriod } from "../../model.ts";
import { h } from "../dom.ts";
import { type HomeScene, hasSlots } from "../scene.ts";
import { PRICE_WORDS } from "./prices.texts.ts";

function entry(period: PagePeriod, day: PageDay, { home, format, language, now, expired }: HomeScene): HTMLElement {
  const { kind, start, end, reason } = period;
  const words = PRICE_WORDS[language];
  const edge = (time: number) =>
    time < day.start || time > day.end ? `${format.clock(time)} (${format.dayInSentence(time)})` : format.clock(time);
  return h(
    "li",
    `entry ${kind}${end <= now ? " past" : ""}`,
    h(
      "p",
      "entry-top",
      h("strong", {}, `${edge(start)}–${edge(end)}`),
      !expired && contains(period, now) && h("span", "tag", words.now),
    ),
    h(
      "p",
      {},
      `${PERIOD_LABELS[language][kind]} · ${words.averages[home.average](format.priceWithUnit(period[home.average]))}`,
    ),
    h("p", "small muted", reason),
  );
}

/** Each day's periods with the reasons for them. One that spans midnight stands under both days. */
export function periodColumns(
  periods: readonly PagePeriod[],
  days: readonly PageDay[],
  scene: HomeScene,
): HTMLElement[] {
  const words = PRICE_WORDS[scene.language];
  return days.map((day) => {
    const own = periods.filter((period) => overlaps(period, day));
    return h(
      "div",
      `day ${day.id}`,
      h("h3", {}, scene.format.day(day.start)),
      own.length > 0
        ? h("ul", "entries", ...own.map((period) => entry(period, day, scene)))
        : h(
            "p",
            "muted",
            day.prices ? words.noPeriods : hasSlots(scene.home, day) ? words.tooFewPrices : words.noPrices,
          ),
    );
  });
}

import { contains } from "../../../../core/time/time.ts";
import type { RateDay, RateWeek } from "../../../tariff/model.ts";
import { type Child, h } from "../../dom.ts";
import type { HomeScene } from "../../scene.ts";
import { TARIFF_WORDS } from "./tariff.texts.ts";

/** The colours of the levels, by how many different amounts the week has. */
const TONES = [
  ["normal"],
  ["cheap", "expensive"],
  ["cheap", "normal", "expensive"],
  ["cheap", "normal", "expensive", "very_expensive"],
  ["very_cheap", "cheap", "normal", "expensive", "very_expensive"],
];

function toneOf(amount: number, { rates }: RateWeek): string {
  const amounts = [...new Set(rates.map((rate) => rate.amount))];
  const tones = TONES[Math.min(amounts.length, TONES.length) - 1] ?? [];
  return tones[Math.floor((amounts.indexOf(amount) * tones.length) / amounts.length)] ?? "";
}

function dayRow(day: RateDay, week: RateWeek, { format, language, now }: HomeScene): HTMLElement {
  const words = TARIFF_WORDS[language];
  const stretches = day.stretches.map((stretch) => {
    const amount = week.rates[stretch.rate]?.amount ?? 0;
    const times = day.stretches.length === 1 ? words.allDay : format.span(stretch);
    return { ...stretch, times, price: format.price(amount), tone: toneOf(amount, week) };
  });
  const bars = stretches.map(({ start, end, price, tone }) => {
    const bar = h("span", tone, h("span", {}, price));
    bar.style.flexGrow = String((end - start) / 1000);
    return bar;
  });
  return h(
    "li",
    contains(day, now) ? "rate-day today" : "rate-day",
    h(
      "p",
      "entry-top",
      h("strong", {}, format.date(day.start)),
      day.holiday && h("span", "tag schedule", words.holiday),
    ),
    h("div", { class: "rate-bars", "aria-hidden": "true" }, ...bars),
    h(
      "p",
      "rate-times small muted",
      ...stretches.map(({ times, price }) => h("span", {}, `${times} `, h("b", {}, price))),
    ),
  );
}

/** Each day as a bar and in words, and what each rate is made of. */
export function weekParts(week: RateWeek, scene: HomeScene): Child[] {
  const { format, language } = scene;
  const rates = week.rates.map(({ amount, fees }) =>
    h(
      "li",
      {},
      h("strong", `chip ${toneOf(amount, week)}`, format.priceWithUnit(amount)),
      h(
        "span",
        "muted",
        fees.map((fee) => (fees.length > 1 ? `${fee.name} ${format.price(fee.amount)}` : fee.name)).join(" + ") ||
          TARIFF_WORDS[language].noFee,
      ),
    ),
  );
  return [h("ul", "rate-days", ...week.days.map((day) => dayRow(day, week, scene))), h("ul", "rates", ...rates)];
}

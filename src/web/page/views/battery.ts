import { contains } from "../../../core/time/time.ts";
import type { PageStretch } from "../../model.ts";
import type { Lane } from "../chart/chart.ts";
import { type Child, h } from "../dom.ts";
import type { HomeScene } from "../scene.ts";
import { BATTERY_PAGE_WORDS } from "./battery.texts.ts";
import { PRICE_WORDS } from "./prices.texts.ts";

/** A lane for each planned mode but self-consumption. */
export function batteryLanes({ home, language }: HomeScene): Lane[] {
  const stretches = home.battery?.plan?.stretches.filter(({ mode }) => mode !== "self_consumption") ?? [];
  return [...new Map(stretches.map(({ mode, label }) => [mode, label]))].map(([mode, label]) => ({
    label: `${BATTERY_PAGE_WORDS[language].title}: ${label}`,
    tone: `battery-${mode}`,
    spans: stretches.filter((stretch) => stretch.mode === mode),
  }));
}

function entry(stretch: PageStretch, { format, language, now, expired }: HomeScene): HTMLElement {
  const { start, mode, label, reason, level } = stretch;
  return h(
    "li",
    `entry battery-${mode}`,
    h(
      "p",
      "entry-top",
      h("strong", {}, `${format.day(start)} ${format.span(stretch)}`),
      !expired && contains(stretch, now) && h("span", "tag", PRICE_WORDS[language].now),
    ),
    h("p", {}, `${label} → ${Math.round(level)}\u00a0%`),
    h("p", "small muted", reason),
  );
}

/** The plan with the reason for each mode, or why there is none. */
export function batteryPlan(scene: HomeScene): Child[] {
  const { home, format, language } = scene;
  if (!home.battery) return [];
  const { label, reason, plan } = home.battery;
  if (!plan) return [h("p", {}, h("strong", {}, label), ` · ${reason}`)];
  const words = BATTERY_PAGE_WORDS[language];
  const gain = words.gain(format.money(plan.gain, plan.currency), format.moment(plan.stretches.at(-1)?.end ?? 0));
  return [
    h("p", "muted", `${gain} ${words.load(format.number(plan.loadKw))} ${plan.solar ? words.solar : words.noSolar}`),
    h("ul", "entries columns", ...plan.stretches.map((stretch) => entry(stretch, scene))),
  ];
}

import { LEVEL_LABELS } from "../../../api/labels.texts.ts";
import type { Language } from "../../../base/language.ts";
import { LEVELS, type Level } from "../../../core/prices/levels.ts";
import { minutesWithin } from "../../../core/time/spans.ts";
import { contains, floorTo, HOUR_MS, minutesOf, overlaps, QUARTER_MS, type Span } from "../../../core/time/time.ts";
import type { PageDay } from "../../model.ts";
import type { PageHorizon } from "../../schedules/model.ts";
import { button, fill, h } from "../dom.ts";
import { FRAME_WORDS } from "../frame.texts.ts";
import { type HomeScene, hasSlots, slotAt } from "../scene.ts";
import { BATTERY_PAGE_WORDS } from "../views/battery.texts.ts";
import { PRICE_WORDS } from "../views/prices.texts.ts";
import { type PlotBand, pricePlot } from "./plot.ts";
import { type ChartRange, daysOf, RANGES, spanOf } from "./range.ts";

/** A day that takes less of the chart has no room for its heading. */
const MIN_HEADING_SHARE = 0.22;
const NARROW = "(max-width: 600px)";
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -QUARTER_MS,
  ArrowDown: -QUARTER_MS,
  ArrowRight: QUARTER_MS,
  ArrowUp: QUARTER_MS,
  PageDown: -HOUR_MS,
  PageUp: HOUR_MS,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};

/** A row of bars under the plot. */
export interface Lane {
  readonly label: string;
  readonly tone: string;
  readonly spans: readonly Span[];
  /** Drawn as outlines, for comparison. */
  readonly former?: readonly Span[];
}

const levelKey = (level: Level) => level.toLowerCase() as Lowercase<Level>;

export const levelChip = (level: Level, language: Language): HTMLElement =>
  h("span", `chip ${levelKey(level)}`, LEVEL_LABELS[language][levelKey(level)]);

function placed(element: HTMLElement, part: Span, whole: Span): HTMLElement {
  const percent = (time: number) => Math.min(Math.max((time - whole.start) / (whole.end - whole.start), 0), 1) * 100;
  element.style.left = `${percent(part.start)}%`;
  element.style.width = `${percent(part.end) - percent(part.start)}%`;
  return element;
}

function laneOf({ label, tone, spans, former = [] }: Lane, whole: Span, { format }: HomeScene): HTMLElement {
  const bars = (list: readonly Span[], className: string) =>
    list
      .filter((span) => overlaps(span, whole))
      .map((span) => placed(h("i", { class: className, title: format.span(span) }), span, whole));
  return h(
    "div",
    `lane ${tone}`,
    h("span", {}, label),
    h("div", "track", ...bars(spans, "bar"), ...bars(former, "former")),
  );
}

/** The plot with its choice of days, a pointer for mouse, finger and keys, and lanes. `onRange` asks for an update. */
export function chart(first: HomeScene, onRange: () => void, { battery = false } = {}) {
  const { language } = first;
  const words = PRICE_WORDS[language];
  let scene = first;
  let range: ChartRange = matchMedia(NARROW).matches ? "ahead" : "all";
  let pointed: number | undefined;
  let horizon: PageHorizon | undefined;

  const days = (): PageDay[] => daysOf(range, scene);
  const span = (): Span => horizon ?? spanOf(range, scene);
  const plan = () => (battery ? scene.home.battery?.plan : undefined);
  const resting = () => (contains(span(), scene.now) ? floorTo(scene.now, QUARTER_MS) : span().start);

  const labels = { ...FRAME_WORDS[language].days, ahead: words.fromNow, all: words.allDays };
  const choices = RANGES.map((name) =>
    button(labels[name], () => {
      range = name;
      pointed = undefined;
      onRange();
    }),
  );
  const readout = h("p", { class: "readout", "aria-hidden": "true" });
  const planReadout = h("p", { class: "plan-readout", "aria-hidden": "true" });
  const headings = h("div", "headings");
  const canvas = h("div", "canvas");
  const marks = h("div");
  const pointer = h("i", "pointer");
  const area = h("div", { class: "area", tabindex: 0, role: "slider", "aria-label": words.chart }, marks, pointer);
  const lanes = h("div", "lanes");
  const segments = h("div", "segments", ...choices);
  const estimateChip = () => h("span", "chip estimated", words.estimated);
  const legend = h("div", "legend");
  const drawPlot = pricePlot(canvas);

  function point(time: number | undefined): void {
    const whole = span();
    const { format, home } = scene;
    pointed = time && floorTo(Math.min(Math.max(time, whole.start), whole.end - 1), QUARTER_MS);
    const start = pointed ?? resting();
    const quarter = { start, end: start + QUARTER_MS };
    const [, price, level] = slotAt(home, start) ?? [];
    const [, estimate] = horizon?.estimates.find(([time]) => time === start) ?? [];
    const unknown = estimate === undefined ? words.noPrice : `≈ ${format.priceWithUnit(estimate)}`;
    const stretch = plan()?.stretches.find((each) => overlaps(each, quarter));
    const [, percent = 0] = plan()?.levels.find(([time]) => time === quarter.end) ?? [];
    const parts = [
      h("span", "muted", `${format.day(start)} ${format.span(quarter)}`),
      h("strong", {}, level ? format.priceWithUnit(price) : unknown),
      ...(level ? [levelChip(level, language)] : []),
      ...(estimate === undefined ? [] : [estimateChip()]),
    ];
    fill(readout, ...parts);
    const planned = stretch
      ? [h("span", `chip battery-${stretch.mode}`, `${stretch.label} → ${Math.round(percent)}\u00a0%`)]
      : [];
    fill(planReadout, ...planned);
    planReadout.hidden = !plan();
    placed(pointer, quarter, whole).hidden = pointed === undefined;
    area.setAttribute("aria-valuemax", String((whole.end - whole.start) / QUARTER_MS - 1));
    area.setAttribute("aria-valuenow", String((start - whole.start) / QUARTER_MS));
    area.setAttribute("aria-valuetext", [...parts, ...planned].map(({ textContent }) => textContent).join(", "));
  }

  area.onpointermove = area.onpointerdown = ({ clientX }) => {
    const { left, width } = area.getBoundingClientRect();
    const { start, end } = span();
    point(start + ((clientX - left) / width) * (end - start));
  };
  area.onpointerleave = ({ pointerType }) => pointerType === "mouse" && point(undefined);
  area.onblur = () => point(undefined);
  area.onkeydown = (event) => {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    point((pointed ?? resting()) + step);
  };

  /** With `ahead` it shows that time and its estimates, and offers no choice of days. */
  function update(next: HomeScene, periods: readonly PlotBand[], rows: readonly Lane[], ahead?: PageHorizon): void {
    scene = next;
    horizon = ahead;
    segments.hidden = ahead !== undefined;
    const { days: shownDays = days(), estimates = [] } = ahead ?? {};
    const { format, now, expired } = scene;
    const whole = span();
    for (const [index, choice] of choices.entries())
      choice.setAttribute("aria-pressed", String(RANGES[index] === range));
    fill(
      headings,
      ...shownDays
        .filter((day) => minutesWithin([day], whole) >= MIN_HEADING_SHARE * minutesOf(whole))
        .map((day) =>
          placed(
            h("span", {}, h("b", {}, format.day(day.start)), !ahead && h("span", {}, ` ${format.date(day.start)}`)),
            day,
            whole,
          ),
        ),
    );
    const later = words.tomorrowLater(format.clock(scene.home.publication));
    fill(
      marks,
      ...days().map(
        (day) =>
          !ahead &&
          !hasSlots(scene.home, day) &&
          placed(h("p", "absent", day.id === "tomorrow" ? later : words.noPrices), day, whole),
      ),
      !expired && contains(whole, now) && placed(h("i", "now"), { start: now, end: now }, whole),
    );
    fill(lanes, ...rows.map((lane) => laneOf(lane, whole, scene)));
    fill(
      legend,
      ...LEVELS.map((level) => levelChip(level, language)),
      estimates.length > 0 && estimateChip(),
      plan() && h("span", "chip battery-level", BATTERY_PAGE_WORDS[language].level),
    );
    drawPlot({ scene, span: whole, days: shownDays, periods, estimates, levels: plan()?.levels ?? [] });
    point(pointed);
  }

  const element = h(
    "section",
    "card chart",
    h("div", "chart-top", readout, segments),
    planReadout,
    headings,
    h("div", "plot", canvas, area),
    lanes,
    legend,
  );
  return { element, days, span, update };
}

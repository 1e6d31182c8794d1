import type { PeriodKind } from "../../core/periods/period.ts";
import { LEVELS, levelValue } from "../../core/prices/levels.ts";
import { RATINGS, ratingValue } from "../../core/prices/ratings.ts";
import { DAY_NAMES } from "../../core/snapshot.ts";
import type { HomeView } from "../../home/view.ts";
import type { PriceSource, Resolution } from "../charts/points.ts";
import { LEVEL_LABELS, RATING_LABELS } from "../labels.texts.ts";
import { CARD_WORDS } from "./card.texts.ts";
import { cardEntitiesOf } from "./card-entities.ts";
import { FIXED_FRAMES, type Frame, midnightLine, ROLLING_FRAMES, SUGGESTED_AXIS, timeAxis, wrapped } from "./frames.ts";
import { bandGenerator, type CardRange, seriesGenerator } from "./generators.ts";

export const CARD_MODES = [...DAY_NAMES, "rolling_window", "rolling_window_autozoom"] as const;
export const LEVEL_TYPES = ["rating_level", "level"] as const;

type CardHome = Pick<HomeView, "slug" | "language" | "unit">;

export interface CardChoices {
  readonly mode: (typeof CARD_MODES)[number];
  readonly levelType: (typeof LEVEL_TYPES)[number];
  readonly bands: readonly PeriodKind[];
  readonly resolution: Resolution;
  readonly source: PriceSource;
}

const COLORS = {
  best_price: "#2ecc71",
  peak_price: "#e74c3c",
  LOW: "#2ecc71",
  HIGH: "#e74c3c",
  VERY_CHEAP: "#1e8449",
  CHEAP: "#2ecc71",
  NORMAL: "#3498db",
  EXPENSIVE: "#e67e22",
  VERY_EXPENSIVE: "#e74c3c",
};
const NOW_COLOR = "#8e24aa";

const lowerCase = <T extends string>(text: T) => text.toLowerCase() as Lowercase<T>;

function classesOf({ levelType }: CardChoices, { language }: CardHome) {
  return levelType === "level"
    ? LEVELS.map((level) => ({
        name: LEVEL_LABELS[language][lowerCase(level)],
        color: COLORS[level],
        column: "level" as const,
        rank: levelValue(level),
      }))
    : RATINGS.map((rating) => ({
        name: RATING_LABELS[language][lowerCase(rating)],
        color: COLORS[rating],
        column: "rating" as const,
        rank: ratingValue(rating),
      }));
}

function seriesOf(choices: CardChoices, window: CardRange, view: CardHome) {
  const { resolution, source } = choices;
  const show = { in_header: false, legend_value: false };
  const common = (name: string) => ({
    entity: cardEntitiesOf(view.slug).chart,
    name,
    type: "area",
    curve: "stepline",
    extend_to: false,
    float_precision: view.unit.decimals,
  });
  const bands = choices.bands.map((kind) => ({
    ...common(CARD_WORDS[view.language][kind]),
    unit: " ",
    yaxis_id: "highlight",
    opacity: 0.15,
    stroke_width: 0,
    show: { ...show, ...(kind === "peak_price" && { hidden_by_default: true }) },
    data_generator: bandGenerator(window, kind),
  }));
  const classes = classesOf(choices, view).map(({ name, column, rank }) => ({
    ...common(name),
    unit: view.unit.label,
    yaxis_id: "price",
    opacity: 0.45,
    stroke_width: 1.5,
    show,
    data_generator: seriesGenerator({ window, resolution, source, column, rank }),
  }));
  return [...bands, ...classes];
}

function titleOf({ levelType, resolution }: CardChoices, window: CardRange, { language }: CardHome): string {
  const words = CARD_WORDS[language];
  const day = window === "rolling" ? "" : ` - ${words[window]}`;
  return `${words[levelType]}${day}${resolution === "hourly" ? ` (Ø ${words.hourly})` : ""}`;
}

function priceAxisOf({ resolution, source }: CardChoices, window: CardRange, { unit }: CardHome) {
  const inSubunit = unit.factor === 100;
  // Five ticks over a multiple of five give round labels, and leave the extremes some room.
  const range =
    window === "rolling" && source === "total"
      ? { ...SUGGESTED_AXIS, decimals: inSubunit ? 1 : 2 }
      : { align_to: inSubunit ? 5 : 0.05, decimals: inSubunit ? 0 : 2 };
  const title = { text: `${unit.label}${resolution === "hourly" ? " (Ø)" : ""}`, style: { fontWeight: 400 } };
  return { id: "price", ...range, apex_config: { title, tickAmount: 5 } };
}

/** A band's height of 1 means nothing to a reader, and one formatter serves all series. */
const tooltipValue = ({ bands }: CardChoices, { language, unit }: CardHome) => `\
EVAL:(value, { seriesIndex } = {}) => {
  if (seriesIndex < ${bands.length}) return "✓";
  if (value == null) return value;
  return value.toLocaleString("${language}", { maximumFractionDigits: ${unit.decimals} }) + ${JSON.stringify(` ${unit.label}`)};
}`;

function apexCard(choices: CardChoices, window: CardRange, frame: Frame, view: CardHome) {
  const { bands, mode } = choices;
  const words = CARD_WORDS[view.language];
  const classes = classesOf(choices, view);
  const withPeaks = bands.includes("peak_price");
  return {
    type: "custom:apexcharts-card",
    header: { show: true, title: titleOf(choices, window, view), show_states: false },
    span: frame.span,
    graph_span: frame.graph_span,
    // The line for now moves only when the card draws.
    update_interval: "1min",
    show: { loading: false },
    now: { show: true, color: NOW_COLOR },
    ...(withPeaks && { experimental: { hidden_by_default: true } }),
    color_list: [...bands.map((kind) => COLORS[kind]), ...classes.map(({ color }) => color)],
    yaxis: [priceAxisOf(choices, window, view), { id: "highlight", min: 0, max: 1, show: false }],
    apex_config: {
      chart: { height: 300, animations: { enabled: false } },
      // A gradient takes no notice of a series' own opacity.
      fill: {
        type: [...bands.map(() => "solid"), ...classes.map(() => "gradient")],
        gradient: { type: "vertical", shadeIntensity: 0, opacityFrom: 0.6, opacityTo: 0.15, stops: [0, 100] },
      },
      grid: { borderColor: "var(--divider-color)" },
      xaxis: timeAxis(frame),
      ...(mode === "rolling_window" && { annotations: { xaxis: [midnightLine(words)] } }),
      legend: { show: withPeaks },
      ...(bands.length > 0 && { tooltip: { y: { formatter: tooltipValue(choices, view) } } }),
      noData: { text: words.noPrices },
    },
    series: seriesOf(choices, window, view),
  };
}

/** A Lovelace card for apexcharts-card; the rolling modes stand inside a config-template-card. */
export function cardFor(choices: CardChoices, view: CardHome) {
  const { mode } = choices;
  if (mode !== "rolling_window" && mode !== "rolling_window_autozoom") {
    return apexCard(choices, mode, FIXED_FRAMES[mode], view);
  }
  return wrapped(apexCard(choices, "rolling", ROLLING_FRAMES[mode], view), mode, view.slug);
}

import type { PeriodKind } from "../../core/periods/period.ts";
import { LEVELS, levelValue } from "../../core/prices/levels.ts";
import { RATINGS, ratingValue } from "../../core/prices/ratings.ts";
import { DAY_NAMES } from "../../core/snapshot.ts";
import type { HomeView } from "../../home/view.ts";
import type { PriceSource, Resolution } from "../charts/points.ts";
import { LEVEL_LABELS, RATING_LABELS } from "../labels.texts.ts";
import { CARD_WORDS } from "./card.texts.ts";
import { cardEntitiesOf } from "./card-entities.ts";
import { FIXED_FRAMES, type Frame, midnightLine, ROLLING_FRAMES, timeAxis, wrapped } from "./frames.ts";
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
    opacity: 0.15,
    stroke_width: 0,
    show: { ...show, ...(kind === "peak_price" && { hidden_by_default: true }) },
    data_generator: bandGenerator(window, kind),
  }));
  const classes = classesOf(choices, view).map(({ name, column, rank }) => ({
    ...common(name),
    unit: view.unit.label,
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

/** 0 to 1. ApexCharts puts the second axis' limits on the second series too, which may hold prices: those must pass. */
const BAND_LIMITS = { min: "EVAL:(least) => (least === 1 ? 0 : least)", max: "EVAL:(most) => most" };

/** The card's own `yaxis` ends at the extremes and divides that evenly. Left to itself, ApexCharts picks round steps. */
function axesOf(choices: CardChoices, view: CardHome) {
  const { bands, resolution } = choices;
  const { language, unit } = view;
  const prices = {
    seriesName: classesOf(choices, view).map(({ name }) => name),
    title: { text: `${unit.label}${resolution === "hourly" ? " (Ø)" : ""}`, style: { fontWeight: 400 } },
    labels: {
      formatter: `EVAL:(value) => value == null ? "" : (Math.round(value * 1e6) / 1e6 + 0).toLocaleString("${language}", { maximumFractionDigits: 6 })`,
    },
  };
  const periods = { seriesName: bands.map((kind) => CARD_WORDS[language][kind]), ...BAND_LIMITS, show: false };
  // The first axis sets the number of ticks for all.
  return bands.length > 0 ? [prices, periods] : [prices];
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
    apex_config: {
      chart: { height: 300, animations: { enabled: false } },
      // A gradient takes no notice of a series' own opacity.
      fill: {
        type: [...bands.map(() => "solid"), ...classes.map(() => "gradient")],
        gradient: { type: "vertical", shadeIntensity: 0, opacityFrom: 0.6, opacityTo: 0.15, stops: [0, 100] },
      },
      grid: { borderColor: "var(--divider-color)" },
      xaxis: timeAxis(frame),
      yaxis: axesOf(choices, view),
      ...(mode === "rolling_window" && { annotations: { xaxis: [midnightLine(words)] } }),
      // Else the series of each axis are stacked in a column, which takes half of the height.
      legend: { show: withPeaks, clusterGroupedSeries: false },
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

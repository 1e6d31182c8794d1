// Which stretch of time a card shows. Spans are fixed durations there, so where config-template-card can
// compute them they are real minutes, and right on clock-change days too.
import { DAY_MS, HOUR_MS, MINUTE_MS, QUARTER_MS } from "../../core/time/time.ts";
import { cardEntitiesOf } from "./card-entities.ts";

const LOOK_BACK_MS = 2 * HOUR_MS;

/** An expression for config-template-card. It may use the variables of `wrapped`, which can be undefined. */
const computed = (expression: string) => `\${${expression}}`;
const minutes = (milliseconds: string) => `(${milliseconds}) / ${MINUTE_MS} + 'min'`;

/** `ticks` is a number of equal steps of which some fall on each full hour. */
export interface Frame {
  readonly span: object | string;
  readonly graph_span: string;
  readonly ticks: number | string;
}

const ONE_DAY = { graph_span: "24h", ticks: 24 };

/** Each is anchored at the midnight that it shares with today, so that a clock change shifts no other day. */
export const FIXED_FRAMES = {
  yesterday: { span: { start: "day", offset: "-24h" }, ...ONE_DAY },
  today: { span: { start: "day" }, ...ONE_DAY },
  tomorrow: { span: { end: "day", offset: "+24h" }, ...ONE_DAY },
};

const SHOWS_YESTERDAY = "days && days.rolling[0] < days.today[0]";
const SINCE_YESTERDAY = `{ start: 'day', offset: '-' + ${minutes("days.today[0] - days.rolling[0]")} }`;
const TWO_DAYS = `days ? days.rolling[1] - days.rolling[0] : ${2 * DAY_MS}`;
const MIDNIGHT = "days?.today[1] > Date.now() ? days.today[1] : new Date().setHours(24, 0, 0, 0)";
const REST_OF_DAY = `(${MIDNIGHT}) - Math.floor(Date.now() / ${QUARTER_MS}) * ${QUARTER_MS} + ${LOOK_BACK_MS}`;

const lasting = (milliseconds: string, tickMs: number) => ({
  graph_span: computed(minutes(milliseconds)),
  ticks: computed(`(${milliseconds}) / ${tickMs}`),
});

export const ROLLING_FRAMES = {
  rolling_window: {
    span: computed(`${SHOWS_YESTERDAY} ? ${SINCE_YESTERDAY} : { start: 'day' }`),
    ...lasting(TWO_DAYS, HOUR_MS),
  },
  rolling_window_autozoom: { span: { end: "day" }, ...lasting(REST_OF_DAY, QUARTER_MS) },
};

/** Labels as many full hours as there is room for, in the user's 12- or 24-hour format. */
const HOUR_LABEL = `\
EVAL:(_, time, { w } = {}) => {
  if (!w) return "";
  const date = new Date(Math.round(time / ${MINUTE_MS}) * ${MINUTE_MS});
  const hourWidth = ((w.globals.svgWidth - 70) * ${HOUR_MS}) / (w.globals.maxX - w.globals.minX);
  const every = [1, 2, 3, 6].find((hours) => hours * hourWidth > 45) ?? 12;
  if (date.getMinutes() !== 0 || date.getHours() % every !== 0) return "";
  const twelve = w.config.xaxis.labels.datetimeFormatter.hour.startsWith("h");
  return twelve ? date.toLocaleTimeString("en-US", { hour: "numeric" }) : date.toTimeString().slice(0, 5);
}`;

/** ApexCharts' own labels count hours from the left edge, and so are an hour off after a clock change. */
export const timeAxis = ({ ticks }: Frame) => ({
  tickAmount: ticks,
  labels: { formatter: HOUR_LABEL, rotate: 0, hideOverlappingLabels: false, showDuplicates: true },
  axisTicks: { show: false },
  tooltip: { enabled: false },
});

/** Parts the two days of the rolling window, and names the second. The time axis is in the browser's own hours. */
export const midnightLine = (words: Readonly<Record<"today" | "tomorrow", string>>) => ({
  x: computed(`new Date().setHours(${SHOWS_YESTERDAY} ? 0 : 24, 0, 0, 0)`),
  borderColor: "var(--disabled-text-color)",
  strokeDashArray: 0,
  label: {
    text: computed(`${SHOWS_YESTERDAY} ? ${JSON.stringify(words.today)} : ${JSON.stringify(words.tomorrow)}`),
    orientation: "horizontal",
    textAnchor: "start",
    offsetX: 4,
    offsetY: -6,
    borderWidth: 0,
    style: { background: "transparent", color: "var(--secondary-text-color)" },
  },
});

/** The wrapper builds its card anew whenever one of its `entities` changes. */
export function wrapped<Card>(card: Card, mode: keyof typeof ROLLING_FRAMES, slug: string) {
  const { chart, tomorrow, price } = cardEntitiesOf(slug);
  return {
    type: "custom:config-template-card",
    entities: [tomorrow, chart, ...(mode === "rolling_window_autozoom" ? [price] : [])],
    variables: { days: `states['${chart}']?.attributes.days` },
    card,
  };
}

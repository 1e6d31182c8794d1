// Which stretch of time and prices a card shows. Spans are fixed durations there, so where config-template-card can
// compute them they are real minutes, and right on clock-change days too.
import { HOUR_MS, MINUTE_MS, QUARTER_MS } from "../prices/time.ts";
import { cardEntitiesOf } from "./card-entities.ts";

const LOOK_BACK_MS = 2 * HOUR_MS;

/** An expression for config-template-card. It may use the variables of `wrapped`, which can be undefined. */
const computed = (expression: string) => `\${${expression}}`;
const minutes = (milliseconds: string) => `(${milliseconds}) / ${MINUTE_MS} + 'min'`;

/** Each is anchored at the midnight that it shares with today, so that a clock change shifts no other day. */
export const FIXED_FRAMES = {
  yesterday: { span: { start: "day", offset: "-24h" }, graph_span: "24h" },
  today: { span: { start: "day" }, graph_span: "24h" },
  tomorrow: { span: { end: "day", offset: "+24h" }, graph_span: "24h" },
};

const SINCE_YESTERDAY = `{ start: 'day', offset: '-' + ${minutes("days.today[0] - days.rolling[0]")} }`;
const MIDNIGHT = "days?.today[1] > Date.now() ? days.today[1] : new Date().setHours(24, 0, 0, 0)";
const QUARTER = `Math.floor(Date.now() / ${QUARTER_MS}) * ${QUARTER_MS}`;

export const ROLLING_FRAMES = {
  rolling_window: {
    span: computed(`days && days.rolling[0] < days.today[0] ? ${SINCE_YESTERDAY} : { start: 'day' }`),
    graph_span: computed(`days ? ${minutes("days.rolling[1] - days.rolling[0]")} : '48h'`),
  },
  rolling_window_autozoom: {
    span: { end: "day" },
    graph_span: computed(minutes(`(${MIDNIGHT}) - ${QUARTER} + ${LOOK_BACK_MS}`)),
  },
};

const bound = (name: string) => computed(`metadata?.state === 'ready' ? metadata.attributes.${name} : 'auto'`);

export const SUGGESTED_AXIS = { min: bound("yaxis_min"), max: bound("yaxis_max") };

/** The wrapper builds its card anew whenever one of its `entities` changes. */
export function wrapped<Card>(card: Card, mode: keyof typeof ROLLING_FRAMES, slug: string) {
  const { chart, metadata, tomorrow, price } = cardEntitiesOf(slug);
  return {
    type: "custom:config-template-card",
    entities: [tomorrow, metadata, chart, ...(mode === "rolling_window_autozoom" ? [price] : [])],
    variables: { days: `states['${chart}']?.attributes.days`, metadata: `states['${metadata}']` },
    card,
  };
}

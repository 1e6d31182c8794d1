import type { HomeView } from "../../home/view.ts";
import { AXIS_HEIGHT, priceAxis, timeAxis } from "./axes.ts";
import { curve, extremes, nowMark } from "./curve.ts";
import { frameOf, type ImageFrame, spanOf } from "./frame.ts";
import { currentPrice, nextPeriods } from "./header.ts";
import { IMAGE_WORDS } from "./image.texts.ts";
import { drawLane, LANE_HEIGHT, lanesOf } from "./lanes.ts";
import { text } from "./markup.ts";
import { periodBands } from "./periods.ts";
import { HEIGHT, LETTER_WIDTH, STYLE, WIDTH } from "./style.ts";

const BOTTOM_MARGIN = 18;

/** Says why the plot is empty after the last price, where there is room. */
function missingPrices({ slots, now, right, top, bottom, x }: ImageFrame, { language }: HomeView): string {
  const words = IMAGE_WORDS[language].noPricesYet;
  const from = x(Math.max(slots.at(-1)?.end ?? now, now));
  if (right - from < words.length * LETTER_WIDTH) return "";
  return text("muted middle", (from + right) / 2, (top + bottom) / 2, words);
}

/** The chart as SVG. It has one size, so that a dashboard does not jump, and is the same throughout a quarter-hour unless prices or plans change. */
export function priceImage(view: HomeView): string {
  const span = spanOf(view);
  const lanes = lanesOf(view, span);
  const lanesTop = HEIGHT - BOTTOM_MARGIN - lanes.length * LANE_HEIGHT;
  const frame = frameOf(view, span, lanesTop - AXIS_HEIGHT);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" lang="${view.language}">`,
    `<style>${STYLE}</style><rect class="card" width="${WIDTH}" height="${HEIGHT}"/>`,
    currentPrice(frame, view),
    nextPeriods(frame, view),
    periodBands(frame, view),
    frame.slots.length > 0 ? priceAxis(frame) : "",
    timeAxis(frame, view),
    curve(frame),
    nowMark(frame),
    extremes(frame, view),
    missingPrices(frame, view),
    ...lanes.map((lane, index) => drawLane(lane, lanesTop + index * LANE_HEIGHT, frame, view)),
    "</svg>",
  ].join("");
}

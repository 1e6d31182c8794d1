import { formatClock } from "../../core/time/calendar.ts";
import { HOUR_MS } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";
import type { ImageFrame } from "./frame.ts";
import { IMAGE_WORDS } from "./image.texts.ts";
import { path, text } from "./markup.ts";

/** What the labels of the time axis take below the plot. */
export const AXIS_HEIGHT = 50;
const LABEL_DISTANCE = 128;
const DAY_NAME_DISTANCE = 116;
const HOUR_STEPS = [1, 2, 3, 4, 6];

export function priceAxis({ ticks, left, right, y }: ImageFrame): string {
  const lines = ticks.map(({ price }) => `M${left} ${y(price)}H${right}`).join("");
  const labels = ticks.map(({ price, label }) => text("muted end", left - 10, y(price) + 8, label));
  return path("muted grid", lines) + labels.join("");
}

/** Round hours of the wall clock. Midnight has a rule and the name of its day. */
export function timeAxis({ span, left, right, top, bottom, x }: ImageFrame, { snapshot, language }: HomeView): string {
  const { yesterday, today, tomorrow, timeZone } = snapshot;
  const words = IMAGE_WORDS[language];
  const hourWidth = ((right - left) * HOUR_MS) / (span.end - span.start);
  const step = HOUR_STEPS.find((hours) => hours * hourWidth >= LABEL_DISTANCE) ?? 12;
  let markup = "";
  let previous = "";
  for (let time = yesterday.start; x(time) < right - LABEL_DISTANCE / 4; time += HOUR_MS) {
    if (time < span.start) continue;
    const clock = formatClock(time, timeZone);
    // When the clocks go back, an hour comes twice.
    if (Number(clock.slice(0, 2)) % step !== 0 || clock === previous) continue;
    previous = clock;
    const day = (time === today.start && words.today) || (time === tomorrow.start && words.tomorrow);
    markup += path("muted rule", `M${x(time)} ${day ? top : bottom}V${bottom + 8}`);
    // When the clocks go forward, the first hour to be named comes too near the name of the day.
    if (
      !day &&
      [today, tomorrow].some(({ start }) => start >= span.start && Math.abs(x(time) - x(start)) < DAY_NAME_DISTANCE)
    )
      continue;
    markup += text(day ? "ink bold middle" : "muted middle", x(time), bottom + 36, day || clock);
  }
  return markup;
}

import { formatClock } from "../../core/time/calendar.ts";
import type { HomeView } from "../../home/view.ts";
import { IMAGE_WORDS } from "./image.texts.ts";

/** A time of today or tomorrow. */
export function moment(time: number, { snapshot, language }: HomeView): string {
  const clock = formatClock(time, snapshot.timeZone);
  return time < snapshot.tomorrow.start ? clock : IMAGE_WORDS[language].tomorrowAt(clock);
}

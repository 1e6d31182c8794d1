import { formatClock } from "../../core/time/calendar.ts";
import type { HomeView } from "../../home/view.ts";
import { IMAGE_WORDS } from "./image.texts.ts";

const onDayOf = (time: number, clock: string, { snapshot, language }: HomeView) =>
  time < snapshot.tomorrow.start ? clock : IMAGE_WORDS[language].tomorrowAt(clock);

/** A time of today or tomorrow. */
export const moment = (time: number, view: HomeView): string =>
  onDayOf(time, formatClock(time, view.snapshot.timeZone), view);

/** The same, but midnight belongs to the day that it ends. */
export const ending = (time: number, view: HomeView): string =>
  onDayOf(time - 1, formatClock(time, view.snapshot.timeZone).replace("00:00", "24:00"), view);

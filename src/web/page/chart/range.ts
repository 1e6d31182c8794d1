import { ceilTo, floorTo, HOUR_MS, overlaps, QUARTER_MS, type Span } from "../../../core/time/time.ts";
import type { PageDay } from "../../model.ts";
import type { HomeScene } from "../scene.ts";

export const RANGES = ["ahead", "today", "tomorrow", "all"] as const;
export type ChartRange = (typeof RANGES)[number];

/** With fewer hours of prices than this, the view from now on is twice as long, and has room to say what is missing. */
const FEW_HOURS = 6;

/** From the hour before this one to the last price, in whole hours of the home's clock. */
function fromNowOn({ home, now }: HomeScene): Span {
  const midnight = home.days[0]?.start ?? 0;
  const start = midnight + floorTo(now - midnight, HOUR_MS) - HOUR_MS;
  const [last = start] = home.slots.at(-1) ?? [];
  const known = ceilTo(last + QUARTER_MS - start, HOUR_MS);
  return { start, end: start + (known < FEW_HOURS * HOUR_MS ? 2 * FEW_HOURS * HOUR_MS : known) };
}

export function daysOf(range: ChartRange, scene: HomeScene): PageDay[] {
  const { days } = scene.home;
  if (range !== "ahead") return days.filter(({ id }) => range === "all" || id === range);
  const ahead = { ...fromNowOn(scene), start: scene.now };
  return days.filter((day) => overlaps(day, ahead));
}

export function spanOf(range: ChartRange, scene: HomeScene): Span {
  if (range === "ahead") return fromNowOn(scene);
  const days = daysOf(range, scene);
  return { start: days[0]?.start ?? 0, end: days.at(-1)?.end ?? 0 };
}

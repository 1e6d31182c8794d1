import { PERIOD_KINDS } from "../../core/periods/period.ts";
import type { HomeView } from "../../home/view.ts";
import { type ImageFrame, quartersTouched, strokes } from "./frame.ts";
import { path } from "./markup.ts";

/** Each period tints the plot, under a strip in its full colour. */
export function periodBands(frame: ImageFrame, { snapshot }: HomeView): string {
  const { span, top, bottom } = frame;
  const bands = PERIOD_KINDS.map((kind) => {
    const periods = quartersTouched(snapshot.periods[kind], span);
    return (
      path(`${kind} band`, strokes(periods, (top + bottom) / 2, frame)) +
      path(`${kind} strip`, strokes(periods, top + 3, frame))
    );
  });
  return `<g stroke-width="${bottom - top}">${bands.join("")}</g>`;
}

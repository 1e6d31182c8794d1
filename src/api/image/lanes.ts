import { contains, floorTo, QUARTER_MS, type Span } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";
import { type Frame, quartersTouched, strokes } from "./frame.ts";
import { IMAGE_WORDS } from "./image.texts.ts";
import { dot, escaped, path, text } from "./markup.ts";
import { moment } from "./moments.ts";

export const LANE_HEIGHT = 52;
const MAX_LANES = 4;
const MAX_LETTERS = 32;
/** What a lane's name leaves free for its next start. */
const NOTE_WIDTH = 250;

export interface Lane {
  readonly name: string;
  readonly runs: readonly Span[];
  /** A start of today or tomorrow that `runs` do not show: it lies beyond the prices, or in the next window. */
  readonly later: number | null;
}

/** One for each schedule that has something to show. Those that do not fit share the last. */
export function lanesOf({ schedules, snapshot, language, now }: HomeView, span: Span): Lane[] {
  const nextQuarter = floorTo(now, QUARTER_MS) + QUARTER_MS;
  const lanes = schedules
    .map(({ name, runs: all, nextStart }): Lane => {
      const runs = quartersTouched(all, span);
      const soon = nextStart !== null && nextStart >= nextQuarter && nextStart < snapshot.tomorrow.end;
      return { name, runs, later: soon && !runs.some((run) => contains(run, nextStart)) ? nextStart : null };
    })
    .filter(({ runs, later }) => runs.length > 0 || later !== null);
  if (lanes.length <= MAX_LANES) return lanes;
  const others = lanes.splice(MAX_LANES - 1);
  const runs = quartersTouched(
    others.flatMap((lane) => lane.runs),
    span,
  );
  return [...lanes, { name: IMAGE_WORDS[language].more(others.length), runs, later: null }];
}

function shortened(name: string): string {
  const letters = [...name];
  return letters.length > MAX_LETTERS ? `${letters.slice(0, MAX_LETTERS - 1).join("")}…` : name;
}

export function drawLane({ name, runs, later }: Lane, top: number, frame: Frame, view: HomeView): string {
  const { left, right, span, x } = frame;
  const [baseline, track] = [26, top + 42];
  // An inner picture cuts off a name of very wide letters.
  const label = `<svg x="${left}" y="${top}" width="${right - left - NOTE_WIDTH}" height="36">${text("ink", 0, baseline, escaped(shortened(name)))}</svg>`;
  const bars = path("muted bar band", strokes([span], track, frame)) + path("run bar", strokes(runs, track, frame));
  if (later === null) return label + bars;
  const note = text("muted end", right, top + baseline, IMAGE_WORDS[view.language].from(moment(later, view)));
  return label + bars + note + (later < span.end ? dot("run", x(later), track, 6) : "");
}

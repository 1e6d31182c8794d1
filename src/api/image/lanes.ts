import { ceilTo, contains, floorTo, QUARTER_MS, type Span } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";
import { type ImageFrame, quartersTouched, strokes } from "./frame.ts";
import { IMAGE_WORDS } from "./image.texts.ts";
import { dot, escaped, path, text } from "./markup.ts";
import { moment } from "./moments.ts";

export const LANE_HEIGHT = 54;
const MAX_LANES = 4;
const MAX_LETTERS = 32;
/** What a lane's name leaves free for its next start. */
const NOTE_WIDTH = 350;

export interface ScheduleLane {
  readonly name: string;
  readonly runs: readonly Span[];
  /** The next start, if that is today or tomorrow. It may lie beyond the prices, or in a window that has no runs yet. */
  readonly next: number | null;
}

/** One for each schedule that has something to show. Those that do not fit share the last. */
export function lanesOf({ schedules, snapshot, language, now }: HomeView, span: Span): ScheduleLane[] {
  // A start within this quarter-hour would pass while the picture stands.
  const coming = { start: ceilTo(now + 1, QUARTER_MS), end: snapshot.tomorrow.end };
  const lanes = schedules
    .map(({ name, runs, nextStart }): ScheduleLane => {
      const next = nextStart !== null && contains(coming, nextStart) ? nextStart : null;
      return { name, runs: quartersTouched(runs, span), next };
    })
    .filter(({ runs, next }) => next !== null || runs.some(({ end }) => end > floorTo(now, QUARTER_MS)));
  if (lanes.length <= MAX_LANES) return lanes;
  const others = lanes.splice(MAX_LANES - 1);
  const starts = others.flatMap(({ next }) => next ?? []);
  const runs = quartersTouched(
    others.flatMap((lane) => lane.runs),
    span,
  );
  const next = starts.length > 0 ? Math.min(...starts) : null;
  return [...lanes, { name: IMAGE_WORDS[language].more(others.length), runs, next }];
}

function shortened(name: string): string {
  const letters = [...name];
  return letters.length > MAX_LETTERS ? `${letters.slice(0, MAX_LETTERS - 1).join("")}…` : name;
}

export function drawLane({ name, runs, next }: ScheduleLane, top: number, frame: ImageFrame, view: HomeView): string {
  const { now, left, right, span, x } = frame;
  const [baseline, track] = [28, top + 44];
  // An inner picture cuts off a name of very wide letters.
  const box = `x="${left}" y="${top}" width="${right - left - NOTE_WIDTH}" height="38"`;
  const label = `<svg ${box}>${text("ink", 0, baseline, escaped(shortened(name)))}</svg>`;
  const bars = path("muted bar band", strokes([span], track, frame)) + path("run bar", strokes(runs, track, frame));
  if (next === null) return label + bars;
  const running = runs.some((run) => contains(run, now));
  const note = running
    ? ""
    : text("muted end", right, top + baseline, IMAGE_WORDS[view.language].starts(moment(next, view)));
  const unplanned = next < span.end && !runs.some((run) => contains(run, next));
  return label + bars + note + (unplanned ? dot("run", x(next), track, 6) : "");
}

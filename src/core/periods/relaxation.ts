import { EPSILON, lowestBy, mean } from "../prices/statistics.ts";
import type { PeriodSettings, Relaxation } from "./period.ts";
import { belowAverage, type DayProfile, findRuns, type Range, type Run } from "./runs.ts";

const FLEX_PER_ATTEMPT = 3;
const MAX_RELAXED_FLEX = 50;
const REDUCED_DISTANCE = 1 / 4;

/** A stretch of one day that belongs in a period. */
export interface Part extends Run {
  readonly origin: "strict" | "extreme_window" | "low_rate" | Relaxation;
  /** If it was taken for its lowest window and not for meeting the limit: that window, and where it was looked for. */
  readonly lowest?: { readonly window: Range; readonly among: Range };
}

export interface DaySolution {
  readonly parts: readonly Part[];
  /** Runs of the strict step that touch the day's first and last midnight, however short. */
  readonly opening: Part | undefined;
  readonly closing: Part | undefined;
}

export const minimumSlots = (settings: PeriodSettings): number => Math.ceil(settings.min_period_length / 15);

/** The steps after the strict one, in the order they are tried. */
function ladder(settings: PeriodSettings, hasFilter: boolean): Relaxation[] {
  const base = Math.abs(settings.flex);
  const steps: Relaxation[] = [];
  let flex = base;
  for (let attempt = 0; attempt <= settings.relaxation_attempts; attempt++) {
    flex = Math.min(base + FLEX_PER_ATTEMPT * attempt, Math.max(MAX_RELAXED_FLEX, base));
    if (attempt > 0) steps.push({ flex, anyLevel: false, reducedDistance: false });
    if (hasFilter) steps.push({ flex, anyLevel: true, reducedDistance: false });
  }
  return [...steps, { flex, anyLevel: hasFilter, reducedDistance: true }];
}

const meanOver = (day: DayProfile, { from, to }: Range) => mean(day.values.slice(from, to));

function windowsIn({ from, to }: Range, length: number): Range[] {
  return Array.from({ length: Math.max(0, to - from - length + 1) }, (_, at) => ({
    from: from + at,
    to: from + at + length,
  }));
}

/** The window with the neighbours that cost the same as its edges, so that it does not end between equal prices. */
function withTies({ values, usable }: DayProfile, window: Range): Range {
  const ties = (at: number, edge: number) => usable[at] && Math.abs((values[at] ?? 0) - (values[edge] ?? 0)) <= EPSILON;
  let { from, to } = window;
  while (ties(from - 1, window.from)) from--;
  while (ties(to, window.to - 1)) to++;
  return { from, to };
}

function narrowed(day: DayProfile, run: Run, length: number): Omit<Part, "origin"> {
  const window = lowestBy(windowsIn(run, length), (range) => meanOver(day, range)) ?? run;
  const { from, to } = withTies(day, window);
  if (from === run.from && to === run.to) return run;
  const smoothed = run.smoothed.filter((at) => from <= at && at < to);
  return { ...run, from, to, smoothed, lowest: { window, among: run } };
}

/** The day's lowest window, unless it is too near the average or already inside a period. */
function extremeWindow(day: DayProfile, kept: readonly Part[], length: number, distance: number): Part | undefined {
  const among = { from: 0, to: day.values.length };
  const usable = windowsIn(among, length).filter(({ from, to }) => day.usable.slice(from, to).every(Boolean));
  const window = lowestBy(usable, (range) => meanOver(day, range));
  const limit = belowAverage(day, distance * REDUCED_DISTANCE);
  if (!window || meanOver(day, window) > limit + EPSILON) return undefined;
  if (kept.some(({ from, to }) => from <= window.from && window.to <= to)) return undefined;
  return {
    ...withTies(day, window),
    limit,
    levelBound: Number.POSITIVE_INFINITY,
    smoothed: [],
    levelGaps: [],
    origin: "extreme_window",
    lowest: { window, among },
  };
}

/** Keeps the strict step's long runs, then relaxes until the day has as many periods as wanted. */
export function solveDay(day: DayProfile, settings: PeriodSettings, levelBound: number): DaySolution {
  const length = minimumSlots(settings);
  const distance = Math.abs(settings.min_distance_from_avg);
  const isLong = ({ from, to }: Range) => to - from >= length;
  const strict = findRuns(day, { flex: Math.abs(settings.flex), levelBound, distance }, settings).map(
    (run): Part => ({ ...run, origin: "strict" }),
  );
  const parts = strict.filter(isLong);
  const lowest = day.sorted[0] ?? 0;
  const worthwhile = lowest + (settings.relaxation_limit / 100) * (day.average - lowest);
  // A spike that was let through can lift a mean above the average, and 100 still accepts that.
  const isWorthIt = (range: Range) =>
    parts.length === 0 || settings.relaxation_limit === 100 || meanOver(day, range) <= worthwhile + EPSILON;

  if (settings.enable_min_periods) {
    for (const relaxation of ladder(settings, Number.isFinite(levelBound))) {
      if (parts.length >= settings.min_periods) break;
      const step = {
        flex: relaxation.flex,
        levelBound: relaxation.anyLevel ? Number.POSITIVE_INFINITY : levelBound,
        distance: relaxation.reducedDistance ? distance * REDUCED_DISTANCE : distance,
      };
      let open = findRuns(day, step, settings).filter(
        (run) => isLong(run) && parts.every(({ from, to }) => run.to < from || to < run.from),
      );
      while (parts.length < settings.min_periods) {
        const run = lowestBy(open, (range) => meanOver(day, range));
        if (!run) break;
        open = open.filter((other) => other !== run);
        const found = relaxation.reducedDistance ? narrowed(day, run, length) : run;
        if (isWorthIt(found)) parts.push({ ...found, origin: relaxation });
      }
    }
    const extreme = extremeWindow(day, parts, length, distance);
    if (extreme) parts.push(extreme);
  }
  return {
    parts,
    opening: strict.find(({ from }) => from === 0),
    closing: strict.find(({ to }) => to === day.values.length),
  };
}

import { perEuro } from "../../core/prices/currency.ts";
import { type Slot, slotAt, slotsIn, totalsOf } from "../../core/prices/slot.ts";
import { clipped, united } from "../../core/time/spans.ts";
import { ceilTo, floorTo, HOUR_MS, QUARTER_MS, type Span } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";
import { multiplesOf, roundStep } from "../round-steps.ts";
import { numeral } from "./markup.ts";
import { LETTER_WIDTH, MARGIN, WIDTH } from "./style.ts";

const PAST_MS = 1.5 * HOUR_MS;
/** Without it, the last prices of a day would be drawn as a few huge blocks. */
const LEAST_AHEAD_MS = 6 * HOUR_MS;
/** Prices that all lie near zero are not blown up beyond this range, in euros. */
const LEAST_RANGE = 0.02;
const TOP = 150;
/** For the label of the highest price, and of the lowest where that is negative. */
const LABEL_ROOM = 50;
const MAX_STEPS = 6;
const TICK_DISTANCE = 44;

/** What is shown, and where a time and a price lie in the picture. Positions are whole numbers, which keeps it small. */
export interface ImageFrame {
  /** The start of the current quarter-hour. Nothing is drawn from a finer time. */
  readonly now: number;
  readonly span: Span;
  readonly slots: readonly Slot[];
  readonly current: Slot | undefined;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly ticks: readonly { readonly price: number; readonly label: string }[];
  readonly x: (time: number) => number;
  readonly y: (price: number) => number;
}

export function spanOf({ now, snapshot }: HomeView): Span {
  const quarter = floorTo(now, QUARTER_MS);
  return { start: quarter - PAST_MS, end: Math.max(snapshot.slots.at(-1)?.end ?? 0, quarter + LEAST_AHEAD_MS) };
}

/** The price axis always holds zero, so that heights can be compared. */
export function frameOf(view: HomeView, span: Span, bottom: number): ImageFrame {
  const { snapshot, unit, language } = view;
  const slots = slotsIn(snapshot.slots, span);
  const totals = totalsOf(slots);
  const min = Math.min(0, ...totals);
  const max = Math.max(0, min + LEAST_RANGE * perEuro(unit.code), ...totals);
  const floor = min < 0 ? bottom - LABEL_ROOM : bottom;
  const height = floor - TOP - LABEL_ROOM;
  const step = roundStep((max - min) * unit.factor, Math.min(height / TICK_DISTANCE, MAX_STEPS));
  const decimals = Math.max(0, -Math.floor(Math.log10(step)));
  const room = ((max - min) * LABEL_ROOM) / height / 2;
  const ticks = multiplesOf(step, (min < 0 ? min - room : 0) * unit.factor, (max + room) * unit.factor).map(
    (value) => ({ price: value / unit.factor, label: numeral(value, decimals, language) }),
  );
  const left = MARGIN + LETTER_WIDTH * Math.max(...ticks.map(({ label }) => label.length)) + 8;
  const right = WIDTH - MARGIN;
  return {
    now: floorTo(view.now, QUARTER_MS),
    span,
    slots,
    current: slotAt(slots, view.now),
    left,
    right,
    top: TOP,
    bottom,
    ticks,
    x: (time) => Math.round(left + ((time - span.start) / (span.end - span.start)) * (right - left)),
    y: (price) => Math.round(floor - ((price - min) / (max - min)) * height),
  };
}

/** The quarter-hours within `within` that `spans` touch. A run's edge that follows the clock then changes nothing. */
export const quartersTouched = (spans: readonly Span[], within: Span): Span[] =>
  united(
    clipped(spans, within).map(({ start, end }) => ({
      start: floorTo(start, QUARTER_MS),
      end: ceilTo(end, QUARTER_MS),
    })),
  );

/** Path data: a horizontal stroke for each of `spans`. Moves from one to the next are shorter than positions. */
export const strokes = (spans: readonly Span[], y: number, { x }: ImageFrame): string =>
  spans
    .map(({ start, end }, index) => {
      const before = spans[index - 1];
      return `${before ? `m${x(start) - x(before.end)} 0` : `M${x(start)} ${y}`}h${x(end) - x(start)}`;
    })
    .join("");

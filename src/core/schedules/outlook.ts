import { Estimator } from "../prices/estimator.ts";
import { floorTo, minutesOf, QUARTER_MS, type Span } from "../time/time.ts";

/** The starts of the quarter-hours that `span` touches. */
export function quartersOf({ start, end }: Span): number[] {
  const starts: number[] = [];
  for (let time = floorTo(start, QUARTER_MS); time < end; time += QUARTER_MS) starts.push(time);
  return starts;
}

/** How much of `span` lies in the quarter-hour from `start`, which it touches. */
export const minutesIn = (span: Span, start: number): number =>
  minutesOf({ start: Math.max(span.start, start), end: Math.min(span.end, start + QUARTER_MS) });

interface Known {
  readonly start: number;
  readonly total: number;
}

/** For prices of which only the total is known, and to which no tariff is added. */
function plainEstimator(slots: readonly Known[], timeZone: string): Estimator {
  const unknown = { energy: null, tax: null, level: null };
  const prices = slots.map(({ start, total }) => ({ start, end: start + QUARTER_MS, total, ...unknown }));
  return new Estimator(prices, { fees: [], tariff: {}, tariff_changes: [] }, timeZone);
}

/** The prices that schedules go by: the known ones, and elsewhere estimates. */
export class Outlook {
  readonly timeZone: string;
  /** Typed arrays, since a map of two weeks would take several times the memory. */
  readonly #starts: Float64Array;
  readonly #totals: Float64Array;
  readonly #estimator: Estimator;

  /** `slots` are quarter-hours in time order. */
  constructor(slots: readonly Known[], timeZone: string, estimator = plainEstimator(slots, timeZone)) {
    this.timeZone = timeZone;
    this.#starts = new Float64Array(slots.map(({ start }) => start));
    this.#totals = new Float64Array(slots.map(({ total }) => total));
    this.#estimator = estimator;
  }

  /** The price of the quarter-hour from `start`. Null only if there is no price at all. */
  priceAt(start: number): number | null {
    return this.#knownAt(start) ?? this.#estimator.priceAt(start);
  }

  estimatedSpotAt(start: number): number | null {
    return this.#estimator.spotAt(start);
  }

  /** Whether no part of `span` has to be estimated. */
  knows(span: Span): boolean {
    return quartersOf(span).every((start) => this.#knownAt(start) !== undefined);
  }

  /** The mean price over the time of `spans`; null if that is no time, or there is no price at all. */
  meanOver(spans: readonly Span[]): number | null {
    let cost = 0;
    let time = 0;
    for (const span of spans) {
      for (const start of quartersOf(span)) {
        const share = minutesIn(span, start);
        cost += share * (this.priceAt(start) ?? 0);
        time += share;
      }
    }
    return time > 0 && this.#starts.length > 0 ? cost / time : null;
  }

  #knownAt(start: number): number | undefined {
    let [low, high] = [0, this.#starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#starts[middle] ?? start) < start) low = middle + 1;
      else high = middle;
    }
    return this.#starts[low] === start ? this.#totals[low] : undefined;
  }
}

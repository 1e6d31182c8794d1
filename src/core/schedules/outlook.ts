import { totalsOf } from "../prices/slot.ts";
import { meanOfKnown } from "../prices/statistics.ts";
import { wallClock } from "../time/calendar.ts";
import { DAY_MS, floorTo, minutesOf, QUARTER_MS, type Span } from "../time/time.ts";

/** The starts of the quarter-hours that `span` touches. */
export function quartersOf({ start, end }: Span): number[] {
  const starts: number[] = [];
  for (let time = floorTo(start, QUARTER_MS); time < end; time += QUARTER_MS) starts.push(time);
  return starts;
}

/** How much of `span` lies in the quarter-hour from `start`, which it touches. */
export const minutesIn = (span: Span, start: number): number =>
  minutesOf({ start: Math.max(span.start, start), end: Math.min(span.end, start + QUARTER_MS) });

/** The prices that schedules go by: the known ones, and elsewhere those of the same time on the latest known day. */
export class Outlook {
  readonly timeZone: string;
  readonly #known: ReadonlyMap<number, number>;
  readonly #byTimeOfDay: ReadonlyMap<number, number>;
  readonly #mean: number | null;

  /** `slots` are quarter-hours in time order. */
  constructor(slots: readonly { readonly start: number; readonly total: number }[], timeZone: string) {
    this.timeZone = timeZone;
    this.#known = new Map(slots.map(({ start, total }) => [start, total]));
    this.#byTimeOfDay = new Map(slots.map(({ start, total }) => [this.#timeOfDay(start), total]));
    this.#mean = meanOfKnown(totalsOf(slots));
  }

  /** The price of the quarter-hour from `start`. Null only if there is no price at all. */
  priceAt(start: number): number | null {
    return this.#known.get(start) ?? this.#byTimeOfDay.get(this.#timeOfDay(start)) ?? this.#mean;
  }

  /** Whether no part of `span` has to be estimated. */
  knows(span: Span): boolean {
    return quartersOf(span).every((start) => this.#known.has(start));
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
    return time > 0 && this.#mean !== null ? cost / time : null;
  }

  #timeOfDay(time: number): number {
    return wallClock(time, this.timeZone).getTime() % DAY_MS;
  }
}

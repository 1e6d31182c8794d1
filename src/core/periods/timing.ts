import { contains, floorTo, MINUTE_MS, type Span } from "../time/time.ts";

export interface Timing<T> {
  readonly active: T | undefined;
  /** Those that start later, in order. */
  readonly upcoming: readonly T[];
  /** One ended less than a minute ago. */
  readonly justEnded: boolean;
}

/** Where `now` lies among spans in time order. */
export const timingOf = <T extends Span>(spans: readonly T[], now: number): Timing<T> => ({
  active: spans.find((span) => contains(span, now)),
  upcoming: spans.filter(({ start }) => start > now),
  justEnded: spans.some(({ end }) => end <= now && now < end + MINUTE_MS),
});

/** Counted from the last full minute. */
export const minutesUntil = (time: number, now: number): number => (time - floorTo(now, MINUTE_MS)) / MINUTE_MS;

/** The percentage of `span` that had gone by at the last full minute. */
export const progressOf = ({ start, end }: Span, now: number): number =>
  (100 * (floorTo(now, MINUTE_MS) - start)) / (end - start);

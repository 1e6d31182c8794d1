// When a device was really on. Where nothing was seen of it, what the schedule published stands in.
import { clipped, united } from "../time/spans.ts";
import { DAY_MS, HOUR_MS, SECOND_MS, type Span } from "../time/time.ts";

/** Looks come each minute. After a longer pause, the state before a change is not known to have lasted. */
const LONGEST_LOOK_MS = 90 * SECOND_MS;
/** What was published is taken as final once the device has not been seen for this long. */
const LONGEST_DOUBT_MS = 12 * HOUR_MS;
/** Further back than any window, and than a clock that has shown a wrong date deserves belief. */
const KEPT_MS = 4 * DAY_MS;
const MAX_SPANS = 400;

/** A state, and when it began. */
export interface Switching {
  readonly on: boolean;
  readonly since: number;
}

export interface OnTime {
  /** In order. They are final up to `until`. */
  readonly spans: readonly Span[];
  readonly until: number;
  /** How the device was seen at that time, if it was. */
  readonly on?: boolean | undefined;
}

function extended({ spans }: OnTime, added: readonly Span[], until: number, on?: boolean): OnTime {
  const recent = clipped(added, { start: until - KEPT_MS, end: until });
  if (recent.length === 0) return { spans, until, on };
  const kept = spans.filter(({ end }) => end > until - KEPT_MS);
  return { spans: united([...kept, ...recent]).slice(-MAX_SPANS), until, on };
}

/** Whether the last look saw the device, and was only a moment ago. */
export const isWatched = ({ on, until }: OnTime, now: number): boolean =>
  on !== undefined && now - until <= LONGEST_LOOK_MS;

/** With a look at the device. A state that has not changed since the last look has held throughout. */
export function seenAt(last: OnTime, now: number, { on, since }: Switching, published: readonly Span[]): OnTime {
  const from = Math.min(last.until, now);
  const before = { start: from, end: Math.max(from, Math.min(since, now)) };
  const earlier = isWatched(last, now) ? (last.on ? [before] : []) : clipped(published, before);
  return extended(last, on ? [...earlier, { start: before.end, end: now }] : earlier, now, on);
}

/** With what was published taken as final up to `until`. */
export const settledUntil = (last: OnTime, until: number, published: readonly Span[]): OnTime =>
  extended(last, clipped(published, { start: last.until, end: until }), until);

/** Without what a clock that was ahead has dated later than `now`. */
export const takenBack = ({ spans }: OnTime, now: number): OnTime => ({
  spans: clipped(spans, { start: 0, end: now }),
  until: now,
});

/** Whether the device counts as on just before `now`. */
export const wasOnAt = (last: OnTime, now: number, published: readonly Span[]): boolean =>
  isWatched(last, now) ? last.on === true : published.some(({ start, end }) => start < now && now <= end);

/** Without a look at a device that may yet be seen again. */
export function unseenAt(last: OnTime, now: number, published: readonly Span[]): OnTime {
  const until = now < last.until ? now : Math.max(last.until, now - LONGEST_DOUBT_MS);
  return until === last.until ? last : settledUntil(last, until, published);
}

/** All that counts as on up to `now`, final or not. */
export const spansAt = ({ spans, until }: OnTime, now: number, published: readonly Span[]): Span[] =>
  clipped(united([...spans, ...clipped(published, { start: until, end: now })]), { start: 0, end: now });

export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const QUARTER_MS = 15 * MINUTE_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** Epoch milliseconds; the end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const floorTo = (time: number, stepMs: number): number => Math.floor(time / stepMs) * stepMs;

export const ceilTo = (time: number, stepMs: number): number => Math.ceil(time / stepMs) * stepMs;

export const contains = (span: Span, time: number): boolean => span.start <= time && time < span.end;

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

export const minutesOf = (span: Span): number => (span.end - span.start) / MINUTE_MS;

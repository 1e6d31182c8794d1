import { MINUTE_MS, type Span } from "./time.ts";

/** The parts of `spans` that lie in `within`. */
export const clipped = <T extends Span>(spans: readonly T[], within: Span): T[] =>
  spans
    .map((span) => ({ ...span, start: Math.max(span.start, within.start), end: Math.min(span.end, within.end) }))
    .filter(({ start, end }) => start < end);

/** The time that any of them covers, in order. */
export function united(spans: readonly Span[]): Span[] {
  const result: { start: number; end: number }[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else if (start < end) result.push({ start, end });
  }
  return result;
}

/** How many minutes of `spans`, which do not overlap, lie in `within`. */
export function minutesWithin(spans: readonly Span[], within: Span): number {
  let total = 0;
  for (const { start, end } of spans) total += Math.max(0, Math.min(end, within.end) - Math.max(start, within.start));
  return total / MINUTE_MS;
}

export const sameSpan = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end;

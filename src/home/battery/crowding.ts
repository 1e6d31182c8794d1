import { fits } from "../../core/planning/sharing.ts";
import { quartersOf } from "../../core/schedules/outlook.ts";
import type { ScheduleBook } from "../schedules/book.ts";

/** The starts of the quarter-hours in which `kw` more would exceed the schedules' shared limit. Their runs go first. */
export function crowdedQuarters(book: ScheduleBook, kw: number): number[] {
  const { limitKw } = book;
  if (limitKw === undefined) return [];
  const drawn = new Map<number, number>();
  for (const draw of book.draws) {
    for (const quarter of new Set(draw.spans.flatMap(quartersOf))) {
      drawn.set(quarter, (drawn.get(quarter) ?? 0) + draw.kw);
    }
  }
  return [...drawn].filter(([, others]) => !fits(kw, limitKw - others)).map(([quarter]) => quarter);
}

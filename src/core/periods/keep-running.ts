import { byStart } from "../prices/price.ts";
import { type Slot, slotsIn, totalsOf } from "../prices/slot.ts";
import { mean } from "../prices/statistics.ts";
import { ceilTo, contains, floorTo, HOUR_MS, overlaps, type Span } from "../time/time.ts";
import { type Choice, PERIOD_KINDS, type Period, type PeriodKind, type Periods } from "./period.ts";
import { SIGNS } from "./solve-day.ts";

/** More than an hourly price differs from the mean of its quarter-hours, in major units. */
const ROUNDING = 0.001;

interface Found {
  readonly slots: readonly Slot[];
  readonly periods: Periods;
}

/** Whether the span's own prices were corrected for the worse. It goes by whole hours, as a tariff or a source may. */
function worsened({ start, end }: Span, kind: PeriodKind, before: Found, after: Found): boolean {
  const hours = { start: floorTo(start, HOUR_MS), end: ceilTo(end, HOUR_MS) };
  const [old, fresh] = [totalsOf(slotsIn(before.slots, hours)), totalsOf(slotsIn(after.slots, hours))];
  return fresh.length <= old.length && !(SIGNS[kind] * (mean(fresh) - mean(old)) <= ROUNDING);
}

/** `periods` with `running`, which becomes one with those that it touches. */
function including(running: Period, periods: readonly Period[]): Period[] {
  const { start, end } = running;
  const touching = periods.filter((period) => period.start <= end && start <= period.end);
  const beyond = touching.flatMap(({ choices }) => choices).filter((own) => own.start < start || own.end > end);
  const choices: Choice[] = [{ start, end, rule: "kept" }, ...beyond];
  const joined = {
    ...running,
    start: Math.min(...choices.map((choice) => choice.start)),
    end: Math.max(...choices.map((choice) => choice.end)),
    choices: choices.sort(byStart),
  };
  return [...periods.filter((period) => !touching.includes(period)), joined].sort(byStart);
}

/**
 * The periods of `after`, but one of `before` that is running keeps its end, so that no device is cut off. One of the
 * other kind gives way to it. Both must come from the same settings.
 */
export function keepRunning(before: Found, after: Found, now: number): Periods {
  for (const kind of PERIOD_KINDS) {
    const [running, successor] = [before, after].map(({ periods }) => periods[kind].find((own) => contains(own, now)));
    if (!running || (successor && successor.end >= running.end) || worsened(running, kind, before, after)) continue;
    const periodsOf = (each: PeriodKind) =>
      each === kind
        ? including(running, after.periods[each])
        : after.periods[each].filter((period) => !overlaps(period, running));
    return { best_price: periodsOf("best_price"), peak_price: periodsOf("peak_price") };
  }
  return after.periods;
}

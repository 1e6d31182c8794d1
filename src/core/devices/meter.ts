// What a device has used by its meter, which may reset, jump or drop out.
import { HOUR_MS } from "../time/time.ts";

/** More than any one device of a home draws. */
const MOST_KW = 50;
/** A device may draw more than it is said to, and a meter may report an hour late. */
const POWER_LEEWAY = 3;
const LATE_HOURS = 1;
/** As in Home Assistant, a smaller drop is noise and no reset. */
const RESET_SHARE = 0.9;
/** For this long, a drop may turn out to have been a glitch. */
const GLITCH_MS = 2 * HOUR_MS;

export interface MeterMark {
  readonly kwh: number;
  readonly at: number;
  /** When it last moved. */
  readonly movedAt: number;
  /** The mark before a drop. */
  readonly before?: { readonly kwh: number; readonly at: number } | undefined;
}

export interface MeterStep {
  readonly mark: MeterMark;
  /** Null where the meter cannot tell. */
  readonly kwh: number | null;
}

export const markAt = (kwh: number, at: number): MeterMark => ({ kwh, at, movedAt: at });

/** What was used from the `last` mark to a reading. `powerKw` is the device's, if that is known. */
export function meterStep(last: MeterMark, kwh: number, at: number, powerKw: number | undefined): MeterStep {
  const hours = Math.max(0, at - last.movedAt) / HOUR_MS + LATE_HOURS;
  const plausible = (rise: number) => (rise <= hours * (powerKw ? POWER_LEEWAY * powerKw : MOST_KW) ? rise : null);
  const mark = markAt(kwh, at);
  // Without a power, the meter's own figure is better than none.
  const doubtful = (rise: number) => (powerKw ? null : plausible(rise));

  if (kwh < last.kwh * RESET_SHARE) return { mark: { ...mark, before: { kwh: last.kwh, at } }, kwh: doubtful(kwh) };
  if (kwh <= last.kwh) return { mark: { ...last, at }, kwh: 0 };
  const { before } = last;
  const stillInDoubt = before && (last.at - before.at < GLITCH_MS || last.kwh === 0);
  if (stillInDoubt && kwh >= before.kwh && !byItsPower(kwh - last.kwh, at - last.at, powerKw)) {
    return { mark, kwh: doubtful(kwh - before.kwh) };
  }
  return { mark, kwh: plausible(kwh - last.kwh) };
}

/** Whether the device alone explains a rise in so short a time. */
const byItsPower = (rise: number, lengthMs: number, powerKw = 0) => rise <= (powerKw * lengthMs) / HOUR_MS;

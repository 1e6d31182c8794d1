import { describe, expect, it } from "vitest";
import {
  ClockWatch,
  clockIsBehind,
  couldRepeat,
  isSurelyOver,
  mayForget,
} from "../../../src/core/schedules/wrong-clock.ts";
import { HOUR_MS, MINUTE_MS } from "../../../src/core/time/time.ts";

const at = (time, day = 12) => Date.parse(`2026-01-${day}T${time}Z`);
const RUN = { start: at("10:00"), end: at("12:00"), priced: true, over: false };
const STEADY = { comparable: true, setBackMs: 0 };

describe("watching the clock", () => {
  function watchAt(time) {
    const watch = new ClockWatch();
    watch.read(at(time), 0);
    return watch;
  }

  it("has nothing to compare its first reading with", () => {
    expect(new ClockWatch().read(at("13:00"), 0).comparable).toBe(false);
  });

  it.each([
    ["13:00", 0],
    ["13:01", 0],
    ["23:00", 0],
    ["12:59", 0],
    ["12:58", 2],
    ["01:01", 719],
  ])("takes %s after 13:00 as set back by %i minutes", (time, minutes) => {
    expect(watchAt("13:00").read(at(time), 0)).toEqual({ comparable: true, setBackMs: minutes * MINUTE_MS });
  });

  it("takes twelve hours back for a wrong date, and goes on from there", () => {
    const watch = watchAt("13:00");
    expect(watch.read(at("01:00"), 0).comparable).toBe(false);
    expect(watch.read(at("01:01"), 0)).toEqual(STEADY);
  });

  it("notices once that a stopped clock has caught up by more than a minute", () => {
    const watch = watchAt("13:00");
    expect(watch.read(at("13:02"), MINUTE_MS)).toEqual(STEADY);
    expect(watch.read(at("14:02"), HOUR_MS).comparable).toBe(false);
    expect(watch.read(at("14:03"), HOUR_MS)).toEqual(STEADY);
  });
});

describe("a clock is behind", () => {
  it("if a priced run began more than two days ahead of it", () => {
    expect(clockIsBehind([RUN], undefined, at("09:59", 10))).toBe(true);
    expect(clockIsBehind([RUN], undefined, at("10:00", 10))).toBe(false);
  });

  it("not for a run on estimates, which may have begun under a wrong date itself", () => {
    expect(clockIsBehind([{ ...RUN, priced: false }], undefined, 0)).toBe(false);
  });

  it("if it shows a time before the run that is on", () => {
    expect(clockIsBehind([RUN], RUN, at("09:59"))).toBe(true);
    expect(clockIsBehind([RUN], RUN, at("10:00"))).toBe(false);
  });
});

describe("a run is surely over", () => {
  it.each([
    ["11:59", 12, false],
    ["12:00", 12, true],
    ["23:59", 12, true],
    ["00:00", 13, false],
  ])("at %s on day %i: %s", (time, day, over) => {
    expect(isSurelyOver(RUN, at(time, day))).toBe(over);
  });

  it("when it has had its time by a clock that was set back", () => {
    expect(isSurelyOver(RUN, at("08:00"), at("08:00"))).toBe(true);
    expect(isSurelyOver(RUN, at("11:15"), at("11:00"))).toBe(true);
  });

  it("not when that clock leaps into the run again", () => {
    expect(isSurelyOver(RUN, at("11:16"), at("11:00"))).toBe(false);
  });
});

describe("an old run", () => {
  it("could repeat for four days", () => {
    expect(couldRepeat(RUN, at("11:59", 16))).toBe(true);
    expect(couldRepeat(RUN, at("12:00", 16))).toBe(false);
  });

  it("is forgotten only when a priced run shows that they have passed", () => {
    const later = (day, priced) => ({ start: at("12:00", day), end: at("13:00", day), priced, over: false });
    expect(mayForget(RUN, later(16, true))).toBe(true);
    expect(mayForget(RUN, later(15, true))).toBe(false);
    expect(mayForget(RUN, later(16, false))).toBe(false);
  });
});

import { describe, expect, it } from "vitest";
import { MINUTE_MS, QUARTER_MS } from "../../../src/core/time/time.ts";
import { at, iso, pricesAround } from "../../support/homes.ts";
import { hasShared, zonePrices } from "../../support/shared.ts";
import { boiler, day } from "./scenes.ts";

describe("where windows meet", () => {
  const ALL_DAY = { minutes: 180, from: "00:00", to: "24:00", mode: "split", max_gap_minutes: 720 };
  const EARLY_THEN_LATE = [
    ...day("2026-01-12", { 9: 0.1, 10: 0.1, 11: 0.1 }),
    ...day("2026-01-13", { 11: 0.1, 12: 0.1, 13: 0.1 }),
  ];

  function longestPause(home, from, to) {
    const times = [];
    for (let time = at(from); time < at(to); time += QUARTER_MS) if (home.at(time).on) times.push(time);
    return Math.max(...times.slice(1).map((time, index) => (time - times[index] - QUARTER_MS) / MINUTE_MS));
  }

  it.skipIf(!hasShared)("the longest pause holds over Christmas on real prices", () => {
    expect(longestPause(boiler(ALL_DAY, zonePrices("DE-LU").prices), "2025-12-26", "2025-12-28")).toBeLessThanOrEqual(
      720,
    );
  });

  it("the longest pause holds, also through a restart, and the next start foresees it", () => {
    const home = boiler(ALL_DAY, EARLY_THEN_LATE);
    expect(home.live("00:00", "23:50")).toEqual(["09:00-12:00"]);
    expect(home.at("23:50").nextStart).toBe(at("2026-01-13T00:00"));
    home.restart();
    expect(home.live("2026-01-13", "2026-01-13T23:59")).toEqual(["00:00-00:15", "11:00-13:45"]);
    expect(home.at("2026-01-13T23:59").status).toBe("planned");
  });

  it("a row that cannot keep it still runs, keeps it within each window, and is short", () => {
    const home = boiler({ ...ALL_DAY, mode: "block" }, EARLY_THEN_LATE);
    expect(home.live("00:00", "2026-01-13T23:00")).toEqual(["09:00-12:00", "11:00-14:00"]);
    expect(home.at("2026-01-13T23:00")).toMatchObject({ status: "short", reason: "max_gap_exceeded" });
  });

  it("and only there, a pause is carried over", () => {
    const home = boiler({ ...ALL_DAY, to: "23:45" }, EARLY_THEN_LATE);
    expect(home.live("00:00", "2026-01-13T23:00")).toEqual(["09:00-12:00", "11:00-14:00"]);
  });
});

it.each([
  ["02:30", "03:30", "2026-03-29T03:00:00+02:00", "2026-03-29T03:30:00+02:00"],
  ["01:30", "02:30", "2026-03-29T01:30:00+01:00", "2026-03-29T03:00:00+02:00"],
  ["02:00", "02:30", "2026-03-30T02:00:00+02:00", "2026-03-30T02:30:00+02:00"],
])("the window from %s to %s is the part that the spring clock change leaves of it", (from, to, ...bounds) => {
  const home = boiler({ from, to, minutes: 30 }, pricesAround("2026-03-28"));
  const { window, remainingMinutes } = home.at("2026-03-28T21:00");
  expect([iso(window.start), iso(window.end), remainingMinutes]).toEqual([...bounds, 30]);
});

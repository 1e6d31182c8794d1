import { describe, expect, it } from "vitest";
import { iso, resultAt } from "../../../support/homes.ts";

const search = (parameters, now = "14:20") =>
  resultAt({ now }, "find_cheapest_block", { duration: 900, ...parameters });

describe("the searched range", () => {
  it.each([
    [{}, "14:15", "2026-01-14T00:00"],
    [{ include_current_interval: false }, "14:30", "2026-01-14T00:00"],
    [{ search_scope: "today" }, "00:00", "2026-01-13T00:00"],
    [{ search_scope: "tomorrow", include_current_interval: false }, "2026-01-13T00:00", "2026-01-14T00:00"],
    [{ search_scope: "remaining_today", search_end_day_offset: 0 }, "14:15", "2026-01-13T00:00"],
    [{ search_scope: "next_24h" }, "14:15", "2026-01-13T14:30"],
    [{ search_scope: "next_48h" }, "14:15", "2026-01-14T14:30"],
    [{ search_start: "2026-01-12 18:05", search_end: "2026-01-12T19:05Z" }, "18:00", "20:15"],
    [{ search_start: "2026-01-12 18:05", include_current_interval: false }, "18:15", "2026-01-14T00:00"],
    [{ search_start_time: "22:00", search_end_time: "6:00:00", search_end_day_offset: 1 }, "22:00", "2026-01-13T06:00"],
    [{ search_start_time: "00:00", search_start_day_offset: -7, search_end_time: "24:00" }, "2026-01-05", "2026-01-13"],
    [{ search_start_offset_minutes: -60, search_end_offset_minutes: "60" }, "13:15", "15:30"],
    [{ search_start_time: "16:00", search_start_offset_minutes: 5 }, "16:00", "2026-01-14T00:00"],
    [{ search_end: "2026-01-12T16:00", search_end_offset_minutes: 5 }, "14:15", "16:00"],
  ])("of %o is %s to %s", async (parameters, start, end) => {
    expect(await search(parameters)).toMatchObject({
      search_start: iso(start),
      search_end: iso(end),
      must_finish_by: null,
      window_found: true,
    });
  });

  it("never ends after must_finish_by", async () => {
    expect(await search({ must_finish_by: "2026-01-12T17:10" })).toMatchObject({
      search_end: iso("17:00"),
      must_finish_by: iso("17:10"),
    });
  });

  it("leaves out the current quarter-hour even at its first instant", async () => {
    expect((await search({ include_current_interval: false }, "14:15")).search_start).toBe(iso("14:30"));
  });

  it("is empty if rounding leaves no quarter-hour", async () => {
    const result = await search({ must_finish_by: "2026-01-12T14:25", include_current_interval: false });
    expect(result).toMatchObject({ success: true, window_found: false, reason: "no_data_in_range" });
  });

  it("reaches into history", async () => {
    const { window } = await search({ search_start: "2026-01-06", search_end: "2026-01-07" });
    expect(window).toMatchObject({ start: expect.stringMatching(/^2026-01-06/), seconds_until_end: 0 });
  });

  it("may span ten days", async () => {
    expect((await search({ search_start: "2026-01-04", search_end: "2026-01-14" })).window_found).toBe(true);
  });

  it.each([
    ["scope_conflicts_with_range", { search_scope: "today", search_start_offset_minutes: 0 }],
    ["scope_conflicts_with_range", { search_scope: "today", must_finish_by: "2026-01-13" }],
    ["must_finish_by_conflicts_with_end", { must_finish_by: "2026-01-13", search_end_time: "20:00" }],
    ["start_time_conflict", { search_start: "2026-01-13", search_start_time: "20:00" }],
    ["end_time_conflict", { search_end: "2026-01-13", search_end_time: "20:00" }],
    ["day_offset_requires_time", { search_start_day_offset: 1 }],
    ["day_offset_requires_time", { search_end_day_offset: 1 }],
    ["end_before_start", { search_start_time: "22:00", search_end_time: "06:00" }],
    ["end_before_start", { must_finish_by: "2026-01-12T14:20" }],
    ["range_too_large", { search_start: "2026-01-04", search_end: "2026-01-14T00:01" }],
    ["range_too_large", { search_start: "0001-01-01", search_end: "9999-12-31" }],
    ["min_level_exceeds_max", { min_price_level: "normal", max_price_level: "CHEAP" }],
    ["invalid_parameter", { search_start: "tonight" }],
    ["invalid_parameter", { search_start_time: "24:15" }],
    ["invalid_parameter", { search_start_time: 1320 }],
  ])("is refused with %s for %o", async (code, parameters) => {
    await expect(search(parameters)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(/search|must_finish_by|level/),
    });
  });
});

describe("when the clocks change", () => {
  const SPRING = "2026-03-29T00:00";
  const AUTUMN = "2026-10-25T00:00";
  const allDay = (now) =>
    resultAt({ now }, "find_cheapest_hours", { duration: "24:00", search_scope: "today", allow_relaxation: false });

  it("a day of 23 hours cannot hold 24, and one of 25 can", async () => {
    expect((await allDay(SPRING)).reason).toBe("insufficient_intervals_after_filter");
    expect((await allDay(AUTUMN)).schedule.interval_count).toBe(96);
  });

  it.each([
    [SPRING, "04:00", "2026-03-29T01:00:00+01:00", "2026-03-29T04:00:00+02:00", "02:00"],
    [AUTUMN, "03:00", "2026-10-25T01:00:00+02:00", "2026-10-25T03:00:00+01:00", "03:00"],
  ])("a block on %s runs through the change", async (now, search_end_time, start, end, duration) => {
    const result = await search({ duration, search_start_time: "01:00", search_end_time }, now);
    expect(result).toMatchObject({ window: { start, end }, relaxation_applied: false });
  });

  it("a skipped time moves forward, and a repeated one is the earlier", async () => {
    expect((await search({ search_start_time: "02:30" }, SPRING)).search_start).toBe("2026-03-29T03:30:00+02:00");
    expect((await search({ search_start_time: "02:30" }, AUTUMN)).search_start).toBe("2026-10-25T02:30:00+02:00");
  });

  it("next_24h is 24 hours by the stopwatch", async () => {
    expect((await search({ search_scope: "next_24h" }, AUTUMN)).search_end).toBe("2026-10-25T23:00:00+01:00");
  });

  it("charging counts the repeated hour before its deadline", async () => {
    const { charging, deadline } = await resultAt({ now: AUTUMN }, "plan_charging", {
      current_soc_kwh: 0,
      target_soc_kwh: 16,
      must_reach_soc_kwh: 16,
      must_reach_by: "2026-10-25T03:00",
      max_charge_power_w: 4000,
    });
    expect(charging.schedule.segments).toMatchObject([{ end: "2026-10-25T03:00:00+01:00", duration_minutes: 240 }]);
    expect(deadline.deadline_met).toBe(true);
  });
});

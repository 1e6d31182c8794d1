import { describe, expect, it } from "vitest";
import { iso, pricesFrom, resultAt } from "../../support/homes.ts";

const SCENE = { now: "20:00" };
const CAR = { battery_capacity_kwh: 10, current_soc_percent: 0, target_soc_percent: 10, max_charge_power_w: 4000 };

it("a price limit for charging may be negative", async () => {
  const scene = {
    now: "08:00",
    prices: pricesFrom("08:00", [-0.05, -0.2, 0.1]),
    options: { display: { currency_display_mode: "base" } },
  };
  const { charging } = await resultAt(scene, "plan_charging", { ...CAR, max_cost_per_kwh: -0.1 });
  expect(charging.schedule.segments).toMatchObject([{ start: iso("08:15"), end: iso("08:30") }]);
});

describe("an end", () => {
  it.each([
    [{ must_finish_by: "07:00" }, "2026-01-13T07:00"],
    [{ must_finish_by: "23:00:00" }, "23:00"],
    [{ must_finish_by: "24:00" }, "2026-01-13T00:00"],
    [{ must_finish_by: "21:00", search_start: "2026-01-13T08:00" }, "2026-01-13T21:00"],
    [{ search_end: "07:00" }, "2026-01-13T07:00"],
    [{ must_finish_by: "13.01.2026 07:00" }, "2026-01-13T07:00"],
  ])("of %o is %s", async (bounds, end) => {
    const result = await resultAt(SCENE, "find_cheapest_block", { duration: "01:00", ...bounds });
    expect(result).toMatchObject({ window_found: true, search_end: iso(end) });
  });

  it("may be a time of day for a part of a charge too", async () => {
    const request = { ...CAR, must_reach_soc_percent: 5, must_reach_by: "06:00" };
    expect((await resultAt(SCENE, "plan_charging", request)).deadline.must_reach_by).toBe(iso("2026-01-13T06:00"));
  });
});

describe("a bare number as a duration", () => {
  it.each([
    ["find_cheapest_block", { duration: 120 }, "duration"],
    ["find_most_expensive_hours", { duration: "120" }, "duration"],
    ["find_cheapest_hours", { duration: 3600, min_segment_duration: 60 }, "min_segment_duration"],
    ["find_cheapest_schedule", { tasks: [{ name: "Washer", duration: 90 }] }, "duration"],
    ["set_schedule", { name: "Dishes", duration: 120, must_finish_by: "07:00" }, "duration"],
  ])("under a quarter-hour gets a warning from %s", async (action, parameters, name) => {
    expect((await resultAt(SCENE, action, parameters)).warnings).toEqual([`${name}_read_as_seconds`]);
  });

  it("stays seconds", async () => {
    expect(await resultAt(SCENE, "find_cheapest_block", { duration: 120 })).toMatchObject({ duration_minutes: 15 });
  });

  it.each([900, "00:02", { seconds: 120 }])("is not warned of as %o", async (duration) => {
    expect(await resultAt(SCENE, "find_cheapest_block", { duration })).not.toHaveProperty("warnings");
  });
});

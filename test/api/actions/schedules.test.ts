import { describe, expect, it } from "vitest";
import { callAction } from "../../../src/api/actions/dispatch.ts";
import { scheduleEntitiesOf } from "../../../src/api/entities/schedules.ts";
import { at, iso, pricesFrom } from "../../support/homes.ts";
import { scheduledHome } from "../../support/scheduled-home.ts";

const PRICES = pricesFrom("08:00", [0.3, 0.3, 0.2, 0.1, 0.1, 0.4, 0.15, 0.45]);
const DISHES = { name: "Dishes", duration: "00:30", must_finish_by: iso("10:00") };
const BOILER = { name: "Boiler", minutes: 15, from: "08:00", to: "10:00" };

function flat(schedules = []) {
  const service = scheduledHome({ schedules, prices: PRICES });
  const call = async (action, time, parameters) =>
    (await callAction(action, parameters, { homes: [service.home(time)], loading: false }, at(time))).result;
  return {
    ...service,
    set: (time, more) => call("set_schedule", time, { ...DISHES, ...more }),
    clear: (time, name) => call("clear_schedule", time, { name }),
    keys: (time) => scheduleEntitiesOf(service.view(time)).map(({ key }) => key),
  };
}

describe("set_schedule", () => {
  it("answers with the plan and its entity", async () => {
    expect(await flat().set("08:00")).toEqual({
      success: true,
      home_id: "flat",
      name: "Dishes",
      entity_id: "binary_sensor.flat_schedule_dishes",
      running: false,
      price_unit: "ct/kWh",
      window_start: iso("08:00"),
      window_end: iso("10:00"),
      status: "planned",
      reason: null,
      planned_minutes: 30,
      remaining_minutes: 30,
      price_mean: 10,
      "saving_%": 60,
      runs: [{ start: iso("08:45"), end: iso("09:15") }],
    });
  });

  it("is news at once, survives restarts, runs once and then stays off", async () => {
    const home = flat();
    const { revision } = home.view("08:00");
    await home.set("08:00");
    expect(home.view("08:00").revision).toBeGreaterThan(revision);
    home.restart();
    expect(home.live("08:01", "09:00")).toEqual(["08:45-09:00"]);
    home.restart();
    expect(home.live("09:00", "2026-01-13T12:00")).toEqual(["09:00-09:15"]);
    home.feed.prices = pricesFrom("2026-01-30", [0.5]);
    expect(home.at("2026-01-30")).toMatchObject({ status: "planned", nextStart: null, priceMean: null });
  });

  it("outlives a boot in a later year", async () => {
    const home = flat();
    await home.set("08:00");
    home.restart();
    home.at("2037-01-01");
    home.restart();
    expect(home.live("08:05", "10:00")).toEqual(["08:45-09:15"]);
  });

  it("uses only whole quarter-hours between its bounds", async () => {
    const home = flat();
    expect(await home.set("08:45:20")).toMatchObject({ running: true });
    await home.clear("08:46", "Dishes");
    expect(await home.set("08:47", { must_finish_by: iso("09:44") })).toMatchObject({
      running: false,
      runs: [{ start: iso("09:00"), end: iso("09:30") }],
    });
    expect(await home.set("08:50", { search_start: iso("09:05") })).toMatchObject({ window_start: iso("09:15") });
  });

  it("replaces an earlier plan of that name, whatever has run of it", async () => {
    const home = flat();
    await home.set("08:00");
    home.live("08:00", "09:20");
    await home.set("09:20", { name: "DISHES", duration: 900 });
    expect(home.keys("09:20")).toEqual(["schedule_dishes", "schedule_dishes_next_start"]);
    expect(home.live("09:20", "10:00")).toEqual(["09:30-09:45"]);
  });

  it.each([
    ["the same duration", {}, ["08:47-09:17"]],
    ["a shorter one", { duration: "00:15" }, ["08:47-09:02"]],
    ["a longer one", { duration: "01:00" }, ["08:47-09:47"]],
    ["a longer one that may pause", { duration: "00:45", mode: "split" }, ["08:47-09:15", "09:28-09:45"]],
    ["a rest under the shortest run", { mode: "split", min_run_minutes: 15 }, ["08:47-09:17"]],
    ["an earlier deadline", { duration: "00:15", must_finish_by: "09:15" }, ["08:47-09:02"]],
    ["a limit under its price", { max_price: 0.05 }, []],
    ["a later start", { duration: "00:15", search_start: iso("09:30") }, ["09:30-09:45"]],
    ["no duration", { duration: 0 }, []],
    ["no duration from a picker", { duration: { hours: 0, minutes: 0, seconds: 0 }, must_finish_by: iso("08:00") }, []],
  ])("two minutes into a run, counts %s from then on", async (_, more, runs) => {
    const home = flat();
    await home.set("08:00");
    expect(home.live("08:00", "08:47")).toEqual(["08:45-08:47"]);
    expect(await home.set("08:47:30", more)).toMatchObject({ running: runs[0]?.startsWith("08:47") ?? false });
    home.restart();
    expect(home.live("08:47", "10:30")).toEqual(runs);
    expect(home.keys("10:30")).toContain("schedule_dishes");
  });

  it("takes a time of day as the next after the start", async () => {
    const endOf = async (more) => (await flat().set("08:00", more)).window_end;
    expect(await endOf({ must_finish_by: "10:00" })).toBe(iso("10:00"));
    expect(await endOf({ must_finish_by: "07:00" })).toBe(iso("2026-01-13T07:00"));
    expect(await endOf({ must_finish_by: "08:00:00" })).toBe(iso("2026-01-13T08:00"));
    expect(await endOf({ must_finish_by: "7:00", search_start: "2026-01-13T22:00" })).toBe(iso("2026-01-14T07:00"));
  });

  it("says so when the price limit leaves it short", async () => {
    expect(await flat().set("08:00", { duration: "01:00", mode: "split", max_price: 0.15 })).toMatchObject({
      status: "short",
      reason: "max_price",
      planned_minutes: 45,
    });
  });

  it.each([
    [{ duration: "02:01" }, "duration_exceeds_window", "at most the window's 120 minutes"],
    [{ must_finish_by: iso("08:10") }, "duration_exceeds_window", "at most the window's 0 minutes"],
    [{ duration: 30 }, "invalid_parameter", "0, or 1 minute to 24 hours"],
    [{ duration: {} }, "invalid_parameter", "duration"],
    [{ min_run_minutes: 45 }, "min_run_exceeds_duration", "at most the 30 minutes"],
    [{ max_gap_minutes: 30 }, "max_gap_unreachable", "at least 45"],
    [{ must_finish_by: iso("07:00") }, "end_before_start", iso("08:00")],
    [{ search_start: iso("10:00") }, "end_before_start", iso("10:00")],
    [{ must_finish_by: "2026-01-19T08:15" }, "range_too_large", "7 days"],
    [{ must_finish_by: undefined }, "invalid_parameter", "must_finish_by: missing"],
    [{ name: "boiler" }, "schedule_is_recurring", '"Boiler"'],
    [{ name: "Dishes next start" }, "schedule_name_conflict", '"Dishes"'],
  ])("refuses %o with %s and keeps the earlier plan", async (more, code, text) => {
    const home = flat([BOILER]);
    await home.set("08:00");
    const { schedules } = home.view("08:00");
    await expect(home.set("08:00", more)).rejects.toMatchObject({ code, message: expect.stringContaining(text) });
    expect(home.view("08:00").schedules).toEqual(schedules);
  });

  it("refuses a 51st schedule, but still replaces one of the 50", async () => {
    const home = flat(Array.from({ length: 49 }, (_, name) => ({ ...BOILER, name })));
    await home.set("08:00");
    await expect(home.set("08:00", { name: "Laundry" })).rejects.toMatchObject({ code: "too_many_schedules" });
    expect(await home.set("08:00", { duration: "00:15" })).toMatchObject({ planned_minutes: 15 });
  });

  it("leaves a later row of that name no missed window", async () => {
    const home = flat();
    await home.set("08:00");
    home.live("08:00", "09:20");
    home.restart([{ ...BOILER, name: "Dishes" }]);
    expect(home.view("2026-01-13T12:00").notices.filter(({ name }) => name === "schedule_short")).toEqual([]);
  });

  it("gives way to a new row of that name, for which its run counts", async () => {
    const home = flat();
    await home.set("08:00");
    home.live("08:00", "09:20");
    home.restart([{ ...BOILER, name: "Dishes" }]);
    expect(home.view("09:20").schedules).toMatchObject([{ recurring: true, remainingMinutes: 0 }]);
  });
});

describe("clear_schedule", () => {
  it("removes a one-off and its entities for good", async () => {
    const home = flat();
    await home.set("08:00");
    const { revision } = home.view("08:50");
    expect(await home.clear("08:50", "dishes")).toMatchObject({ success: true, cleared: true });
    expect(home.view("08:50").revision).toBeGreaterThan(revision);
    home.restart();
    expect(home.keys("08:50")).toEqual([]);
    expect(await home.clear("08:50", "dishes")).toMatchObject({ success: true, cleared: false });
  });

  it("leaves a recurring schedule to the options", async () => {
    await expect(flat([BOILER]).clear("08:00", "Boiler")).rejects.toMatchObject({ code: "schedule_is_recurring" });
  });
});

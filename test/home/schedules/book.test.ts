import { describe, expect, it } from "vitest";
import { at, iso, pricesAround } from "../../support/homes.ts";
import { scheduledHome } from "../../support/scheduled-home.ts";
import { BOILER, boiler, day, LATER_IS_CHEAPER, MONDAY, NIGHT } from "./scenes.ts";

describe("a recurring schedule", () => {
  it("runs once, in the cheapest block", () => {
    const home = boiler();
    expect(home.at("07:00")).toMatchObject({ on: false, status: "planned", nextStart: at("10:00") });
    expect(home.live("07:00", "10:30")).toEqual(["10:00-10:30"]);
    expect(home.at("10:30")).toMatchObject({ on: true, remainingMinutes: 90, nextStart: at("2026-01-13T10:00") });
    expect(home.live("10:30", "20:00")).toEqual(["10:30-12:00"]);
  });

  it.each([
    [{ minutes: 100 }, ["10:00-11:45"]],
    [{ minutes: 180, mode: "split" }, ["10:00-12:00", "14:00-15:00"]],
    [{ minutes: 150, mode: "split", min_run_minutes: 50 }, ["10:00-11:30", "14:00-15:00"]],
    [{ minutes: 60, mode: "split", max_gap_minutes: 190 }, ["10:00-10:30", "11:30-11:45", "14:45-15:00"]],
    [{ from: "10:00", to: "15:00", most_expensive: true }, ["12:00-14:00"]],
  ])("with %o runs %j", (row, runs) => {
    expect(boiler(row).live("07:00", "19:00")).toEqual(runs);
  });

  it("goes by the price after fees", () => {
    const fees = [{ name: "Grid", amount: 1, from: "00:00", to: "13:00" }];
    const home = scheduledHome({ schedules: [{ ...BOILER, minutes: 60 }], prices: MONDAY, fees });
    expect(home.at("07:00").runs).toEqual(["14:00-15:00"]);
  });

  it("opens only on its days, which may end on another", () => {
    const { window } = boiler({ ...NIGHT, days: "sun" }).at("07:00");
    expect([iso(window.start), iso(window.end)]).toEqual([iso("2026-01-18T22:00"), iso("2026-01-19T07:00")]);
    expect(boiler({ ...NIGHT, days: "sun" }).at("06:59").window.start).toBe(at("2026-01-11T22:00"));
  });

  it("takes 24:00 as the midnight that ends a day", () => {
    const { window } = boiler({ from: "24:00", to: "24:00", days: "sun" }).at("23:00");
    expect(window).toEqual({ start: at("00:00"), end: at("2026-01-13") });
  });

  it("says why it is short", () => {
    expect(boiler({ minutes: 180, max_price: 0.2 }).at("07:00")).toMatchObject({
      status: "short",
      reason: "max_price",
      runs: ["10:00-12:00"],
    });
    expect(boiler({ minutes: 180, min_run_minutes: 180, max_price: 0.2 }).at("07:00").runs).toEqual([]);
    expect(boiler({ mode: "split", max_gap_minutes: 60, max_price: 0.2 }).at("07:00")).toMatchObject({
      status: "short",
      reason: "max_gap_exceeded",
      remainingMinutes: 120,
    });
  });

  it("takes a price limit of zero to mean free or better", () => {
    const home = boiler({ mode: "split", max_price: 0 }, day("2026-01-12", { 9: 0, 13: -0.02, 14: 0.0001 }));
    expect(home.at("07:00")).toMatchObject({ status: "planned", runs: ["09:00-10:00", "13:00-14:00"] });
  });

  it("is short in a window that the spring clock change shortens, and passes over one that it removes", () => {
    const prices = pricesAround("2026-03-28");
    expect(boiler({ ...NIGHT, minutes: 540 }, prices).at("2026-03-28T21:00")).toMatchObject({
      reason: "not_enough_time",
      remainingMinutes: 480,
    });
    const skipped = boiler({ from: "02:30", to: "03:00", minutes: 30 }, prices).at("2026-03-28T21:00");
    expect(iso(skipped.window.start)).toBe("2026-03-30T02:30:00+02:00");
  });

  it("is news only when its plan changes and when a run begins or ends, and between runs writes only then", () => {
    const home = boiler();
    const { revision } = home.view("07:00");
    home.live("07:00", "17:59");
    expect(home.view("17:59").revision).toBe(revision + 2);
    home.restart();
    home.at("17:59");
    expect(home.store.writes).toBe(1 + 120 + 1);
  });
});

describe("a schedule that lacks prices", () => {
  const monday = day("2026-01-12", { 3: 0.1, 4: 0.1 });

  it("plans by the latest day, and moves when the prices come", () => {
    const home = boiler(NIGHT, [...day("2026-01-11", { 1: 0.01 }), ...monday]);
    expect(home.at("12:00")).toMatchObject({ status: "provisional", runs: ["03:00-05:00"] });
    home.feed.prices = [...monday, ...day("2026-01-13", { 5: 0.1, 6: 0.1 })];
    expect(home.at("13:10")).toMatchObject({ status: "planned", runs: ["05:00-07:00"] });
  });

  it("still runs days after the last price", () => {
    const home = boiler(NIGHT, monday);
    expect(home.live("2026-01-16T21:00", "2026-01-17T06:00")).toEqual(["03:00-05:00"]);
    expect(home.at("2026-01-17T06:00").status).toBe("fallback");
  });

  it("runs at the window's end with no price at all, unless it has a price limit", () => {
    expect(boiler({}, []).at("07:00")).toMatchObject({ status: "fallback", runs: ["16:00-18:00"], priceMean: null });
    expect(boiler({ mode: "split" }, []).at("07:00").runs).toEqual(["16:00-18:00"]);
    expect(boiler({ max_price: 0 }, []).at("07:00")).toMatchObject({ reason: "max_price", runs: [] });
  });
});

describe("what has begun", () => {
  it("stays through new prices and a restart", () => {
    const home = boiler();
    home.live("07:00", "10:20");
    home.feed.prices = LATER_IS_CHEAPER;
    home.restart();
    expect(home.live("10:20", "19:00")).toEqual(["10:20-12:00"]);
  });

  it("counts, while the rest of a split schedule moves", () => {
    const home = boiler({ minutes: 180, mode: "split" });
    home.live("07:00", "12:30");
    home.feed.prices = LATER_IS_CHEAPER;
    expect(home.live("12:30", "19:00")).toEqual(["15:00-16:00"]);
  });

  it.each([
    ["fewer minutes", { minutes: 15 }, ["10:20-12:00"]],
    ["more minutes", { minutes: 150 }, ["10:20-12:30"]],
    ["a window that ends sooner", { from: "06:00", to: "11:00" }, ["10:20-12:00"]],
    ["a window that overlaps the run", { from: "11:00" }, ["10:20-12:00"]],
    ["another window altogether", { from: "13:00" }, ["10:20-12:00", "13:00-15:00"]],
    ["a price limit", { max_price: 0 }, ["10:20-12:00"]],
  ])("is not cut off when the row gets %s", (_, edit, runs) => {
    const home = boiler();
    home.live("07:00", "10:20");
    home.restart([{ ...BOILER, ...edit }]);
    expect(home.live("10:20", "19:00")).toEqual(runs);
  });

  it("is remembered when the row is taken out and put back", () => {
    const home = boiler();
    home.live("07:00", "12:30");
    home.restart([{ ...BOILER, name: "Pump" }]);
    home.at("12:30");
    home.restart([BOILER]);
    expect(home.live("12:30", "19:00")).toEqual([]);
  });
});

describe("a schedule that starts late", () => {
  it("plans what remains of the window, from the next quarter-hour", () => {
    expect(boiler({ minutes: 60 }).live("10:07", "19:00")).toEqual(["10:15-11:15"]);
    expect(boiler({ minutes: 60 }).live("13:00", "19:00")).toEqual(["14:00-15:00"]);
  });

  it("runs at once when time is running out", () => {
    expect(boiler().at("16:37")).toMatchObject({ on: true, runs: ["16:37-18:00"], reason: "not_enough_time" });
  });

  it("makes up for a run that it slept through", () => {
    const home = boiler();
    home.at("07:00");
    home.restart();
    expect(home.live("12:40", "19:00")).toEqual(["13:00-15:00"]);
  });

  it("joins a run whose start it missed, and gives it its full length", () => {
    const home = boiler({ minutes: 180, mode: "split" });
    home.at("09:58");
    home.restart();
    expect(home.live("10:04", "19:00")).toEqual(["10:04-12:04", "14:00-15:00"]);
  });
});

describe("a schedule under a wrong clock", () => {
  it("does not run again when the clock is set back", () => {
    const home = boiler();
    home.live("07:00", "12:30");
    expect(home.live("09:00", "13:00")).toEqual([]);
    home.restart();
    expect(home.live("09:00", "19:00")).toEqual([]);
  });

  it.each([
    ["10:30", "10:30-11:30"],
    ["07:00", "07:00-08:00"],
  ])("gives a run the hour that it had left when the clock is set back to %s", (time, rest) => {
    const home = boiler();
    home.live("07:00", "11:01");
    expect(home.live(time, "19:00")).toEqual([rest]);
  });

  it("does not go on above its price limit when the clock comes back from ahead", () => {
    const home = boiler({ max_price: 0.2 });
    home.live("07:00", "07:10");
    home.live("10:00", "10:31");
    expect(home.live("07:40", "19:00")).toEqual(["10:30-12:00"]);
  });

  it("pays no heed to a correction of a few seconds", () => {
    const home = boiler();
    home.live("07:00", "10:01");
    expect(home.at("09:59:58").on).toBe(true);
    expect(home.live("10:00", "19:00")).toEqual(["10:00-12:00"]);
  });

  const DATES = ["1970-01-01T00:00", "2025-06-01T17:00", "2026-01-11T10:30", "2026-01-13T10:30", "2037-01-01T10:30"];
  it.each(
    DATES.flatMap((date) => [
      [date, "boot"],
      [date, "jump"],
    ]),
  )("loses nothing to %s by a %s", (date, how) => {
    const home = boiler();
    const stray = () => {
      if (how === "boot") home.restart();
      home.at(date);
    };
    home.live("07:00", "09:00");
    stray();
    expect(home.live("09:00", "10:30")).toEqual(["10:00-10:30"]);
    stray();
    expect(home.live("10:30", "12:30")).toEqual(["10:30-12:00"]);
    stray();
    expect(home.live("12:30", "19:00")).toEqual([]);
  });

  it("repeats no window of the past week", () => {
    const home = boiler({}, pricesAround("2026-01-12"));
    expect(home.live("2026-01-05", "2026-01-12")).toHaveLength(7);
    home.restart();
    expect(home.live("2026-01-05", "2026-01-12")).toEqual([]);
  });
});

describe("a replayed schedule", () => {
  it.each(["09:00", "12:45", "13:00", "23:10", "2026-01-13T05:00"])("shows at %s what a running one does", (time) => {
    const prices = pricesAround("12:00");
    const known = (end) => prices.filter(({ start }) => start < at(end));
    const published = known(at(time) < at("13:00") ? "2026-01-13" : "2026-01-14");
    const schedules = [{ name: "Pump", minutes: 480, from: "06:00", to: "06:00", mode: "split" }];
    const running = scheduledHome({ schedules, prices: known("2026-01-13") });
    running.live("05:00", Math.min(at(time), at("13:00")));
    running.feed.prices = published;
    running.live("13:00", time);
    expect(scheduledHome({ schedules, prices: published, replayed: true }).at(time)).toEqual(running.at(time));
  });
});

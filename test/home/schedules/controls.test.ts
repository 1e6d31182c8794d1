import { describe, expect, it } from "vitest";
import { planText } from "../../../src/api/entities/schedule-plan.ts";
import { household, night, nightPrices } from "../../support/household.ts";

const BOILER = { name: "Boiler", minutes: 120, from: "22:00", to: "07:00" };
const home = (row, more) =>
  household({ prices: nightPrices(), start: "18:00", schedules: [{ ...BOILER, ...row }], ...more });
const plan = (house, language = "en") => planText(house.current().schedules[0], { ...house.current(), language });
const WEDNESDAY = "2026-01-14T07:30";

it("disabling stops a run and outlasts a restart, and enabling brings the rest", () => {
  const house = home();
  house.until("02:30");
  house.command("enable_boiler", "OFF");
  house.downUntil("02:45");
  expect([house.until("03:00").status, plan(house)]).toEqual(["disabled", "Off"]);
  house.command("enable_boiler", "ON");
  house.until("07:30");
  expect([house.ran(), house.notices()]).toEqual([["02:00-02:30", "03:00-04:30"], []]);
});

describe("skip", () => {
  it("leaves out the next window without a notice, and turns itself off", () => {
    const house = home();
    expect(plan(house)).toBe("02:00–04:00");
    house.command("skip_boiler", "ON");
    expect(house.until("06:59")).toMatchObject({ status: "skipped", nextStart: night("2026-01-14T02:00") });
    expect([plan(house), plan(house, "de")]).toEqual(["Skipped", "Ausgelassen"]);
    expect([house.until("07:00").setup.skip, house.ran(), house.notices()]).toEqual([false, [], []]);
    house.until(WEDNESDAY);
    expect(house.ran()).toEqual(["02:00-04:00"]);
  });

  it("goes with a window whose end is moved", () => {
    const house = home();
    house.command("skip_boiler", "ON");
    house.command("finish_by_boiler", "10:00:00");
    expect([house.until("09:59").setup.skip, house.until("10:00").setup.skip, house.ran()]).toEqual([true, false, []]);
  });
});

describe("a boost", () => {
  function boosted(time, row) {
    const house = home(row);
    house.until(time);
    house.command("boost_boiler", "ON");
    return house;
  }

  it.each([
    ["before the window runs the full time, and leaves the night its own", "18:07", ["18:07-20:07", "02:00-04:00"]],
    ["into the window counts with what is inside", "21:00", ["21:00-23:00", "02:00-03:00"]],
    ["in the window is its run", "23:00", ["23:00-01:00"]],
    ["in a run changes nothing", "03:00", ["02:00-04:00"]],
    ["after the run is the full time again", "05:30", ["02:00-04:00", "05:30-07:30"]],
  ])("%s", (_name, time, runs) => {
    const house = boosted(time);
    expect(house.current().schedules[0]).toMatchObject({ on: true, status: "boost" });
    expect([house.until("09:00").setup.boost, house.ran(), house.notices()]).toEqual([false, runs, []]);
  });

  it("runs at any price, and says until when", () => {
    const house = boosted("23:00", { max_price: 0.15, mode: "split" });
    expect(plan(house)).toBe("Boost until 01:00");
    house.until("07:00");
    expect(house.ran()).toEqual(["23:00-01:00"]);
  });

  it("that is turned off leaves the rest to the plan", () => {
    const house = boosted("23:00");
    house.until("23:45");
    house.command("boost_boiler", "OFF");
    house.until("07:00");
    expect(house.ran()).toEqual(["23:00-23:45", "02:00-03:15"]);
  });

  it("goes on after a restart, but not the day after", () => {
    const house = boosted("18:00");
    house.until("18:30");
    house.downUntil("18:50");
    house.until("22:00");
    expect(house.ran()).toEqual(["18:00-18:30", "18:50-20:18"]);
    house.command("boost_boiler", "ON");
    house.downUntil("2026-01-13T17:00");
    expect(house.current().schedules[0]).toMatchObject({ on: false, setup: { boost: false } });
  });
});

describe("a value", () => {
  it("holds over a restart, until that key of the row is edited", () => {
    const house = home();
    house.command("minutes_boiler", "60");
    house.command("finish_by_boiler", "03:10:00");
    house.restart([{ ...BOILER, mode: "split" }]);
    expect(house.current().schedules[0].setup.row).toMatchObject({ minutes: 60, to: 180 });
    house.restart([{ ...BOILER, minutes: 90 }]);
    expect(house.current().schedules[0].setup.row).toMatchObject({ minutes: 90, to: 180 });
  });

  it.each([
    ["minutes_boiler", "60", "02:30", ["02:00-03:00"]],
    ["minutes_boiler", "180", "04:30", ["02:00-04:00", "04:30-05:30"]],
    ["finish_by_boiler", "03:00:00", "02:30", ["02:00-03:00"]],
  ])("%s of %s at %s takes effect in that window", (key, value, time, runs) => {
    const house = home();
    house.until(time);
    house.command(key, value);
    house.until("07:00");
    expect(house.ran()).toEqual(runs);
  });

  it.each([
    ["minutes_boiler", "600", "too_long"],
    ["finish_by_boiler", "23:00:00", "too_long"],
    ["minutes_boiler", "45", "conflict"],
    ["minutes_boiler", "0", "unreadable"],
    ["finish_by_boiler", "25:00:00", "unreadable"],
    ["skip_boiler", "perhaps", "unreadable"],
  ])("%s of %s changes nothing, and is told as %s for a while", (key, value, why) => {
    const house = home({ min_run_minutes: 60 });
    const { setup } = house.current().schedules[0];
    expect(() => house.command(key, value)).toThrow(value);
    expect([house.current().schedules[0].setup, house.notices()]).toMatchObject([
      setup,
      [{ name: "command_refused", fault: { why } }],
    ]);
    house.until("18:15");
    expect(house.notices()).toEqual([]);
  });

  it("keeps a window of a whole day one", () => {
    const house = home({ from: "07:00" });
    house.command("finish_by_boiler", "07:30:00");
    expect(house.current().schedules[0].window).toEqual({ start: night("2026-01-12T07:30"), end: night("07:30") });
  });
});

describe("on demand", () => {
  const dishes = (more) => home({ name: "Dishes", from: undefined, on_demand: true, ...more });

  it("starts disabled, runs once for each time that it is enabled, and disables itself", () => {
    const house = dishes();
    expect(house.until("20:00")).toMatchObject({ status: "disabled", startedAt: null });
    house.command("enable_dishes", "ON");
    house.restart();
    expect(house.until("03:59")).toMatchObject({ on: true, startedAt: night("02:00") });
    expect(house.until("04:00").setup.enabled).toBe(false);
    house.until("04:20");
    house.command("enable_dishes", "ON");
    expect(house.until("05:00").startedAt).toBe(night("04:30"));
    house.until(WEDNESDAY);
    expect([house.ran(), house.notices()]).toEqual([["02:00-04:00", "04:30-06:30"], []]);
  });

  it("takes the next window if this one has no room for the whole job", () => {
    const house = dishes();
    house.until("06:30");
    house.command("enable_dishes", "ON");
    house.until(WEDNESDAY);
    expect(house.ran()).toEqual(["02:00-04:00"]);
  });

  it("keeps the time of its start when an outage interrupts it", () => {
    const house = dishes();
    house.command("enable_dishes", "ON");
    house.until("02:30");
    house.downUntil("03:00");
    expect(house.until("03:01")).toMatchObject({ on: true, startedAt: night("02:00") });
  });

  it.each([
    ["06:00", ["06:00-08:00"]],
    ["07:30", ["02:00-04:00"]],
  ])("is not lost when the add-on is down until %s", (time, runs) => {
    const house = dishes();
    house.command("enable_dishes", "ON");
    house.downUntil(time);
    expect([house.until(WEDNESDAY).setup.enabled, house.ran()]).toEqual([false, runs]);
  });

  it("is done by a boost, and put off a day by a skip", () => {
    const house = dishes();
    house.command("enable_dishes", "ON");
    house.command("boost_dishes", "ON");
    expect(house.until("21:00").setup).toMatchObject({ enabled: false, boost: false });
    house.command("enable_dishes", "ON");
    house.command("skip_dishes", "ON");
    expect(house.until("08:00").setup).toMatchObject({ enabled: true, skip: false });
    house.until(WEDNESDAY);
    expect(house.ran()).toEqual(["18:00-20:00", "02:00-04:00"]);
  });

  it("does not begin a job that its price limit would cut short", () => {
    const house = dishes({ minutes: 150, max_price: 0.15 });
    house.command("enable_dishes", "ON");
    expect([house.until("08:00").setup.enabled, house.ran()]).toEqual([true, []]);
  });
});
